#include "kijun/eval/question.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/eval/annex/mesh_lookup.h"
#include "kijun/eval/engine/seasons.h"
#include "kijun/parse/weather/input.h"

#include <fmt/core.h>

namespace kijun {
namespace {

constexpr std::pair<std::string_view, std::string_view> settings[] = {
    {"zone", "区域"},      {"season", "季節"},        {"river", "河川"},
    {"station", "観測所"}, {"lead_time", "猶予時間"}, {"cell", "格子番号"},
};

double parse_lead_time(std::string_view text) {
    const std::string word = ascii_lower(without_spaces(normalize(text)));
    std::string_view number = word;
    for (const std::string_view unit : {"hours", "h", "時間"}) {
        number.remove_suffix(number.ends_with(unit) ? unit.size() : 0);
    }
    return parse_input_value({"lead_time", "", "hours", 0, 24 * 31}, number);
}

} // namespace

std::string_view setting_name(std::string_view name) {
    const std::string key = replace_all(split_heading(name).name, "-", "_");
    for (const auto& [english, japanese] : settings) {
        if (key == english || key == japanese) {
            return english;
        }
    }
    return {};
}

void Question::set(std::string_view name, std::string_view text) {
    const std::string_view setting = setting_name(name);
    const std::string word = without_spaces(normalize(text));
    if (word.empty()) {
        throw Error(fmt::format("{} is given no value", abbreviate(name)));
    }
    if (setting == "zone") {
        zones.push_back(word);
    } else if (setting == "river") {
        rivers.push_back(word);
    } else if (setting == "station") {
        station = word;
    } else if (setting == "cell") {
        cell = parse_place({std::string(text)});
    } else if (setting == "lead_time") {
        lead_time = parse_lead_time(text);
    } else if (setting == "season") {
        if (!seasons) {
            seasons.emplace();
        }
        if (const auto season = parse_season(word)) {
            seasons->push_back(*season);
        }
    } else {
        const InputColumn column = parse_input_column(name);
        const std::string& own_name = column.input.name;
        const double value = parse_input_value(column.input, text, column.factor);
        const double first = values.emplace(own_name, value).first->second;
        if (first != value) {
            throw Error(fmt::format("{} is given twice, as {} and as {}", own_name,
                                    format_input(own_name, first), format_input(own_name, value)));
        }
    }
}

void Question::set(std::string_view assignment) {
    const std::string text = normalize(assignment);
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos || equals == 0) {
        throw UsageError(
            fmt::format("'{}' is not NAME=VALUE, such as wind_speed=20", abbreviate(assignment)));
    }
    set(text.substr(0, equals), text.substr(equals + 1));
}

} // namespace kijun
