// The rules of a page's own style sheets that change how text looks. Only `tag`, `.class` and
// `tag.class` are followed; any other rule that may hide, strike or raise an element puts it in
// doubt.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/formats/html/css_effects.h"

#include <string>
#include <vector>

namespace kijun {

class StyleSheet {
public:
    /// An element as selectors name it, in lower case: `td`, `.old`, `#top`, and `[hidden` for an
    /// attribute.
    using Names = std::vector<std::string>;

    struct Match {
        CssEffects effects;
        bool is_doubtful = false;
    };

    /// `css` is in lower case.
    void add(std::string_view css);
    std::size_t size() const { return rules_.size(); }

    /// `open` counts the names of the element and of those around it. Only an inline element can
    /// be raised.
    Match match(const Names& own, const StringMap<int>& open, bool is_inline) const;

private:
    struct Rule {
        /// What the element must be, and for a rule that is not followed, may also stand within.
        Names names;
        bool is_followed = true;
        CssEffects effects;

        int specificity() const;
    };

    void add_rule(std::string_view selector, const CssEffects& effects, bool is_certain);

    std::vector<Rule> rules_;
    /// By a name that the element itself must have, which is empty where any element will do.
    StringMap<std::vector<std::size_t>> index_;
};

} // namespace kijun
