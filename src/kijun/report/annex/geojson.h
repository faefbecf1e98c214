// Areas' 1 km cells as GeoJSON (RFC 7946), with their thresholds as plain fields that a GIS can
// colour by.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/store/database.h"

#include <string>
#include <vector>

namespace kijun {

/// A FeatureCollection with a polygon for each area and cell, from the annexes in force at `at`.
/// With no `area_codes`, of every area that has annexes. Throws Error if there is no cell at all.
std::string meshes_geojson(const Database& database, const std::vector<std::string>& area_codes,
                           Date at);

/// The same for these areas, which need have no code.
std::string areas_geojson(const Database& database, std::vector<Area> areas, Date at);

} // namespace kijun
