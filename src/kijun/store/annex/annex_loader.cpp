#include "kijun/store/annex/annex_loader.h"

#include "kijun/store/area/areas.h"
#include "kijun/store/statement_cache.h"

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

std::vector<Area> areas_of_codes(const Database& database, const std::vector<std::string>& codes) {
    std::vector<Area> areas;
    areas.reserve(codes.size());
    for (const std::string& code : codes) {
        areas.push_back(area_of_code(database, code));
    }
    return areas;
}

std::vector<AnnexRevision> read_revisions(Statement& select, const std::string& area_code) {
    std::vector<AnnexRevision> revisions;
    while (select.next()) {
        revisions.push_back({select.id(0), area_code, parse_annex(select.text(1)).value(),
                             select.date(2), static_cast<std::size_t>(select.id(3)), select.id(4)});
    }
    return revisions;
}

std::optional<double> optional_real(const Statement& select, int column, double scale = 1) {
    return select.is_null(column) ? std::nullopt : std::optional(select.real(column) / scale);
}

/// The base's rows, overlaid with the revision's own. `read` makes a row of the statement's, whose
/// first column says whether the revision removes it.
template <typename Read>
auto load_rows(Statement& select, const AnnexRevision& revision, std::optional<Mesh> only,
               const Read& read) {
    const int first = only ? only->code : 0;
    const int last = only ? only->code : INT32_MAX;
    std::vector<decltype(read(select))> base;
    for (select.with(revision.base_id, first, last); select.next();) {
        base.push_back(read(select));
    }
    if (revision.base_id == revision.id) {
        return base;
    }
    decltype(base) rows;
    rows.reserve(base.size());
    auto next = base.begin();
    for (select.with(revision.id, first, last); select.next();) {
        auto own = read(select);
        for (; next != base.end() && next->key() <= own.key(); ++next) {
            if (next->key() != own.key()) {
                rows.push_back(std::move(*next));
            }
        }
        if (select.integer(0) == 0) {
            rows.push_back(std::move(own));
        }
    }
    std::move(next, base.end(), std::back_inserter(rows));
    return rows;
}

} // namespace

struct AnnexLoader::State {
    const Database& database;
    StatementCache statements{database};
};

AnnexLoader::AnnexLoader(const Database& database) : state_(new State{database}) {}
AnnexLoader::~AnnexLoader() = default;

std::string AnnexLoader::key_of(const Area& area) {
    return area.code.empty() ? area.annex_key : area.code;
}

std::vector<Area> AnnexLoader::areas() {
    return areas_of_codes(state_->database, area_codes());
}

std::vector<Area> AnnexLoader::areas_with(Mesh mesh) {
    return areas_of_codes(state_->database, areas_of(mesh));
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

std::vector<std::string> AnnexLoader::area_codes() {
    return texts(
        state_->statements["SELECT DISTINCT area_code FROM annex_revision ORDER BY 1"].with());
}

std::vector<std::string> AnnexLoader::areas_of(Mesh mesh) {
    return texts(
        state_->statements["SELECT area_code FROM area_cell WHERE mesh = ? ORDER BY 1"].with(
            to_string(mesh)));
}

std::vector<AnnexRevision> AnnexLoader::revisions(const std::string& area_code) {
    Statement& select = state_->statements["SELECT id, annex, as_of, row_count, base_id "
                                           "FROM annex_revision WHERE area_code = ? ORDER BY 2, 3"];
    return read_revisions(select.with(area_code), area_code);
}

std::vector<AnnexRevision> AnnexLoader::revisions(const std::string& area_code, Annex annex) {
    Statement& select =
        state_->statements["SELECT id, annex, as_of, row_count, base_id FROM annex_revision "
                           "WHERE area_code = ? AND annex = ? ORDER BY 3"];
    return read_revisions(select.with(area_code, to_string(annex)), area_code);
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
    if (has_grid(revision.annex)) {
        Statement& select = statements[R"(
            SELECT is_removed, mesh, river, name, level_5, level_4, level_3, level_2,
                   runoff_3, surface_3, runoff_2, surface_2
            FROM grid_row LEFT JOIN river_name ON id = name_id
            WHERE revision_id = ? AND mesh BETWEEN ? AND ? ORDER BY mesh, river)"];
        const auto columns = mesh_columns(revision.annex);
        data.grid = load_rows(select, revision, only, [columns](const Statement& found) {
            MeshRow row{{found.integer(1)}, found.integer(2), found.text(3)};
            for (std::size_t i = 0; i < columns.size(); ++i) {
                row.values[i] = optional_real(found, 4 + static_cast<int>(i), columns[i].scale);
            }
            return row;
        });
    } else if (has_lines(revision.annex)) {
        Statement& select = statements[R"(
            SELECT is_removed, mesh, start, coalesce(scale, 1), steps
            FROM line_row LEFT JOIN line ON id = line_id
            WHERE revision_id = ? AND mesh BETWEEN ? AND ? ORDER BY mesh)"];
        data.lines = load_rows(select, revision, only, [](const Statement& found) {
            return LineRow{{found.integer(1)}, {found.id(2), found.integer(3), found.text(4)}};
        });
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

} // namespace kijun
