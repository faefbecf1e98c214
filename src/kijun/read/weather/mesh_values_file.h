// The file of `eval --grid`: a `mesh` column, and any of `river_code`, `surface_rain_index`,
// `runoff_index`, `rain_1h` and `soil_water_index`.
#pragma once

#include "kijun/model/weather/mesh_values.h"

#include <string>
#include <string_view>

namespace kijun {

/// A mesh may have several rows, one for each river. An empty field is no value. Throws InputError
/// for a bad file, and for two rows that give one thing different values. Headings of other columns
/// are added to `unused`.
MeshValues read_mesh_values(std::string_view bytes, const std::string& name,
                            std::vector<std::string>* unused = nullptr);

} // namespace kijun
