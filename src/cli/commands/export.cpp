#include "kijun/report/sheet/export.h"

#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/report/annex/geojson.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <fmt/core.h>

namespace kijun::cli {
namespace {

struct SheetFormat {
    std::string_view name;
    std::string_view extension;
    std::string (*write)(const std::vector<Sheet>&);
};

constexpr SheetFormat sheet_formats[] = {{"markdown", ".md", export_markdown},
                                         {"xlsx", ".xlsx", export_xlsx},
                                         {"csv", ".csv", export_csv},
                                         {"json", ".json", export_json}};

const SheetFormat& sheet_format_of(const Invocation& call) {
    const std::string output = ascii_lower(call.value("--output"));
    for (const SheetFormat& format : sheet_formats) {
        if (call.format() == "table" ? output.ends_with(format.extension)
                                     : call.format() == format.name) {
            return format;
        }
    }
    return sheet_formats[0];
}

/// Of several areas, those that had no revision yet are left out.
std::vector<Sheet> load_sheets(const Invocation& call, const Database& database,
                               const std::vector<StoredArea>& areas) {
    const Date at = call.at();
    SheetLoader loader(database);
    std::vector<Sheet> sheets;
    for (const StoredArea& area : areas) {
        try {
            sheets.push_back(loader.load(area, at));
        } catch (const Error& error) {
            if (areas.size() == 1) {
                throw;
            }
            call.say(std::string("left out: ") + error.what());
        }
    }
    if (sheets.empty()) {
        throw Error("there is no sheet to export as of " + to_string(at));
    }
    return sheets;
}

std::vector<std::string> codes_of(const Invocation& call, const Database& database) {
    std::vector<std::string> codes;
    for (const StoredArea& area : resolve_areas(database, call.value("AREA"))) {
        if (area.code.empty()) {
            throw Error(area.full_name() + " has no code yet, by which its cells are found; "
                                           "import JMA's area table");
        }
        codes.push_back(area.code);
    }
    return codes;
}

int export_criteria(const Invocation& call) {
    const Database database = call.open_database();
    if (call.format() == "geojson" ||
        (call.format() == "table" && ascii_lower(call.value("--output")).ends_with(".geojson"))) {
        const auto codes = call.has("AREA") ? codes_of(call, database) : std::vector<std::string>();
        call.write_output(call.value("--output"), meshes_geojson(database, codes, call.at()));
        return 0;
    }
    const std::vector<StoredArea> areas =
        call.has("AREA") ? resolve_areas(database, call.value("AREA")) : all_areas(database);
    const std::vector<Sheet> sheets = load_sheets(call, database, areas);
    call.write_output(call.value("--output"), sheet_format_of(call).write(sheets));
    if (call.has("--output")) {
        call.say(
            fmt::format("wrote {} to {}", counted(sheets.size(), "sheet"), call.value("--output")));
    }
    return 0;
}

const Registration export_command({
    .name = "export",
    .rank = 90,
    .summary = "Write sheets as Excel, Markdown, CSV or JSON, or 1 km cells as GeoJSON",
    .description = "The default format, table, is the one that the extension of --output names, or "
                   "else Markdown. An exported sheet imports again to the same criteria.",
    .options = {{"AREA", "", "an area or a 府県予報区; default all areas"},
                at_option(),
                {"--output", "FILE", "write to FILE; default stdout"}},
    .examples = {"kijun export 見本町", "kijun export 架空県 --output 架空県.xlsx",
                 "kijun export 見本町 --output cells.geojson"},
    .run = export_criteria,
    .formats = {"table", "markdown", "xlsx", "csv", "json", "geojson"},
});

} // namespace
} // namespace kijun::cli
