#include "kijun/report/eval/notes.h"

#include "kijun/eval/engine/periods.h"
#include "kijun/model/rule/wording.h"
#include "kijun/report/eval/not_judged.h"
#include "kijun/report/eval/phrases.h"

namespace kijun {
namespace {

Phrase joined_inputs(const std::vector<std::string>& inputs) {
    std::vector<Phrase> names(inputs.size());
    std::ranges::transform(inputs, names.begin(), input_wording);
    return Phrase::joined(names);
}

Phrase word_note(const ForecastWord& word) {
    using Kind = ForecastWord::Kind;
    if (word.inputs.empty()) {
        return Phrase(word.kind == Kind::peak ? "word.peak" : "word.unused", {{"word", word.word}});
    }
    if (word.inputs.size() > 1) {
        return Phrase("word.max_wind", {{"word", word.word}});
    }
    const std::string& input = word.inputs.front();
    std::string_view code = input == "max_wind_speed" ? "word.storm" : "word.synonym";
    if (word.kind == Kind::wave) {
        code = "word.wave";
    } else if (word.kind == Kind::no_period) {
        code = "word.no_period";
    } else if (word.kind == Kind::day_part) {
        code = "word.day_part";
    }
    return Phrase(code, {{"word", word.word}, {"input", input_wording(input)}});
}

void add_word_notes(const Question& question, std::vector<Phrase>& notes) {
    for (const ForecastWord& word : question.words) {
        notes.push_back(word_note(word));
    }
    if (question.values.contains("max_wind_speed") && !question.values.contains("wind_speed")) {
        notes.emplace_back("word.storm_only");
    }
}

/// With the numbers, where `values` has the source.
Phrase inference_note(const Inference& inference, const Values& values) {
    const Phrase input = input_wording(inference.input);
    const Phrase source = input_wording(inference.source);
    if (const auto given = values.find(inference.source); given != values.end()) {
        return Phrase(inference.kind == Inference::Kind::at_least ? "bound.at_least_value"
                                                                  : "bound.at_most_value",
                      {{"input", input},
                       {"source", source},
                       {"amount", amount_wording(inference.source, given->second)}});
    }
    switch (inference.kind) {
    case Inference::Kind::at_least:
        return Phrase("bound.at_least", {{"input", input}, {"source", source}});
    case Inference::Kind::at_most:
        return Phrase("bound.at_most", {{"input", input}, {"source", source}});
    case Inference::Kind::calendar_days:
        return Phrase("bound.calendar_days", {{"input", input}});
    case Inference::Kind::day_total:
        return Phrase("bound.day_total", {{"input", input}});
    case Inference::Kind::rolling_total:
        return Phrase("bound.rolling_total", {{"input", input}});
    }
    return {};
}

bool is_rainfall(std::string_view input) {
    return input == "rain" || input == "total_rain" || period_hours(input, "rain");
}

/// Everyone expects rain to judge 大雨, and it does not.
void add_rain_note(const Sheet& sheet, const std::vector<OpenCriterion>& open,
                   std::vector<Phrase>& notes) {
    std::vector<const Criterion*> criteria;
    std::vector<std::string> indices;
    for (const OpenCriterion& each : open) {
        std::vector<std::string> lacked = quantities_lacked(each);
        std::erase_if(lacked, [](const std::string& input) { return !input.ends_with("_index"); });
        for (const std::string& index : lacked) {
            add_once(indices, index);
        }
        if (!lacked.empty()) {
            criteria.push_back(each.criterion);
        }
    }
    if (!criteria.empty()) {
        notes.push_back(Phrase("answer.rain_is_no_index", {{"warnings", names_of(criteria, sheet)},
                                                           {"indices", joined_inputs(indices)}}));
    }
}

/// A season is on or off for a whole replay, unless it is given dates.
void add_season_notes(const std::vector<Period>& given, const Replay& replay,
                      std::vector<Phrase>& notes) {
    std::vector<std::string> names;
    for (const ReplayedCriterion& replayed : replay.criteria) {
        for (const std::string& name : replayed.seasons) {
            add_once(names, name);
        }
    }
    std::vector<Phrase> off;
    for (const std::string& name : names) {
        if (std::ranges::count(given, name, &Period::name) == 0) {
            off.push_back(Phrase::verbatim(name));
        } else if (std::ranges::count(given, Period{.name = name}) > 0) {
            notes.push_back(Phrase("replay.season_undated", {{"season", name}}));
        }
    }
    if (!off.empty()) {
        notes.push_back(Phrase("replay.seasons_off", {{"seasons", Phrase::joined(off)}}));
    }
}

} // namespace

std::vector<Phrase> sheet_notes(const Sheet& sheet) {
    std::vector<Phrase> notes;
    for (const Footnote* note : sheet.general_notes()) {
        notes.push_back(
            Phrase::verbatim(note->mark.empty() ? note->text : note->mark + " " + note->text));
    }
    return notes;
}

std::vector<Phrase> answer_notes(const Sheet& sheet, const Evaluation& evaluation,
                                 bool shows_values) {
    const Question& question = evaluation.question;
    std::vector<Phrase> notes = evaluation.warnings;
    add_word_notes(question, notes);
    std::vector<Inference> inferences;
    for (const Result& result : evaluation.results) {
        if (result.trace && result.touched) {
            add_inferences(*result.trace, inferences);
        }
    }
    for (const Inference& inference : inferences) {
        notes.push_back(inference_note(inference, shows_values ? question.values : Values()));
    }
    if (!evaluation.unneeded.empty()) {
        notes.push_back(
            Phrase("answer.unneeded", {{"inputs", joined_inputs(evaluation.unneeded)}}));
    }
    if (std::ranges::any_of(question.values,
                            [](const auto& given) { return is_rainfall(given.first); })) {
        add_rain_note(sheet, open_criteria(evaluation), notes);
    }
    return notes;
}

std::vector<Phrase> answer_notes(const Sheet& sheet, const Question& question, const Series& series,
                                 const Replay& replay) {
    std::vector<Phrase> notes = replay.warnings;
    add_word_notes(question, notes);
    if (series.timeline.kind == Timeline::Kind::days && series.columns.contains("wind_speed")) {
        notes.emplace_back("word.daily_max_wind");
    } else if (series.columns.contains("daily_mean_wind_speed")) {
        notes.emplace_back("word.daily_mean_wind");
    }
    for (const ReplayedCriterion& replayed : replay.criteria) {
        for (const Inference& inference : replayed.inferences) {
            if (Phrase note = inference_note(inference, question.values);
                std::ranges::count(notes, note) == 0) {
                notes.push_back(std::move(note));
            }
        }
    }
    if (question.seasons) {
        add_season_notes(*question.seasons, replay, notes);
    }
    if (std::ranges::any_of(series.columns,
                            [](const auto& column) { return is_rainfall(column.first); })) {
        add_rain_note(sheet, open_criteria(replay), notes);
    }
    return notes;
}

} // namespace kijun
