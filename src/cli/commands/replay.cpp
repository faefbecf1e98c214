#include "cli/question_options.h"
#include "kijun/base/error.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/report/replay/replay_json.h"
#include "kijun/report/replay/replay_text.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <nlohmann/json.hpp>

namespace kijun::cli {
namespace {

int run_replay(const Invocation& call) {
    const Question question = read_question(call, call.values("--assume"));
    if (question.cell) {
        throw UsageError(Phrase("replay.no_mesh"));
    }
    const Database database = call.open_database();
    const Sheet sheet =
        SheetLoader(database).load(resolve_area(database, call.value("AREA")), question.day);
    const Series series = read_series(call, call.values("FILE"), question.station);
    Weather weather(series, question.values);
    const Replay result =
        replay(sheet, question, weather, stored_annexes(database, sheet, question));
    say_warnings(call, result.warnings);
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
