#include "kijun/diff/diff.h"

#include "cli/question_options.h"
#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/diff/effect.h"
#include "kijun/report/amendment/amendment.h"
#include "kijun/report/diff/diff_json.h"
#include "kijun/report/diff/diff_table.h"
#include "kijun/report/diff/diff_text.h"
#include "kijun/report/writers/csv.h"

#include <nlohmann/json.hpp>

#include <filesystem>

namespace kijun::cli {
namespace {

/// --format, or else what the output file's name ends in.
std::string format_of(const Invocation& call) {
    const std::string path = ascii_lower(call.value("--output"));
    for (const char* format : {"xlsx", "html", "csv", "json"}) {
        if (call.format() == "table" && path.ends_with(std::string(".") + format)) {
            return format;
        }
    }
    return call.format();
}

std::string render(const Diff& diff, const Invocation& call) {
    const std::string format = format_of(call);
    const bool to_file = call.has("--output") && call.value("--output") != "-";
    if (format == "table") {
        return render_diff(diff, to_file ? Terminal() : call.terminal());
    }
    if (format == "csv") {
        return to_csv(diff_table(diff), to_file ? CsvStyle::excel : CsvStyle::plain);
    }
    return format == "json"   ? dump(diff_json(diff))
           : format == "xlsx" ? amendment_xlsx(diff)
                              : amendment_html(diff);
}

Diff find_diff(const Invocation& call, const DiffOptions& options) {
    const std::string first = call.value("AREA");
    if (call.has("NEW_FILE")) {
        return diff_files(first, call.value("NEW_FILE"), options);
    }
    if (std::error_code error; std::filesystem::is_regular_file(first, error)) {
        throw UsageError("to compare files, name two: the old and the new");
    }
    if (options.from && options.to && options.from > options.to) {
        call.say("note: --from is after --to, so the changes are shown in reverse");
    }
    return diff_stored(call.open_database(), first, options);
}

Diff find_diff_with_effects(const Invocation& call, DiffOptions options) {
    const Question question = read_place(call, call.values("--assume"));
    const Series series = read_series(call, call.values("--observations"), question.station);
    Weather weather(series, question.values);
    options.on_compared = [&](SheetDiff& diff, const Sheet& before, const Sheet& after) {
        add_effects(diff, before, after, question, weather);
    };
    Diff found = find_diff(call, options);
    found.observed = {series.station, series.timeline.stamp(0),
                      series.timeline.stamp(series.timeline.size - 1)};
    return found;
}

int diff(const Invocation& call) {
    const DiffOptions options{call.date("--from"), call.date("--to"), call.value("--warning"),
                              call.has("--cells"), call.has("--partial")};
    for (const std::string name : {"--assume", "--zone", "--season", "--river", "--station"}) {
        if (call.has(name) && !call.has("--observations")) {
            throw UsageError(name + " goes with --observations");
        }
    }
    const Diff found = call.has("--observations") ? find_diff_with_effects(call, options)
                                                  : find_diff(call, options);
    for (const Area& area : found.without_code) {
        call.say("warning: the annexes of " + area.full_name() +
                 " are not compared, since it has no code; import JMA's area table");
    }
    call.write_output(call.value("--output"), render(found, call));
    return call.has("--exit-code") && found.differs() ? 1 : 0;
}

const Registration diff_command({
    .name = "diff",
    .rank = 60,
    .summary = "Show what changed between two revisions, or make the 新旧対照表",
    .description =
        "Compares the meaning of rules, not their text, and says of each number whether it is now "
        "reached sooner or later. Without dates, each area's latest revision is compared with the "
        "one before.\n"
        "Given two files or folders, it compares them and needs no database.\n"
        "The formats xlsx and html are the 新旧対照表, in Japanese and fitted to A4.",
    .options = with_place_options(
        {{"AREA", "", "an area or a 府県予報区 (default: every area); or the old file"},
         {"NEW_FILE", "", "the new file, to compare with the old one"},
         {"--from", "DATE", "the old side: the newest revision on or before DATE"},
         {"--to", "DATE", "the new side (default: the latest revision)"},
         {"--warning", "NAME", "only this warning or phenomenon"},
         {"--cells", "", "list the rows of annexes that differ"},
         {"--partial", "", "accept a file that is cut off, and compare what is there"},
         {"--output", "FILE", "write to FILE, in the format that its name ends in"},
         {"--exit-code", "", "exit with 1 if anything differs"},
         {"--observations", "FILE",
          "count how often this weather reaches each changed criterion, before and after", true},
         {"--assume", "NAME=VALUE", "an input that the observations lack, taken to hold throughout",
          true}}),
    .examples = {"kijun diff 見本町", "kijun diff --from 2026-05-28 --to 2026-11-26 --format json",
                 "kijun diff 見本町 --format html",
                 "kijun diff 見本町 --observations samples/observations/hourly.csv"},
    .run = diff,
    .formats = {"table", "json", "csv", "xlsx", "html"},
});

} // namespace
} // namespace kijun::cli
