#include "kijun/model/sheet/sameness.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/model/rule/describe.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace kijun {
namespace {

constexpr std::pair<std::string_view, std::string_view> spellings[] = {
    {"メートル毎秒", "m/s"},
    {"m/秒", "m/s"},
    {"m/sec", "m/s"},
    {"センチメートル", "cm"},
    {"ミリメートル", "mm"},
    {"メートル", "m"},
    {"センチ", "cm"},
    {"ミリ", "mm"},
    {"パーセント", "%"},
    {"氷点下", "-"},
    {"マイナス", "-"},
    {"℃", "度"},
    {"(1)", "①"},
    {"(2)", "②"},
    {"(3)", "③"},
    {"(4)", "④"},
    {"(5)", "⑤"},
    {"、", ","},
    {"【", ""},
    {"】", ""},
};

std::string sorted_list(std::vector<std::string> parts) {
    std::ranges::sort(parts);
    parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
    return "(" + join(parts, ";") + ")";
}

std::string period_key(const Period& period) {
    const MonthDay none{0, 0};
    const MonthDay from = period.from.value_or(none);
    const MonthDay to = period.to.value_or(none);
    return fmt::format("{} {}/{}~{}/{}", period.name, from.month, from.day, to.month, to.day);
}

std::string node_key(const Condition& condition) {
    if (const auto* season = condition.as<InSeason>()) {
        std::vector<std::string> periods;
        std::ranges::transform(season->periods, std::back_inserter(periods), period_key);
        return "during" + sorted_list(std::move(periods));
    }
    if (const auto* zone = condition.as<InZone>()) {
        return "in" + sorted_list(zone->zones);
    }
    if (const auto* remark = condition.as<Remark>()) {
        return "note " + wording_key(remark->text);
    }
    if (const auto* number = condition.as<Comparison>()) {
        return fmt::format("{} {} {}~{}{}", number->quantity, static_cast<int>(number->op),
                           format_number(number->value),
                           number->value_to ? format_number(*number->value_to) : "",
                           number->approximate ? " about" : "");
    }
    return describe(condition.node);
}

/// `(a and b) and c` has the operands a, b and c.
void add_operand_keys(const Condition& condition, std::vector<std::string>& keys) {
    const bool joins = condition.as<AllOf>() != nullptr || condition.as<AnyOf>() != nullptr;
    for (const Condition& child : condition.children) {
        if (joins && child.node == condition.node) {
            add_operand_keys(child, keys);
        } else {
            keys.push_back(meaning_key(child));
        }
    }
}

bool same_rule(const Rule& a, const Rule& b) {
    if (!a.correction.empty() && !b.correction.empty() && a.condition && b.condition) {
        return meaning_key(*a.condition) == meaning_key(*b.condition);
    }
    return a.text == b.text || wording_key(a.text) == wording_key(b.text) ||
           (a.condition && b.condition && meaning_key(*a.condition) == meaning_key(*b.condition));
}

std::set<std::string> footnote_keys(const Sheet& sheet, const Criterion& criterion) {
    std::set<std::string> keys;
    for (const std::size_t position : criterion.footnotes) {
        keys.insert(wording_key(sheet.footnotes.at(position).text));
    }
    return keys;
}

Phrase quoted_rule(const Rule& rule) {
    const std::string& text = rule.correction.empty() ? rule.text : rule.correction;
    return text.empty() ? Phrase("sheet.blank")
                        : Phrase("sheet.quoted", {{"text", abbreviate(text, 80)}});
}

SheetDifference difference_at(int line, const Phrase& why) {
    return {line, why.english(), why};
}

/// A note on the whole of `sheet` that `other` lacks.
const Footnote* extra_note(const Sheet& sheet, const Sheet& other) {
    for (const Footnote* note : sheet.general_notes()) {
        const auto says_it = [key = wording_key(note->text)](const Footnote* each) {
            return wording_key(each->text) == key;
        };
        if (std::ranges::none_of(other.general_notes(), says_it)) {
            return note;
        }
    }
    return nullptr;
}

} // namespace

std::string wording_key(std::string_view text) {
    std::string key = without_spaces(text);
    for (const auto& [variant, standard] : spellings) {
        if (contains(key, variant)) {
            key = replace_all(key, variant, standard);
        }
    }
    // A spreadsheet saves 13.0 as 13.
    for (auto at = key.find(".0", 1); at != std::string::npos; at = key.find(".0", at + 1)) {
        if (is_digit(key[at - 1]) && !is_digit(key[at + 2])) {
            key.erase(at, 2);
        }
    }
    if (key.ends_with("。")) {
        key.resize(key.size() - std::string_view("。").size());
    }
    return key;
}

std::string meaning_key(const Condition& condition) {
    std::vector<std::string> children;
    add_operand_keys(condition, children);
    return node_key(condition) + sorted_list(std::move(children));
}

bool is_feared_damage(const Condition& condition) {
    const auto* judgement = condition.as<Judgement>();
    return judgement != nullptr && contains(judgement->name, "damage");
}

Condition essence_of(const Condition& condition) {
    if (condition.as<Remark>() != nullptr) {
        return essence_of(condition.children.front());
    }
    Condition essence{condition.node, {}, condition.words};
    for (const Condition& child : condition.children) {
        Condition part = essence_of(child);
        if (part.children.size() > 1 && part.node == essence.node) {
            std::ranges::move(part.children, std::back_inserter(essence.children));
        } else {
            essence.children.push_back(std::move(part));
        }
    }
    const bool has_more = condition.as<AllOf>() != nullptr &&
                          !std::ranges::all_of(essence.children, is_feared_damage);
    if (has_more) {
        std::erase_if(essence.children, is_feared_damage);
    }
    if (has_more && essence.children.size() == 1) {
        return std::move(essence.children.front());
    }
    return essence;
}

std::optional<SheetDifference> first_difference(const Sheet& a, const Sheet& b) {
    std::map<std::string, const Criterion*> unmatched;
    for (const Criterion& criterion : a.criteria) {
        unmatched[criterion.label()] = &criterion;
    }
    for (const Criterion& criterion : b.criteria) {
        const std::string label = criterion.label();
        const auto node = unmatched.extract(label);
        const int line = criterion.source_line;
        if (node.empty()) {
            return difference_at(line, Phrase("sheet.only_here", {{"what", label}}));
        }
        const Criterion& other = *node.mapped();
        if (!same_rule(*other.rule, *criterion.rule)) {
            return difference_at(
                line, Phrase("sheet.rules_differ", {{"criterion", label},
                                                    {"here", quoted_rule(*criterion.rule)},
                                                    {"there", quoted_rule(*other.rule)}}));
        }
        if (other.zone_kind != criterion.zone_kind ||
            footnote_keys(a, other) != footnote_keys(b, criterion)) {
            return difference_at(line, Phrase("sheet.footnotes_differ", {{"criterion", label}}));
        }
    }
    if (!unmatched.empty()) {
        return difference_at(0, Phrase("sheet.only_there", {{"what", unmatched.begin()->first}}));
    }
    const auto named = [](const Footnote& note) {
        return Phrase("sheet.the_note", {{"text", abbreviate(note.text, 80)}});
    };
    if (const Footnote* note = extra_note(b, a)) {
        return difference_at(note->source_line,
                             Phrase("sheet.only_here", {{"what", named(*note)}}));
    }
    if (const Footnote* note = extra_note(a, b)) {
        return difference_at(0, Phrase("sheet.only_there", {{"what", named(*note)}}));
    }
    return std::nullopt;
}

} // namespace kijun
