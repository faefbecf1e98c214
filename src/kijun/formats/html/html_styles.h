// Follows the open elements of an HTML page, and says how the text within them looks: by their
// tags and attributes, the page's style sheets and their own styles.
#pragma once

#include "kijun/formats/html/style_sheet.h"

#include <map>

namespace kijun {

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
        int children = 0;
    };

    /// Takes the style sheets from `page` first, since one may follow the text to which it applies.
    HtmlStyles(std::string_view page, const HtmlClock& clock);

    void open(HtmlElement element, int line);
    void close();
    /// Those of the innermost open element.
    State& state() { return states_.back(); }
    const HtmlElement& element() const { return path_.back(); }
    std::size_t depth() const { return path_.size(); }

private:
    const CssDeclarations& inline_style(std::string_view style);

    /// By the line on which each of several pages that were joined end to end begins.
    std::map<int, StyleSheet> sheets_;
    /// Office repeats a few long styles on every element.
    StringMap<CssDeclarations> inline_styles_;
    bool has_outer_sheet_ = false;
    std::vector<HtmlElement> path_;
    std::vector<State> states_{State()};
};

} // namespace kijun
