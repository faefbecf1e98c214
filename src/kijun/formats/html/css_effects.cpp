#include "kijun/formats/html/css_effects.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace kijun {
namespace {

constexpr std::pair<std::string_view, int> named_colours[] = {
    {"white", white_colour}, {"window", white_colour}, {"snow", 0xFFFAFA},   {"black", 0},
    {"windowtext", 0},       {"whitesmoke", 0xF5F5F5}, {"red", 0xFF0000},    {"blue", 0xFF},
    {"yellow", 0xFFFF00},    {"gray", 0x808080},       {"silver", 0xC0C0C0}, {"navy", 0x80}};

using CssValues = std::map<std::string, std::string, std::less<>>;

/// Roughly in pixels, for text of an ordinary size.
std::optional<double> css_length(std::string_view value) {
    double number = 0;
    const char* const end = value.data() + value.size();
    const auto [stop, error] = std::from_chars(value.data(), end, number, std::chars_format::fixed);
    if (error != std::errc() || !std::isfinite(number)) {
        return std::nullopt;
    }
    const std::string_view unit(stop, static_cast<std::size_t>(end - stop));
    const bool is_large = unit.starts_with("em") || unit.starts_with("rem") ||
                          unit.starts_with("ex") || unit.starts_with("in") ||
                          unit.starts_with("cm") || unit.starts_with('v');
    return number * (is_large ? 16 : unit.starts_with('%') ? 0.16 : unit.starts_with("mm") ? 4 : 1);
}

bool is_clear_colour(std::string_view value) {
    const std::string text = without_spaces(value);
    const bool has_alpha = contains(text, "/") || std::ranges::count(text, ',') == 3;
    const std::string alpha = text.substr(text.find_last_of(",/") + 1);
    return text == "transparent" || (has_alpha && css_length(alpha).value_or(1) < 0.05) ||
           (text.starts_with('#') && text.size() == 9 && text.ends_with("00")) ||
           (text.starts_with('#') && text.size() == 5 && text.ends_with('0'));
}

void read_css_colours(const std::string& name, const std::string& value, CssEffects& effects) {
    if (name == "color" && value != "inherit" && value != "currentcolor") {
        effects.ink = css_colour(value);
        effects.inkless = is_clear_colour(value);
    } else if (name.starts_with("background") && value != "none" && value != "inherit" &&
               !is_clear_colour(value) &&
               (name == "background" || name.ends_with("-color") || name.ends_with("-image"))) {
        effects.paper = css_colour(value);
    }
}

/// The ways of hiding and raising that take more than one property.
void read_css_placement(const CssValues& values, CssEffects& effects) {
    const auto text = [&values](std::string_view name) {
        const auto found = values.find(name);
        return found == values.end() ? std::string_view() : std::string_view(found->second);
    };
    const auto below = [&text](std::string_view name, double most) {
        return css_length(text(name)).value_or(most) < most;
    };
    const std::string_view position = text("position");
    const bool is_placed = !position.empty() && position != "static";
    const bool is_cropped = text("overflow") == "hidden" || text("overflow") == "clip";
    const std::string clip = without_spaces(text("clip"));
    if (below("text-indent", -500) || below("margin-left", -900) ||
        (is_placed && (below("left", -500) || below("top", -500))) ||
        (is_cropped && (below("width", 2) || below("height", 2) || below("max-height", 2) ||
                        below("max-width", 2))) ||
        (clip.starts_with("rect(") && clip.find_first_of("23456789a") == clip.npos) ||
        text("clip-path") == "inset(50%)" || text("clip-path") == "inset(100%)" ||
        text("transform") == "scale(0)" || text("content-visibility") == "hidden") {
        effects.displaced = true;
    }
    if ((position == "relative" && (below("top", -1.5) || css_length(text("bottom")) > 1.5)) ||
        (text("vertical-align").ends_with("top") && !text("font-size").empty())) {
        effects.raised = true;
    }
}

void read_css_property(const std::string& name, const std::string& value, CssEffects& effects) {
    if (contains(value, "var(") &&
        (name == "display" || name == "visibility" || name == "opacity")) {
        effects.in_doubt = true;
    } else if (name == "display") {
        effects.removed = value == "none";
    } else if (name == "mso-hide") {
        effects.displaced = value == "all" || value == "screen";
    } else if (name == "visibility" && value != "inherit") {
        effects.invisible = value == "hidden" || value == "collapse";
    } else if (name == "opacity") {
        effects.transparent = css_length(value).value_or(1) < 0.05;
    } else if (name == "font-size" || (name == "font" && value.starts_with('0'))) {
        const bool is_relative = value.ends_with('%') || value == "inherit" ||
                                 (value.ends_with("em") && !value.ends_with("rem"));
        if (const bool is_tiny = css_length(value).value_or(16) <= 1; is_tiny || !is_relative) {
            effects.tiny = is_tiny;
        }
    } else if (name == "text-decoration" || name == "text-decoration-line") {
        effects.struck = contains(value, "line-through");
    } else if (name == "vertical-align" || name == "font-variant-position") {
        effects.raised = value == "super" || css_length(value) > 1.5;
    } else if (name == "content") {
        if (!contains(value, "\\") && !contains(value, "url(") &&
            std::ranges::any_of(value, is_digit)) {
            effects.in_doubt = true;
        }
    } else {
        read_css_colours(name, value, effects);
    }
}

} // namespace

Colour css_colour(std::string_view text) {
    const std::string lower = ascii_lower(trim(text));
    std::string_view value = lower;
    for (const auto& [name, colour] : named_colours) {
        if (value == name) {
            return colour;
        }
    }
    if (consume(value, "rgb(") || consume(value, "rgba(")) {
        const std::string list = replace_all(replace_all(value, ",", " "), ")", " ");
        std::vector<std::string_view> parts = split(list, " ");
        std::erase_if(parts, [](std::string_view part) { return part.empty() || part == "/"; });
        int colour = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            const auto part = i < parts.size() ? parse_count(parts[i]) : std::nullopt;
            if (!part || (parts.size() > 3 && parse_number(parts[3]) != 1.0)) {
                return std::nullopt;
            }
            colour = colour * 0x100 + std::min(*part, 0xFF);
        }
        return colour;
    }
    consume(value, "#");
    return value.size() == 3
               ? hex_colour(std::string{value[0], value[0], value[1], value[1], value[2], value[2]})
               : hex_colour(value);
}

CssEffects read_declarations(std::string_view text) {
    CssEffects result;
    CssValues values;
    const std::string lower = ascii_lower(text);
    for (const std::string_view declaration : split(lower, ";")) {
        const std::size_t colon = declaration.find(':');
        if (colon != declaration.npos) {
            const std::size_t mark = declaration.find('!', colon);
            const std::string name(trim(declaration.substr(0, colon)));
            const std::string& value = values[name] =
                trim(declaration.substr(0, mark).substr(colon + 1));
            read_css_property(name, value, result);
        }
    }
    read_css_placement(values, result);
    return result;
}

void CssEffects::overlay(const CssEffects& other) {
    for (const auto flag : {&CssEffects::removed, &CssEffects::invisible, &CssEffects::tiny,
                            &CssEffects::transparent, &CssEffects::displaced, &CssEffects::struck,
                            &CssEffects::raised, &CssEffects::inkless, &CssEffects::in_doubt}) {
        lay_over(this->*flag, other.*flag);
    }
    lay_over(ink, other.ink);
    lay_over(paper, other.paper);
}

bool CssEffects::looks_like(const CssEffects& other, bool can_be_raised) const {
    const auto alone = [can_be_raised](const CssEffects& effects) {
        InheritedLook inherited;
        inherited.apply(effects);
        const Look look = inherited.look();
        return std::array{look.hidden, look.struck, look.raised && can_be_raised,
                          effects.in_doubt.value_or(false)};
    };
    return alone(*this) == alone(other);
}

void InheritedLook::apply(const CssEffects& effects) {
    concealed = concealed || effects.removed.value_or(false) ||
                effects.transparent.value_or(false) || effects.displaced.value_or(false);
    invisible = effects.invisible.value_or(invisible);
    tiny = effects.tiny.value_or(tiny);
    inkless = effects.inkless.value_or(inkless);
    struck = struck || effects.struck.value_or(false);
    raised = raised || effects.raised.value_or(false);
    ink = effects.ink.value_or(ink);
    paper = effects.paper.value_or(paper);
}

Look InheritedLook::look() const {
    return {concealed || invisible || tiny || inkless || blends_in(ink, paper), struck, raised};
}

CssEffects effects_of_tag(std::string_view tag) {
    CssEffects effects;
    effects.struck = tag == "s" || tag == "del" || tag == "strike";
    effects.raised = tag == "sup";
    return effects;
}

} // namespace kijun
