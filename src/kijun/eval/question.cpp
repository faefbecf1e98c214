#include "kijun/eval/question.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/eval/engine/seasons.h"
#include "kijun/model/rule/wording.h"
#include "kijun/read/weather/input.h"
#include "kijun/read/weather/place.h"

namespace kijun {
namespace {

constexpr std::pair<std::string_view, std::string_view> settings[] = {
    {"zone", "区域"},        {"zone", "地域区分"},      {"season", "季節"},
    {"season", "時期"},      {"river", "河川"},         {"station", "観測所"},
    {"station", "観測地点"}, {"lead_time", "猶予時間"}, {"lead_time", "到達までの時間"},
    {"cell", "格子番号"},    {"cell", "格子"},
};

double parse_lead_time(std::string_view text) {
    const std::string word = ascii_lower(number_text(text));
    std::string_view number = word;
    for (const std::string_view unit : {"hours", "h", "時間"}) {
        consume_back(number, unit);
    }
    return parse_input_value({"lead_time", "", "hours", 0, 24 * 31}, number);
}

/// The 最大風速 that gave the input, if one did. It yields to a value given by the input's name.
ForecastWord* yielding_word(Question& question, std::string_view input) {
    const auto found = std::ranges::find_if(question.words, [&](const ForecastWord& word) {
        return word.kind == ForecastWord::Kind::max_wind &&
               std::ranges::count(word.inputs, input) > 0;
    });
    return found == question.words.end() ? nullptr : &*found;
}

void put_value(Question& question, const std::string& input, double value) {
    const double first = question.values.emplace(input, value).first->second;
    if (first != value) {
        throw Error(Phrase("eval.given_twice", {{"input", input_wording(input)},
                                                {"first", amount_wording(input, first)},
                                                {"second", amount_wording(input, value)}}));
    }
}

void set_value(Question& question, const std::string& input, double value) {
    if (ForecastWord* word = yielding_word(question, input)) {
        std::erase(word->inputs, input);
        question.values.erase(input);
    }
    put_value(question, input, value);
}

void set_word(Question& question, ForecastWord word, double value) {
    const bool yields = word.kind == ForecastWord::Kind::max_wind;
    std::erase_if(word.inputs, [&](const std::string& input) {
        return yields && question.values.contains(input) && !yielding_word(question, input);
    });
    for (const std::string& input : word.inputs) {
        (yields ? put_value : set_value)(question, input, value);
    }
    if (std::ranges::count(question.words, word.word, &ForecastWord::word) == 0) {
        question.words.push_back(std::move(word));
    }
}

} // namespace

void fill_from(const Question& common, Question& question) {
    for (ForecastWord word : common.words) {
        const auto overridden = std::erase_if(
            word.inputs, [&](const std::string& input) { return question.values.contains(input); });
        if (overridden == 0 || !word.inputs.empty()) {
            question.words.push_back(std::move(word));
        }
    }
    question.values.insert(common.values.begin(), common.values.end());
    const auto fill = [](auto& own, const auto& other) {
        if (own == std::remove_reference_t<decltype(own)>()) {
            own = other;
        }
    };
    fill(question.zones, common.zones);
    fill(question.seasons, common.seasons);
    fill(question.rivers, common.rivers);
    fill(question.station, common.station);
    fill(question.lead_time, common.lead_time);
    fill(question.mesh, common.mesh);
    fill(question.mesh_values, common.mesh_values);
    fill(question.analysis, common.analysis);
}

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
        throw Error(Phrase("eval.no_value", {{"name", abbreviate(name)}}));
    }
    if (setting == "zone") {
        zones.push_back(word);
    } else if (setting == "river") {
        rivers.push_back(word);
    } else if (setting == "station") {
        station = word;
    } else if (setting == "cell") {
        mesh = parse_place({std::string(text)});
    } else if (setting == "lead_time") {
        lead_time = parse_lead_time(text);
    } else if (setting == "season") {
        if (!seasons) {
            seasons.emplace();
        }
        if (const auto season = parse_season(number_text(text))) {
            seasons->push_back(*season);
        }
    } else if (const auto forecast = find_forecast_word(split_heading(name).name)) {
        const double factor = unit_factor(forecast->quantity, split_heading(name).unit);
        set_word(*this, *forecast, parse_input_value(forecast->quantity, text, factor));
    } else {
        const InputColumn column = parse_input_column(name);
        set_value(*this, column.input.name, parse_input_value(column.input, text, column.factor));
    }
}

void Question::set(std::string_view assignment) {
    const std::string text = normalize(assignment);
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos || equals == 0) {
        throw UsageError(Phrase("eval.not_assignment", {{"text", abbreviate(assignment)}}));
    }
    set(text.substr(0, equals), text.substr(equals + 1));
}

} // namespace kijun
