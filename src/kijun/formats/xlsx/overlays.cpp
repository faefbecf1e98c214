#include "kijun/formats/xlsx/overlays.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr CellRange whole_worksheet{{1, 1},
                                    {last_worksheet_row, static_cast<int>(limits::columns.most)}};

/// Each cell is held against every range, so past this many they stand for the whole worksheet.
void add_overlay(std::vector<CellRange>& ranges, const CellRange& range) {
    constexpr std::size_t most_ranges = 500;
    if (ranges.size() < most_ranges) {
        ranges.push_back(range);
    } else {
        ranges.front() = whole_worksheet;
    }
}

/// An empty frame around a cell draws the eye to it, and hides nothing.
bool is_empty_frame(pugi::xml_node shape) {
    const pugi::xml_node properties = child(shape, "spPr");
    const std::string_view form = child(properties, "prstGeom").attribute("prst").value();
    const auto is_text = [](pugi::xml_node node) { return local_name(node) == "t"; };
    return (form == "rect" || form == "roundRect" || form == "ellipse") &&
           !child(properties, "noFill").empty() && shape.find_node(is_text).empty();
}

/// An anchor counts from 0. One that ends on a cell's very edge does not reach into that cell.
int anchor_line(pugi::xml_node corner, const std::string& line, bool is_end) {
    const pugi::xml_node offset = child(corner, line + "Off");
    const bool stops_before = is_end && !offset.empty() && offset.text().as_llong() == 0;
    return std::clamp(child(corner, line).text().as_int(), 0, last_worksheet_row) +
           (stops_before ? 0 : 1);
}

} // namespace

Overlays::Overlays(const CellStyles& styles, OfficePackage& package, const std::string& path,
                   pugi::xml_node worksheet) {
    add_formats(styles, worksheet);
    for (const pugi::xml_node extension : child(worksheet, "extLst")) {
        add_formats(styles, child(extension, "conditionalFormattings"));
    }
    for (const OfficePackage::Link& link : package.links(path)) {
        if (pugi::xml_document drawing; link.type == "drawing" && package.has(link.path)) {
            add_shapes(package.load(link.path, drawing));
        }
    }
}

void Overlays::add_formats(const CellStyles& styles, pugi::xml_node parent) {
    const auto misleads = [&styles](pugi::xml_node rule) { return styles.rule_misleads(rule); };
    for (const pugi::xml_node rules : parent) {
        if (local_name(rules) != "conditionalFormatting" || rules.find_child(misleads).empty()) {
            continue;
        }
        const std::string ranges = replace_all(
            rules.attribute("sqref").as_string(child(rules, "sqref").text().get()), "$", "");
        for (const std::string_view range : split(trim(ranges), " ")) {
            add_overlay(formats_, read_cell_range(range).value_or(whole_worksheet));
        }
    }
}

/// Offices strike a value out with a drawn line, or lay a text box over it.
void Overlays::add_shapes(pugi::xml_node drawing) {
    for (const pugi::xml_node anchor : drawing) {
        const pugi::xml_node from = child(anchor, "from");
        const pugi::xml_node to = child(anchor, "to");
        if (from.empty() || !child(anchor, "graphicFrame").empty() ||
            is_empty_frame(child(anchor, "sp"))) {
            continue;
        }
        const CellAddress first{anchor_line(from, "row", false), anchor_line(from, "col", false)};
        add_overlay(shapes_, {first,
                              {std::max(first.row, anchor_line(to, "row", true)),
                               std::max(first.column, anchor_line(to, "col", true))}});
    }
}

Phrase Overlays::doubt_about(const CellRange& cells, std::string_view text) const {
    const auto covers = [&cells](const CellRange& range) { return range.overlaps(cells); };
    if (std::ranges::any_of(formats_, covers)) {
        return Phrase("formats.xlsx.conditional", {{"text", abbreviate(text)}});
    }
    return std::ranges::any_of(shapes_, covers) ? Phrase("formats.drawn_shape") : Phrase();
}

} // namespace kijun
