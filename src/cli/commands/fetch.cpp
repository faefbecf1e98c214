#include "kijun/fetch/fetch.h"

#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/base/strings.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <cctype>

namespace kijun::cli {
namespace {

std::string state_name(const FetchedFile& file) {
    constexpr std::array<const char*, 3> names = {"unchanged", "new", "changed"};
    return names.at(static_cast<std::size_t>(file.state));
}

/// As a word that a shell passes on unchanged, and that is no option.
std::string path_for_shell(const std::string& path) {
    const std::string word = path.starts_with('-') ? "./" + path : path;
    const bool is_plain = std::ranges::all_of(word, [](unsigned char c) {
        return c >= 0x80 || std::isalnum(c) != 0 || c == '/' || c == '.' || c == '_' || c == '-';
    });
    return is_plain ? word : "'" + replace_all(word, "'", "'\\''") + "'";
}

std::string command_to_import(const Invocation& call, const FetchReport& report) {
    const bool has_refusal = std::ranges::any_of(
        report.files, [](const FetchedFile& file) { return !file.refusal.empty(); });
    return "kijun import " + path_for_shell(call.value("--dir")) +
           (std::ranges::any_of(report.files, &FetchedFile::is_correction) ? " --replace" : "") +
           (has_refusal ? " --keep-going" : "") +
           (call.has("--db") ? " --db " + path_for_shell(call.value("--db")) : "");
}

std::string render_fetch(const Invocation& call, const FetchReport& report) {
    using State = FetchedFile::State;
    Table lines{{"", ""}};
    for (const FetchedFile& file : report.files) {
        if (file.state != State::unchanged) {
            lines.rows.push_back({file.is_correction           ? worded("fetch.state.corrected")
                                  : file.state == State::added ? worded("fetch.state.new")
                                                               : worded("fetch.state.changed"),
                                  file.path});
        }
    }
    const auto count = [&report](State state) {
        return std::ranges::count(report.files, state, &FetchedFile::state);
    };
    std::string text = (lines.rows.empty() ? "" : render_table(lines, {}, {.has_header = false})) +
                       worded("fetch.counts", {{"added", count(State::added)},
                                               {"changed", count(State::changed)},
                                               {"unchanged", count(State::unchanged)},
                                               {"failed", report.failures.size()}}) +
                       "\n";
    if (!report.files.empty()) {
        text += call.terminal().paint(
                    worded("fetch.import_with", {{"command", command_to_import(call, report)}})) +
                "\n";
    }
    return text;
}

void print_fetch(const Invocation& call, const FetchReport& report) {
    if (call.format() == "table") {
        call.print(render_fetch(call, report));
        return;
    }
    Table table{{"status", "path", "address"}};
    table.rows.reserve(report.files.size());
    for (const FetchedFile& file : report.files) {
        table.rows.push_back({state_name(file), file.path, file.address});
    }
    if (call.format() == "csv") {
        call.print_table(table);
        return;
    }
    Json failures = Json::array();
    for (const Phrase& failure : report.failures) {
        failures.push_back(failure.english());
    }
    call.print_json({{"files", json_of(table)},
                     {"failures", failures},
                     {"import_command", command_to_import(call, report)}});
}

int fetch(const Invocation& call) {
    if (call.value("--dir").empty()) {
        throw UsageError(Phrase("fetch.needs_folder"));
    }
    FetchOptions options{.names = call.values("NAME"),
                         .folder = call.value("--dir"),
                         .site = call.has("--site") ? call.value("--site") : std::string(jma_site)};
    options.delay = call.number("--delay", 0, 3600).value_or(options.delay);
    options.timeout = static_cast<int>(call.number("--timeout", 1, 3600).value_or(options.timeout));
    options.on_progress = [&call](const Phrase& progress) { call.show_progress(progress.text()); };
    FetchReport report;
    try {
        report = fetch_criteria(options);
    } catch (const Error&) {
        call.show_progress("");
        throw;
    }
    call.show_progress("");
    for (const Phrase& warning : report.warnings) {
        call.warn(warning);
    }
    for (const FetchedFile& file : report.files) {
        if (!file.refusal.empty()) {
            call.warn(Phrase("fetch.will_be_refused", {{"cause", file.refusal}}));
        }
    }
    for (const Phrase& failure : report.failures) {
        call.say(Phrase("fetch.failed", {{"cause", failure}}));
    }
    print_fetch(call, report);
    return report.failures.empty() ? 0 : 1;
}

const Registration fetch_command({
    .name = "fetch",
    .rank = 5,
    .summary = "fetch.help.summary",
    .description = "fetch.help.description",
    .options = {{"NAME", "", "fetch.help.name", true},
                {"--dir", "FOLDER", "fetch.help.dir", false, true},
                {"--site", "URL", "fetch.help.site"},
                {"--delay", "SECONDS", "fetch.help.delay"},
                {"--timeout", "SECONDS", "fetch.help.timeout"}},
    .examples = {"kijun fetch 新潟県 --dir jma"},
    .run = fetch,
});

} // namespace
} // namespace kijun::cli
