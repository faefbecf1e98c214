#include "kijun/diff/history/import_changes.h"

#include "kijun/diff/stored_sides.h"
#include "kijun/store/annex/annex_sources.h"
#include "kijun/store/area/area_query.h"

#include <algorithm>
#include <map>
#include <set>

namespace kijun {
namespace {

struct ImportedDay {
    StoredArea area;
    Date day;
};

/// The ids of the revisions that the import's annex files gave. A file that is the first of its
/// annex and replaces nothing changes nothing, which spares a country's first import the search.
std::set<std::int64_t> later_annex_revisions(const Database& database, const ImportReport& report) {
    AnnexSources sources(database);
    std::set<std::int64_t> ids;
    for (const ImportedAnnex& file : report.annexes) {
        const std::vector<AnnexSource> all = sources.of(file.annex);
        const bool follows = std::ranges::any_of(
            all, [&file](const AnnexSource& each) { return each.as_of < file.as_of; });
        for (const AnnexSource& source : all) {
            if (source.name == file.file && source.as_of == file.as_of &&
                (file.replaced > 0 || (file.added > 0 && follows))) {
                for (const AnnexRevision& revision : sources.revisions_of(source.id)) {
                    ids.insert(revision.id);
                }
            }
        }
    }
    return ids;
}

/// Each area and date of which the import stored something that may not be its first.
std::vector<ImportedDay> imported_days(const Database& database, const ImportReport& report) {
    std::map<std::int64_t, std::set<Date>> sheet_days;
    const std::optional<Date> earliest = earliest_revision(database);
    for (const ImportedSheet& sheet : report.sheets) {
        if (sheet.outcome == Outcome::replaced ||
            (sheet.outcome == Outcome::added && sheet.as_of > earliest)) {
            sheet_days[sheet.area_id].insert(sheet.as_of);
        }
    }
    const std::set<std::int64_t> annex_ids = later_annex_revisions(database, report);
    if (sheet_days.empty() && annex_ids.empty()) {
        return {};
    }
    AnnexLoader annexes(database);
    std::vector<ImportedDay> found;
    for (const StoredArea& area : areas_with_revisions(database, "")) {
        std::set<Date> days = sheet_days[area.id];
        for (const AnnexRevision& revision :
             annex_ids.empty() ? std::vector<AnnexRevision>() : annexes.revisions(area)) {
            if (annex_ids.contains(revision.id)) {
                days.insert(revision.as_of);
            }
        }
        for (const Date day : days) {
            found.push_back({area, day});
        }
    }
    return found;
}

std::optional<Sheet> sheet_dated(SheetLoader& loader, const StoredArea& area, Date day) {
    for (const Revision& revision : loader.revisions(area)) {
        if (revision.as_of == day) {
            return loader.load(revision.id);
        }
    }
    return std::nullopt;
}

AnnexSide annexes_dated(AnnexLoader& loader, const Area& area, Date day) {
    AnnexSide side = pick_annexes(loader, area, day, day).after;
    std::erase_if(side.revisions, [day](const auto& each) { return each.second.as_of != day; });
    return side;
}

} // namespace

Diff changes_of_import(const Database& database, const ImportReport& report) {
    StoredSides stored(database);
    AreaDiffer differ({});
    for (const auto& [area, day] : imported_days(database, report)) {
        AreaSides sides = stored.across(area, day);
        sides.provisionals.clear();
        if (!sides.before) {
            sides.after.reset();
        }
        differ.add(sides);
    }
    Diff diff = differ.finish();
    std::erase_if(diff.areas, [](const AreaDiff& area) {
        return !area.sheet && area.dates().before == area.dates().after;
    });
    return diff;
}

Diff replacements_of_import(const Database& before, const Database& after,
                            const ImportReport& report) {
    SheetLoader old_sheets(before);
    SheetLoader new_sheets(after);
    AnnexLoader old_annexes(before);
    AnnexLoader new_annexes(after);
    AreaDiffer differ({});
    for (const auto& [area, day] : imported_days(after, report)) {
        AreaSides sides{area};
        if (auto replaced = sheet_dated(old_sheets, area, day)) {
            sides.after = sheet_dated(new_sheets, area, day);
            sides.before = sides.after ? std::move(replaced) : std::nullopt;
        }
        sides.annexes = {annexes_dated(old_annexes, area, day),
                         annexes_dated(new_annexes, area, day)};
        differ.add(sides).gaps.clear();
    }
    Diff diff = differ.finish();
    std::erase_if(diff.areas, [](const AreaDiff& area) { return !area.differs(); });
    return diff;
}

} // namespace kijun
