// Everything that the annexes hold for one 1 km mesh.
#pragma once

#include "kijun/model/annex/annex.h"
#include "kijun/model/sheet/sheet.h"
#include "kijun/read/weather/place.h"
#include "kijun/store/database.h"

namespace kijun {

struct MeshInArea {
    /// Has only its code where neither a sheet nor the area table names it.
    Area area;
    /// With this mesh's rows only.
    AreaAnnexes annexes;
    /// A note of its sheet speaks of provisional criteria, and nobody has said what they are.
    bool may_be_lowered = false;
};

struct MeshLookup {
    Mesh mesh;
    Date day;
    /// A mesh on a border belongs to several. Those with only a 別添 come last.
    std::vector<MeshInArea> areas;
};

/// A value of 別紙1 or the 別添 that applies in a mesh, or a point of its line in 別紙2.
struct AnnexThreshold {
    Annex annex = Annex::surface;
    Date as_of;
    std::string_view warning;
    /// Empty for a line.
    std::string_view element;
    int river_code = no_river;
    std::string_view river_name;
    std::string_view quantity;
    /// For a point of a line: its 60分雨量.
    std::optional<int> rain_1h;
    /// The one in force, and the normal one where that differs.
    double value = 0;
    std::optional<double> normal;
};

/// Of annexes with one mesh's rows, into which the result points: 別紙1, the lines at every
/// `rain_step` millimetres, then the 別添.
std::vector<AnnexThreshold> thresholds_in(const AreaAnnexes& annexes, int rain_step);

/// Throws Error if no annex in force at that date has the mesh.
MeshLookup look_up_mesh(const Database& database, Mesh mesh, Date at);

} // namespace kijun
