// What a list of CSS declarations does to the way that text looks. All else in it is ignored.
#pragma once

#include "kijun/formats/look.h"

#include <optional>
#include <string_view>

namespace kijun {

/// One that is not set leaves what an earlier declaration has said.
struct CssEffects {
    /// `display: none`, which also takes the element out of its table.
    std::optional<bool> removed;
    /// `visibility`, which an inner element can undo, as it can `tiny`.
    std::optional<bool> invisible;
    std::optional<bool> tiny;
    std::optional<bool> transparent;
    /// Moved off the page, or clipped to nothing.
    std::optional<bool> displaced;
    std::optional<bool> struck;
    std::optional<bool> raised;
    std::optional<Colour> ink;
    std::optional<bool> inkless;
    std::optional<Colour> paper;
    /// The style itself writes a number beside the element, or leaves its showing to a variable.
    std::optional<bool> in_doubt;

    void overlay(const CssEffects& other);
    /// Whether the two hide, strike, raise and add to text alike.
    bool looks_like(const CssEffects& other, bool can_be_raised) const;
    bool operator==(const CssEffects&) const = default;
};

CssEffects read_declarations(std::string_view text);

/// `#fff`, `rgb(0,0,0)`, `white`
Colour css_colour(std::string_view text);

/// What an element has from those around it and from its own style.
struct InheritedLook {
    bool concealed = false;
    bool invisible = false;
    bool tiny = false;
    bool inkless = false;
    bool struck = false;
    bool raised = false;
    Colour ink = 0;
    Colour paper = white_colour;

    void apply(const CssEffects& effects);
    Look look() const;
};

/// What the tag does by itself, before any style.
CssEffects effects_of_tag(std::string_view tag);

} // namespace kijun
