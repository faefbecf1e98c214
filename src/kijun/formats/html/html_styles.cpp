#include "kijun/formats/html/html_styles.h"

#include <algorithm>
#include <utility>

namespace kijun {
namespace {

constexpr std::string_view textless_tags[] = {"script", "style", "title",   "rt",
                                              "rp",     "xml",   "select",  "template",
                                              "iframe", "svg",   "noscript"};
/// On any other, `vertical-align` places a box and raises no text.
constexpr std::string_view inline_tags[] = {"span", "font",  "a",      "b",   "i",   "u",
                                            "em",   "small", "strong", "sup", "sub", "label"};

CssEffects effects_of_attributes(const HtmlElement& element) {
    CssEffects effects = effects_of_tag(element.name);
    effects.removed = element.name == "dialog" && element.find("open") == nullptr;
    for (const auto& [key, value] : element.attributes) {
        if (key == "hidden") {
            effects.removed = true;
        } else if ((key == "color" && element.name == "font") ||
                   (key == "text" && element.name == "body")) {
            effects.ink = css_colour(value);
        } else if (key == "bgcolor" || key == "background") {
            effects.paper = css_colour(value);
        }
    }
    return effects;
}

/// Whether an element is one that a style sheet elsewhere would be used to hide or strike.
bool is_marked_out(const HtmlElement& element, bool is_inline) {
    const std::string_view classes = element.attribute("class");
    return (is_inline && element.name != "a" && !classes.empty()) || contains(classes, "hid") ||
           contains(classes, "none") || contains(classes, "strike") || contains(classes, "through");
}

} // namespace

HtmlStyles::HtmlStyles(std::string_view page, const HtmlClock& clock) {
    StyleSheet* sheet = &sheets_.emplace(0, clock).first->second;
    const std::string lower = ascii_lower(page);
    const std::string_view text = lower;
    int line = 1;
    std::size_t counted = 0;
    bool has_page = false;
    for (std::size_t at = text.find('<'); at < text.size(); at = text.find('<', at + 1)) {
        const std::string_view rest = text.substr(at);
        if (rest.starts_with("<!--") || rest.starts_with("<script")) {
            at = std::min(text.find(rest[1] == '!' ? "-->" : "</script", at), text.size());
        } else if (rest.starts_with("<html") && std::exchange(has_page, true)) {
            line += static_cast<int>(std::ranges::count(text.substr(counted, at - counted), '\n'));
            counted = at;
            sheet = &sheets_.emplace(line, clock).first->second;
        } else if (rest.starts_with("<link") || rest.starts_with("<style")) {
            const std::string_view tag = rest.substr(0, rest.find('>'));
            const bool is_for_print = contains(tag, "print") && !contains(tag, "screen");
            at += tag.size();
            has_outer_sheet_ = has_outer_sheet_ || (contains(tag, "stylesheet") && !is_for_print);
            if (tag[1] == 's' && at < text.size()) {
                const std::size_t end = std::min(text.find("</style", at), text.size());
                has_outer_sheet_ =
                    has_outer_sheet_ || contains(text.substr(at, end - at), "@import");
                sheet->add(is_for_print ? "" : page.substr(at + 1, end - at - 1));
                at = end;
            }
        }
    }
    if (has_outer_sheet_) {
        state().inherited.paper.reset();
    }
}

const CssDeclarations& HtmlStyles::inline_style(std::string_view style) {
    if (const auto known = inline_styles_.find(style); known != inline_styles_.end()) {
        return known->second;
    }
    constexpr std::size_t most_kept = 4'096;
    if (inline_styles_.size() == most_kept) {
        inline_styles_.clear();
    }
    return inline_styles_.emplace(style, read_declarations(style)).first->second;
}

void HtmlStyles::open(HtmlElement element, int line) {
    element.position = ++state().children;
    const std::string_view name = path_.emplace_back(std::move(element)).name;
    const HtmlElement& own = path_.back();
    const StyleSheet::Match match = std::prev(sheets_.upper_bound(line))->second.match(path_);
    const CssDeclarations& declared = inline_style(own.attribute("style"));
    CssEffects effects = effects_of_attributes(own);
    for (const CssEffects* layer : {&match.declarations.normal, &declared.normal,
                                    &match.declarations.important, &declared.important}) {
        effects.overlay(*layer);
    }
    const bool is_inline = std::ranges::find(inline_tags, name) != std::end(inline_tags);
    effects.raised = name == "sup" || (is_inline && effects.raised.value_or(false));
    if (name == "html" || name == "body") { // hidden only until a script has run
        effects = {.struck = effects.struck, .ink = effects.ink, .paper = effects.paper};
    }

    State next = state();
    next.children = 0;
    next.inherited.apply(effects);
    next.removed = next.removed || effects.removed.value_or(false);
    // Word writes its comments into the page.
    next.is_no_text = next.is_no_text || own.attribute("class").starts_with("msocom") ||
                      std::ranges::find(textless_tags, name) != std::end(textless_tags);
    next.preformatted = next.preformatted || name == "pre";
    next.in_table = next.in_table || name == "table";
    next.is_doubtful = next.is_doubtful || match.is_doubtful ||
                       (has_outer_sheet_ && is_marked_out(own, is_inline));
    states_.push_back(next);
}

void HtmlStyles::close() {
    if (!path_.empty()) {
        path_.pop_back();
        states_.pop_back();
    }
}

} // namespace kijun
