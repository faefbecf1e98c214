#include "kijun/audit/plan/plan_label.h"

#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/strings.h"
#include "kijun/model/zone.h"

#include <algorithm>

namespace kijun {
namespace {

/// In bytes. The river row's label is longer, and is always a cell by itself.
constexpr std::size_t longest_plan_label = 150;

constexpr std::pair<std::string_view, std::string_view> plan_spellings[] = {
    {"雪崩", "なだれ"},
    {"着氷(雪)", "着氷・着雪"},
    {"着雪(氷)", "着雪・着氷"},
    {"暴風(雪)", "暴風・暴風雪"},
    {"はん濫", "氾濫"},
    {"気象警報", "警報"},
    {"気象注意報", "注意報"},
    {"気象特別警報", "特別警報"},
    {"【", "("},
    {"】", ")"},
    {"[", "("},
    {"]", ")"},
    {"〔", "("},
    {"〕", ")"},
    {"〈", "("},
    {"〉", ")"},
    {"<", "("},
    {">", ")"},
    {"」", ")"},
    {"》", ")"},
};

/// The same weather has one name as a 警報 and another as a 注意報.
constexpr std::pair<std::string_view, std::string_view> class_partners[] = {
    {"暴風", "強風"}, {"強風", "暴風"}, {"暴風雪", "風雪"}, {"風雪", "暴風雪"}};

const Phenomenon* phenomenon_named(std::string_view name) {
    return &*std::ranges::find(phenomena(), name, &Phenomenon::name);
}

PlanLabel plan_label_of(const Label& label) {
    PlanLabel made{.hazard = std::string(label.hazard), .element = std::string(label.element)};
    const auto warning_class =
        label.warning_class || !label.level ? label.warning_class : class_of_level(*label.level);
    for (const Phenomenon* phenomenon : label.phenomena) {
        made.names.push_back({phenomenon, warning_class, label.level});
    }
    for (const Warning& river : label.river_warnings) {
        made.names.push_back(
            {phenomenon_named(river.phenomenon), river.warning_class, river.level});
    }
    made.warning_class = made.names.empty() ? warning_class : std::nullopt;
    return made;
}

/// `大雨警報・洪水警報`, `大雨及び洪水警報`, `大雪警報・注意報`, and names on lines of their own.
std::optional<PlanLabel> read_names(std::string key) {
    if (const auto label = read_label(key == "風" ? "暴風・強風" : key)) {
        return plan_label_of(*label);
    }
    for (const std::string_view joint : {"及び", "および", "と", "、", ",", "/"}) {
        key = replace_all(key, joint, "・");
    }
    const std::string list = replace_all(replace_all(key, "報・", "報"), "報", "報\n");
    PlanLabel all;
    for (const std::string_view part : split(trim(list), "\n")) {
        const auto label = read_label(part);
        if (!label || (label->phenomena.empty() && (all.names.empty() || !label->warning_class))) {
            return std::nullopt;
        }
        if (label->phenomena.empty()) {
            all.names.push_back({all.names.back().phenomenon, label->warning_class});
        }
        std::ranges::copy(plan_label_of(*label).names, std::back_inserter(all.names));
    }
    return all;
}

/// Whether a number in the words counts no time and no level: `甲川9.6`, but not `12時間`.
bool has_value(std::string_view words) {
    const std::size_t last = words.find_last_of("0123456789");
    return last != std::string_view::npos && !has_any_word(words, {"レベル", "続き"}) &&
           !starts_with_any_word(words.substr(last + 1), {"時", "分", "日", "月", "年", "h"});
}

/// False for words that make the whole no label.
bool add_qualifier(PlanLabel& label, const std::string& words) {
    const auto inner = read_names(words);
    if (words == "土砂災害" || words == "浸水害") {
        label.hazard = words;
    } else if (inner && !inner->element.empty()) {
        label.element = inner->element;
    } else if (inner && !inner->names.empty()) {
        std::ranges::copy(inner->names, std::back_inserter(label.names));
    } else if (inner && inner->warning_class) {
        for (PlanName& name : label.names) {
            name.warning_class = name.warning_class ? name.warning_class : inner->warning_class;
        }
    } else if (zone_kind_of(words)) {
        label.zone = words;
    } else if (words == "m/s" || words == "cm" || words == "mm" || words == "m" || words == "℃") {
        label.unit = words;
    } else if (ends_with_any_word(words, {"伴う", "伴う。"})) {
        label.tail = is_snow_remark(words) ? "" : words;
    } else if (looks_measured(words) || has_value(words)) {
        return false;
    } else if (!has_any_word(words, {"レベル", "浸水害", "TP", "T.P", "標高", "続き"})) {
        label.lead += words;
    }
    return true;
}

std::optional<PlanLabel> read_qualified_label(std::string key) {
    for (const auto& [written, standard] : plan_spellings) {
        key = contains(key, written) ? replace_all(key, written, standard) : key;
    }
    std::vector<std::string> qualifiers;
    for (auto open = key.find('('); open != std::string::npos; open = key.find('(')) {
        const auto close = key.find(')', open);
        if (close == std::string::npos) {
            return std::nullopt;
        }
        qualifiers.push_back(key.substr(open + 1, close - open - 1));
        key.erase(open, close - open + 1);
    }
    std::erase(key, ')');
    auto label = read_names(key);
    if (!label) {
        for (const std::string_view ending :
             {":", "一覧表", "一覧", "表", "値", "基準", "発表", "の", "名"}) {
            key.resize(key.size() - (key.ends_with(ending) ? ending.size() : 0));
        }
        label = read_names(key);
    }
    for (const std::string& words : qualifiers) {
        if (label && !add_qualifier(*label, words)) {
            return std::nullopt;
        }
    }
    return label;
}

/// Takes off what stands between a label and its rule. False if `rest` goes on as a sentence.
bool take_joint(std::string_view front, std::string_view& rest) {
    const std::size_t before = rest.size();
    const bool is_closed = ends_with_any_word(front, {")", "】", "」", "]", "〉", "〕", ">"});
    if ((front.ends_with("報") || front.ends_with("基準") || is_closed) &&
        (consume(rest, "は") || consume(rest, "とは") || consume(rest, "については"))) {
        consume(rest, "、");
        rest = trim(rest);
        return true;
    }
    while (consume(rest, " ") || consume(rest, ":") || consume(rest, "=") || consume(rest, "..") ||
           consume(rest, "・・") || consume(rest, "→") || consume(rest, "- ")) {
    }
    if (rest.size() < before) {
        consume(rest, ".");
        consume(rest, "・");
        return !starts_with_any_word(rest, {"が", "の", "を", "等", "発表時"});
    }
    if (ends_with_any_word(front, {"】", "]", "〉", "〕", ">"})) {
        return !starts_with_any_word(rest, {"が", "の", "を", "に", "等", "発表"});
    }
    return (is_closed || ends_with_any_word(front, {"報", "指数基準"})) && looks_measured(rest) &&
           ((!rest.empty() && is_digit(rest.front())) ||
            starts_with_any_word(rest,
                                 {"平均", "風速", "陸上", "海上", "平地", "山地", "有義", "表面",
                                  "土壌", "流域", "視程", "最小", "最低", "実効", "潮位"}));
}

} // namespace

bool PlanLabel::is_whole() const {
    return !names.empty() && std::ranges::all_of(names, [](const PlanName& name) {
        return name.warning_class.has_value();
    });
}

void PlanLabel::narrow(const PlanLabel& inner) {
    if (!inner.names.empty()) {
        *this = inner;
        return;
    }
    if (!inner.hazard.empty()) {
        *this = {.names = names, .hazard = inner.hazard};
    }
    if (!inner.element.empty()) {
        element = inner.element;
        zone.clear();
    }
    for (const auto part :
         {&PlanLabel::zone, &PlanLabel::lead, &PlanLabel::tail, &PlanLabel::unit}) {
        this->*part = (inner.*part).empty() ? this->*part : inner.*part;
    }
}

std::optional<PlanLabel> read_plan_label(std::string_view text) {
    const std::string key = without_spaces(text);
    if (const auto label = read_label(key)) {
        return plan_label_of(*label);
    }
    if (key.size() > longest_plan_label) {
        return std::nullopt;
    }
    if (key == "(土砂災害)" || key == "【土砂災害】") {
        return PlanLabel{.hazard = "土砂災害"};
    }
    const std::string_view bare = without_numbering(text);
    auto label = read_qualified_label(without_spaces(bare));
    return label || bare.size() == text.size() ? label : read_qualified_label(key);
}

std::optional<PlanLabel> take_plan_label(std::string_view& text) {
    for (std::size_t cut = std::min(text.size(), longest_plan_label); cut > 0; --cut) {
        const std::string_view front = text.substr(0, cut);
        std::string_view rest = text.substr(cut);
        if (front.ends_with(' ') || (!rest.empty() && !take_joint(front, rest))) {
            continue;
        }
        auto label = read_plan_label(front);
        const bool may_be_subject = label && label->names.empty() && !label->element.empty() &&
                                    !rest.empty() && !contains(front, "基準");
        if (label && !may_be_subject) {
            text = rest;
            return label;
        }
    }
    return std::nullopt;
}

std::vector<std::string> split_at_names(std::string_view line) {
    std::vector<std::string> parts;
    std::size_t start = 0;
    for (std::size_t at = 1; at < line.size(); ++at) {
        const std::string_view before = line.substr(start, at - start);
        std::string_view rest = line.substr(at);
        if (!ends_with_any_word(before,
                                {"、", "。", " ", ",", "場合に", "ときに", "には", "場合"}) ||
            !contains(rest.substr(0, longest_plan_label / 3), "報") ||
            !looks_measured(without_numbering(before))) {
            continue;
        }
        const std::size_t end = rest.find("報") + std::string_view("報").size();
        const auto name = read_plan_label(rest.substr(0, end));
        if (name && name->is_whole() &&
            starts_with_any_word(rest.substr(end), {"が発表される。", "が発表されます",
                                                    "を発表する", "を発表します"})) {
            const auto stop = before.rfind("。");
            const std::string_view clause = before.substr(
                stop == std::string_view::npos ? 0 : stop + std::string_view("。").size());
            parts.push_back(std::string(rest.substr(0, end)) + "は" + std::string(clause) +
                            "発表される。");
            start = at =
                std::min(line.find("。", at + end), line.size() - std::string_view("。").size()) +
                std::string_view("。").size();
        } else if (const auto label = take_plan_label(rest);
                   label && label->is_whole() && !rest.empty()) {
            parts.emplace_back(trim(before));
            for (const std::string_view comma : {"、", ","}) {
                parts.back().resize(parts.back().size() -
                                    (parts.back().ends_with(comma) ? comma.size() : 0));
            }
            start = at;
        }
    }
    if (start < line.size()) {
        parts.emplace_back(trim(line.substr(start)));
    }
    return parts;
}

std::vector<NamedWarning> warnings_named(const std::vector<PlanName>& names,
                                         std::optional<WarningClass> column,
                                         std::optional<WarningClass> above) {
    std::vector<NamedWarning> all;
    std::vector<NamedWarning> fitting;
    for (PlanName name : names) {
        const auto wanted = column ? column : name.warning_class ? name.warning_class : above;
        const auto* partner =
            std::ranges::find(class_partners, name.phenomenon->name,
                              &std::pair<std::string_view, std::string_view>::first);
        if (column && names.size() == 1 && !name.phenomenon->has_class(*column) &&
            partner != std::end(class_partners)) {
            name.phenomenon = phenomenon_named(partner->second);
        }
        const Phenomenon& phenomenon = *name.phenomenon;
        const bool fits = wanted && phenomenon.has_class(*wanted);
        NamedWarning named{{wanted.value_or(WarningClass::warning),
                            wanted == name.warning_class ? name.level : std::nullopt,
                            std::string(phenomenon.name)}};
        if (!fits && (column || name.warning_class)) {
            named.doubt = Phrase("plan.no_such_warning", {{"name", named.warning.name()}});
        } else if (!fits && phenomenon.has_class(WarningClass::warning) &&
                   phenomenon.has_class(WarningClass::advisory)) {
            named.doubt = Phrase("plan.no_class", {{"name", phenomenon.name}});
        } else if (!fits) {
            named.warning.warning_class =
                phenomenon.has_class(WarningClass::warning)    ? WarningClass::warning
                : phenomenon.has_class(WarningClass::advisory) ? WarningClass::advisory
                                                               : WarningClass::information;
        }
        // These never had a name without a level, so leaving it out loses nothing.
        if (fits && (wanted == WarningClass::urgent || phenomenon.name == "土砂災害" ||
                     phenomenon.name == "氾濫")) {
            named.warning.level = named.warning.level.value_or(5 - static_cast<int>(*wanted));
        }
        if (named.warning.level && class_of_level(*named.warning.level) != wanted) {
            named.doubt = Phrase("plan.no_such_warning", {{"name", named.warning.name()}});
        }
        if (std::ranges::count(all, named.warning, &NamedWarning::warning) == 0) {
            all.push_back(named);
            if (fits || (!column && name.warning_class)) {
                fitting.push_back(named);
            }
        }
    }
    return fitting.empty() ? all : fitting;
}

} // namespace kijun
