#include "cli/question_options.h"
#include "kijun/base/error.h"
#include "kijun/eval/annex/sheet_to_evaluate.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/eval/replay/analysis_replay.h"
#include "kijun/report/replay/replay_json.h"
#include "kijun/report/replay/replay_text.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <nlohmann/json.hpp>

namespace kijun::cli {
namespace {

ReplayedSeries replay_observations(const Database& database, const Sheet& sheet,
                                   const Question& question, const std::vector<InputFile>& files) {
    ReplayedSeries replayed{read_series(files, question.station)};
    Weather weather(replayed.series, question.values);
    replayed.replay = replay(sheet, question, weather, stored_annexes(database, sheet, question));
    return replayed;
}

int run_replay(const Invocation& call) {
    Question question = read_question(call, call.values("--assume"));
    if (question.mesh) {
        throw UsageError(Phrase("replay.no_mesh"));
    }
    const Database database = call.open_database();
    const StoredArea area = resolve_area(database, call.value("AREA"));
    const std::vector<InputFile> files = weather_files(call, call.values("FILE"));
    const bool is_by_meshes = holds_analyses(files);
    if (is_by_meshes) {
        question.mesh_values = std::make_shared<MeshValues>();
    }
    SheetLoader loader(database);
    const Sheet sheet = sheet_to_evaluate(database, loader, area, question);
    const auto [series, result] =
        (is_by_meshes ? replay_analyses : replay_observations)(database, sheet, question, files);
    say_warnings(call, sheet, result.warnings);
    if (call.format() == "json") {
        call.print_json(replay_json(sheet, question, series, result));
    } else if (call.format() == "csv") {
        call.print_table(span_table(sheet, series, result));
    } else {
        call.print(
            render_replay(sheet, question, series, result, call.terminal(), !call.has("--counts")));
    }
    return 0;
}

const Registration replay_command({
    .name = "replay",
    .rank = 50,
    .summary = "replay.help.summary",
    .description = "replay.help.description",
    .options = with_question_options({
        area_argument(),
        {.name = "FILE", .help = "replay.help.file", .repeats = true, .required = true},
        {"--assume", "NAME=VALUE", "replay.help.assume", true},
        {"--counts", "", "replay.help.counts"},
    }),
    .examples = {"kijun replay 見本町 samples/observations/hourly.csv --zone 平地"},
    .run = run_replay,
});

} // namespace
} // namespace kijun::cli
