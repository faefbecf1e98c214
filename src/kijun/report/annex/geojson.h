// Areas' 1 km meshes as GeoJSON (RFC 7946), with their thresholds as plain fields that a GIS can
// colour by.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/store/database.h"

#include <string>
#include <vector>

namespace kijun {

/// A FeatureCollection with a polygon for each area and mesh, from the annexes in force at `at`.
/// With no `areas`, of every one that has annexes and is not retired. Throws Error if there is no
/// mesh at all.
std::string areas_geojson(const Database& database, std::vector<Area> areas, Date at);

} // namespace kijun
