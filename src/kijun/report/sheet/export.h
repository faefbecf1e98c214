// Sheets as files for people to keep and hand on. `kijun import` reads each of them back to the
// same criteria.
#pragma once

#include "kijun/model/sheet/sheet.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// A worksheet for each sheet, with its labels merged, set up to print on A4.
std::string export_xlsx(const std::vector<Sheet>& sheets);
std::string export_markdown(const std::vector<Sheet>& sheets);
/// For Excel. Each row has all its labels, so that rows can be filtered.
std::string export_csv(const std::vector<Sheet>& sheets);
/// `{"kijun_export": 1, "sheets": [...]}`, each sheet as sheet_json gives it.
std::string export_json(const std::vector<Sheet>& sheets);

struct ExportFormat {
    /// As `--format` takes it.
    std::string_view name;
    /// Without its dot.
    std::string_view extension;
    std::string (*write)(const std::vector<Sheet>&);
};

/// The first is the default.
std::span<const ExportFormat> export_formats();
/// By name or by extension; null for any other word.
const ExportFormat* find_export_format(std::string_view word);

} // namespace kijun
