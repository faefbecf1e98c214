// A command is a description and a function. Parsing, help, the man page and shell completion are
// all made from the description, so they cannot disagree.
#pragma once

#include "cli/invocation.h"

#include <string>
#include <vector>

namespace kijun::cli {

struct Option {
    /// `--at` for an option, `AREA` for a positional argument.
    std::string name;
    /// What an option takes (`DATE`); empty for a flag and for a positional argument.
    std::string value;
    /// A code of the catalogue.
    std::string help;
    bool repeats = false;
    bool required = false;

    bool is_positional() const { return !name.starts_with('-'); }
};

struct Command {
    std::string name;
    /// Its place in the help: lower comes first.
    int rank = 0;
    /// Codes of the catalogue. The summary is one line, without a full stop.
    std::string summary;
    /// Paragraphs, parted by line feeds.
    std::string description;
    std::vector<Option> options;
    /// Whole command lines that work on samples/.
    std::vector<std::string> examples;
    /// Returns the exit status. Throws Error for 1 and UsageError for 2.
    int (*run)(const Invocation&) = nullptr;
    /// What --format accepts; the first is the default. Empty for a command without --format.
    std::vector<std::string> formats = {"table", "json", "csv"};
};

/// Each file of commands/ defines one of these, which adds its command to the program.
struct Registration {
    /// Adds --format, --db and --lang to the command's options, and --replace beside --output.
    explicit Registration(Command command);
};

/// By rank.
const std::vector<Command>& commands();

/// Options that several commands have.
Option area_argument();
Option at_option();
Option wait_option();
Option output_option();

} // namespace kijun::cli
