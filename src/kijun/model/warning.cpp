#include "kijun/model/warning.h"

#include <array>

namespace kijun {
namespace {

constexpr std::array<std::string_view, 5> class_words = {"特別警報", "危険警報", "警報", "注意報",
                                                         "情報"};

// A name comes before any other that begins it (暴風雪, 暴風).
constexpr Phenomenon phenomenon_table[] = {
    {"大雨", "特別警報 危険警報 警報 注意報",
     "表面雨量指数基準 流域雨量指数基準 複合基準 雨量基準 土壌雨量指数基準"},
    {"土砂災害", "特別警報 危険警報 警報 注意報", "60分雨量及び土壌雨量指数基準"},
    {"高潮", "特別警報 危険警報 警報 注意報", "水位(高潮予報区間に限る)又は潮位 潮位"},
    {"氾濫", "特別警報 危険警報 警報 注意報", ""},
    {"洪水", "警報 注意報", "雨量基準 流域雨量指数基準 複合基準 指定河川洪水予報による基準"},
    {"暴風雪", "特別警報 警報", "平均風速"},
    {"暴風", "特別警報 警報", "平均風速"},
    {"大雪", "特別警報 警報 注意報", "降雪の深さ"},
    {"波浪", "特別警報 警報 注意報", "有義波高"},
    {"強風", "注意報", "平均風速"},
    {"風雪", "注意報", "平均風速"},
    {"雷", "注意報", ""},
    {"融雪", "注意報", ""},
    {"濃霧", "注意報", "視程"},
    {"乾燥", "注意報", ""},
    {"なだれ", "注意報", ""},
    {"低温", "注意報", ""},
    {"霜", "注意報", ""},
    {"着氷", "注意報", ""},
    {"着雪", "注意報", ""},
    {"記録的短時間大雨", "情報", "1時間雨量"},
};

bool lists(std::string_view words, std::string_view word) {
    for (auto at = words.find(word); at != std::string_view::npos; at = words.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' ')) {
            return true;
        }
    }
    return false;
}

} // namespace

bool Phenomenon::has_class(WarningClass warning_class) const {
    return lists(classes, to_string(warning_class));
}

bool Phenomenon::has_element(std::string_view element) const {
    return lists(elements, element);
}

std::span<const Phenomenon> phenomena() {
    return phenomenon_table;
}

std::string_view to_string(WarningClass warning_class) {
    return class_words.at(static_cast<std::size_t>(warning_class));
}

std::optional<WarningClass> parse_warning_class(std::string_view word) {
    for (std::size_t i = 0; i < class_words.size(); ++i) {
        if (class_words[i] == word) {
            return static_cast<WarningClass>(i);
        }
    }
    return std::nullopt;
}

std::optional<WarningClass> class_of_level(int level) {
    if (level < 2 || level > 5) {
        return std::nullopt;
    }
    return static_cast<WarningClass>(5 - level);
}

std::string Warning::name() const {
    std::string text = level ? "レベル" + std::to_string(*level) : "";
    return text.append(phenomenon).append(to_string(warning_class));
}

} // namespace kijun
