#include "kijun/formats/xlsx/xlsx.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/formats/xlsx/worksheet.h"

#include <algorithm>

namespace kijun {
namespace {

/// What concerns the whole workbook is said once, with a grid that will be read and not with a
/// cover or a table of contents.
Grid& main_grid(std::vector<Grid>& grids) {
    return *std::ranges::max_element(grids, {}, [](const Grid& grid) {
        const bool names_a_warning = std::ranges::any_of(
            grid.rows, [](const Row& row) { return contains(join(row.cells, ""), "報"); });
        return std::pair(names_a_warning, grid.rows.size());
    });
}

} // namespace

bool is_xlsx(const Zip& zip) {
    return zip.find("xl/workbook.xml").has_value();
}

std::vector<Grid> read_xlsx(const Zip& zip, const std::string& name, MergedColumns merged) {
    OfficePackage package(zip, name,
                          {limits::xml_bytes, limits::markup_nodes, "formats.xlsx.damaged"});
    const Workbook workbook(package);
    GridBuilder grid(name);
    std::vector<Grid> grids;
    std::vector<std::string> hidden;
    for (const Workbook::Worksheet& worksheet : workbook.worksheets()) {
        if (worksheet.is_hidden) {
            hidden.push_back(worksheet.title);
            continue;
        }
        if (workbook.worksheets().size() > 1) {
            grid.rename(name + "[" + worksheet.title + "]");
        }
        read_worksheet(workbook, package, worksheet.path, merged, grid);
        grids.push_back(grid.take());
    }
    if (!hidden.empty()) {
        const Phrase cause(
            "formats.xlsx.hidden_sheets",
            {{"count", hidden.size()}, {"titles", abbreviate(join(hidden, ", "), 100)}});
        if (grids.empty()) {
            throw InputError({name}, cause);
        }
        std::vector<GridWarning>& warnings = main_grid(grids).warnings;
        warnings.insert(warnings.begin(), {0, cause});
    }
    return grids;
}

} // namespace kijun
