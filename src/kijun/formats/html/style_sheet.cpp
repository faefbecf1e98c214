#include "kijun/formats/html/style_sheet.h"

#include "kijun/base/words.h"

#include <algorithm>

namespace kijun {
namespace {

/// They hold only while the reader does something, or for what is not the element's text.
constexpr std::string_view passing_states[] = {
    ":hover",       ":active", ":focus",   ":target",    ":visited", ":empty",
    ":placeholder", ":marker", ":checked", ":selection", ":-"};

std::string without_css_comments(std::string_view css) {
    std::string text;
    for (std::size_t at = css.find("/*"); at != css.npos; at = css.find("/*")) {
        text += css.substr(0, at);
        css.remove_prefix(std::min(css.find("*/", at + 2), css.size() - 2) + 2);
    }
    return replace_all(replace_all(text.append(css), "<!--", ""), "-->", "");
}

/// `a:not(.b)[c=d]` as `a:not[c`, which holds for every element that the whole does.
std::string without_arguments(std::string_view selectors) {
    std::string text;
    while (!selectors.empty()) {
        const std::string_view plain = selectors.substr(0, selectors.find_first_of("(["));
        text += plain;
        selectors.remove_prefix(plain.size());
        if (selectors.starts_with('[')) {
            text += selectors.substr(0, selectors.find_first_of(" =~|^$*]"));
        }
        for (int depth = 0; !selectors.empty();) {
            const char c = selectors.front();
            selectors.remove_prefix(1);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (depth == 0) {
                break;
            }
        }
    }
    return text;
}

/// The page is taken as a wide screen shows it.
bool may_hold_on_screen(std::string_view query) {
    if (!query.starts_with("@media")) {
        return starts_with_any_word(query, {"@supports", "@layer", "@container"});
    }
    return !has_any_word(query, {"max-", "prefers-"}) &&
           (!contains(query, "print") || has_any_word(query, {"screen", "not "}));
}

/// Those of `td.a#b:first-child` are `td`, `.a` and `#b`.
void add_selector_names(std::string_view step, StyleSheet::Names& names) {
    while (!step.empty()) {
        const std::string_view name = step.substr(0, step.find_first_of(".#:[", 1));
        if (name != "*" && !name.starts_with(':') && name != "tbody") { // browsers supply a tbody
            names.emplace_back(name);
        }
        step.remove_prefix(name.size());
    }
}

} // namespace

void StyleSheet::add(std::string_view css) {
    const std::string text = without_css_comments(css);
    // For each open @-block, whether it may hold.
    std::vector<bool> blocks;
    std::string_view rest = text;
    for (auto at = rest.find_first_of("{}"); at != rest.npos; at = rest.find_first_of("{}")) {
        const std::string_view before = rest.substr(0, at);
        const std::string_view prelude = trim(before.substr(before.rfind(';') + 1));
        const bool opens = rest[at] == '{';
        const bool may_hold = blocks.empty() || blocks.back();
        rest.remove_prefix(at + 1);
        if (!opens) {
            blocks.resize(blocks.size() - (blocks.empty() ? 0 : 1));
        } else if (prelude.starts_with('@')) {
            blocks.push_back(may_hold && may_hold_on_screen(prelude));
        } else {
            const std::string_view body = rest.substr(0, rest.find('}'));
            rest.remove_prefix(std::min(body.size() + 1, rest.size()));
            CssEffects effects = may_hold ? read_declarations(body) : CssEffects();
            if (may_hold && contains(body, "{")) { // nested rules may do anything within it
                effects.in_doubt = true;
            }
            const std::string selectors = without_arguments(prelude);
            for (const std::string_view selector : split(selectors, ",")) {
                add_rule(trim(selector), effects, blocks.empty() && !contains(body, "!"));
            }
        }
    }
}

void StyleSheet::add_rule(std::string_view selector, const CssEffects& effects, bool is_certain) {
    constexpr std::size_t longest = 500;
    if (effects == CssEffects() || selector.empty() || has_any_word(selector, passing_states) ||
        (has_any_word(selector, {":before", ":after"}) && !effects.in_doubt)) {
        return;
    }
    selector = selector.size() > longest ? "*" : selector;
    Rule rule{.is_followed = is_certain && selector.find_first_of(" \t\n\f>+~#:[") == selector.npos,
              .effects = effects};
    // What stands before a `+` or a `~` is beside the element, and so is no longer open.
    std::string_view steps = selector.substr(selector.find_last_of("+~") + 1);
    std::string key;
    while (!steps.empty()) {
        const std::string_view step = steps.substr(0, steps.find_first_of(" \t\n\f>"));
        const std::size_t known = rule.names.size();
        add_selector_names(step, rule.names);
        key = rule.names.size() > known ? rule.names.back() : "";
        steps.remove_prefix(std::min(step.size() + 1, steps.size()));
    }
    rule.is_followed = rule.is_followed && !rule.names.empty();
    index_[key].push_back(rules_.size());
    rules_.push_back(std::move(rule));
}

int StyleSheet::Rule::specificity() const {
    return static_cast<int>(2 * names.size()) - (names.front().starts_with('.') ? 0 : 1);
}

StyleSheet::Match StyleSheet::match(const Names& own, const StringMap<int>& open,
                                    bool is_inline) const {
    std::vector<std::pair<int, std::size_t>> followed;
    std::vector<const CssEffects*> possible;
    const auto is_own = [&own](const std::string& name) {
        return std::ranges::find(own, name) != own.end();
    };
    const auto is_open = [&open](const std::string& name) { return open.contains(name); };
    const auto look_up = [&](std::string_view key) {
        const auto entry = index_.find(key);
        for (std::size_t i = 0; entry != index_.end() && i < entry->second.size(); ++i) {
            const Rule& rule = rules_[entry->second[i]];
            if (rule.is_followed && std::ranges::all_of(rule.names, is_own)) {
                followed.emplace_back(rule.specificity(), entry->second[i]);
            } else if (!rule.is_followed && std::ranges::all_of(rule.names, is_open)) {
                possible.push_back(&rule.effects);
            }
        }
    };
    look_up("");
    std::ranges::for_each(own, look_up);

    Match result;
    std::ranges::sort(followed);
    for (const auto& [specificity, index] : followed) {
        result.effects.overlay(rules_[index].effects);
    }
    for (const CssEffects* effects : possible) {
        CssEffects with_it = result.effects;
        with_it.overlay(*effects);
        result.is_doubtful = result.is_doubtful || !with_it.looks_like(result.effects, is_inline);
    }
    if (result.is_doubtful) {
        result.effects = {}; // so that the text is kept, and seen to be in doubt
    }
    if (std::ranges::any_of(possible, [](auto* effects) { return effects->paper.has_value(); })) {
        result.effects.paper.emplace();
    }
    return result;
}

} // namespace kijun
