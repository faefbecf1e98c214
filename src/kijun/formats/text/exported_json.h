// The JSON that `kijun export` writes, back as a grid. Only labels and text are taken from it: the
// rules are parsed again, like those of any other sheet.
#pragma once

#include "kijun/formats/grid.h"

#include <string>
#include <string_view>

namespace kijun {

/// The field that marks an export, and holds the version of its form.
constexpr std::string_view export_marker = "kijun_export";

/// `text` is UTF-8.
bool is_exported_json(std::string_view text);

/// Throws InputError for JSON that is damaged or lacks a field.
Grid read_exported_json(std::string_view text, const std::string& name);

} // namespace kijun
