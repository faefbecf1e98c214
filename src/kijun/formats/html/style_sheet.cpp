#include "kijun/formats/html/style_sheet.h"

#include "kijun/base/number.h"
#include "kijun/formats/limits.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::string_view css_spaces = " \t\n\f";

/// They hold only while the reader does something, or for what is not the element's text.
constexpr std::string_view passing_states[] = {
    "hover", "active",        "focus",     "focus-within", "target", "visited",
    "empty", "focus-visible", "selection", "placeholder",  "marker", "checked"};

std::string without_css_comments(std::string_view css) {
    std::string text;
    for (std::size_t at = css.find("/*"); at != css.npos; at = css.find("/*")) {
        text += css.substr(0, at);
        css.remove_prefix(std::min(css.find("*/", at + 2), css.size() - 2) + 2);
    }
    return replace_all(replace_all(text.append(css), "<!--", ""), "-->", "");
}

/// Takes off the front what stands between `open`, which is there, and the sign that closes it.
std::string_view take_enclosed(std::string_view& text, char open, char close) {
    std::size_t end = 1;
    for (int depth = 1; end < text.size(); ++end) {
        depth += text[end] == open ? 1 : text[end] == close ? -1 : 0;
        if (depth == 0) {
            break;
        }
    }
    const std::string_view inside = text.substr(1, end - 1);
    text.remove_prefix(std::min(end + 1, text.size()));
    return inside;
}

std::string_view take_css_name(std::string_view& text) {
    const std::string_view name = text.substr(0, text.find_first_of(" \t\n\f.#[:>+~(,"));
    text.remove_prefix(name.size());
    return name;
}

/// The page is taken as a wide screen shows it.
bool is_for_screen(std::string_view prelude) {
    const std::string query = ascii_lower(prelude);
    if (!query.starts_with("@media")) {
        return query.starts_with("@supports") || query.starts_with("@layer");
    }
    return !contains(query, "max-") && !contains(query, "prefers-") &&
           (!contains(query, "print") || contains(query, "screen") || contains(query, "not "));
}

std::vector<std::string_view> classes_of(const HtmlElement& element) {
    std::vector<std::string_view> classes;
    for (std::string_view rest = trim(element.attribute("class")); !rest.empty();) {
        classes.push_back(rest.substr(0, rest.find_first_of(css_spaces)));
        rest = trim(rest.substr(classes.back().size()));
    }
    return classes;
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

void StyleSheet::add(std::string_view css) {
    add_rules(without_css_comments(css), 0);
}

void StyleSheet::add_rules(std::string_view css, std::size_t depth) {
    constexpr std::size_t deepest = 8;
    for (std::size_t open = css.find('{'); open != css.npos; open = css.find('{')) {
        std::string_view prelude = css.substr(0, open);
        prelude = trim(prelude.substr(prelude.find_last_of(";}") + 1));
        css.remove_prefix(open);
        const std::string_view body = take_enclosed(css, '{', '}');
        if (prelude.starts_with('@')) {
            if (depth < deepest && is_for_screen(prelude)) {
                add_rules(body, depth + 1);
            }
            continue;
        }
        const CssDeclarations declarations = read_declarations(body);
        if (declarations.normal == CssEffects() && declarations.important == CssEffects()) {
            continue;
        }
        std::size_t begin = 0;
        int brackets = 0;
        for (std::size_t i = 0; i <= prelude.size(); ++i) {
            if (i == prelude.size() || (prelude[i] == ',' && brackets == 0)) {
                add_rule(trim(prelude.substr(begin, i - begin)), declarations);
                begin = i + 1;
            } else {
                brackets += prelude[i] == '(' ? 1 : prelude[i] == ')' ? -1 : 0;
            }
        }
    }
}

/// Adds to the rule's last step. False for a rule that does not hold on a page at rest.
bool StyleSheet::take_condition(std::string_view& selector, Rule& rule) {
    Step& step = rule.steps.back();
    rule.specificity += 100;
    if (consume(selector, ".")) {
        step.classes.push_back(ascii_lower(take_css_name(selector)));
    } else if (consume(selector, "#")) {
        step.attributes.emplace_back("id", take_css_name(selector));
        rule.specificity += 9'900;
    } else if (selector.starts_with('[')) {
        const std::string test =
            replace_all(replace_all(take_enclosed(selector, '[', ']'), "\"", ""), "'", "");
        const std::size_t sign = test.find_first_of("=~|^$*");
        const bool is_equality = sign != test.npos && test[sign] == '=';
        step.attributes.emplace_back(ascii_lower(trim(test.substr(0, sign))),
                                     is_equality ? std::optional(test.substr(sign + 1))
                                                 : std::nullopt);
        rule.is_understood = rule.is_understood && (is_equality || sign == test.npos);
    } else {
        selector.remove_prefix(selector.starts_with("::") ? 2 : 1);
        const std::string name = ascii_lower(take_css_name(selector));
        const auto number =
            selector.starts_with('(') ? parse_count(trim(take_enclosed(selector, '(', ')'))) : 0;
        if (name == "before" || name == "after") {
            rule.is_understood = false;
            return rule.declarations.normal.adds_digits.has_value();
        }
        if (name == "first-child" || (name == "nth-child" && number > 0)) {
            step.position = std::max(number.value_or(1), 1);
        } else if (name == "root") {
            step.tag = "html";
        } else if (name != "link") {
            rule.is_understood = false;
        }
        return !name.starts_with('-') &&
               std::ranges::find(passing_states, name) == std::end(passing_states);
    }
    return true;
}

void StyleSheet::add_rule(std::string_view selector, const CssDeclarations& declarations) {
    constexpr std::size_t longest = 500;
    if (selector.empty() || selector.size() > longest) {
        return;
    }
    Rule rule{.declarations = declarations};
    while (!selector.empty()) {
        const bool is_child = consume(selector, ">");
        if (consume(selector, "+") || consume(selector, "~")) {
            rule.is_understood = false; // what stood before the element is not kept
            rule.steps.resize(rule.steps.empty() ? 0 : rule.steps.size() - 1);
        }
        selector = trim(selector);
        const std::string tag = ascii_lower(take_css_name(selector));
        rule.steps.push_back({.tag = tag == "*" ? "" : tag, .is_child = is_child});
        rule.specificity += rule.steps.back().tag.empty() ? 0 : 1;
        while (!selector.empty() && !contains(" \t\n\f>+~", selector.substr(0, 1))) {
            if (!take_condition(selector, rule)) {
                return;
            }
        }
        selector = trim(selector);
    }
    if (rule.is_understood || declarations.normal.misleads() || declarations.important.misleads()) {
        const Step& last = rule.steps.back();
        index_[last.classes.empty() ? last.tag : "." + last.classes.front()].push_back(
            rules_.size());
        rules_.push_back(std::move(rule));
        limits::style_rules.check(rules_.size(), clock_.name());
    }
}

bool StyleSheet::Step::fits(const HtmlElement& element) const {
    if ((!tag.empty() && tag != element.name) || (position > 0 && position != element.position)) {
        return false;
    }
    const auto has_class = [&element](const std::string& wanted) {
        const std::vector<std::string_view> own = classes_of(element);
        return std::ranges::find(own, wanted) != own.end();
    };
    return std::ranges::all_of(classes, has_class) &&
           std::ranges::all_of(attributes, [&element](const auto& test) {
               const std::string* value = element.find(test.first);
               return value != nullptr && (!test.second || *value == *test.second);
           });
}

bool StyleSheet::holds(std::span<const Step> steps, std::span<const HtmlElement> path) {
    if (path.empty()) {
        return false;
    }
    constexpr std::size_t tests_between_checks = 4'096;
    if (++tests_ % tests_between_checks == 0) {
        clock_.check();
    }
    if (!steps.back().fits(path.back())) {
        return false;
    }
    const std::span<const Step> before = steps.first(steps.size() - 1);
    for (std::size_t size = path.size() - 1; !before.empty(); --size) {
        if (holds(before, path.first(size))) {
            return true;
        }
        if (size == 0 || steps.back().is_child) {
            return false;
        }
    }
    return true;
}

StyleSheet::Match StyleSheet::match(std::span<const HtmlElement> path) {
    Match result;
    if (rules_.empty()) {
        return result;
    }
    std::vector<std::pair<int, std::size_t>> found;
    const auto look_up = [&](std::string_view key) {
        const auto entry = index_.find(key);
        for (std::size_t i = 0; entry != index_.end() && i < entry->second.size(); ++i) {
            if (const Rule& rule = rules_[entry->second[i]]; holds(rule.steps, path)) {
                found.emplace_back(rule.specificity, entry->second[i]);
            }
        }
    };
    look_up("");
    look_up(path.back().name);
    for (const std::string_view each : classes_of(path.back())) {
        look_up("." + std::string(each));
    }
    std::ranges::sort(found);
    for (const auto& [specificity, index] : found) {
        if (const Rule& rule = rules_[index]; rule.is_understood) {
            result.declarations.normal.overlay(rule.declarations.normal);
            result.declarations.important.overlay(rule.declarations.important);
        } else {
            result.is_doubtful = true;
        }
    }
    return result;
}

} // namespace kijun
