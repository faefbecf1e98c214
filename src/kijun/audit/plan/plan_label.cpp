#include "kijun/audit/plan/plan_label.h"

#include "kijun/audit/mentions/warning_names.h"
#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/unicode/pattern.h"
#include "kijun/base/words.h"
#include "kijun/read/sheet/table/labels.h"
#include "kijun/rule/tokens/dictionary.h"
#include "kijun/rule/tokens/numerals.h"

#include <algorithm>

namespace kijun {
namespace {

/// Every label has one of these, and most lines of a plan have none near their start.
bool may_be_plan_label(std::string_view key) {
    return has_any_word(key, {"報", "基準", "指数", "レベル", "浸水", "一般の", "雪崩", "風速",
                              "波高", "潮位", "視程", "深さ", "雨量", "着"}) ||
           std::ranges::any_of(phenomena(),
                               [key](const Phenomenon& each) { return contains(key, each.name); });
}

std::optional<PlanLabel> read_whole_names(std::string_view key) {
    static const Pattern joint("[・、,/]|及び|および|又は|または");
    PlanLabel label;
    std::size_t end = 0;
    for (const NameInText& name : find_warning_names(key)) {
        if (name.begin > end && (end == 0 || !joint.matches(key.substr(end, name.begin - end)))) {
            return std::nullopt;
        }
        end = name.end;
        label.names.push_back(
            name.warning ? PlanName{PlanName::Kind::whole, *name.warning, name.hazard}
                         : PlanName{PlanName::Kind::other_system, {.phenomenon = name.name}, ""});
    }
    return end == key.size() && end > 0 ? std::optional(label) : std::nullopt;
}

std::optional<PlanLabel> read_sheet_words(std::string_view key) {
    std::vector<Misprint> repairs;
    const std::optional<Label> read = read_label(key, repairs);
    if (!read) {
        return std::nullopt;
    }
    PlanLabel label{.hazard = std::string(read->hazard), .element = std::string(read->element)};
    for (const Warning& warning : read->river_warnings) {
        label.names.push_back({PlanName::Kind::whole, warning, ""});
    }
    if (!repairs.empty() && label.names.empty()) {
        return read->phenomena.empty() ? std::nullopt
                                       : std::optional(PlanLabel{.names = {strange_name(key)}});
    }
    const auto warning_class = read->level ? class_of_level(*read->level) : read->warning_class;
    for (const Phenomenon* phenomenon : read->phenomena) {
        const bool is_bulletin = phenomenon->has_class(WarningClass::information);
        label.names.push_back(
            {warning_class || is_bulletin ? PlanName::Kind::whole : PlanName::Kind::phenomenon,
             {warning_class.value_or(WarningClass::information), read->level,
              std::string(phenomenon->name)},
             ""});
    }
    if (label.names.empty()) {
        label.warning_class = warning_class;
        label.level = read->level;
    }
    return label;
}

std::optional<PlanLabel> read_unbracketed_label(std::string_view key) {
    // Groups that say nothing of a row.
    static const Pattern filler("一般の利用に適合する(?:もの|警報|注意報|警報・注意報)|"
                                "(?:気象等?の?)?(?:(?:特別警報|警報|注意報)(?:[・、]|及び)){1,2}"
                                "(?:特別警報|警報|注意報)等?|警戒レベル[1-5](?:相当)?(?:情報)?");
    if (filler.matches(key)) {
        return PlanLabel();
    }
    if (key == "指定河川洪水予報") {
        key = "指定河川洪水予報による基準";
    }
    if (key.starts_with("気象") &&
        parse_warning_class(key.substr(std::string_view("気象").size()))) {
        consume(key, "気象");
    }
    const std::optional<PlanLabel> label = read_whole_names(key);
    return label ? label : read_sheet_words(key);
}

/// In `波浪注意報(有義波高3m)` the bracket is a criterion, and no part of a name.
std::optional<PlanLabel> read_strange_label(std::string_view key) {
    static const Pattern other_name(
        "[\\p{Han}\\p{Katakana}ー・]{2,12}(?:警報|注意報|情報|通報)(?:\\(.{1,10}\\))?");
    if (!other_name.matches(key) || is_other_business(key) || grammar::has_measure(key)) {
        return std::nullopt;
    }
    return PlanLabel{.names = {strange_name(key)}};
}

/// `波浪(有義波高)`, `暴風(強風)`, `平均風速(m/s)`
std::optional<PlanLabel> read_bracketed_label(std::string_view key) {
    const std::size_t open = key.rfind('(');
    if (open == std::string_view::npos || open == 0 || !key.ends_with(')')) {
        return std::nullopt;
    }
    std::optional<PlanLabel> label = read_plan_label(key.substr(0, open));
    const std::string_view inside = key.substr(open + 1, key.size() - open - 2);
    if (const grammar::Match unit = grammar::match_number_suffix(inside);
        label && unit.kind == grammar::Kind::number && unit.length == inside.size()) {
        label->unit = unit.meaning;
        return label;
    }
    const std::optional<PlanLabel> inner = label ? read_unbracketed_label(inside) : std::nullopt;
    if (inner && inner->names.size() == 1 && label->names.size() == 1 &&
        inner->names.front().kind == PlanName::Kind::phenomenon &&
        label->names.front().kind == PlanName::Kind::phenomenon && contains(inside, "風")) {
        label->names.push_back(inner->names.front());
        return label;
    }
    return inner && label->add(*inner) ? label : std::nullopt;
}

} // namespace

bool PlanLabel::add(const PlanLabel& inner) {
    const auto is_only = [](const PlanLabel& label, std::string_view phenomenon) {
        return label.names.size() == 1 && label.names.front().warning.phenomenon == phenomenon;
    };
    if (is_only(*this, "大雨") && is_only(inner, "土砂災害") &&
        inner.names.front().kind == PlanName::Kind::phenomenon) {
        hazard = "土砂災害";
        return true;
    }
    // 波浪 | 波浪警報
    const bool is_same_name = names.size() == 1 &&
                              names.front().kind == PlanName::Kind::phenomenon &&
                              is_only(inner, names.front().warning.phenomenon);
    if ((!names.empty() && !inner.names.empty() && !is_same_name && names != inner.names) ||
        (!element.empty() && !inner.element.empty() && element != inner.element)) {
        return false;
    }
    names = inner.names.empty() ? names : inner.names;
    warning_class = inner.warning_class ? inner.warning_class : warning_class;
    level = inner.level ? inner.level : level;
    hazard = inner.hazard.empty() ? hazard : inner.hazard;
    element = inner.element.empty() ? element : inner.element;
    unit = inner.unit.empty() ? unit : inner.unit;
    return true;
}

std::optional<PlanLabel> read_plan_label(std::string_view key) {
    constexpr std::size_t longest = 400;
    if (key.size() > longest || key.ends_with("。") || std::ranges::count(key, '(') > 4 ||
        !may_be_plan_label(key)) {
        return std::nullopt;
    }
    std::string bare(key);
    for (const std::string_view bracket :
         {"【", "】", "「", "」", "<", ">", "〈", "〉", "《", "》", "[", "]", "〔", "〕"}) {
        bare = replace_all(bare, bracket, "");
    }
    key = bare;
    for (const std::string_view ending : {"の発表基準", "発表基準", "の基準", "基準"}) {
        if (std::string_view name = key;
            consume_back(name, ending) && ends_with_any_word(name, {"警報", "注意報", "情報"})) {
            key = name;
        }
    }
    std::optional<PlanLabel> label = read_unbracketed_label(key);
    if (!label) {
        label = read_bracketed_label(key);
    }
    return label ? label : read_strange_label(key);
}

bool may_begin_plan_label(std::string_view key) {
    const std::string letter(key.substr(0, key.starts_with("60") ? 2 : 3));
    return !key.empty() &&
           (letter == "レ" || std::ranges::any_of(phenomena(), [&letter](const Phenomenon& each) {
                return each.name.starts_with(letter) || each.elements.starts_with(letter) ||
                       contains(each.elements, " " + letter);
            }));
}

std::optional<PlanLabel> take_plan_label(PlanText& words) {
    constexpr std::size_t longest_prefix = 100;
    const std::string& text = words.text();
    const bool is_river_row = text.starts_with("レベル") && text.ends_with("名");
    // Most lines are sentences, with no place at which a label could end.
    if (const std::string_view front = std::string_view(text).substr(0, longest_prefix + 1);
        text.ends_with("。") && front.find_first_of(" \t\n:.)") == std::string_view::npos &&
        !has_any_word(front, {"】", "〉", "》"})) {
        return std::nullopt;
    }
    for (std::size_t end = is_river_row ? text.size() : std::min(text.size(), longest_prefix);
         end > 0; --end) {
        const std::string_view front = std::string_view(text).substr(0, end);
        const std::string_view rest = std::string_view(text).substr(end);
        const bool is_parted = rest.empty() || rest.find_first_of(" \t\n:") == 0 ||
                               ends_with_any_word(front, {"】", "害)", "〉", "》"}) ||
                               rest.starts_with("...");
        // A PDF may have a space anywhere.
        if (!is_parted ||
            (!rest.starts_with('\t') &&
             starts_with_any_word(trim(rest), {"が", "は", "の", "を", "に", "と", "で", "や", "、",
                                               "・", "等", "又は", "及び"}))) {
            continue;
        }
        if (std::optional<PlanLabel> label = read_plan_label(words.part(0, end).key())) {
            words = words.part(std::min(text.find_first_not_of(" \t\n:.", end), text.size()));
            return label;
        }
    }
    return std::nullopt;
}

PlanName strange_name(std::string_view key) {
    const bool is_other =
        has_any_word(key, {"津波", "地震", "噴火", "火山", "火口", "火災", "海上", "水防", "光化学",
                           "熱中症", "食中毒", "飛行場", "ダム", "情報", "通報", "速報", "予報"});
    return {is_other ? PlanName::Kind::other_system : PlanName::Kind::unknown,
            {.phenomenon = std::string(key)},
            ""};
}

} // namespace kijun
