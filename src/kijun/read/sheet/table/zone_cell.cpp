#include "kijun/read/sheet/table/zone_cell.h"

#include "kijun/base/words.h"
#include "kijun/model/zone.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::size_t longest_zone_cell = 180;

/// How the names of quantities and seasons end, and words that only a condition has.
constexpr std::string_view other_endings[] = {"速", "量",   "基準", "深さ", "波高", "程",
                                              "位", "指数", "期",   "季",   "積雪", "なだれ"};
constexpr std::string_view condition_words[] = {
    "場合", "とき", "予想",   "伴う", "継続", "時間", "ただし", "夜間", "日中", ":",
    "=",    "。",   "\uFFFD", "風速", "視程", "波高", "深さ",   "雨量", "気温", "湿度"};

std::string without_brackets(std::string_view name) {
    for (const auto& [open, close] : {std::pair<std::string_view, std::string_view>{"【", "】"},
                                      {"(", ")"},
                                      {"[", "]"},
                                      {"「", "」"}}) {
        if (name.starts_with(open) && name.find(close) == name.size() - close.size()) {
            name = name.substr(open.size(), name.size() - open.size() - close.size());
        }
    }
    return std::string(name);
}

/// A space or a `・` may fall inside one name, so it parts two only if each is whole by itself.
bool are_separate_zones(const std::vector<std::string>& names) {
    const std::string& first = names.front();
    const auto is_whole = [&first](const std::string& name) {
        const std::u32string letters = code_points(name);
        const bool ends_alike = letters.size() > 1 && letters.back() == code_points(first).back();
        return ends_alike || excluded_zone(name) == first ||
               (zone_kind_of(name) && zone_kind_of(first) && letters.size() > 1);
    };
    return names.size() > 1 && !first.empty() && std::ranges::all_of(names, is_whole);
}

std::vector<std::string> split_names(std::string_view text) {
    const std::string whole = without_spaces(text);
    const bool is_phrase = contains(whole, "(") || contains(whole, "の");
    for (const std::string_view separator : {"、", ",", "・", " "}) {
        std::vector<std::string> names;
        for (const std::string_view name : split(text, separator)) {
            if (!trim(name).empty()) {
                names.push_back(without_brackets(without_spaces(name)));
            }
        }
        // `A、Bを除く地域` is one zone; `A、Aを除く地域` is two.
        const bool excludes_all = !excluded_zone(whole).empty() && !names.empty() &&
                                  excluded_zone(names.back()) != names.front();
        const bool is_list = separator == "、" || separator == ",";
        if (!is_phrase && !excludes_all && names.size() > 1 &&
            (is_list || are_separate_zones(names))) {
            return names;
        }
    }
    return {without_brackets(whole)};
}

bool find_zone_shape(const Cell& cell) {
    const std::string_view key = cell.key;
    const bool is_height = contains(key, "標高") || contains(key, "海抜");
    const bool has_unit = contains(key, "cm") || contains(key, "m/") || contains(key, "℃");
    const bool has_word = std::ranges::any_of(key, [](char c) { return (c & 0x80) != 0; });
    return !cell.label && has_word && key.size() <= longest_zone_cell && !has_unit &&
           !key.starts_with("①") && (is_height || std::ranges::none_of(key, is_digit)) &&
           !ends_with_any_word(key, other_endings) && !has_any_word(key, condition_words);
}

std::vector<MarkedText> find_zones(const Cell& cell) {
    std::vector<MarkedText> zones;
    for (const MarkedText& part : cell.parts) {
        std::string_view text = part.text;
        if (!consume(text, "、") && !consume(text, ",")) {
            consume(text, "・");
        }
        if (trim(text).empty()) {
            continue;
        }
        for (std::string& name : split_names(text)) {
            zones.push_back({std::move(name)});
        }
        zones.back().marks = part.marks;
    }
    return zones;
}

} // namespace

bool has_zone_shape(const Cell& cell) {
    if (!cell.has_zone_shape) {
        cell.has_zone_shape = find_zone_shape(cell);
    }
    return *cell.has_zone_shape;
}

const std::vector<MarkedText>& read_zones(const Cell& cell) {
    return cell.zones ? *cell.zones : cell.zones.emplace(find_zones(cell));
}

} // namespace kijun
