// Sheets as files for people to keep and hand on. `kijun import` reads each of them back to the
// same criteria, and one with provisional values as a provisional sheet.
#pragma once

#include "kijun/model/sheet/sheet.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

struct ExportFormat {
    /// As `--format` takes it.
    std::string_view name;
    /// Without its dot.
    std::string_view extension;
    std::string (*write)(const std::vector<Sheet>&);
};

/// Markdown, which is the default; Excel and Word with merged labels, to print on A4; CSV with all
/// labels on each row; and `{"kijun_export": 1, "sheets": [...]}`.
std::span<const ExportFormat> export_formats();
/// By name or by extension; null for any other word.
const ExportFormat* find_export_format(std::string_view word);

} // namespace kijun
