#include "kijun/report/sites/survey_report.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/eval/mesh_map.h"
#include "kijun/eval/outlook.h"
#include "kijun/model/rule/wording.h"
#include "kijun/model/weather/mesh_analysis.h"
#include "kijun/report/eval/evaluation_json.h"
#include "kijun/report/eval/evaluation_text.h"
#include "kijun/report/eval/finding.h"
#include "kijun/report/eval/notes.h"
#include "kijun/report/eval/phrases.h"
#include "kijun/report/sites/own_columns.h"
#include "kijun/report/writers/table_file.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun {
namespace {

/// The overview's columns after the site's own. Those marked optional go where no row has a value.
constexpr std::pair<std::string_view, bool> overview_columns[] = {
    {"overview.area", false},    {"column.mesh", true},        {"overview.as_of", false},
    {"overview.values", true},   {"overview.reached", false},  {"overview.undecided", false},
    {"overview.missing", false}, {"overview.no_input", false}, {"column.note", true}};

std::string overview_labels(const std::vector<const Result*>& results, const Answer& answer) {
    std::vector<std::string> labels;
    for (const Result* result : results) {
        std::string& label = labels.emplace_back(result_label(*result, *answer.sheet));
        const Trace* node = mesh_node(*result);
        if (!node || !node->finding || node->finding->reaching.empty()) {
            continue;
        }
        const AreaFinding& finding = *node->finding;
        label =
            worded("reason.aside",
                   {{"text", label},
                    {"aside", answer.evaluation.question.mesh
                                  ? readings_phrase(finding.reaching.front())
                                  : worded("reason.meshes", {{"reached", finding.reached},
                                                             {"all", finding.meshes.size()}})}});
    }
    return labels.empty() ? "-" : join(labels, "\n");
}

std::string overview_lacks(const std::vector<const Result*>& open) {
    std::vector<std::string> lacks;
    for (const Result* result : open) {
        for (const std::string& input : result->gaps.missing) {
            add_once(lacks, input == "grid" ? worded("overview.mesh_values")
                                            : input_wording(input).text());
        }
        for (const Phrase& obstacle : result->gaps.obstacles) {
            add_once(lacks, obstacle.text());
        }
    }
    return join(lacks, "\n");
}

/// What the file has for the site's mesh.
Value overview_values(const Question& question) {
    const auto values =
        question.mesh && question.mesh_values ? values_at(question, *question.mesh) : std::nullopt;
    std::vector<std::string> lines;
    for (const auto& [quantity, value] : named_values(values.value_or(MeshWeather()))) {
        lines.push_back(value_wording(quantity, value).text());
    }
    return text_or_null(join(lines, "\n"));
}

Value mesh_value(const SitePlace& place) {
    return place.mesh ? to_string(*place.mesh) : Value();
}

} // namespace

void SurveyOverview::add(const SiteAnswer& found) {
    std::vector<Value>& row = rows_.emplace_back(own_values(found.row.cells));
    const Area area = found.answer ? found.answer->sheet->area
                      : found.area ? Area(*found.area)
                                   : Area();
    row.push_back(text_or_null(area.name.empty() ? area.code : area.full_name()));
    row.push_back(mesh_value(found.place));
    if (!found.answer) {
        row.resize(sites_.headings.size() + std::size(overview_columns) - 1);
        row.emplace_back(worded("overview.not_judged", {{"cause", found.problem}}));
        return;
    }
    const Evaluation& evaluation = found.answer->evaluation;
    const std::vector<const Result*> open = undecided_results(evaluation);
    row.emplace_back(to_string(found.answer->sheet->as_of));
    row.push_back(overview_values(evaluation.question));
    row.emplace_back(overview_labels(results_with(evaluation, Verdict::met), *found.answer));
    row.emplace_back(overview_labels(open, *found.answer));
    row.emplace_back(overview_lacks(open));
    const std::size_t untouched = results_with(evaluation, Verdict::unknown).size() - open.size();
    row.emplace_back(static_cast<std::int64_t>(untouched));
    std::vector<std::string> remarks;
    if (found.place.areas.size() > 1) {
        remarks.push_back(worded("overview.one_of", {{"count", found.place.areas.size()}}));
    }
    for (const Phrase& notice : annex_notices(evaluation)) {
        remarks.push_back(notice.text());
    }
    row.push_back(text_or_null(join(remarks, "\n")));
    if (untouched > 0 && said_.insert("").second) {
        notes_.insert(notes_.begin(), worded("overview.not_safe"));
    }
    add_notes(*found.answer);
}

void SurveyOverview::add_notes(const Answer& answer) {
    const Sheet& sheet = *answer.sheet;
    const auto say = [this](const Phrase& note) {
        if (const auto [text, is_new] = said_.insert(note.text()); is_new) {
            notes_.push_back(*text);
        }
    };
    if (const auto& analysis = answer.evaluation.question.analysis) {
        say(Phrase("grib.analysis", {{"time", analysis->stamp()}}));
    }
    for (const Phrase& note : answer_notes(sheet, answer.evaluation, false)) {
        say(note);
    }
    std::vector<Phrase> own = sheet_notes(sheet, answer.evaluation.question.day);

    if (sheet.partial) {
        own.emplace_back("answer.partial");
    }
    for (const Phrase& note : own) {
        const bool is_common =
            note.code() == "answer.superseded" || note.code() == "answer.annexes_alone";
        say(is_common ? note : located({sheet.area.full_name()}, note));
    }
}

Table SurveyOverview::table() const {
    std::vector<std::size_t> kept;
    std::vector<std::string> ours;
    for (std::size_t i = 0; i < sites_.headings.size() + std::size(overview_columns); ++i) {
        if (i >= sites_.headings.size()) {
            const auto& [code, is_optional] = overview_columns[i - sites_.headings.size()];
            if (is_optional &&
                std::ranges::all_of(rows_, [i](const auto& row) { return row[i] == Value(); })) {
                continue;
            }
            ours.push_back(worded(code));
        }
        kept.push_back(i);
    }
    Table table{own_columns(sites_.headings, ours), {}};
    table.columns.insert(table.columns.end(), ours.begin(), ours.end());
    for (const std::vector<Value>& row : rows_) {
        std::ranges::transform(kept, std::back_inserter(table.rows.emplace_back()),
                               [&](std::size_t i) { return row[i]; });
    }
    return table;
}

std::string SurveyOverview::xlsx() const {
    Table notes{{worded("column.note")}, {}};
    for (const std::string& note : notes_) {
        notes.rows.push_back({note});
    }
    std::vector<Worksheet> sheets;
    sheets.push_back(table_worksheet(table(), worded("overview.results")));
    sheets.push_back(table_worksheet(notes, worded("column.note")));
    return to_xlsx(sheets);
}

Table site_answer_table(const SiteTable& sites, const SiteAnswer& found) {
    Table table = found.answer
                      ? evaluation_table(*found.answer->sheet, found.answer->evaluation)
                      : unjudged_table(found.area ? Area(*found.area) : Area(), found.problem);
    table.columns.emplace_back("mesh");
    std::ranges::copy(own_columns(sites.headings, table.columns),
                      std::back_inserter(table.columns));
    const std::vector<Value> own = own_values(found.row.cells);
    for (std::vector<Value>& row : table.rows) {
        row.push_back(mesh_value(found.place));
        row.insert(row.end(), own.begin(), own.end());
    }
    return table;
}

Json site_answer_json(const SiteTable& sites, const SiteAnswer& found) {
    const auto names = [](const Area& area) {
        return Json{{"area_code", json_of(text_or_null(area.code))},
                    {"area_name", json_of(text_or_null(area.name))},
                    {"forecast_area", json_of(text_or_null(area.forecast_area))}};
    };
    Json json = found.answer ? evaluation_json(*found.answer->sheet, found.answer->evaluation)
                             : names(found.area ? Area(*found.area) : Area());
    json["mesh"] = json_of(mesh_value(found.place));
    json["areas"] = Json::array();
    for (const Area& area : found.place.areas) {
        json["areas"].push_back(names(area));
    }
    json["problem"] = found.answer ? Json() : Json(found.problem.text());
    if (!found.answer) {
        json["results"] = Json::array();
    }
    // These come only with an answer, and a column must have one name in every row.
    std::vector<std::string> ours = {"station", "lead_time", "cell", "notes", "summary",
                                     "source",  "office",    "at",   "as_of"};
    for (const auto& field : json.items()) {
        ours.push_back(field.key());
    }
    Json whole =
        json_of(Table{own_columns(sites.headings, ours), {own_values(found.row.cells)}}).at(0);
    for (const auto& field : json.items()) {
        whole[field.key()] = std::move(field.value());
    }
    return whole;
}

} // namespace kijun
