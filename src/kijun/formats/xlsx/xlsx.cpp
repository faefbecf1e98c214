#include "kijun/formats/xlsx/xlsx.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/formats/xlsx/worksheet.h"

#include <algorithm>
#include <set>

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

/// Offices strike a value out with a drawn line, or lay a text box over it.
void warn_of_shapes(OfficePackage& package, const std::string& path, Grid& grid) {
    std::set<int> lines;
    for (const OfficePackage::Link& link : package.links(path)) {
        pugi::xml_document document;
        const bool is_drawing = link.type == "drawing" && package.has(link.path);
        for (const pugi::xml_node anchor :
             is_drawing ? package.load(link.path, document) : pugi::xml_node()) {
            // An anchor counts rows from 0.
            const auto line_of = [](const Row& row) { return row.line - 1; };
            const int first = child(child(anchor, "from"), "row").text().as_int();
            const int last = child(child(anchor, "to"), "row").text().as_int(first);
            const auto row = std::ranges::lower_bound(grid.rows, first, {}, line_of);
            if (row != grid.rows.end() && line_of(*row) <= last &&
                child(anchor, "graphicFrame").empty() && lines.insert(row->line).second) {
                grid.warnings.push_back({row->line, Phrase("formats.drawn_shape")});
            }
        }
    }
}

} // namespace

bool is_xlsx(const Zip& zip) {
    return zip.find("xl/workbook.xml").has_value();
}

std::vector<Grid> read_xlsx(const Zip& zip, const std::string& name) {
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
        read_worksheet(workbook, package, worksheet.path, grid);
        warn_of_shapes(package, worksheet.path, grids.emplace_back(grid.take()));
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
