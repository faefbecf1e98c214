#include "cli/help.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"

#include <fmt/core.h>

namespace kijun::cli {
namespace {

constexpr std::size_t help_width = 96;

std::string two_columns(const Table& table) {
    return render_table(table, {.width = help_width}, {.has_header = false, .indent = 2});
}

} // namespace

const char* const tagline = "import, diff, query and evaluate JMA's weather warning criteria";

std::string spelling_of(const Option& option) {
    return option.name + (option.value.empty() ? "" : " " + option.value) +
           (option.repeats && option.is_positional() ? "..." : "");
}

std::string help_of(const Option& option) {
    return option.help + (option.repeats && !option.is_positional() ? "; repeatable" : "");
}

std::string usage_of(const Command& command) {
    std::string usage = "kijun " + command.name;
    for (const Option& option : command.options) {
        if (option.required) {
            usage += " " + spelling_of(option);
        } else if (option.is_positional()) {
            usage += " [" + spelling_of(option) + "]";
        }
    }
    return usage + " [OPTION]...";
}

std::string program_help() {
    Table table{{"command", "summary"}, {}};
    for (const Command& command : commands()) {
        table.rows.push_back({command.name, command.summary});
    }
    return fmt::format(R"(kijun: {}

Usage: kijun COMMAND [ARGUMENT]... [OPTION]...

Commands:
{}
Start with:
  kijun import samples
  kijun show 見本町

'kijun COMMAND --help' gives a command's options and examples, 'kijun --version' the version.
Exit status: 0 done, 1 refused or failed, 2 wrong usage.
)",
                       tagline, two_columns(table));
}

std::string command_help(const Command& command) {
    Table options{{"option", "help"}, {}};
    for (const Option& option : command.options) {
        options.rows.push_back({spelling_of(option), help_of(option)});
    }
    std::string text = fmt::format("{}.\n\nUsage: {}\n\n", command.summary, usage_of(command));
    for (const std::string_view paragraph : split(command.description, "\n")) {
        text += paragraph.empty() ? "" : join(wrap(paragraph, help_width), "\n") + "\n\n";
    }
    return text + two_columns(options) + "\nExamples:\n  " + join(command.examples, "\n  ") + "\n";
}

} // namespace kijun::cli
