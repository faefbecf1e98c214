#include "cli/output_format.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"

#include <algorithm>
#include <filesystem>

namespace kijun::cli {
namespace {

struct Extension {
    std::string_view ending;
    /// The formats that keep its promise, parted by spaces; none for one that kijun never writes.
    std::string_view formats = {};
};

constexpr Extension extensions[] = {
    {".csv", "csv"},
    {".json", "json geojson"},
    {".geojson", "geojson"},
    {".xlsx", "xlsx"},
    {".docx", "docx"},
    {".html", "html"},
    {".htm", "html"},
    {".md", "markdown"},
    {".markdown", "markdown"},
    {".db", "sqlite"},
    {".sqlite", "sqlite"},
    {".sqlite3", "sqlite"},
    {".txt", "table markdown csv json geojson html man bash zsh fish"},
    {".pdf"},
    {".xls"},
    {".xlsm"},
    {".xlsb"},
    {".xltx"},
    {".ods"},
    {".doc"},
    {".docm"},
    {".dotx"},
    {".odt"},
    {".rtf"},
    {".jtd"},
    {".xdw"},
    {".ppt"},
    {".pptx"},
    {".odp"},
    {".tsv"},
    {".xml"},
    {".yaml"},
    {".yml"},
    {".sql"},
    {".zip"},
    {".gz"},
    {".7z"},
    {".png"},
    {".jpg"},
    {".jpeg"},
    {".gif"},
    {".svg"},
    {".kml"},
    {".kmz"},
    {".shp"},
    {".gpkg"},
    {".mdb"},
    {".accdb"},
    {".mht"},
    {".mhtml"},
    {".parquet"},
};

} // namespace

std::string format_for_output(const std::string& path, const std::string& asked,
                              const std::vector<std::string>& formats) {
    const std::string ending = ascii_lower(std::filesystem::path(path).extension().string());
    const auto* known = std::ranges::find(extensions, ending, &Extension::ending);
    if (known == std::end(extensions)) {
        return asked;
    }
    const std::vector<std::string_view> promised = split(known->formats, " ");
    if (std::ranges::find(promised, asked) != promised.end()) {
        return asked;
    }
    const auto written = std::ranges::find_first_of(promised, formats);
    if (written == promised.end()) {
        throw UsageError(
            Phrase("cli.output_unwritten",
                   {{"path", path}, {"ending", ending}, {"formats", join(formats, ", ")}}));
    }
    if (asked != formats.front()) {
        throw UsageError(Phrase("cli.output_disagrees",
                                {{"path", path}, {"ending", ending}, {"format", asked}}));
    }
    return std::string(*written);
}

} // namespace kijun::cli
