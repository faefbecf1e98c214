#include "cli/help.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"

namespace kijun::cli {
namespace {

constexpr std::size_t help_width = 96;

std::string two_columns(const Table& table) {
    return render_table(table, {.width = help_width}, {.has_header = false, .indent = 2});
}

} // namespace

std::string help_text(const std::string& code) {
    return code.empty() ? "" : worded(code);
}

std::string spelling_of(const Option& option) {
    return option.name + (option.value.empty() ? "" : " " + option.value) +
           (option.repeats && option.is_positional() ? "..." : "");
}

std::string help_of(const Command& command, const Option& option) {
    if (option.name == "--format") {
        return worded(option.help,
                      {{"formats", join(command.formats, ", ")}, {"first", command.formats[0]}});
    }
    return option.repeats && !option.is_positional()
               ? worded("cli.help.repeatable", {{"help", help_text(option.help)}})
               : help_text(option.help);
}

std::string usage_of(const Command& command) {
    std::string usage = command.name;
    for (const Option& option : command.options) {
        if (option.required) {
            usage += " " + spelling_of(option);
        } else if (option.is_positional()) {
            usage += " [" + spelling_of(option) + "]";
        }
    }
    return worded("cli.help.usage", {{"words", usage}});
}

std::string program_help() {
    Table table{{"command", "summary"}, {}};
    for (const Command& command : commands()) {
        table.rows.push_back({command.name, help_text(command.summary)});
    }
    return worded("cli.help.program",
                  {{"tagline", Phrase("cli.help.tagline")}, {"commands", two_columns(table)}});
}

std::string command_help(const Command& command) {
    Table options{{"option", "help"}, {}};
    for (const Option& option : command.options) {
        options.rows.push_back({spelling_of(option), help_of(command, option)});
    }
    const std::string description = help_text(command.description);
    std::string body;
    for (const std::string_view paragraph : split(description, "\n")) {
        body += paragraph.empty() ? "" : join(wrap(paragraph, help_width), "\n") + "\n\n";
    }
    return worded("cli.help.command", {{"summary", help_text(command.summary)},
                                       {"usage", usage_of(command)},
                                       {"body", body + two_columns(options)},
                                       {"examples", join(command.examples, "\n  ")}});
}

} // namespace kijun::cli
