#include "kijun/report/eval/evaluation_json.h"

#include "kijun/eval/engine/seasons.h"
#include "kijun/eval/mesh_map.h"
#include "kijun/eval/outlook.h"
#include "kijun/model/weather/mesh_analysis.h"
#include "kijun/report/eval/finding.h"
#include "kijun/report/eval/input_table.h"
#include "kijun/report/eval/not_judged.h"
#include "kijun/report/eval/notes.h"
#include "kijun/report/eval/phrases.h"
#include "kijun/report/sheet/sheet_json.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace kijun {
namespace {

Json mesh_finding_json(const MeshFinding& each) {
    Json readings = Json::array();
    for (const MeshFinding::Reading& reading : each.readings) {
        readings.push_back({{"quantity", reading.quantity},
                            {"value", json_of(reading.value)},
                            {"threshold", json_of(reading.threshold)},
                            {"normal", json_of(number_or_null(reading.normal))}});
    }
    return {{"mesh", to_string(each.mesh)},
            {"river_code", json_of(text_or_null(each.river_code))},
            {"river_name", json_of(text_or_null(each.river_name))},
            {"readings", readings}};
}

Json area_finding_json(const AreaFinding& finding) {
    Json reaching = Json::array();
    for (const MeshFinding& each : finding.reaching) {
        reaching.push_back(mesh_finding_json(each));
    }
    Json undecided = Json::array();
    for (const auto& [mesh, outcome] : finding.meshes) {
        if (outcome.truth == Truth::unknown) {
            undecided.push_back(to_string(mesh));
        }
    }
    return {{"cells", finding.meshes.size()},
            {"reached", finding.reached},
            {"undecided", finding.undecided},
            {"undecided_meshes", undecided},
            {"largest_group", finding.largest_group ? Json(*finding.largest_group) : Json()},
            {"reaching", reaching},
            {"nearest", finding.nearest ? mesh_finding_json(*finding.nearest) : Json()}};
}

void add_comparison(const Trace& trace, const Comparison& comparison, Json& json) {
    const Bounds value = trace.signal ? (*trace.signal)[0] : Bounds{};
    // Beside the given value, the rule's own is the threshold.
    json["threshold"] = json_of(comparison.value);
    json["normal"] = json_of(number_or_null(comparison.normal));
    json["threshold_to"] = json["value_to"];
    json.erase("value_to");
    json["value"] = value.is_exact() ? json_of(value.low) : Json();
    json["margin"] =
        value.is_exact() ? json_of(margin(value.low, comparison.op, comparison.value)) : Json();
    if (!value.is_exact() && std::isfinite(value.low)) {
        json["at_least"] = json_of(value.low);
    }
    if (!value.is_exact() && std::isfinite(value.high)) {
        json["at_most"] = json_of(value.high);
    }
    for (const Inference& inference : trace.inferences) {
        json["bounded_by"].push_back(inference.source);
    }
    if (has_value(trace)) {
        json["finding"] = comparison_phrase(trace);
    }
}

Json trace_json(const Trace& trace) {
    Json json = condition_json({trace.node, {}, trace.words});
    json["result"] = trace.excluded ? "excluded" : to_string(verdict_of(trace.truth[0]));
    if (const auto* comparison = trace.as<Comparison>()) {
        add_comparison(trace, *comparison, json);
    }
    if (!trace.choice.empty()) {
        json["choice"] = trace.choice;
    }
    if (trace.annex_date) {
        json["as_of"] = to_string(*trace.annex_date);
    }
    for (const auto& [name, text] :
         {std::pair{"note", &trace.note}, {"obstacle", &trace.obstacle}}) {
        if (!text->empty()) {
            json[name] = text->text();
            json[std::string(name) + "_ja"] = text->in(Language::japanese);
        }
    }
    for (const Trace& child : trace.children) {
        json["children"].push_back(trace_json(child));
    }
    return json;
}

Json result_json(const Sheet& sheet, const Result& result, bool is_next) {
    const Criterion& criterion = result.criterion;
    Json json = labels_json(criterion);
    json["result"] = to_string(result.verdict);
    json["missing"] = result.gaps.missing;
    add_messages(json, "obstacles", result.gaps.obstacles);
    json["reason"] = json_of(text_or_null(reason_of(result)));
    json["short_reason"] = result.verdict == Verdict::unknown
                               ? Json(reason_of(result, Asking::by_name))
                               : Json(json["reason"]);
    json["touched"] = result.touched;
    json["next"] = is_next;
    json["superseded"] = result.superseded;
    json["status"] = to_string(criterion.rule->status());
    json["text"] = json_of(text_or_null(criterion.rule->text));
    json["correction"] = json_of(text_or_null(criterion.rule->correction));
    json["footnotes"] = Json::array();
    for (const std::size_t position : criterion.footnotes) {
        const Footnote& footnote = sheet.footnotes.at(position);
        json["footnotes"].push_back({{"mark", footnote.mark}, {"text", footnote.text}});
    }
    if (const Trace* node = mesh_node(result); node && node->finding) {
        json["grid"] = area_finding_json(*node->finding);
        json["grid"]["phrase"] = area_finding_phrase(*node);
    }
    json["trace"] = result.trace ? trace_json(*result.trace) : Json();
    return json;
}

} // namespace

void add_messages(Json& json, const std::string& name, const std::vector<Phrase>& messages) {
    json[name] = texts_of(messages);
    const LanguageScope japanese(Language::japanese);
    json[name + "_ja"] = texts_of(messages);
}

void add_notes(Json& json, const Sheet& sheet, Date day, const std::vector<Phrase>& notes) {
    std::vector<Phrase> all = sheet_notes(sheet, day);
    all.insert(all.end(), notes.begin(), notes.end());
    if (sheet.partial) {
        all.emplace_back("answer.partial");
    }
    add_messages(json, "notes", all);
}

Json summary_json(std::size_t met, std::size_t not_met, std::size_t unknown) {
    Phrase text("answer.counts", {{"met", met}, {"not_met", not_met}, {"unknown", unknown}});
    if (met == 0) {
        text = Phrase::joined({text, caveat_wording(unknown, not_met + unknown)}, "answer.then");
    }
    return {{"met", met}, {"not_met", not_met}, {"unknown", unknown}, {"text", text.text()}};
}

Json question_json(const Question& question) {
    Json values = Json::object();
    for (const auto& [name, value] : question.values) {
        const auto input = find_input(name);
        values[name] = input && input->is_flag ? Json(format_input(name, value)) : json_of(value);
    }
    Json seasons = question.seasons ? Json::array() : Json();
    for (const Period& season : question.seasons.value_or(std::vector<Period>())) {
        seasons.push_back(to_string(season));
    }
    Json words = Json::array();
    for (const ForecastWord& word : question.words) {
        words.push_back({{"word", word.word}, {"inputs", word.inputs}});
    }
    return {{"inputs", values},
            {"taken_as", words},
            {"zones", question.zones},
            {"seasons", seasons},
            {"rivers", question.rivers},
            {"station", json_of(text_or_null(question.station))},
            {"lead_time", json_of(number_or_null(question.lead_time))},
            {"cell", question.mesh ? Json(to_string(*question.mesh)) : Json()},
            {"analysis_time", question.analysis ? Json(question.analysis->stamp()) : Json()}};
}

Json evaluation_json(const Sheet& sheet, const Evaluation& evaluation) {
    Json json = heading_json(sheet);
    json["at"] = to_string(evaluation.question.day);
    json.update(question_json(evaluation.question));
    add_notes(json, sheet, evaluation.question.day, answer_notes(sheet, evaluation));
    const auto count = [&](Verdict verdict) {
        return static_cast<std::size_t>(
            std::ranges::count(evaluation.results, verdict, &Result::verdict));
    };
    json["summary"] =
        summary_json(count(Verdict::met), count(Verdict::not_met), count(Verdict::unknown));
    json["not_judged"] = not_judged_json(open_criteria(evaluation));
    const auto next = next_thresholds(evaluation);
    Json results = Json::array();
    for (const Result& result : evaluation.results) {
        results.push_back(result_json(sheet, result, std::ranges::count(next, &result) > 0));
    }
    json["results"] = std::move(results);
    return json;
}

Json form_json(const Sheet& sheet, const Form& form) {
    Json json = heading_json(sheet);
    json.update({{"inputs", json_of(input_table(form.inputs))},
                 {"zones", form.zones},
                 {"seasons", form.seasons},
                 {"stations", form.stations},
                 {"rivers", form.rivers},
                 {"has_lead_times", form.has_lead_times},
                 {"has_mesh_rows", form.has_mesh_rows}});
    return json;
}

} // namespace kijun
