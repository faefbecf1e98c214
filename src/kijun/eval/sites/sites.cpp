#include "kijun/eval/sites/sites.h"

#include "kijun/base/error.h"
#include "kijun/eval/annex/annex_summary.h"
#include "kijun/eval/annex/mesh_lookup.h"
#include "kijun/eval/annex/sheet_to_evaluate.h"
#include "kijun/eval/desk.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

constexpr int rain_step_of_sites = 50;

void add_annex_lacks(AnnexShelf& shelf, const SiteInArea& part, PlacedSite& site) {
    std::set<Annex> missing;
    bool goes_by_mesh = false;
    for (const Criterion& criterion : part.sheet->criteria) {
        for (const Annex annex : annexes_needed(criterion)) {
            goes_by_mesh = goes_by_mesh || has_meshes(annex);
            if (!shelf.find(part.area, annex) && (site.mesh || !has_meshes(annex))) {
                missing.insert(annex);
            }
        }
    }
    const auto add = [&site](const Phrase& lack) {
        if (std::ranges::count(site.lacks, lack) == 0) {
            site.lacks.push_back(lack);
        }
    };
    if (!missing.empty()) {
        std::vector<Phrase> names(missing.size());
        std::ranges::transform(missing, names.begin(),
                               [](Annex annex) { return Phrase::verbatim(annex_name(annex)); });
        add(Phrase("answer.not_imported", {{"annexes", Phrase::joined(names)}}));
    }
    if (goes_by_mesh && !site.mesh) {
        add(Phrase("sites.no_mesh"));
    } else if (site.mesh && shelf.has_numbered_annex(part.area) &&
               shelf.areas_with(*site.mesh).empty()) {
        add(Phrase("mesh.unknown", {{"mesh", to_string(*site.mesh)}}));
    }
    if (std::ranges::all_of(part.sheet->criteria, is_of_annex_alone)) {
        add(Phrase("sites.no_sheet", {{"area", area_label(part.area)}}));
    }
}

AreaAnnexes annexes_at(AnnexShelf& shelf, const Area& area, std::optional<Mesh> mesh) {
    AreaAnnexes annexes{area.code};
    for (const AnnexRevision& revision : shelf.in_force(area)) {
        const bool is_replaced = revision.annex == Annex::soil && shelf.has_numbered_annex(area);
        if ((mesh || !has_meshes(revision.annex)) && !is_replaced) {
            annexes.annexes.push_back(shelf.load(revision, mesh));
        }
    }
    return annexes;
}

void add_sheet_thresholds(const Sheet& sheet, Date day, std::vector<SiteThreshold>& all) {
    for (const Criterion& criterion : sheet.criteria) {
        if (criterion.rule->status() == Status::blank || !annexes_needed(criterion).empty()) {
            continue;
        }
        const SiteThreshold row{.warning = criterion.warning.name(),
                                .element = criterion.element,
                                .zone = criterion.zone,
                                .is_at_sea = criterion.zone_kind == ZoneKind::sea,
                                .criterion = &criterion,
                                .as_of = sheet.as_of,
                                .superseded = is_superseded(sheet, criterion, day)};
        const std::size_t before = all.size();
        const auto add = [&](const Condition& node, const Scope& scope) {
            if (const auto* comparison = node.as<Comparison>()) {
                SiteThreshold& own = all.emplace_back(row);
                own.comparison = *comparison;
                own.zone = scope.zone.empty() ? criterion.zone : std::string(scope.zone);
                own.season = scope.season;
                own.station = scope.station;
                own.river = scope.river;
            }
        };
        if (const auto& condition = criterion.rule->condition) {
            walk(*condition, add);
        }
        if (all.size() == before) {
            all.push_back(row);
        }
    }
}

void add_surge_thresholds(const AnnexData& data, std::vector<SiteThreshold>& all) {
    for (const auto& [warning, level] : {std::pair{"レベル5高潮特別警報", &SurgeRow::level_5},
                                         {"レベル4高潮危険警報", &SurgeRow::level_4}}) {
        for (const SurgeRow& row : data.surges) {
            if (const std::optional<double> value = row.*level) {
                all.push_back({.warning = warning,
                               .station = row.place,
                               .comparison = Comparison{.quantity = row.quantity, .value = *value},
                               .annex = data.annex,
                               .as_of = data.as_of});
            }
        }
    }
}

} // namespace

Sites look_up_sites(const Database& database, SiteTable table, Date day) {
    Sites found{std::move(table), day};
    Desk desk(database, day);
    AnnexShelf& shelf = *desk.shelf();
    SiteFinder finder(database, shelf, day);
    for (const SiteRow& row : found.table.rows) {
        const SitePlace place = finder.find(found.table, row);
        PlacedSite& site = found.sites.emplace_back(PlacedSite{place.mesh});
        if (place.areas.empty()) {
            site.lacks.push_back(place.problem);
        }
        for (const StoredArea& area : place.areas) {
            SiteInArea& part = site.areas.emplace_back(SiteInArea{area});
            try {
                part.sheet = desk.sheet(area, {.day = day, .mesh = place.mesh});
                part.annexes = annexes_at(shelf, area, place.mesh);
                add_annex_lacks(shelf, part, site);
            } catch (const Error& error) {
                site.lacks.push_back(error.phrase());
            }
        }
    }
    return found;
}

std::vector<SiteThreshold> thresholds_at(const SiteInArea& site, Date day) {
    std::vector<SiteThreshold> all;
    if (site.sheet) {
        add_sheet_thresholds(*site.sheet, day, all);
    }
    for (const AnnexThreshold& own : thresholds_in(site.annexes, rain_step_of_sites)) {
        all.push_back({.warning = std::string(own.warning),
                       .element = std::string(own.element),
                       .river = own.river_name.empty() && own.river_code % 1000 != 0
                                    ? river_code_text(own.river_code)
                                    : std::string(own.river_name),
                       .comparison = Comparison{.quantity = std::string(own.quantity),
                                                .value = own.value,
                                                .normal = own.normal},
                       .rain_1h = own.rain_1h,
                       .annex = own.annex,
                       .as_of = own.as_of,
                       .superseded = own.annex == Annex::soil && day >= levels_begin});
    }
    if (const AnnexData* surge = site.annexes.find(Annex::surge)) {
        add_surge_thresholds(*surge, all);
    }
    return all;
}

} // namespace kijun
