#include "cli/question_options.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/eval/annex/mesh_file.h"
#include "kijun/eval/annex/sheet_to_evaluate.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/eval/area_questions.h"
#include "kijun/ingest/inputs.h"
#include "kijun/report/eval/evaluation_json.h"
#include "kijun/report/eval/evaluation_text.h"
#include "kijun/report/eval/phrases.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <nlohmann/json.hpp>

namespace kijun::cli {
namespace {

struct Answer {
    Sheet sheet;
    Evaluation evaluation;
};

Answer answer_for(const Database& database, SheetLoader& loader, const std::string& area,
                  const Question& question) {
    Answer answer{sheet_to_evaluate(database, loader, resolve_area(database, area), question)};
    answer.evaluation =
        evaluate(answer.sheet, question, stored_annexes(database, answer.sheet, question));
    return answer;
}

void say_unused(const Invocation& call, const std::string& path,
                const std::vector<std::string>& headings) {
    if (!headings.empty()) {
        call.warn(Phrase("answer.unused_columns",
                         {{"file", input_name(path)}, {"columns", worded_list(headings)}}));
    }
}

void eval_area(const Invocation& call, const Question& question) {
    const Database database = call.open_database();
    SheetLoader loader(database);
    const auto [sheet, evaluation] = answer_for(database, loader, call.value("AREA"), question);
    say_warnings(call, sheet, evaluation.warnings);
    if (call.format() == "json") {
        call.print_json(evaluation_json(sheet, evaluation));
    } else if (call.format() == "csv") {
        call.print_table(evaluation_table(sheet, evaluation));
    } else {
        call.print(render_evaluation(sheet, evaluation, call.terminal(), call.has("--explain")));
    }
}

void eval_areas(const Invocation& call, const Question& common) {
    const std::string path = call.value("--input");
    std::vector<std::string> unused;
    const auto rows = read_area_questions(read_input(path), input_name(path), common, unused);
    say_unused(call, path, unused);
    const Database database = call.open_database();
    SheetLoader loader(database);
    Json json = Json::array();
    Table table;
    std::string text;
    std::vector<std::string> notes;
    for (const AreaQuestion& row : rows) {
        Answer answer;
        try {
            answer = answer_for(database, loader, row.area, row.question);
        } catch (const Error& error) {
            throw InputError(row.location, error.phrase());
        }
        const auto& [sheet, evaluation] = answer;
        say_warnings(call, sheet, evaluation.warnings);
        if (call.format() == "json") {
            json.push_back(evaluation_json(sheet, evaluation));
        } else if (call.format() == "table" && call.has("--explain")) {
            text += (text.empty() ? "" : "\n") +
                    render_evaluation(sheet, evaluation, call.terminal(), true);
        } else {
            Table part = call.format() == "csv" ? evaluation_table(sheet, evaluation)
                                                : evaluation_overview(sheet, evaluation);
            if (call.format() == "table") {
                add_overview_notes(sheet, evaluation, notes);
            }
            table.columns = std::move(part.columns);
            std::ranges::move(part.rows, std::back_inserter(table.rows));
        }
    }
    if (call.format() == "json") {
        call.print_json(json);
    } else if (text.empty()) {
        call.print_table(table, Headings::as_given);
        call.print(notes.empty() ? "" : "\n");
        for (const std::string& note : notes) {
            call.print(paragraph(note, call.terminal()));
        }
    } else {
        call.print(text);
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
        std::vector<std::string> unused;
        set_mesh_file(question, read_input(grid), input_name(grid), &unused);
        say_unused(call, grid, unused);
    }
    (has_area ? eval_area : eval_areas)(call, question);
    return 0;
}

const Registration eval_command({
    .name = "eval",
    .rank = 40,
    .summary = "eval.help.summary",
    .description = "eval.help.description",
    .options = with_question_options({
        {.name = "AREA", .help = area_argument().help},
        {.name = "NAME=VALUE", .help = "eval.help.values", .repeats = true},
        {"--explain", "", "eval.help.explain"},
        {"--input", "FILE", "eval.help.input"},
        {"--grid", "FILE", "eval.help.grid"},
        {"--cell", "MESH", "eval.help.cell"},
    }),
    .examples = {"kijun eval 見本町 wind_speed=22",
                 "kijun eval 見本町 snowfall_24h=25 temp=1 --zone 平地 --explain",
                 "kijun eval 見本町 --grid samples/observations/grid.csv --lead-time 4"},
    .run = eval,
});

} // namespace
} // namespace kijun::cli
