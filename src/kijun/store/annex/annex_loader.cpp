#include "kijun/store/annex/annex_loader.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/model/provisional/in_force.h"
#include "kijun/store/annex/annex_sources.h"
#include "kijun/store/annex/mesh_tables.h"
#include "kijun/store/provisional/provisionals.h"

#include <algorithm>

namespace kijun {
namespace {

std::vector<std::string> texts(Statement& select) {
    std::vector<std::string> result;
    while (select.next()) {
        result.push_back(select.text(0));
    }
    return result;
}

/// `row` has the name, 府県予報区, code and key of `_annex_area`.
Area annex_area_in(const Statement& row) {
    Area area{row.text(0), row.text(1), row.text(2)};
    area.annex_key = area.forecast_area.empty() && area.code.empty() ? row.text(3) : "";
    return area;
}

} // namespace

struct AnnexLoader::State {
    const Database& database;
    StatementCache statements{database};
    MeshTables meshes{database};
};

AnnexLoader::AnnexLoader(const Database& database) : state_(new State{database}) {}
AnnexLoader::~AnnexLoader() = default;

std::string AnnexLoader::key_of(const Area& area) {
    if (!area.code.empty() || !area.annex_key.empty()) {
        return area.code.empty() ? area.annex_key : area.code;
    }
    const std::vector<std::string> keys =
        texts(state_
                  ->statements[R"(
        SELECT coalesce(code, '@' || id) FROM _area WHERE id IN (
            SELECT id FROM _area WHERE name_key = ?1 AND forecast_area_key = ?2 UNION ALL
            SELECT area_id FROM _former_name WHERE name_key = ?1 AND forecast_area_key = ?2))"]
                  .with(name_key(area.name), name_key(area.forecast_area)));
    return keys.empty() ? "" : keys.front();
}

std::vector<Area> AnnexLoader::areas() {
    Statement& select = state_->statements["SELECT name, forecast_area, code, key FROM _annex_area "
                                           "ORDER BY code IS NULL, code, forecast_area, name, key"];
    std::vector<Area> found;
    for (select.with(); select.next();) {
        found.push_back(annex_area_in(select));
    }
    return found;
}

std::vector<Area> AnnexLoader::areas_with(Mesh mesh) {
    Statement& select =
        state_->statements["SELECT name, forecast_area, code, key FROM _annex_area WHERE key = ?"];
    std::vector<Area> found;
    for (const std::string& owner : areas_of(mesh)) {
        for (select.with(owner); select.next();) {
            found.push_back(annex_area_in(select));
        }
    }
    return found;
}

std::vector<AnnexRevision> AnnexLoader::revisions(const Area& area) {
    return revisions(key_of(area));
}

std::vector<AnnexRevision> AnnexLoader::revisions(const Area& area, Annex annex) {
    return revisions(key_of(area), annex);
}

std::optional<AnnexRevision> AnnexLoader::revision_at(const Area& area, Annex annex, Date at) {
    return revision_at(key_of(area), annex, at);
}

AreaAnnexes AnnexLoader::load(const Area& area, Date at, std::optional<Mesh> only) {
    return load(key_of(area), at, only);
}

bool AnnexLoader::has_ended(const Area& area, Date at) {
    return state_
        ->statements["SELECT 1 FROM _annex_key JOIN _retirement USING (area_id) "
                     "WHERE (key = ?1 OR owner = ?1) AND as_of <= ?2"]
        .find(key_of(area), at)
        .has_value();
}

std::vector<std::string> AnnexLoader::area_codes() {
    return texts(
        state_
            ->statements["SELECT DISTINCT owner FROM _annex_key WHERE code IS NOT NULL ORDER BY 1"]
            .with());
}

std::vector<std::string> AnnexLoader::areas_of(Mesh mesh) {
    return texts(state_
                     ->statements[R"(
        SELECT DISTINCT owner FROM _area_mesh JOIN _annex_key USING (key)
        WHERE mesh = ? ORDER BY code IS NULL, owner)"]
                     .with(mesh.code));
}

std::vector<AnnexRevision> AnnexLoader::revisions(const std::string& area_code) {
    Statement& select = state_->statements[R"(
        SELECT r.id, r.key, annex, as_of, row_count, is_provisional, ends
        FROM _annex_key k JOIN _annex_revision r ON r.key = k.key
        WHERE owner = coalesce(
            (SELECT owner FROM _annex_key WHERE key = ?1),
            (SELECT a.code FROM _former_code f JOIN _area a ON a.id = area_id WHERE f.code = ?1), ?1)
        ORDER BY annex, as_of, r.key <> owner)"];
    std::vector<AnnexRevision> found = read_annex_revisions(select.with(area_code));
    // Where one date has an annex under both an earlier code and the newest, the newest counts.
    const auto are_twins = [](const AnnexRevision& a, const AnnexRevision& b) {
        return a.annex == b.annex && a.as_of == b.as_of;
    };
    found.erase(std::unique(found.begin(), found.end(), are_twins), found.end());
    return found;
}

std::vector<AnnexRevision> AnnexLoader::revisions(const std::string& area_code, Annex annex) {
    std::vector<AnnexRevision> found = revisions(area_code);
    std::erase_if(found, [annex](const AnnexRevision& each) { return each.annex != annex; });
    return found;
}

std::optional<AnnexRevision> AnnexLoader::revision_at(const std::string& area_code, Annex annex,
                                                      Date at) {
    std::vector<AnnexRevision> found = revisions(area_code, annex);
    std::erase_if(found, [at](const AnnexRevision& revision) {
        return revision.as_of > at || revision.has_ended_by(at);
    });
    return found.empty() ? std::nullopt : std::optional(found.back());
}

std::vector<std::string> AnnexLoader::sources(const AnnexRevision& revision) {
    return texts(
        state_
            ->statements["SELECT name FROM _annex_part JOIN _annex_source ON id = source_id "
                         "WHERE revision_id = ? ORDER BY id"]
            .with(revision.id));
}

AnnexData AnnexLoader::load(const AnnexRevision& revision, std::optional<Mesh> only) {
    StatementCache& statements = state_->statements;
    AnnexData data{revision.area_code, revision.annex, revision.as_of};
    data.is_provisional = revision.is_provisional;
    if (has_meshes(revision.annex)) {
        state_->meshes.read(revision.id, data, only);
    } else if (revision.annex == Annex::rivers) {
        Statement& select =
            statements["SELECT river, station FROM _river_row WHERE revision_id = ? ORDER BY 1, 2"];
        for (select.with(revision.id); select.next();) {
            data.rivers.push_back({select.text(0), select.text(1)});
        }
    } else {
        Statement& select = statements["SELECT place, quantity, level_5, level_4 FROM _surge_row "
                                       "WHERE revision_id = ? ORDER BY 1, 2"];
        for (select.with(revision.id); select.next();) {
            data.surges.push_back(
                {select.text(0), select.text(1), select.optional_real(2), select.optional_real(3)});
        }
    }
    return data;
}

AreaAnnexes AnnexLoader::load(const std::string& area_code, Date at, std::optional<Mesh> only) {
    AreaAnnexes result{area_code};
    std::vector<AnnexRevision> all = revisions(area_code);
    std::erase_if(all, [at](const AnnexRevision& revision) { return revision.has_ended_by(at); });
    for (std::size_t i = 0; i < all.size(); ++i) {
        const bool is_superseded =
            i + 1 < all.size() && all[i + 1].annex == all[i].annex && all[i + 1].as_of <= at;
        if (all[i].as_of <= at && !is_superseded) {
            result.annexes.push_back(load_in_force(all[i], at, only));
        }
    }
    result.provisionals = lowering_on(provisionals(area_code), at);
    return result;
}

std::vector<Provisional> AnnexLoader::provisionals(const std::string& area_code) {
    Statement& select = state_->statements[R"(
        SELECT quantity, ratio, starts, ends, reason FROM _provisional
        WHERE area_id = coalesce((SELECT area_id FROM _annex_key WHERE key = ?1),
                                 (SELECT area_id FROM _annex_key WHERE owner = ?1))
        ORDER BY quantity, starts)"];
    return read_provisionals(select.with(area_code));
}

AnnexData AnnexLoader::load_in_force(const AnnexRevision& revision, Date at,
                                     std::optional<Mesh> only) {
    AnnexData data = load(revision, only);
    if (revision.is_provisional) {
        std::vector<AnnexRevision> normal = revisions(revision.area_code, revision.annex);
        std::erase_if(normal,
                      [at](const AnnexRevision& r) { return r.is_provisional || r.as_of > at; });
        if (!normal.empty()) {
            data.normal = std::make_shared<AnnexData>(load(normal.back(), only));
        }
    }
    apply_ratios(data, provisionals(revision.area_code), at);
    return data;
}

} // namespace kijun
