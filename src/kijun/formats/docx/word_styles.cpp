#include "kijun/formats/docx/word_styles.h"

#include "kijun/formats/office/xml.h"

#include <algorithm>
#include <vector>

namespace kijun {
namespace {

/// Nothing where the shading lets through what is beneath it.
std::optional<Colour> shading_of(pugi::xml_node shading) {
    const std::string_view pattern = setting(shading);
    if (pattern == "solid") {
        return hex_colour(attribute(shading, "color").value());
    }
    if (!pattern.empty() && pattern != "clear" && pattern != "nil") {
        return Colour();
    }
    const Colour fill = hex_colour(attribute(shading, "fill").value());
    return fill && pattern != "nil" ? std::optional<Colour>(fill) : std::nullopt;
}

Colour highlight_of(std::string_view name) {
    return name == "white" ? Colour(white_colour) : name == "black" ? Colour(0) : Colour();
}

} // namespace

void WordFormat::read(pugi::xml_node properties) {
    std::optional<Colour> highlight;
    for (const pugi::xml_node node : properties) {
        const std::string_view name = local_name(node);
        if (name == "vanish") {
            vanish = is_on(node);
        } else if (name == "strike") {
            strike = is_on(node);
        } else if (name == "dstrike") {
            double_strike = is_on(node);
        } else if (name == "vertAlign") {
            superscript = setting(node) == "superscript";
        } else if (name == "position") {
            position = std::clamp(attribute(node, "val").as_int(), -1'000, 1'000);
        } else if (name == "sz") {
            tiny = attribute(node, "val").as_int(20) <= 2; // in half points
        } else if (name == "color") {
            ink = hex_colour(setting(node));
        } else if (name == "shd") {
            lay_over(paper, shading_of(node));
        } else if (name == "highlight" && setting(node) != "none") {
            highlight = highlight_of(setting(node));
        } else if (name == "numPr") {
            read(child(node, "numPr").empty() ? node : pugi::xml_node());
        } else if (name == "numId") {
            list = attribute(node, "val").as_int();
        } else if (name == "ilvl") {
            list_level = attribute(node, "val").as_int();
        } else if (name == "pageBreakBefore") {
            begins_page = is_on(node);
        } else if (name == "tblStyleRowBandSize") {
            band_rows = std::max(attribute(node, "val").as_int(), 1);
        } else if (name == "tblStyleColBandSize") {
            band_columns = std::max(attribute(node, "val").as_int(), 1);
        }
    }
    lay_over(paper, highlight);
}

void WordFormat::overlay(const WordFormat& other) {
    // Only the run's own properties can turn these off.
    vanish = vanish.value_or(false) || other.vanish.value_or(false);
    strike = strike.value_or(false) || other.strike.value_or(false);
    lay_over(double_strike, other.double_strike);
    lay_over(superscript, other.superscript);
    lay_over(position, other.position);
    lay_over(tiny, other.tiny);
    lay_over(ink, other.ink);
    lay_over(paper, other.paper);
    lay_over(list, other.list);
    lay_over(list_level, other.list_level);
    lay_over(begins_page, other.begins_page);
    lay_over(band_rows, other.band_rows);
    lay_over(band_columns, other.band_columns);
}

Look WordFormat::look() const {
    return {.hidden = buried || vanish.value_or(false) || tiny.value_or(false) ||
                      blends_in(ink.value_or(Colour()), paper.value_or(Colour(white_colour))),
            .struck = strike.value_or(false) || double_strike.value_or(false)};
}

WordStyles::WordStyles(pugi::xml_node styles) {
    defaults_.read(child(child(child(styles, "docDefaults"), "rPrDefault"), "rPr"));
    for (const pugi::xml_node style : styles) {
        if (local_name(style) == "style") {
            const std::string id = attribute(style, "styleId").value();
            nodes_[id] = style;
            if (attribute(style, "default").as_bool() &&
                std::string_view(attribute(style, "type").value()) == "paragraph") {
                default_paragraph_ = id;
            }
        }
    }
}

const WordFormat& WordStyles::paragraph(std::string_view id) {
    return named(nodes_.contains(id) ? id : default_paragraph_);
}

const WordFormat& WordStyles::named(std::string_view id, std::string_view region) {
    static const WordFormat none;
    if (id.empty() || !nodes_.contains(id)) {
        return none;
    }
    const auto [entry, is_new] = known_.try_emplace(std::string(id).append("\n").append(region));
    if (!is_new) {
        return entry->second;
    }
    constexpr std::size_t longest_chain = 32; // styles may be based on each other in a ring
    std::vector<pugi::xml_node> chain;
    for (auto at = nodes_.find(id); at != nodes_.end() && chain.size() < longest_chain;
         at = nodes_.find(setting(child(at->second, "basedOn")))) {
        chain.insert(chain.begin(), at->second);
    }
    for (pugi::xml_node style : chain) {
        if (!region.empty()) {
            style = style.find_child([region](pugi::xml_node node) {
                return attribute(node, "type").value() == region;
            });
        }
        for (const std::string_view part : {"tblPr", "tcPr", "pPr", "rPr"}) {
            entry->second.read(child(style, part));
        }
    }
    return entry->second;
}

} // namespace kijun
