// Follows the open elements of an HTML page, and says how the text within them looks: by their
// tags and attributes, the page's style sheets and their own styles.
#pragma once

#include "kijun/formats/html/style_sheet.h"

#include <map>

namespace kijun {

struct HtmlElement {
    std::string name;
    std::vector<std::pair<std::string, std::string>> attributes;

    const std::string* find(std::string_view key) const;
    /// Empty where it is absent.
    std::string_view attribute(std::string_view key) const;
};

class HtmlStyles {
public:
    struct State {
        InheritedLook inherited;
        /// Not laid out at all.
        bool removed = false;
        /// Within a script, furigana or the like, which nobody misses.
        bool is_no_text = false;
        bool preformatted = false;
        bool in_table = false;
        /// A style that kijun cannot see or follow may apply.
        bool is_doubtful = false;
        StyleSheet::Names names;
    };

    /// Takes the style sheets from `page` first, since one may follow the text to which it applies.
    /// `name` is the file's.
    HtmlStyles(std::string_view page, const std::string& name);

    void open(const HtmlElement& element, int line);
    void close();
    /// Those of the innermost open element.
    State& state() { return states_.back(); }
    std::size_t depth() const { return states_.size() - 1; }

private:
    /// By the line on which each of several pages that were joined end to end begins.
    std::map<int, StyleSheet> sheets_;
    bool has_outer_sheet_ = false;
    /// How many of the open elements have each name.
    StringMap<int> open_names_;
    std::vector<State> states_{State()};
};

} // namespace kijun
