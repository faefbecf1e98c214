// JMA's 1 km analyses in GRIB2. Debian 12 has no library that unpacks their data template, 5.200,
// so that one template is read here, and everything else is refused by its name.
#pragma once

#include "kijun/model/weather/mesh_analysis.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

bool is_grib(std::string_view bytes);

/// One for each time that the file holds. Throws InputError for a file that is cut or damaged, or
/// that holds no analysis of 土壌雨量指数.
std::vector<MeshAnalysis> read_grib(std::string_view bytes, const std::string& name);

} // namespace kijun
