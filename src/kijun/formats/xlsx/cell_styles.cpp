#include "kijun/formats/xlsx/cell_styles.h"

#include "kijun/formats/office/xml.h"
#include "kijun/formats/xlsx/number_format.h"

#include <map>

namespace kijun {
namespace {

/// The first of the palette's colours, which it has twice.
constexpr int palette[] = {0, white_colour, 0xFF0000, 0xFF00, 0xFF, 0xFFFF00, 0xFF00FF, 0xFFFF};

/// Lighter above 0 and darker below it.
int tinted(int colour, double tint) {
    int result = 0;
    for (const int shift : {16, 8, 0}) {
        const double part = (colour >> shift) & 0xFF;
        result |= static_cast<int>(part + tint * (tint > 0 ? 0xFF - part : part)) << shift;
    }
    return result;
}

} // namespace

Colour CellStyles::colour_of(pugi::xml_node colour) const {
    Colour found;
    if (const std::string_view rgb = colour.attribute("rgb").value(); rgb.size() >= 6) {
        found = hex_colour(rgb.substr(rgb.size() - 6));
    } else if (const std::size_t theme = colour.attribute("theme").as_uint(~0U);
               theme < theme_.size()) {
        found = theme_[theme];
    } else if (const unsigned index = colour.attribute("indexed").as_uint(~0U); index < 16) {
        found = palette[index % 8];
    }
    const double tint = colour.attribute("tint").as_double();
    return found && tint >= -1 && tint <= 1 ? Colour(tinted(*found, tint)) : Colour();
}

CellStyles::Font CellStyles::font_of(pugi::xml_node font) const {
    const pugi::xml_node colour = child(font, "color");
    return {.look = {.hidden = attribute(child(font, "sz"), "val").as_double(10) <= 1,
                     .struck = is_on(child(font, "strike")),
                     .raised = setting(child(font, "vertAlign")) == "superscript"},
            .ink = colour.empty() ? Colour(0) : colour_of(colour)};
}

Colour CellStyles::paper_of(pugi::xml_node fill) const {
    const pugi::xml_node pattern = child(fill, "patternFill");
    const std::string_view type = pattern.attribute("patternType").as_string("none");
    if (type == "solid") {
        return colour_of(child(pattern, "fgColor"));
    }
    return type == "none" && child(fill, "gradientFill").empty() ? Colour(white_colour) : Colour();
}

CellStyles::CellStyles(pugi::xml_node styles, pugi::xml_node theme) {
    if (const pugi::xml_node scheme = child(child(theme, "themeElements"), "clrScheme")) {
        theme_.clear();
        for (const std::string_view name : {"lt1", "dk1", "lt2", "dk2", "accent1", "accent2",
                                            "accent3", "accent4", "accent5", "accent6"}) {
            const pugi::xml_node colour = child(scheme, name).first_child();
            theme_.push_back(
                hex_colour(colour.attribute("lastClr").as_string(colour.attribute("val").value())));
        }
    }
    std::map<int, std::string_view> codes;
    for (const pugi::xml_node format : child(styles, "numFmts")) {
        codes[format.attribute("numFmtId").as_int()] = format.attribute("formatCode").value();
    }
    std::vector<Font> fonts;
    for (const pugi::xml_node font : child(styles, "fonts")) {
        fonts.push_back(font_of(font));
    }
    std::vector<Colour> papers;
    for (const pugi::xml_node fill : child(styles, "fills")) {
        papers.push_back(paper_of(fill));
    }
    std::vector<bool> crosses;
    for (const pugi::xml_node border : child(styles, "borders")) {
        const std::string_view line =
            child(border, "diagonal").attribute("style").as_string("none");
        crosses.push_back(line != "none" && (border.attribute("diagonalUp").as_bool() ||
                                             border.attribute("diagonalDown").as_bool()));
    }
    constexpr std::size_t longest_code = 255;
    constexpr std::size_t most_styles = 65'536; // as in Excel
    for (const pugi::xml_node format : child(styles, "cellXfs")) {
        if (all_.size() == most_styles) {
            break;
        }
        const int id = format.attribute("numFmtId").as_int();
        const std::size_t font = format.attribute("fontId").as_uint();
        const std::size_t fill = format.attribute("fillId").as_uint();
        const std::size_t border = format.attribute("borderId").as_uint();
        const std::string_view code = codes.contains(id) ? codes[id] : builtin_number_format(id);
        all_.push_back({std::string(code.substr(0, longest_code)),
                        font < fonts.size() ? fonts[font] : Font(),
                        fill < papers.size() ? papers[fill] : plain_.paper,
                        border < crosses.size() && crosses[border]});
    }
    for (const pugi::xml_node change : child(styles, "dxfs")) {
        misleading_changes_.push_back(misleads(change));
    }
}

bool CellStyles::misleads(pugi::xml_node change) const {
    const pugi::xml_node fill = child(child(child(change, "fill"), "patternFill"), "bgColor");
    const Look look =
        font_of(child(change, "font")).on(fill.empty() ? plain_.paper : colour_of(fill));
    const std::string_view code =
        child(change, "numFmt").attribute("formatCode").as_string("General");
    return look.hidden || look.struck || code != "General";
}

bool CellStyles::rule_misleads(pugi::xml_node rule) const {
    const auto replaces_value = [](pugi::xml_node picture) {
        return !picture.attribute("showValue").as_bool(true);
    };
    const std::size_t index = rule.attribute("dxfId").as_uint(~0U);
    return (index < misleading_changes_.size() && misleading_changes_[index]) ||
           misleads(child(rule, "dxf")) || !rule.find_child(replaces_value).empty();
}

} // namespace kijun
