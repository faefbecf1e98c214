#include "kijun/report/eval/notes.h"

#include "kijun/eval/annex/sheet_to_evaluate.h"
#include "kijun/eval/engine/periods.h"
#include "kijun/eval/mesh_map.h"
#include "kijun/model/provisional/in_force.h"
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

} // namespace

std::vector<Phrase> sheet_notes(const Sheet& sheet, Date day) {
    std::vector<Phrase> notes;
    for (const Footnote* note : sheet.general_notes()) {
        notes.push_back(
            Phrase::verbatim(note->mark.empty() ? note->text : note->mark + " " + note->text));
    }
    std::ranges::copy(provisional_lines(sheet), std::back_inserter(notes));
    if (std::ranges::any_of(sheet.criteria, [](const Criterion& row) {
            return is_of_annex_alone(row) && row.warning.level;
        })) {
        notes.emplace_back("answer.annexes_alone");
    }
    if (std::ranges::any_of(sheet.criteria,
                            [&](const Criterion& row) { return is_superseded(sheet, row, day); })) {
        notes.emplace_back("answer.superseded");
    }
    return notes;
}

std::vector<Phrase> annex_notices(const Evaluation& evaluation) {
    std::vector<Phrase> notices;
    for (const Result& result : evaluation.results) {
        const Trace* node = mesh_node(result);
        if (node && node->is_asked && !node->notice.empty() &&
            std::ranges::count(notices, node->notice) == 0) {
            notices.push_back(node->notice);
        }
    }
    return notices;
}

Phrase sampling_note(const std::vector<std::string>& columns, const Timeline& timeline) {
    std::vector<std::string> others = columns;
    std::vector<Phrase> parts;
    if (std::erase(others, "wind_speed") > 0) {
        parts.push_back(Phrase("replay.sampled_wind", {{"minutes", timeline.step}}));
    }
    if (!others.empty()) {
        parts.push_back(Phrase("replay.sampled",
                               {{"inputs", joined_inputs(others)}, {"minutes", timeline.step}}));
    }
    return Phrase::joined(parts, "answer.then");
}

std::vector<Phrase> answer_notes(const Sheet& sheet, const Evaluation& evaluation,
                                 bool shows_values) {
    const Question& question = evaluation.question;
    std::vector<Phrase> notes = evaluation.warnings;
    if (shows_values) {
        std::ranges::copy(annex_notices(evaluation), std::back_inserter(notes));
    }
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
    // Beside values for meshes, a 60分雨量 is given for their lines.
    const bool has_index = question.mesh_values || question.given("soil_water_index");
    if (!has_index && std::ranges::any_of(question.values, [](const auto& given) {
            return is_rainfall(given.first);
        })) {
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
    std::vector<std::string> sampled;
    for (const ReplayedCriterion& replayed : replay.criteria) {
        for (const std::string& column : replayed.sampled) {
            add_once(sampled, column);
        }
    }
    if (!sampled.empty()) {
        notes.push_back(sampling_note(sampled, series.timeline));
    }
    if (std::ranges::any_of(series.columns,
                            [](const auto& column) { return is_rainfall(column.first); })) {
        add_rain_note(sheet, open_criteria(replay), notes);
    }
    return notes;
}

} // namespace kijun
