#include "cli/invocation.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/system_cause.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/report/writers/csv.h"
#include "kijun/report/writers/table_file.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <unistd.h>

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
    const char* named = std::getenv("KIJUN_DB");
    return has("--db") ? value("--db") : named != nullptr && *named != '\0' ? named : "kijun.db";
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

void Invocation::write_output(const std::string& path, std::string_view bytes) const {
    if (path.empty() || path == "-") {
        if (terminal().width > 0 && bytes.find('\0') != std::string_view::npos) {
            throw UsageError(Phrase("cli.binary_to_terminal"));
        }
        print(bytes);
        return;
    }
    std::error_code error;
    if (fs::equivalent(path, database_path(), error)) {
        throw Error(Phrase("cli.output_is_database", {{"path", path}}));
    }
    // A device, a pipe or a link is written through; renaming would replace it.
    const fs::file_status status = fs::symlink_status(path, error);
    const bool in_place = fs::exists(status) && !fs::is_regular_file(status);
    const std::string draft = in_place ? path : fmt::format("{}.{}.part", path, getpid());
    std::ofstream file(draft, std::ios::binary);
    file << bytes;
    file.close();
    if (!file || (!in_place && std::rename(draft.c_str(), path.c_str()) != 0)) {
        const Phrase cause = system_cause(errno);
        if (!in_place) {
            fs::remove(draft, error);
        }
        throw Error(Phrase("cli.cannot_write", {{"path", path}, {"cause", cause}}));
    }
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
