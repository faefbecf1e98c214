#include "kijun/store/annex/annex_row_writer.h"

#include <algorithm>
#include <cmath>

namespace kijun {
namespace {

struct SameLine {
    std::size_t operator()(const LandslideLine* line) const {
        return StringHash()(line->steps) + static_cast<std::size_t>(line->start);
    }
    bool operator()(const LandslideLine* a, const LandslideLine* b) const { return *a == *b; }
};

std::optional<double> as_written(const std::optional<double>& value, const MeshColumn& column) {
    return value && column.scale != 1 ? std::round(*value * column.scale) : value;
}

std::vector<Mesh> cells_of(const AnnexData& data) {
    std::vector<Mesh> cells;
    cells.reserve(data.size());
    for (const MeshRow& row : data.grid) {
        if (cells.empty() || cells.back() != row.mesh) {
            cells.push_back(row.mesh);
        }
    }
    for (const LineRow& row : data.lines) {
        cells.push_back(row.mesh);
    }
    return cells;
}

} // namespace

AnnexRowWriter::AnnexRowWriter(const Database& database)
    : statements_(database),
      scope_rows_(database, "grid_row (revision_id, mesh, river, is_removed)", "(?1, ?, ?, ?)"),
      surface_rows_(database,
                    "grid_row (revision_id, mesh, river, is_removed, level_5, level_4, level_3, "
                    "level_2)",
                    "(?1, ?, ?, ?, ?, ?, ?, ?)"),
      runoff_rows_(database, "grid_row", "(?1, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"),
      line_rows_(database, "line_row", "(?1, ?, ?, ?)"),
      lines_(database, "line", "(?1 + ?, ?, ?, ?)"), cells_(database, "area_cell", "(?1, ?)") {}

std::optional<std::int64_t> AnnexRowWriter::name_id(const std::string& river_name) {
    if (river_name.empty()) {
        return std::nullopt;
    }
    const auto [known, is_new] = name_ids_.try_emplace(river_name);
    if (is_new) {
        const auto id = statements_["SELECT id FROM river_name WHERE name = ?"].find(river_name);
        known->second =
            id ? *id : statements_["INSERT INTO river_name (name) VALUES (?)"].insert(river_name);
    }
    return known->second;
}

void AnnexRowWriter::store(std::int64_t revision_id, Annex annex,
                           const std::vector<Change<MeshRow>>& rows) {
    const auto columns = mesh_columns(annex);
    BulkInsert& insert = annex == Annex::surface  ? surface_rows_
                         : annex == Annex::runoff ? runoff_rows_
                                                  : scope_rows_;
    insert.run(revision_id, rows.size(), [&](BulkInsert::Values& values, std::size_t i) {
        const MeshRow& row = *rows[i].row;
        const bool is_removed = rows[i].is_removed;
        values(row.mesh.code, row.river_code, is_removed);
        if (annex == Annex::runoff) {
            values(is_removed ? std::nullopt : name_id(row.river_name));
        }
        for (std::size_t k = 0; k < columns.size(); ++k) {
            values(is_removed ? std::nullopt : as_written(row.values[k], columns[k]));
        }
    });
}

void AnnexRowWriter::store(std::int64_t revision_id, Annex,
                           const std::vector<Change<LineRow>>& rows) {
    const std::int64_t first_id =
        statements_["SELECT coalesce(max(id), 0) + 1 FROM line"].find().value();
    std::vector<const LandslideLine*> distinct;
    std::unordered_map<const LandslideLine*, std::int64_t, SameLine, SameLine> ids(rows.size());
    line_rows_.run(revision_id, rows.size(), [&](BulkInsert::Values& values, std::size_t i) {
        const LineRow& row = *rows[i].row;
        std::optional<std::int64_t> id;
        if (!rows[i].is_removed && !row.line.empty()) {
            const auto [known, is_new] =
                ids.try_emplace(&row.line, first_id + std::ssize(distinct));
            if (is_new) {
                distinct.push_back(&row.line);
            }
            id = known->second;
        }
        values(row.mesh.code, rows[i].is_removed, id);
    });
    lines_.run(first_id, distinct.size(), [&](BulkInsert::Values& values, std::size_t i) {
        values(i, distinct[i]->start, distinct[i]->scale, Blob{distinct[i]->steps});
    });
}

void AnnexRowWriter::store(std::int64_t revision_id, Annex,
                           const std::vector<Change<RiverRow>>& rows) {
    for (const auto& change : rows) {
        statements_["INSERT INTO river_row VALUES (?, ?, ?)"].run(revision_id, change.row->river,
                                                                  change.row->station);
    }
}

void AnnexRowWriter::store(std::int64_t revision_id, Annex,
                           const std::vector<Change<SurgeRow>>& rows) {
    for (const auto& change : rows) {
        const SurgeRow& row = *change.row;
        statements_["INSERT INTO surge_row VALUES (?, ?, ?, ?, ?)"].run(
            revision_id, row.place, row.quantity, row.level_5, row.level_4);
    }
}

void AnnexRowWriter::index_meshes(const AnnexData& data) {
    const auto [entry, is_new] = indexed_.try_emplace(data.area_code);
    std::vector<Mesh>& indexed = entry->second;
    if (is_new) {
        Statement& select =
            statements_["SELECT mesh FROM area_cell WHERE area_code = ? ORDER BY 1"];
        for (select.with(data.area_code); select.next();) {
            indexed.push_back({select.integer(0)});
        }
    }
    std::vector<Mesh> added;
    std::ranges::set_difference(cells_of(data), indexed, std::back_inserter(added));
    cells_.run(data.area_code, added.size(),
               [&added](BulkInsert::Values& values, std::size_t i) { values(added[i].code); });
    const auto middle = indexed.insert(indexed.end(), added.begin(), added.end());
    std::inplace_merge(indexed.begin(), middle, indexed.end());
}

} // namespace kijun
