#include "kijun/formats/html/html_styles.h"

#include "kijun/formats/limits.h"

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
    const bool is_plain = element.name == "a" || element.name == "sup" || classes.empty();
    return (is_inline && !is_plain) || contains(classes, "hid") || contains(classes, "none") ||
           contains(classes, "strike") || contains(classes, "through");
}

StyleSheet::Names selector_names(const HtmlElement& element) {
    constexpr std::size_t most_names = 256;
    StyleSheet::Names names{element.name};
    if (const std::string* id = element.find("id")) {
        names.push_back("#" + ascii_lower(*id));
    }
    for (const auto& attribute : element.attributes) {
        names.push_back("[" + attribute.first);
    }
    for (std::string_view rest = trim(element.attribute("class"));
         !rest.empty() && names.size() < most_names;) {
        const std::string_view name = rest.substr(0, rest.find_first_of(" \t\n\f"));
        names.push_back("." + std::string(name));
        rest = trim(rest.substr(name.size()));
    }
    return names;
}

} // namespace

const std::string* HtmlElement::find(std::string_view key) const {
    const auto found =
        std::ranges::find_if(attributes, [key](const auto& pair) { return pair.first == key; });
    return found == attributes.end() ? nullptr : &found->second;
}

std::string_view HtmlElement::attribute(std::string_view key) const {
    const std::string* value = find(key);
    return value == nullptr ? std::string_view() : *value;
}

HtmlStyles::HtmlStyles(std::string_view page, const std::string& name) {
    StyleSheet* sheet = &sheets_[0];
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
            sheet = &sheets_[line];
        } else if (rest.starts_with("<link") || rest.starts_with("<style")) {
            const std::string_view tag = rest.substr(0, rest.find('>'));
            const bool is_for_print = contains(tag, "print") && !contains(tag, "screen");
            at += tag.size();
            has_outer_sheet_ = has_outer_sheet_ || (contains(tag, "stylesheet") && !is_for_print);
            if (tag[1] == 's' && at < text.size()) {
                const std::size_t end = std::min(text.find("</style", at), text.size());
                has_outer_sheet_ =
                    has_outer_sheet_ || contains(text.substr(at, end - at), "@import");
                sheet->add(is_for_print ? "" : text.substr(at + 1, end - at - 1));
                limits::style_rules.check(sheet->size(), name);
                at = end;
            }
        }
    }
    if (has_outer_sheet_) {
        state().inherited.paper.reset();
    }
}

void HtmlStyles::open(const HtmlElement& element, int line) {
    const std::string_view name = element.name;
    State next = state();
    next.names = selector_names(element);
    for (const std::string& each : next.names) {
        ++open_names_[each];
    }
    const bool is_inline = std::ranges::find(inline_tags, name) != std::end(inline_tags);
    const StyleSheet::Match match =
        std::prev(sheets_.upper_bound(line))->second.match(next.names, open_names_, is_inline);
    CssEffects effects = effects_of_attributes(element);
    effects.overlay(match.effects);
    if (const std::string* style = element.find("style")) {
        effects.overlay(read_declarations(*style));
    }
    effects.raised = name == "sup" || (is_inline && effects.raised.value_or(false));
    const bool is_page = name == "html" || name == "body";
    if (is_page) { // hidden only until a script has run
        effects = {.struck = effects.struck, .ink = effects.ink, .paper = effects.paper};
    }

    next.inherited.apply(effects);
    next.removed = next.removed || effects.removed.value_or(false);
    // Word writes its comments into the page.
    next.is_no_text = next.is_no_text || element.attribute("class").starts_with("msocom") ||
                      std::ranges::find(textless_tags, name) != std::end(textless_tags);
    next.preformatted = next.preformatted || name == "pre";
    next.in_table = next.in_table || name == "table";
    next.is_doubtful = next.is_doubtful || (match.is_doubtful && !is_page) ||
                       effects.in_doubt.value_or(false) ||
                       (has_outer_sheet_ && next.in_table && is_marked_out(element, is_inline));
    states_.push_back(std::move(next));
}

void HtmlStyles::close() {
    if (depth() == 0) {
        return;
    }
    for (const std::string& name : state().names) {
        if (--open_names_[name] == 0) {
            open_names_.erase(name);
        }
    }
    states_.pop_back();
}

} // namespace kijun
