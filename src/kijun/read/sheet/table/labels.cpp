#include "kijun/read/sheet/table/labels.h"

#include "kijun/base/strings.h"
#include "kijun/base/suggest.h"

#include <algorithm>

namespace kijun {
namespace {

struct Spelling {
    std::string_view written;
    std::string_view standard;
};

/// Other correct names for a label, which need no report.
constexpr Spelling aliases[] = {
    {"雪崩", "なだれ"},
    {"着氷(雪)", "着氷・着雪"},
    {"着雪(氷)", "着雪・着氷"},
    {"表面雨量指数", "表面雨量指数基準"},
    {"流域雨量指数", "流域雨量指数基準"},
    {"土壌雨量指数", "土壌雨量指数基準"},
};

/// Characters that look or sound alike. Being one character off is not enough: 高温 is no misprint
/// of 低温.
constexpr Spelling label_misprints[] = {
    {"着水", "着氷"},     {"着永", "着氷"},         {"着雲", "着雪"},         {"大雲", "大雪"},
    {"風雲", "風雪"},     {"融雲", "融雪"},         {"大両", "大雨"},         {"爆風", "暴風"},
    {"高湖", "高潮"},     {"士砂", "土砂"},         {"濃務", "濃霧"},         {"乾操", "乾燥"},
    {"乾躁", "乾燥"},     {"底温", "低温"},         {"なたれ", "なだれ"},     {"レべル", "レベル"},
    {"レペル", "レベル"}, {"關係する", "関係する"}, {"に係る", "に関係する"},
};

constexpr Spelling rule_misprints[] = {
    {"以上とまって", "以上まとまって"},
    {"台風と同程度", "台風や同程度"},
};

const std::vector<std::string_view>& elements() {
    static const std::vector<std::string_view> all = [] {
        std::vector<std::string_view> found;
        for (const Phenomenon& phenomenon : phenomena()) {
            for (const std::string_view element : split(phenomenon.elements, " ")) {
                if (!element.empty() && std::ranges::find(found, element) == found.end()) {
                    found.push_back(element);
                }
            }
        }
        return found;
    }();
    return all;
}

/// Where `word` ends if `text` has it at `at` with any spaces inside; else 0.
std::size_t spaced_match(std::string_view text, std::size_t at, std::string_view word) {
    for (std::size_t i = 0; i < word.size(); ++i) {
        while (i > 0 && at < text.size() && text[at] == ' ') {
            ++at;
        }
        if (at == text.size() || text[at++] != word[i]) {
            return 0;
        }
    }
    return at;
}

std::string repair(std::string text, std::span<const Spelling> misprints,
                   std::vector<Misprint>& repairs) {
    std::string key = without_spaces(text);
    for (const auto& [written, standard] : misprints) {
        if (!contains(key, written)) {
            continue;
        }
        for (std::size_t at = 0; at < text.size(); ++at) {
            if (const std::size_t end = spaced_match(text, at, written)) {
                text.replace(at, end - at, standard);
            }
        }
        key = without_spaces(text);
        repairs.push_back({std::string(written), std::string(standard)});
    }
    return text;
}

std::optional<int> take_level(std::string_view& key) {
    std::string_view rest = key;
    if (!consume(rest, "レベル") || rest.empty() || !class_of_level(rest.front() - '0')) {
        return std::nullopt;
    }
    key = rest.substr(1);
    return rest.front() - '0';
}

const Phenomenon* take_phenomenon(std::string_view& key) {
    for (const Phenomenon& phenomenon : phenomena()) {
        if (consume(key, phenomenon.name)) {
            return &phenomenon;
        }
    }
    return nullptr;
}

std::optional<WarningClass> take_class(std::string_view& key) {
    for (int i = 0; i <= static_cast<int>(WarningClass::information); ++i) {
        if (consume(key, to_string(static_cast<WarningClass>(i)))) {
            return static_cast<WarningClass>(i);
        }
    }
    return std::nullopt;
}

bool take_list_separator(std::string_view& key) {
    return consume(key, "・") || consume(key, "、") || consume(key, ",") || consume(key, "/");
}

/// レベル5氾濫特別警報・…・レベル2氾濫注意報の発表対象となる河川予報区のうち、X町に関係する…
std::optional<Label> read_river_label(std::string_view key) {
    Label label;
    do {
        const auto level = take_level(key);
        const auto warning_class = consume(key, "氾濫") ? take_class(key) : std::nullopt;
        if (!level || warning_class != class_of_level(*level)) {
            return std::nullopt;
        }
        label.river_warnings.push_back({*warning_class, level, "氾濫"});
    } while (take_list_separator(key));
    if (!contains(key, "河川予報区") || !key.ends_with("観測所名")) {
        return std::nullopt;
    }
    if (consume(key, "の発表対象となる河川予報区のうち")) {
        take_list_separator(key);
        label.river_area = key.substr(0, key.find("に関係する"));
    }
    return label;
}

std::optional<Label> read_exact_label(std::string_view key) {
    if (const auto* alias = std::ranges::find(aliases, key, &Spelling::written);
        alias != std::end(aliases)) {
        key = alias->standard;
    }
    if (const auto element = std::ranges::find(elements(), key); element != elements().end()) {
        return Label{.element = *element};
    }
    if (auto river = read_river_label(key)) {
        return river;
    }
    Label label;
    label.level = take_level(key);
    while (const Phenomenon* phenomenon = take_phenomenon(key)) {
        label.phenomena.push_back(phenomenon);
        take_list_separator(key);
    }
    label.warning_class = take_class(key);
    for (const std::string_view hazard : {"浸水害", "土砂災害"}) {
        if (key == hazard || (key.starts_with('(') && key.ends_with(')') &&
                              key.substr(1, key.size() - 2) == hazard)) {
            label.hazard = hazard;
            key = {};
        }
    }
    const bool says_something =
        !label.phenomena.empty() || label.level || label.warning_class || !label.hazard.empty();
    return key.empty() && says_something ? std::optional(label) : std::nullopt;
}

/// The one element that is a single character away, where that character is not a digit.
std::optional<std::string_view> only_near_element(std::string_view key) {
    const auto digits = [](std::string_view text) {
        std::string kept;
        std::ranges::copy_if(text, std::back_inserter(kept), is_digit);
        return kept;
    };
    // In a short label, one character is the difference between two real words.
    constexpr std::size_t shortest = std::string_view("表面雨量指数基準").size();
    std::vector<std::string_view> near;
    for (const std::string_view element : elements()) {
        if (element.size() >= shortest && key.size() <= element.size() + 4 &&
            key.size() + 4 >= element.size() && digits(key) == digits(element) &&
            edit_distance(key, element) == 1) {
            near.push_back(element);
        }
    }
    return near.size() == 1 ? std::optional(near.front()) : std::nullopt;
}

} // namespace

std::optional<Label> read_label(std::string_view key, std::vector<Misprint>& repairs) {
    std::vector<Misprint> made;
    if (auto label = read_exact_label(repair(std::string(key), label_misprints, made))) {
        repairs.insert(repairs.end(), made.begin(), made.end());
        return label;
    }
    if (const auto element = only_near_element(key)) {
        repairs.push_back({std::string(key), std::string(*element)});
        return Label{.element = *element};
    }
    return std::nullopt;
}

std::string repair_misprints(std::string text, std::vector<Misprint>& repairs) {
    return repair(std::move(text), rule_misprints, repairs);
}

} // namespace kijun
