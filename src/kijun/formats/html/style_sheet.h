// The rules of a page's own style sheets that change how text looks, and which of them hold for an
// element. A selector that is not understood is not guessed at: it makes the element doubtful.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/formats/html/css_effects.h"
#include "kijun/formats/html/html_clock.h"

#include <span>
#include <string>
#include <vector>

namespace kijun {

struct HtmlElement {
    std::string name;
    std::vector<std::pair<std::string, std::string>> attributes;
    /// Among the elements that have its parent, from 1.
    int position = 1;

    const std::string* find(std::string_view key) const;
    /// Empty where it is absent.
    std::string_view attribute(std::string_view key) const;
};

class StyleSheet {
public:
    struct Match {
        CssDeclarations declarations;
        /// A rule that hides, strikes or raises text may or may not hold for it.
        bool is_doubtful = false;
    };

    explicit StyleSheet(const HtmlClock& clock) : clock_(clock) {}

    void add(std::string_view css);
    /// `path` leads from the root to the element.
    Match match(std::span<const HtmlElement> path);

private:
    /// `td.a#b[hidden]:nth-child(2)`
    struct Step {
        std::string tag;
        std::vector<std::string> classes;
        std::vector<std::pair<std::string, std::optional<std::string>>> attributes;
        int position = 0;
        /// Of the step before it; else it is any descendant.
        bool is_child = false;

        bool fits(const HtmlElement& element) const;
    };

    struct Rule {
        std::vector<Step> steps;
        int specificity = 0;
        bool is_understood = true;
        CssDeclarations declarations;
    };

    void add_rules(std::string_view css, std::size_t depth);
    void add_rule(std::string_view selector, const CssDeclarations& declarations);
    static bool take_condition(std::string_view& selector, Rule& rule);
    bool holds(std::span<const Step> steps, std::span<const HtmlElement> path);

    const HtmlClock& clock_;
    std::vector<Rule> rules_;
    /// By a class or else the tag of their last step, which is empty where it has neither.
    StringMap<std::vector<std::size_t>> index_;
    std::size_t tests_ = 0;
};

} // namespace kijun
