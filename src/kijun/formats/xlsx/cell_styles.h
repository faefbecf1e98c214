// The fonts, fills and number formats of a workbook, as far as they decide what a cell shows.
#pragma once

#include "kijun/formats/look.h"

#include <pugixml.hpp>

#include <string>
#include <vector>

namespace kijun {

class CellStyles {
public:
    struct Font {
        Look look;
        Colour ink = 0;

        Look on(Colour paper) const {
            return {look.hidden || blends_in(ink, paper), look.struck, look.raised};
        }
    };

    struct Style {
        std::string code = "General";
        Font font;
        Colour paper = white_colour;
        /// By a diagonal border.
        bool is_crossed = false;
    };

    CellStyles() = default;
    /// The roots of those parts, or null.
    CellStyles(pugi::xml_node styles, pugi::xml_node theme);

    const Style& at(std::size_t index) const { return index < all_.size() ? all_[index] : plain_; }
    /// A `<font>`, or the `<rPr>` of a run.
    Font font_of(pugi::xml_node font) const;
    /// Whether a `<cfRule>` hides, strikes out or shows otherwise the cells to which it applies.
    bool rule_misleads(pugi::xml_node rule) const;

private:
    bool misleads(pugi::xml_node change) const;
    Colour colour_of(pugi::xml_node colour) const;
    Colour paper_of(pugi::xml_node fill) const;

    std::vector<Colour> theme_{white_colour, 0};
    Style plain_;
    std::vector<Style> all_;
    std::vector<bool> misleading_changes_;
};

} // namespace kijun
