// A place as people write it: a mesh code, or a latitude and a longitude.
#pragma once

#include "kijun/model/annex/mesh.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// A mesh code, or a latitude and a longitude in degrees, as one word or two.
/// Throws UsageError for anything else, and for a place far from Japan.
Mesh parse_place(const std::vector<std::string>& words);

/// Each is `34.025`, `北緯34.025度`, `34.025N`, `34°01'30"` or `34度1分30秒`. Throws as parse_place
/// does.
Mesh parse_coordinates(std::string_view latitude, std::string_view longitude);

/// A table's cell with a mesh code. Throws Error for anything else.
Mesh parse_mesh_field(std::string_view text);

/// `name` is as split_heading gives it.
bool is_mesh_heading(const std::string& name);

} // namespace kijun
