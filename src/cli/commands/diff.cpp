#include "kijun/diff/diff.h"

#include "cli/question_options.h"
#include "kijun/base/error.h"
#include "kijun/base/system_cause.h"
#include "kijun/diff/effect.h"
#include "kijun/report/amendment/amendment_set.h"
#include "kijun/report/diff/diff_json.h"
#include "kijun/report/diff/diff_table.h"
#include "kijun/report/diff/diff_text.h"
#include "kijun/report/writers/csv.h"

#include <nlohmann/json.hpp>

#include <filesystem>

namespace kijun::cli {
namespace {

bool is_document(const std::string& format) {
    return format == "xlsx" || format == "docx" || format == "html";
}

std::string render(const Diff& diff, const Invocation& call) {
    const std::string format = call.format();
    const bool to_file = call.has("--output") && call.value("--output") != "-";
    if (format == "table") {
        return render_diff(diff, to_file ? Terminal() : call.terminal());
    }
    if (format == "csv") {
        return to_csv(diff_table(diff), to_file ? CsvStyle::excel : CsvStyle::plain);
    }
    return format == "json" ? dump(diff_json(diff)) : amendment_file(amendments_of(diff), format);
}

/// No file is written until all may be.
void write_split(const Diff& diff, const std::string& format, const Invocation& call) {
    const std::filesystem::path folder = call.value("--split");
    const std::vector<AmendmentDocument> documents = amendments_by_municipality(diff);
    const auto path_of = [&](const AmendmentDocument& document) {
        return (folder / (document.stem + "." + format)).string();
    };
    for (const AmendmentDocument& document : documents) {
        call.claim_output(path_of(document));
    }
    if (std::error_code error; !std::filesystem::create_directories(folder, error) && error) {
        throw Error(Phrase("cli.cannot_write",
                           {{"path", folder.string()}, {"cause", system_cause(error)}}));
    }
    for (const AmendmentDocument& document : documents) {
        call.write_output(path_of(document), amendment_file(document.tables, format));
    }
    call.say(
        Phrase("diff.wrote_split", {{"count", documents.size() - 1}, {"folder", folder.string()}}));
}

Diff find_diff(const Invocation& call, const DiffOptions& options) {
    const std::string first = call.value("AREA");
    if (call.has("NEW_FILE")) {
        return diff_files(first, call.value("NEW_FILE"), options);
    }
    if (std::error_code error; std::filesystem::is_regular_file(first, error)) {
        throw UsageError(Phrase("diff.name_two_files"));
    }
    if (options.from && options.to && options.from > options.to) {
        call.say(Phrase("diff.in_reverse"));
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
    const bool splits = call.has("--split");
    const std::string format = splits && call.format() == "table" ? "xlsx" : call.format();
    if (splits && (call.has("--output") || !is_document(format))) {
        throw UsageError(Phrase("diff.split_needs_document"));
    }
    // On paper, a line's 151 points would fill a page for each mesh.
    const Listing listing = call.has("--cells") && format != "docx" && format != "html"
                                ? Listing::full
                            : call.has("--cells") || format == "xlsx" ? Listing::brief
                                                                      : Listing::none;
    const DiffOptions options{.from = call.date("--from"),
                              .to = call.date("--to"),
                              .warning = call.value("--warning"),
                              .listing = listing,
                              .partial = call.has("--partial"),
                              .accept_loss = call.has("--accept-loss")};
    for (const std::string name : {"--assume", "--zone", "--season", "--river", "--station"}) {
        if (call.has(name) && !call.has("--observations")) {
            throw UsageError(Phrase("diff.needs_observations", {{"option", name}}));
        }
    }
    call.claim_output(call.value("--output"));
    const Diff found = call.has("--observations") ? find_diff_with_effects(call, options)
                                                  : find_diff(call, options);
    for (const AreaDiff& area : found.areas) {
        if (area.lacks_code) {
            call.warn(Phrase("diff.without_code", {{"area", area.area.full_name()}}));
        }
    }
    constexpr std::size_t most_warnings = 20;
    for (std::size_t i = 0; i < std::min(found.warnings.size(), most_warnings); ++i) {
        call.warn(found.warnings[i]);
    }
    if (found.warnings.size() > most_warnings) {
        call.warn(Phrase("diff.more_warnings", {{"count", found.warnings.size() - most_warnings}}));
    }
    if (splits) {
        write_split(found, format, call);
    } else {
        call.write_output(call.value("--output"), render(found, call));
    }
    return call.has("--exit-code") && found.differs() ? 1 : 0;
}

const Registration diff_command({
    .name = "diff",
    .rank = 60,
    .summary = "diff.help.summary",
    .description = "diff.help.description",
    .options = with_place_options({{"AREA", "", "diff.help.area"},
                                   {"NEW_FILE", "", "diff.help.new_file"},
                                   {"--from", "DATE", "diff.help.from"},
                                   {"--to", "DATE", "diff.help.to"},
                                   {"--warning", "NAME", "diff.help.warning"},
                                   {"--cells", "", "diff.help.cells"},
                                   {"--partial", "", "diff.help.partial"},
                                   {"--accept-loss", "", "diff.help.accept_loss"},
                                   output_option(),
                                   {"--split", "FOLDER", "diff.help.split"},
                                   {"--exit-code", "", "diff.help.exit_code"},
                                   {"--observations", "FILE", "diff.help.observations", true},
                                   {"--assume", "NAME=VALUE", "diff.help.assume", true}}),
    .examples = {"kijun diff 見本町", "kijun diff --from 2026-05-28 --to 2026-11-26 --format json",
                 "kijun diff 見本町 --format html", "kijun diff 架空県 --split 新旧対照表",
                 "kijun diff 見本町 --observations samples/observations/hourly.csv"},
    .run = diff,
    .formats = {"table", "json", "csv", "xlsx", "html", "docx"},
});

} // namespace
} // namespace kijun::cli
