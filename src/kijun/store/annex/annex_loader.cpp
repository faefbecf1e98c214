#include "kijun/store/annex/annex_loader.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/provisional/in_force.h"
#include "kijun/store/annex/annex_sources.h"
#include "kijun/store/annex/mesh_blocks.h"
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

/// `row` has the name, 府県予報区, code and key of `annex_area`.
Area annex_area_in(const Statement& row) {
    Area area{row.text(0), row.text(1), row.text(2)};
    area.annex_key = area.forecast_area.empty() && area.code.empty() ? row.text(3) : "";
    return area;
}

std::optional<double> optional_real(const Statement& select, int column, double scale = 1) {
    return select.is_null(column) ? std::nullopt : std::optional(select.real(column) / scale);
}

/// The base's entries, overlaid with the revision's own.
std::vector<MeshEntry> entries_of(MeshBlocks& blocks, const AnnexRevision& revision,
                                  std::optional<Mesh> only) {
    std::vector<MeshEntry> entries = blocks.read(revision.base_id, only);
    if (revision.base_id != revision.id) {
        const std::vector<MeshEntry> own = blocks.read(revision.id, only);
        std::erase_if(entries, [&own](const MeshEntry& entry) {
            return std::ranges::binary_search(own, entry.mesh, {}, &MeshEntry::mesh);
        });
        entries.insert(entries.end(), own.begin(), own.end());
    }
    return entries;
}

/// `select` takes an entry's id, and `read` makes a row of what it finds.
template <typename Read>
auto rows_of_entries(const std::vector<MeshEntry>& entries, Statement& select, const Read& read) {
    using Kind = decltype(read(select));
    std::vector<Kind> rows;
    rows.reserve(entries.size());
    std::unordered_map<std::int64_t, std::size_t> firsts;
    for (const auto& [mesh, id] : entries) {
        if (!id) {
            continue;
        }
        const auto [first, is_new] = firsts.try_emplace(*id, rows.size());
        if (is_new && !select.with(*id).next()) {
            throw Error(Phrase("annex.lost_values", {{"mesh", to_string(mesh)}}));
        }
        rows.push_back(is_new ? read(select) : rows[first->second]);
        rows.back().mesh = mesh;
    }
    select.with(); // lets go of the last row
    if (!std::ranges::is_sorted(rows, {}, &Kind::key)) {
        std::ranges::sort(rows, {}, &Kind::key);
    }
    return rows;
}

} // namespace

struct AnnexLoader::State {
    const Database& database;
    StatementCache statements{database};
    MeshBlocks blocks{database};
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
        SELECT coalesce(code, '@' || id) FROM area WHERE id IN (
            SELECT id FROM area WHERE name_key = ?1 AND forecast_area_key = ?2 UNION ALL
            SELECT area_id FROM former_name WHERE name_key = ?1 AND forecast_area_key = ?2))"]
                  .with(name_key(area.name), name_key(area.forecast_area)));
    return keys.empty() ? "" : keys.front();
}

std::vector<Area> AnnexLoader::areas() {
    Statement& select = state_->statements["SELECT name, forecast_area, code, key FROM annex_area "
                                           "ORDER BY code IS NULL, code, forecast_area, name, key"];
    std::vector<Area> found;
    for (select.with(); select.next();) {
        found.push_back(annex_area_in(select));
    }
    return found;
}

std::vector<Area> AnnexLoader::areas_with(Mesh mesh) {
    Statement& select =
        state_->statements["SELECT name, forecast_area, code, key FROM annex_area WHERE key = ?"];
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
        ->statements["SELECT 1 FROM annex_key JOIN retirement USING (area_id) "
                     "WHERE (key = ?1 OR owner = ?1) AND as_of <= ?2"]
        .find(key_of(area), at)
        .has_value();
}

std::vector<std::string> AnnexLoader::area_codes() {
    return texts(
        state_->statements["SELECT DISTINCT owner FROM annex_key WHERE code IS NOT NULL ORDER BY 1"]
            .with());
}

std::vector<std::string> AnnexLoader::areas_of(Mesh mesh) {
    return state_->blocks.owners_of(mesh);
}

std::vector<AnnexRevision> AnnexLoader::revisions(const std::string& area_code) {
    Statement& select = state_->statements[R"(
        SELECT r.id, r.key, annex, as_of, row_count, base_id
        FROM annex_key k CROSS JOIN annex_revision r ON r.key = k.key
        WHERE owner = coalesce(
            (SELECT owner FROM annex_key WHERE key = ?1),
            (SELECT a.code FROM former_code f JOIN area a ON a.id = area_id WHERE f.code = ?1), ?1)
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
    std::erase_if(found, [at](const AnnexRevision& revision) { return revision.as_of > at; });
    return found.empty() ? std::nullopt : std::optional(found.back());
}

std::vector<std::string> AnnexLoader::sources(const AnnexRevision& revision) {
    return texts(state_
                     ->statements["SELECT name FROM annex_part JOIN annex_source ON id = source_id "
                                  "WHERE revision_id = ? ORDER BY id"]
                     .with(revision.id));
}

AnnexData AnnexLoader::load(const AnnexRevision& revision, std::optional<Mesh> only) {
    StatementCache& statements = state_->statements;
    AnnexData data{revision.area_code, revision.annex, revision.as_of};
    if (has_mesh_rows(revision.annex)) {
        Statement& select = statements[R"(
            SELECT coalesce(river, -1), (SELECT name FROM river_name WHERE id = name_id),
                   value_0, value_1, value_2, value_3, value_4, value_5, value_6, value_7
            FROM grid_entry WHERE id = ?)"];
        const auto columns = mesh_columns(revision.annex);
        const auto read = [columns](const Statement& found) {
            MeshRow row{{}, found.integer(0), found.text(1)};
            for (std::size_t i = 0; i < columns.size(); ++i) {
                row.values[i] = optional_real(found, 2 + static_cast<int>(i), columns[i].scale);
            }
            return row;
        };
        data.mesh_rows = rows_of_entries(entries_of(state_->blocks, revision, only), select, read);
    } else if (has_lines(revision.annex)) {
        Statement& select = statements["SELECT start, scale, steps FROM line WHERE id = ?"];
        const auto read = [](const Statement& found) {
            return LineRow{{}, {found.id(0), found.integer(1), found.text(2)}};
        };
        data.lines = rows_of_entries(entries_of(state_->blocks, revision, only), select, read);
    } else if (revision.annex == Annex::rivers) {
        Statement& select =
            statements["SELECT river, station FROM river_row WHERE revision_id = ? ORDER BY 1, 2"];
        for (select.with(revision.id); select.next();) {
            data.rivers.push_back({select.text(0), select.text(1)});
        }
    } else {
        Statement& select = statements["SELECT place, quantity, level_5, level_4 FROM surge_row "
                                       "WHERE revision_id = ? ORDER BY 1, 2"];
        for (select.with(revision.id); select.next();) {
            data.surges.push_back({select.text(0), select.text(1), optional_real(select, 2),
                                   optional_real(select, 3)});
        }
    }
    return data;
}

AreaAnnexes AnnexLoader::load(const std::string& area_code, Date at, std::optional<Mesh> only) {
    AreaAnnexes result{area_code};
    const std::vector<AnnexRevision> all = revisions(area_code);
    for (std::size_t i = 0; i < all.size(); ++i) {
        const bool is_superseded =
            i + 1 < all.size() && all[i + 1].annex == all[i].annex && all[i + 1].as_of <= at;
        if (all[i].as_of <= at && !is_superseded) {
            result.annexes.push_back(load(all[i], only));
        }
    }
    return result;
}

std::vector<Provisional> AnnexLoader::provisionals(const std::string& area_code) {
    if (!state_->statements["SELECT 1 FROM sqlite_schema WHERE name = '_provisional'"].find()) {
        return {}; // until format 6
    }
    Statement& select = state_->statements[R"(
        SELECT quantity, ratio, starts, ends, reason FROM _provisional
        WHERE area_id = (SELECT area_id FROM _annex_key WHERE key = ?1 OR owner = ?1)
        ORDER BY quantity, starts)"];
    return read_provisionals(select.with(area_code));
}

AnnexData AnnexLoader::load_in_force(const AnnexRevision& revision, Date at,
                                     std::optional<Mesh> only) {
    AnnexData data = load(revision, only);
    apply_ratios(data, provisionals(revision.area_code), at);
    return data;
}

} // namespace kijun
