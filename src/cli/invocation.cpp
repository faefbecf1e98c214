#include "cli/invocation.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/system_cause.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/os/environment.h"
#include "kijun/os/files.h"
#include "kijun/report/writers/csv.h"
#include "kijun/report/writers/table_file.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <filesystem>
#include <fstream>

namespace kijun::cli {

namespace fs = std::filesystem;

Invocation::Invocation(Arguments arguments, const Streams& streams)
    : arguments_(std::move(arguments)), streams_(streams) {}

const std::vector<std::string>& Invocation::values(const std::string& name) const {
    return arguments_.at(name);
}

std::string Invocation::value(const std::string& name) const {
    return has(name) ? values(name).back() : "";
}

std::optional<Date> Invocation::date(const std::string& name) const {
    try {
        return has(name) ? std::optional(parse_date(value(name))) : std::nullopt;
    } catch (const Error& error) {
        throw UsageError(located({name}, error.phrase()));
    }
}

std::optional<double> Invocation::number(const std::string& name, double least, double most) const {
    const auto parsed = parse_number(normalize(value(name)));
    if (has(name) && (!parsed || *parsed < least || *parsed > most)) {
        throw UsageError(Phrase("cli.not_in_range", {{"option", name},
                                                     {"text", abbreviate(value(name))},
                                                     {"least", least},
                                                     {"most", most}}));
    }
    return parsed;
}

Date Invocation::at() const {
    return date("--at").value_or(today());
}

std::string Invocation::database_path() const {
    if (has("--db") && value("--db").empty()) {
        throw UsageError(Phrase("cli.empty_database_name"));
    }
    const std::string named = environment_value("KIJUN_DB");
    return has("--db") ? value("--db") : named.empty() ? "kijun.db" : named;
}

Database Invocation::open_database() const {
    constexpr int longest_import = 600;
    return {database_path(),
            Database::Access::read,
            {.wait_seconds = longest_import, .on_wait = [this] {
                 say(Phrase("cli.waiting_for_writer", {{"path", database_path()}}));
             }}};
}

WriteOptions Invocation::write_options(bool create) const {
    constexpr double one_day = 86'400;
    WriteOptions options{.create = create};
    options.wait_seconds =
        static_cast<int>(number("--wait", 0, one_day).value_or(options.wait_seconds));
    options.on_wait = [this] {
        say(Phrase("cli.waiting_for_writer", {{"path", database_path()}}));
    };
    options.on_wait_for_readers = [this] {
        say(Phrase("store.waiting_for_readers", {{"path", database_path()}}));
    };
    return options;
}

void Invocation::print(std::string_view text) const {
    streams_.out << text << std::flush;
}

void Invocation::print_json(const Json& json) const {
    print(dump(json));
}

void Invocation::print_table(const Table& table, Headings headings) const {
    const std::string path = arguments_.contains("--output") ? value("--output") : "";
    const bool to_file = !path.empty() && path != "-";
    if (format() == "json") {
        write_output(path, dump(json_of(table)));
    } else if (format() == "csv") {
        write_output(path, to_csv(table, to_file ? CsvStyle::excel_with_codes : CsvStyle::plain));
    } else {
        const bool is_worded =
            headings == Headings::worded && current_language() != Language::english;
        const Table reworded = is_worded ? with_worded_headings(table) : Table();
        const Table& shown = is_worded ? reworded : table;
        write_output(path, format() == "xlsx"
                               ? table_xlsx(shown)
                               : render_table(shown, to_file ? Terminal() : terminal()));
    }
}

void Invocation::claim_output(const std::string& path) const {
    std::error_code absent;
    if (path == "-" || claimed_.contains(path) || !fs::is_regular_file(path, absent)) {
        return;
    }
    const auto is_same = [&](const std::string& other) {
        return fs::equivalent(path, other, absent);
    };
    if (is_same(database_path())) {
        throw Error(Phrase("cli.output_is_database", {{"path", path}}));
    }
    std::ptrdiff_t times_named = 0;
    for (const auto& [option, given] : arguments_) {
        times_named += std::ranges::count_if(given, is_same);
    }
    if (times_named > 1) {
        throw Error(Phrase("cli.output_is_input", {{"path", path}}));
    }
    if (!has("--replace") && !confirm(Phrase("cli.confirm_replace", {{"path", path}}))) {
        throw Error(Phrase("cli.output_exists", {{"path", path}}));
    }
    claimed_.insert(path);
}

void Invocation::write_output(const std::string& path, std::string_view bytes) const {
    if (path.empty() || path == "-") {
        if (terminal().width > 0 && bytes.find('\0') != std::string_view::npos) {
            throw UsageError(Phrase("cli.binary_to_terminal"));
        }
        print(bytes);
        return;
    }
    claim_output(path);
    try {
        if (!fs::is_other(fs::status(path))) {
            write_whole_file(real_path(path), bytes);
        } else if (!(std::ofstream(fs::path(path), std::ios::binary) << bytes << std::flush)) {
            // A device or a pipe is written through, since renaming would replace it.
            throw std::system_error(errno, std::generic_category());
        }
    } catch (const std::system_error& error) {
        throw Error(
            Phrase("cli.cannot_write", {{"path", path}, {"cause", system_cause(error.code())}}));
    }
}

bool Invocation::confirm(const Phrase& question) const {
    if (streams_.answers == nullptr) {
        return false;
    }
    say(question);
    std::string answer;
    std::getline(*streams_.answers, answer);
    answer = ascii_lower(normalize(answer));
    return answer == "y" || answer == "yes" || answer == "はい";
}

void Invocation::say(std::string_view message) const {
    streams_.err << printable(message) + "\n";
}

void Invocation::warn(const Phrase& cause) const {
    say(Phrase("cli.warning", {{"cause", cause}}));
}

void Invocation::show_progress(std::string_view text) const {
    if (streams_.shows_progress) {
        streams_.err << "\r" + printable(text) + "\x1b[K" << std::flush;
    }
}

} // namespace kijun::cli
