#include "kijun/report/sheet/export.h"

#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/report/annex/geojson.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/sheet/sheet_loader.h"

namespace kijun::cli {
namespace {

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
            call.say(Phrase("export.left_out", {{"cause", error.phrase()}}));
        }
    }
    if (sheets.empty()) {
        throw Error(Phrase("export.no_sheet", {{"date", to_string(at)}}));
    }
    return sheets;
}

std::vector<Area> areas_to_map(const Invocation& call, const Database& database) {
    AnnexLoader loader(database);
    std::vector<Area> areas;
    for (const StoredArea& area : areas_with_revisions(database, call.value("AREA"))) {
        if (area.code.empty() && loader.revisions(area).empty()) {
            throw Error(Phrase("export.no_code", {{"area", area.full_name()}}));
        }
        areas.push_back(area);
    }
    return areas;
}

int export_criteria(const Invocation& call) {
    const Database database = call.open_database();
    if (call.format() == "geojson") {
        const auto areas = call.has("AREA") ? areas_to_map(call, database) : std::vector<Area>();
        call.write_output(call.value("--output"), areas_geojson(database, areas, call.at()));
        return 0;
    }
    const std::vector<StoredArea> areas =
        call.has("AREA") ? areas_with_revisions(database, call.value("AREA")) : all_areas(database);
    const std::vector<Sheet> sheets = load_sheets(call, database, areas);
    const ExportFormat* named = find_export_format(call.format());
    call.write_output(call.value("--output"),
                      (named != nullptr ? *named : export_formats().front()).write(sheets));
    if (call.has("--output")) {
        call.say(
            Phrase("export.wrote", {{"count", sheets.size()}, {"file", call.value("--output")}}));
    }
    return 0;
}

const Registration export_command({
    .name = "export",
    .rank = 90,
    .summary = "export.help.summary",
    .description = "export.help.description",
    .options = {{"AREA", "", "export.help.area"}, at_option(), output_option()},
    .examples = {"kijun export 見本町", "kijun export 架空県 --output 架空県.xlsx",
                 "kijun export 見本町 --output 基準.docx",
                 "kijun export 見本町 --output cells.geojson"},
    .run = export_criteria,
    .formats = {"table", "markdown", "xlsx", "docx", "csv", "json", "geojson"},
});

} // namespace
} // namespace kijun::cli
