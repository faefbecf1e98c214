#include "kijun/store/annex/mesh_tables.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/model/annex/row_sets.h"

#include <algorithm>
#include <functional>
#include <iterator>
#include <unordered_map>

namespace kijun {
namespace {

struct LineHash {
    std::size_t operator()(const LandslideLine& line) const { return StringHash()(line.points); }
};

MeshRow mesh_row_in(const Statement& select, Annex annex) {
    MeshRow row{
        {select.integer(0)}, parse_count(select.text(1)).value_or(no_river), select.text(2)};
    const int first = annex == Annex::soil ? 5 : 3; // level_3 or level_5
    for (std::size_t i = 0, count = mesh_columns(annex).size(); i < count; ++i) {
        row.values[i] = select.optional_real(first + static_cast<int>(i));
    }
    return row;
}

LineRow line_row_in(const Statement& select) {
    const Mesh mesh{select.integer(0)};
    if (select.is_null(1)) {
        return {mesh};
    }
    if (select.integer(4) < 1 || select.integer(5) < 1) {
        throw Error(Phrase("annex.lost_values", {{"mesh", to_string(mesh)}}));
    }
    return {mesh,
            {select.integer(2), select.integer(3), select.integer(4), select.integer(5),
             select.text(6)}};
}

} // namespace

MeshTables::MeshTables(const Database& database)
    : statements_(database),
      surface_values_(
          database,
          "_mesh_value (revision_id, mesh, river_code, level_5, level_4, level_3, level_2)",
          "(?1, ?, '', ?, ?, ?, ?)"),
      runoff_values_(database, "_mesh_value", "(?1, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"),
      soil_values_(database, "_mesh_value (revision_id, mesh, river_code, level_3, level_2)",
                   "(?1, ?, '', ?, ?)"),
      scopes_(database, "_mesh_scope", "(?1, ?, ?)"),
      lines_(database,
             "_line (revision_id, id, first_rain, last_rain, zero_from, width, scale, has_gap, "
             "points)",
             "(?1, ?, ?, ?, ?, ?, ?, ?, ?)"),
      mesh_lines_(database, "_mesh_line", "(?1, ?, ?)"),
      area_meshes_(database, "_area_mesh (key, mesh)", "(?1, ?)") {}

void MeshTables::write(std::int64_t revision_id, const AnnexData& data) {
    if (has_lines(data.annex)) {
        write_lines(revision_id, data.lines);
    } else if (mesh_columns(data.annex).empty()) {
        scopes_.run(
            revision_id, data.mesh_rows.size(), [&](BulkInsert::Values& bind, std::size_t i) {
                bind(data.mesh_rows[i].mesh.code, river_code_text(data.mesh_rows[i].river_code));
            });
    } else {
        write_values(revision_id, data);
    }
    list_meshes(data);
}

void MeshTables::write_values(std::int64_t revision_id, const AnnexData& data) {
    BulkInsert& insert = data.annex == Annex::runoff ? runoff_values_
                         : data.annex == Annex::soil ? soil_values_
                                                     : surface_values_;
    const std::size_t columns = mesh_columns(data.annex).size();
    insert.run(revision_id, data.mesh_rows.size(), [&](BulkInsert::Values& bind, std::size_t i) {
        const MeshRow& row = data.mesh_rows[i];
        bind(row.mesh.code);
        if (data.annex == Annex::runoff) {
            bind(river_code_text(row.river_code), or_null(row.river_name));
        }
        for (const std::optional<double>& value : std::span(row.values).first(columns)) {
            bind(value);
        }
    });
}

void MeshTables::write_lines(std::int64_t revision_id, const std::vector<LineRow>& rows) {
    const std::int64_t first_id =
        statements_["SELECT coalesce(max(id), 0) + 1 FROM _line"].find().value();
    std::unordered_map<std::reference_wrapper<const LandslideLine>, std::int64_t, LineHash,
                       std::equal_to<LandslideLine>> // NOLINT: it must unwrap the references
        ids;
    std::vector<const LandslideLine*> lines;
    std::vector<std::optional<std::int64_t>> line_ids(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (!rows[i].line.empty()) {
            const auto [known, is_new] =
                ids.try_emplace(rows[i].line, first_id + std::ssize(lines));
            if (is_new) {
                lines.push_back(&rows[i].line);
            }
            line_ids[i] = known->second;
        }
    }
    lines_.run(revision_id, lines.size(), [&](BulkInsert::Values& bind, std::size_t i) {
        const LandslideLine& line = *lines[i];
        bind(first_id + static_cast<std::int64_t>(i), line.first_rain, line.last_rain(),
             line.zero_from, line.width, line.scale, line.has_gap(), line.points);
    });
    mesh_lines_.run(revision_id, rows.size(), [&](BulkInsert::Values& bind, std::size_t i) {
        bind(rows[i].mesh.code, line_ids[i]);
    });
}

void MeshTables::list_meshes(const AnnexData& data) {
    const auto [known, is_new] = listed_.try_emplace(data.area_code);
    std::vector<Mesh>& listed = known->second;
    if (is_new) {
        listed = meshes_under(data.area_code);
    }
    std::vector<Mesh> added;
    std::ranges::set_difference(meshes_of(data), listed, std::back_inserter(added));
    area_meshes_.run(data.area_code, added.size(),
                     [&](BulkInsert::Values& bind, std::size_t i) { bind(added[i].code); });
    const auto middle = listed.insert(listed.end(), added.begin(), added.end());
    std::inplace_merge(listed.begin(), middle, listed.end());
}

void MeshTables::read(std::int64_t revision_id, AnnexData& data, std::optional<Mesh> only) {
    Statement& select = has_lines(data.annex)              ? statements_[R"(
        SELECT mesh, line_id, first_rain, zero_from, width, scale, points
        FROM _mesh_line m LEFT JOIN _line l ON l.id = line_id
        WHERE m.revision_id = ? AND mesh BETWEEN ? AND ? ORDER BY mesh)"]
                        : mesh_columns(data.annex).empty() ? statements_[R"(
        SELECT mesh, river_code, NULL FROM _mesh_scope
        WHERE revision_id = ? AND mesh BETWEEN ? AND ? ORDER BY mesh, river_code)"]
                                                           : statements_[R"(
        SELECT mesh, river_code, river_name, level_5, level_4, level_3, level_2,
               runoff_3, surface_3, runoff_2, surface_2 FROM _mesh_value
        WHERE revision_id = ? AND mesh BETWEEN ? AND ? ORDER BY mesh, river_code)"];
    select.with(revision_id, only ? only->code : 0, only ? only->code : 99'999'999);
    while (select.next()) {
        if (has_lines(data.annex)) {
            data.lines.push_back(line_row_in(select));
        } else {
            data.mesh_rows.push_back(mesh_row_in(select, data.annex));
        }
    }
}

void MeshTables::clear(std::int64_t revision_id, const std::string& key) {
    statements_["DELETE FROM _mesh_value WHERE revision_id = ?"].run(revision_id);
    statements_["DELETE FROM _mesh_scope WHERE revision_id = ?"].run(revision_id);
    statements_["DELETE FROM _mesh_line WHERE revision_id = ?"].run(revision_id);
    statements_["DELETE FROM _line WHERE revision_id = ?"].run(revision_id);
    statements_[R"(
        WITH own AS (SELECT id FROM _annex_revision WHERE key = ?1)
        DELETE FROM _area_mesh AS m WHERE key = ?1
        AND NOT EXISTS (SELECT 1 FROM _mesh_value WHERE revision_id IN own AND mesh = m.mesh)
        AND NOT EXISTS (SELECT 1 FROM _mesh_line WHERE revision_id IN own AND mesh = m.mesh)
        AND NOT EXISTS (SELECT 1 FROM _mesh_scope WHERE revision_id IN own AND mesh = m.mesh))"]
        .run(key);
    listed_.erase(key);
}

std::vector<Mesh> MeshTables::meshes_under(const std::string& key) {
    Statement& select = statements_["SELECT mesh FROM _area_mesh WHERE key = ? ORDER BY mesh"];
    std::vector<Mesh> meshes;
    for (select.with(key); select.next();) {
        meshes.push_back({select.integer(0)});
    }
    return meshes;
}

} // namespace kijun
