// Everything that the annexes hold for one 1 km mesh.
#pragma once

#include "kijun/model/annex/annex.h"
#include "kijun/model/sheet/sheet.h"
#include "kijun/store/database.h"

namespace kijun {

struct MeshInArea {
    /// Has only its code where neither a sheet nor the area table names it.
    Area area;
    /// With this mesh's rows only.
    AreaAnnexes annexes;
};

struct MeshLookup {
    Mesh mesh;
    /// A mesh on a border belongs to several.
    std::vector<MeshInArea> areas;
};

/// Throws Error if no annex in force at that date has the mesh.
MeshLookup look_up_mesh(const Database& database, Mesh mesh, Date at);

/// A mesh code, or a latitude and a longitude in degrees, as one word or two.
/// Throws UsageError for anything else, and for a place far from Japan.
Mesh parse_place(const std::vector<std::string>& words);

} // namespace kijun
