#include "kijun/eval/annex/mesh_lookup.h"

#include "kijun/base/error.h"
#include "kijun/eval/annex/annex_shelf.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <algorithm>

namespace kijun {

namespace {

bool notes_may_lower(const Database& database, const Area& area, Date at) {
    SheetLoader loader(database);
    for (const StoredArea& stored : all_areas(database)) {
        if (identity_of(stored) == identity_of(area) && !stored.is_retired_at(at) &&
            loader.revisions(stored).front().as_of <= at) {
            return std::ranges::any_of(loader.load(stored, at).criteria,
                                       &Criterion::may_be_lowered);
        }
    }
    return false;
}

} // namespace

std::vector<AnnexThreshold> thresholds_in(const AreaAnnexes& annexes, int rain_step) {
    std::vector<AnnexThreshold> all;
    for (const AnnexData& data : annexes.annexes) {
        for (const auto& [row, column, value, normal] : grid_thresholds(annexes, data.annex)) {
            all.push_back({data.annex, data.as_of, column->warning, column->element,
                           row->river_code, row->river_name, column->quantity, std::nullopt, value,
                           normal});
        }
        if (data.lines.empty() || data.lines.front().line.empty()) {
            continue;
        }
        const LineValues values = data.lines.front().line.values();
        const bool has_normal = data.normal && !data.normal->lines.empty();
        const LineValues normals = has_normal ? data.normal->lines.front().line.values() : values;
        for (std::size_t rain = 0; rain < line_points;
             rain += static_cast<std::size_t>(rain_step)) {
            if (const auto value = values.at(rain)) {
                all.push_back({data.annex, data.as_of, line_warning(data.annex), "", no_river, "",
                               "soil_water_index", static_cast<int>(rain), *value,
                               normals.at(rain) == value ? std::nullopt : normals.at(rain)});
            }
        }
    }
    return all;
}

MeshLookup look_up_mesh(const Database& database, Mesh mesh, Date at) {
    AnnexShelf shelf(database, at);
    AnnexLoader& loader = shelf.loader();
    MeshLookup found{mesh, at};
    std::vector<Area> areas = shelf.areas_with(mesh);
    std::stable_partition(areas.begin(), areas.end(),
                          [&](const Area& area) { return shelf.has_numbered_annex(area); });
    for (const Area& area : areas) {
        found.areas.push_back(
            {area, loader.load(area, at, mesh), notes_may_lower(database, area, at)});
    }
    if (!found.areas.empty()) {
        return found;
    }
    areas = shelf.owners_of(mesh);
    if (areas.empty()) {
        throw Error(Phrase("mesh.unknown", {{"mesh", to_string(mesh)}}));
    }
    std::optional<Date> earliest;
    for (const Area& area : areas) {
        for (const AnnexRevision& revision : loader.revisions(area)) {
            if (has_meshes(revision.annex) && loader.load(revision, mesh).size() > 0) {
                earliest = std::min(earliest.value_or(revision.as_of), revision.as_of);
            }
        }
    }
    throw Error(Phrase("mesh.not_in_force", {{"date", to_string(at)},
                                             {"mesh", to_string(mesh)},
                                             {"earliest", to_string(earliest.value_or(at))}}));
}

} // namespace kijun
