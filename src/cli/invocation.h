// One run of a command: its arguments, its streams, and the steps that commands have in common.
#pragma once

#include "kijun/base/date.h"
#include "kijun/base/phrase.h"
#include "kijun/report/writers/json.h"
#include "kijun/report/writers/terminal.h"
#include "kijun/store/database.h"

#include <iosfwd>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace kijun::cli {

struct Streams {
    std::ostream& out;
    std::ostream& err;
    /// What `out` is.
    Terminal terminal;
    /// `err` is a terminal, so a line of progress can be redrawn there.
    bool shows_progress = false;
    /// Unless --lang says otherwise.
    Language language = Language::english;
    /// Where a person at a terminal answers questions; null if nobody is there.
    std::istream* answers = nullptr;
};

enum class Headings { worded, as_given };

class Invocation {
public:
    /// By the names of the command's options; every one has an entry.
    using Arguments = std::map<std::string, std::vector<std::string>>;

    Invocation(Arguments arguments, const Streams& streams);

    bool has(const std::string& name) const { return !values(name).empty(); }
    const std::vector<std::string>& values(const std::string& name) const;
    /// Empty if the option was not given.
    std::string value(const std::string& name) const;
    /// These throw UsageError for a value of another shape, or outside the bounds.
    std::optional<Date> date(const std::string& name) const;
    std::optional<double> number(const std::string& name, double least, double most) const;

    /// --at, or today.
    Date at() const;
    /// --format, or what the name of --output promises.
    std::string format() const { return value("--format"); }
    std::string database_path() const;
    Database open_database() const;
    /// Says on stderr if it has to wait for another writer. Needs wait_option().
    WriteOptions write_options(bool create) const;

    const Terminal& terminal() const { return streams_.terminal; }
    /// To stdout as it is, so it must come from a renderer or from Terminal::paint.
    void print(std::string_view text) const;
    void print_json(const Json& json) const;
    /// As a table, JSON, CSV or xlsx, as format() says; to --output, if the command has it.
    void print_table(const Table& table, Headings headings = Headings::worded) const;
    /// Settles that `path` may be written. The database and the command's inputs never may, and
    /// another existing file only with --replace or a yes at the terminal. Throws Error.
    void claim_output(const std::string& path) const;
    /// Claims `path`, and writes it whole or not at all; to stdout if `path` is empty or `-`.
    /// Refuses to send binary data to a terminal.
    void write_output(const std::string& path, std::string_view bytes) const;
    bool can_ask() const { return streams_.answers != nullptr; }
    /// Asks the person at the terminal. False if the answer is not yes, or nobody is there.
    bool confirm(const Phrase& question) const;
    /// A line on stderr, made printable.
    void say(std::string_view message) const;
    void say(const Phrase& message) const { say(message.text()); }
    /// The same after `warning: `.
    void warn(const Phrase& cause) const;
    /// Redraws the progress line, if stderr is a terminal. Empty text clears it.
    void show_progress(std::string_view text) const;

private:
    Arguments arguments_;
    Streams streams_;
    /// So that nobody is asked twice.
    mutable std::set<std::string> claimed_;
};

} // namespace kijun::cli
