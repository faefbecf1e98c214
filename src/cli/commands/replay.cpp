#include "cli/question_options.h"
#include "kijun/report/replay/replay_json.h"
#include "kijun/report/replay/replay_text.h"

#include <nlohmann/json.hpp>

namespace kijun::cli {
namespace {

int run_replay(const Invocation& call) {
    const Question asked = read_question(call, call.values("--assume"));
    const Database database = call.open_database();
    const StoredArea area = resolve_area(database, call.value("AREA"));
    const auto [sheet, question, series, result] =
        replay_files(database, area, asked, weather_files(call, call.values("FILE")));
    say_warnings(call, sheet, question.day, result.warnings);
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
