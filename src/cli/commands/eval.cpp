#include "cli/question_options.h"
#include "cli/streamed_output.h"
#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/eval/annex/mesh_file.h"
#include "kijun/ingest/inputs.h"
#include "kijun/report/eval/evaluation_json.h"
#include "kijun/report/eval/evaluation_text.h"
#include "kijun/report/eval/phrases.h"
#include "kijun/report/sites/survey_report.h"

#include <nlohmann/json.hpp>

#include <set>

namespace kijun::cli {
namespace {

void say_unused(const Invocation& call, const std::string& path,
                const std::vector<std::string>& headings) {
    if (!headings.empty()) {
        call.warn(Phrase("answer.unused_columns",
                         {{"file", input_name(path)}, {"columns", worded_list(headings)}}));
    }
}

void print_answer(const Invocation& call, const Answer& answer) {
    const Sheet& sheet = *answer.sheet;
    const Evaluation& evaluation = answer.evaluation;
    const std::string path = call.value("--output");
    say_warnings(call, sheet, evaluation.question.day, evaluation.warnings);
    if (call.format() == "json") {
        call.write_output(path, dump(evaluation_json(sheet, evaluation)));
    } else if (call.format() == "table") {
        call.write_output(path, render_evaluation(sheet, evaluation,
                                                  path.empty() ? call.terminal() : Terminal(),
                                                  call.has("--explain")));
    } else {
        call.print_table(evaluation_table(sheet, evaluation));
    }
}

void print_overview(const Invocation& call, const SurveyOverview& overview,
                    StreamedOutput& output) {
    const Terminal terminal = output.is_file() ? Terminal() : call.terminal();
    output.write(render_table(overview.table(), terminal) + (overview.notes().empty() ? "" : "\n"));
    for (const std::string& note : overview.notes()) {
        output.write(paragraph(note, terminal));
    }
}

std::string explained(const SiteAnswer& found, const Terminal& terminal) {
    const std::string row = found.row.cells.empty()
                                ? ""
                                : paragraph(worded_list(found.row.cells), terminal, Color::dim);
    return row +
           (found.answer
                ? render_evaluation(*found.answer->sheet, found.answer->evaluation, terminal, true)
                : paragraph(worded("overview.not_judged", {{"cause", found.problem}}), terminal)) +
           "\n";
}

void print_survey(const Invocation& call, Survey& survey) {
    const std::string format = call.format();
    std::optional<StreamedOutput> output;
    if (format != "xlsx") {
        output.emplace(call);
    }
    const bool explains = format == "table" && call.has("--explain");
    SurveyOverview overview(survey.table());
    std::set<const Sheet*> warned;
    std::size_t unjudged = 0;
    survey.answer_each([&](const SiteAnswer& found) {
        if (!found.answer) {
            ++unjudged;
        } else if (const Answer& answer = *found.answer; warned.insert(answer.sheet.get()).second) {
            say_warnings(call, *answer.sheet, answer.evaluation.question.day,
                         answer.evaluation.warnings);
        }
        if (output && format == "json") {
            output->add(site_answer_json(survey.table(), found));
        } else if (output && format == "csv") {
            output->add(site_answer_table(survey.table(), found));
        } else if (output && explains) {
            output->write(explained(found, output->is_file() ? Terminal() : call.terminal()));
        } else {
            overview.add(found);
        }
    });
    if (!output) {
        call.write_output(call.value("--output"), overview.xlsx());
    } else {
        if (format == "table" && !explains) {
            print_overview(call, overview, *output);
        }
        output->finish();
    }
    if (unjudged > 0) {
        call.warn(Phrase("overview.some_not_judged", {{"count", unjudged}}));
    }
}

void eval_table(const Invocation& call, const Question& common) {
    const std::string path = call.value("--input");
    SiteTable table = read_site_table(read_input(path), input_name(path));
    const Database database = call.open_database();
    Survey survey(database, std::move(table), common);
    say_unused(call, path, survey.unused());
    print_survey(call, survey);
}

void eval_area(const Invocation& call, const Question& question) {
    const Database database = call.open_database();
    const AreaDirectory directory(database);
    const std::vector<StoredArea> areas = directory.several(call.value("AREA"));
    // A group is answered as one even if it has a single area, so that a script gets one shape.
    bool is_group = areas.size() > 1;
    try {
        is_group = is_group ||
                   identity_of(directory.one(call.value("AREA"))) != identity_of(areas.front());
    } catch (const Error&) {
        is_group = true;
    }
    if (is_group) {
        Survey survey(database, areas, question);
        print_survey(call, survey);
    } else {
        print_answer(call, Desk(database, question.day).answer(areas.front(), question));
    }
}

int eval(const Invocation& call) {
    const bool has_area = call.has("AREA") && !contains(normalize(call.value("AREA")), "=");
    if (has_area == call.has("--input")) {
        throw UsageError(Phrase(has_area ? "eval.area_and_input" : "eval.area_or_input"));
    }
    // With no area, the first NAME=VALUE has taken its place.
    std::vector<std::string> assignments =
        has_area ? std::vector<std::string>() : call.values("AREA");
    std::string grid = call.value("--grid");
    for (const std::string& assignment : call.values("NAME=VALUE")) {
        if (std::string_view path = assignment; consume(path, "grid=")) {
            grid = path;
        } else {
            assignments.push_back(assignment);
        }
    }
    Question question = read_question(call, assignments);
    if (call.has("--cell")) {
        question.set("cell", call.value("--cell"));
    }
    if (!grid.empty() || call.has("--grid")) {
        if (question.mesh) {
            throw UsageError(Phrase("mesh_eval.cell_and_grid"));
        }
        std::vector<std::string> unused;
        set_mesh_file(question, read_input(grid), input_name(grid), &unused);
        say_unused(call, grid, unused);
    }
    (has_area ? eval_area : eval_table)(call, question);
    return 0;
}

const Registration eval_command({
    .name = "eval",
    .rank = 40,
    .summary = "eval.help.summary",
    .description = "eval.help.description",
    .options = with_question_options({
        {.name = "AREA", .help = "eval.help.area"},
        {.name = "NAME=VALUE", .help = "eval.help.values", .repeats = true},
        {"--explain", "", "eval.help.explain"},
        {"--input", "FILE", "eval.help.input"},
        {"--grid", "FILE", "eval.help.grid"},
        {"--cell", "MESH", "eval.help.cell"},
        output_option(),
    }),
    .examples = {"kijun eval 見本町 wind_speed=22",
                 "kijun eval 見本町 snowfall_24h=25 temp=1 --zone 平地 --explain",
                 "kijun eval 見本町 --grid samples/observations/grid.csv --lead-time 4",
                 "kijun eval 架空県 --grid samples/observations/soil.grib2 rain_1h=30"},
    .run = eval,
    .formats = {"table", "json", "csv", "xlsx"},
});

} // namespace
} // namespace kijun::cli
