#include "kijun/read/weather/input.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/suggest.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/rule/input.h"
#include "kijun/model/rule/judgement.h"
#include "kijun/model/rule/wording.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace kijun {
namespace {

struct InputSpelling {
    std::string_view typed;
    std::string_view standard;
};

/// Beside each quantity's own Japanese name.
constexpr InputSpelling other_names[] = {
    {"風速", "wind_speed"},      {"積雪", "snow_depth"},
    {"積雪深", "snow_depth"},    {"降雪量", "snowfall"},
    {"波高", "wave_height"},     {"波の高さ", "wave_height"},
    {"日降水量", "rain_24h"},    {"日雨量", "rain_24h"},
    {"60分雨量", "rain_1h"},     {"時間雨量", "rain_1h"},
    {"r1", "rain_1h"},           {"r3", "rain_3h"},
    {"相対湿度", "humidity"},    {"最小相対湿度", "min_humidity"},
    {"日平均気温", "mean_temp"}, {"日最高気温", "max_temp"},
    {"日最低気温", "min_temp"},
};

/// What follows the number in `12時間降雪の深さ`.
constexpr InputSpelling period_names[] = {
    {"時間雨量", "rain"},       {"時間降水量", "rain"},   {"時間降雪の深さ", "snowfall"},
    {"時間降雪量", "snowfall"}, {"時間降雪", "snowfall"},
};

constexpr InputSpelling other_units[] = {
    {"m/秒", "m/s"},
    {"m∕s", "m/s"},
    {"メートル毎秒", "m/s"},
    {"メートル", "m/s"},
    {"メートル", "m"},
    {"センチ", "cm"},
    {"センチメートル", "cm"},
    {"ミリ", "mm"},
    {"ミリメートル", "mm"},
    {"度", "℃"},
    {"c", "℃"},
    {"°", "℃"},
    {"度c", "℃"},
    {"パーセント", "%"},
    {"ヘクトパスカル", "hPa"},
};

constexpr std::string_view yes_words[] = {"yes", "y", "true", "1", "はい", "あり", "有"};
constexpr std::string_view no_words[] = {"no", "n", "false", "0", "いいえ", "なし", "無"};

std::string plain_word(std::string_view text) {
    return ascii_lower(number_text(text));
}

struct KnownName {
    std::string typed;
    /// As plain_word gives it, and without `_`.
    std::string key;
    std::string standard;
};

/// Own names and Japanese ones.
const std::vector<KnownName>& known_names() {
    static const std::vector<KnownName> names = [] {
        std::vector<KnownName> all;
        const auto add = [&](std::string_view typed, std::string_view standard) {
            // Only these two of the table's characters change in normalization, which is slow.
            const bool is_plain = !contains(typed, "…") && !contains(typed, "℃");
            all.push_back({std::string(typed),
                           replace_all(is_plain ? std::string(typed) : plain_word(typed), "_", ""),
                           std::string(standard)});
        };
        for (const Quantity& quantity : quantities()) {
            add(quantity.name, quantity.name);
            add(quantity.japanese, quantity.name);
        }
        for (const JudgementKind& judgement : judgements()) {
            add(judgement.name, judgement.name);
            add(judgement.japanese, judgement.name);
        }
        for (const InputSpelling& other : other_names) {
            add(other.typed, other.standard);
        }
        return all;
    }();
    return names;
}

double parse_answer(const Quantity& input, std::string_view text) {
    const std::string word = plain_word(text);
    if (std::ranges::count(yes_words, word) > 0) {
        return 1;
    }
    if (std::ranges::count(no_words, word) > 0) {
        return 0;
    }
    throw Error(Phrase("weather.not_yes_or_no",
                       {{"input", input_wording(input.name)}, {"text", abbreviate(text)}}));
}

/// `1,000` loses its comma; `1,5` keeps it, and so is no number.
std::string without_thousands(std::string_view number) {
    const auto groups = split(number.substr(0, number.find('.')), ",");
    const bool grouped = !groups[0].empty() && !groups[0].starts_with('0') &&
                         std::all_of(groups.begin() + 1, groups.end(),
                                     [](std::string_view group) { return group.size() == 3; });
    return grouped ? replace_all(number, ",", "") : std::string(number);
}

/// `1.5e+04` and `.5`, as scripts write them.
std::optional<double> parse_scientific(std::string_view text) {
    double value = 0;
    const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
    const bool is_whole = result.ec == std::errc() && result.ptr == text.data() + text.size();
    return is_whole && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

double parse_spelled_number(const Quantity& input, std::string_view text, double factor) {
    const std::string word = plain_word(text);
    std::string_view rest = word;
    const bool negative = consume(rest, "氷点下") || consume(rest, "零下") ||
                          consume(rest, "マイナス") || consume(rest, "-");
    const std::size_t end = std::min(rest.find_first_not_of("+0123456789.,"), rest.size());
    if (const auto number = parse_scientific(word)) {
        return *number * factor;
    }
    const auto number = parse_number(without_thousands(rest.substr(0, end)));
    const std::string_view unit = rest.substr(end);
    if (!number || std::ranges::any_of(unit, is_digit)) {
        throw Error(Phrase("weather.not_number",
                           {{"input", input_wording(input.name)}, {"text", abbreviate(text)}}));
    }
    return (negative ? -*number : *number) * (unit.empty() ? factor : unit_factor(input, unit));
}

} // namespace

std::optional<Quantity> try_parse_input_name(std::string_view name) {
    if (auto input = find_input(name)) {
        return input;
    }
    const std::string key = replace_all(plain_word(name), "-", "_");
    const auto found = std::ranges::find(known_names(), replace_all(key, "_", ""), &KnownName::key);
    if (found != known_names().end()) {
        return find_input(found->standard);
    }
    for (const InputSpelling& period : period_names) {
        if (key.ends_with(period.typed)) {
            return find_input(fmt::format("{}_{}h", period.standard,
                                          key.substr(0, key.size() - period.typed.size())));
        }
    }
    auto question = find_question_in_japanese(key);
    return question ? question : find_input(key);
}

Quantity parse_input_name(std::string_view name) {
    if (auto input = try_parse_input_name(name)) {
        return *input;
    }
    std::vector<std::string> candidates;
    for (const KnownName& spelling : known_names()) {
        candidates.emplace_back(spelling.typed);
    }
    const Phrase hint = did_you_mean(abbreviate(plain_word(name)), candidates);
    throw Error(hint.empty() ? Phrase("weather.unknown_name", {{"name", abbreviate(name)}})
                             : Phrase("weather.misspelt_name",
                                      {{"name", abbreviate(name)}, {"hint", hint}}));
}

double unit_factor(const Quantity& input, std::string_view unit) {
    const std::string typed = plain_word(unit);
    if (typed.empty() || typed == ascii_lower(input.unit) ||
        std::ranges::any_of(other_units, [&](const InputSpelling& other) {
            return other.typed == typed && other.standard == input.unit;
        })) {
        return 1;
    }
    // Observers give visibility in km; in any other place another unit is more likely a slip.
    if (input.name == "visibility" && (typed == "km" || typed == "キロ")) {
        return 1000;
    }
    const Phrase name = input_wording(input.name);
    throw Error(input.unit.empty()
                    ? Phrase("weather.has_no_unit", {{"input", name}, {"text", abbreviate(unit)}})
                    : Phrase("weather.wrong_unit",
                             {{"input", name}, {"unit", input.unit}, {"text", abbreviate(unit)}}));
}

double parse_input_value(const Quantity& input, std::string_view text, double factor) {
    if (input.is_flag) {
        return parse_answer(input, text);
    }
    const auto number = parse_number(text);
    double value = number ? *number * factor : parse_spelled_number(input, text, factor);
    if (!number || factor != 1) {
        value = denoised(value);
    }
    if (value < input.min || value > input.max) {
        throw Error(Phrase("weather.impossible", {{"input", input_wording(input.name)},
                                                  {"value", abbreviate(format_number(value))},
                                                  {"min", input.min},
                                                  {"max", amount_wording(input.name, input.max)}}));
    }
    return value + 0.0; // -0 becomes 0
}

ColumnHeading split_heading(std::string_view heading) {
    const std::string text = plain_word(heading);
    const std::size_t open = text.find_last_of("([");
    if (open == std::string::npos || (!text.ends_with(')') && !text.ends_with(']'))) {
        return {text, {}};
    }
    return {text.substr(0, open), text.substr(open + 1, text.size() - open - 2)};
}

InputColumn parse_input_column(std::string_view heading) {
    const ColumnHeading parts = split_heading(heading);
    Quantity input = parse_input_name(parts.name);
    const double factor = unit_factor(input, parts.unit);
    return {std::move(input), factor};
}

std::optional<InputColumn> try_parse_input_column(std::string_view heading) {
    const std::string name = split_heading(heading).name;
    std::vector<std::string> names;
    for (const Quantity& quantity : quantities()) {
        names.push_back(quantity.name);
    }
    const bool looks_misspelt = name.size() > 3 && !near_names(name, names).empty();
    if (!looks_misspelt && !try_parse_input_name(name)) {
        return std::nullopt;
    }
    return parse_input_column(heading);
}

} // namespace kijun
