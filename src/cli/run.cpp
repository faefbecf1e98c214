#include "cli/run.h"

#include "cli/help.h"
#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/suggest.h"
#include "kijun/base/unicode/display.h"

#include <CLI/CLI.hpp>
#include <SQLiteCpp/Exception.h>

#include <algorithm>

namespace kijun::cli {
namespace {

const Command& find_command(const std::string& name) {
    std::vector<std::string> names;
    for (const Command& command : commands()) {
        if (command.name == name) {
            return command;
        }
        names.push_back(command.name);
    }
    if (name.starts_with('-')) {
        throw UsageError("the command comes first, and '" + abbreviate(name) + "' after it");
    }
    throw UsageError("there is no command '" + abbreviate(name) + "'" + did_you_mean(name, names));
}

[[noreturn]] void refuse_extra(const Command& command, const std::string& extra) {
    std::vector<std::string> names;
    for (const Option& option : command.options) {
        names.push_back(option.name);
    }
    throw UsageError(extra.starts_with('-')
                         ? "there is no option " + abbreviate(extra) + did_you_mean(extra, names)
                         : "'" + abbreviate(extra) + "' is one argument too many");
}

void declare(CLI::App& app, const Option& option) {
    if (!option.is_positional() && option.value.empty()) {
        app.add_flag(option.name)->disable_flag_override();
        return;
    }
    CLI::Option* added = app.add_option(option.name)->required(option.required);
    if (option.repeats && option.is_positional()) {
        added->expected(1, -1)->allow_extra_args();
    } else if (option.repeats) {
        added->take_all();
    }
}

/// Nothing if the arguments ask for help.
std::optional<Invocation::Arguments> parse(const Command& command,
                                           const std::vector<std::string>& words) {
    CLI::App app;
    app.allow_extras();
    for (const Option& option : command.options) {
        declare(app, option);
    }
    try {
        app.parse(std::vector<std::string>(words.rbegin(), words.rend() - 1));
    } catch (const CLI::CallForHelp&) {
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw UsageError(error.what());
    }
    for (const std::string& extra : app.remaining()) {
        if (extra != "--") {
            refuse_extra(command, extra);
        }
    }
    Invocation::Arguments arguments;
    for (const Option& option : command.options) {
        const auto& values = arguments[option.name] = app.get_option(option.name)->results();
        if (values.size() > 1 && !option.repeats && !option.value.empty()) {
            throw UsageError(option.name + " is given more than once");
        }
    }
    if (!command.formats.empty()) {
        auto& format = arguments["--format"];
        format.resize(1, command.formats.front());
        if (std::ranges::find(command.formats, format.front()) == command.formats.end()) {
            throw UsageError("--format must be one of " + join(command.formats, ", "));
        }
    }
    return arguments;
}

int run_command(const Command& command, const std::vector<std::string>& words,
                const Streams& streams) {
    auto arguments = parse(command, words);
    if (!arguments) {
        streams.out << command_help(command);
        return 0;
    }
    const Invocation invocation(std::move(*arguments), streams);
    try {
        return command.run(invocation);
    } catch (const SQLite::Exception& error) {
        invocation.show_progress("");
        throw Error(invocation.database_path() + ": " + error.what() + "; nothing was changed");
    }
}

int dispatch(const std::vector<std::string>& words, const Streams& streams, std::string& topic) {
    if (words.empty()) {
        streams.err << program_help();
        return 2;
    }
    const std::string& first = words.front();
    if (first == "--version" || first == "-V") {
        streams.out << "kijun " KIJUN_VERSION "\n";
        return 0;
    }
    if (first == "--help" || first == "-h" || first == "help") {
        streams.out << (words.size() > 1 ? command_help(find_command(words[1])) : program_help());
        return 0;
    }
    const Command& command = find_command(first);
    topic = command.name + " ";
    return run_command(command, words, streams);
}

} // namespace

int run(const std::vector<std::string>& arguments, const Streams& streams) {
    std::string topic;
    try {
        const int status = dispatch(arguments, streams, topic);
        if (!streams.out.flush()) {
            throw Error("the output could not be written");
        }
        return status;
    } catch (const UsageError& error) {
        streams.err << "kijun: " + printable(error.what()) + "\nSee 'kijun " + topic + "--help'.\n";
        return 2;
    } catch (const std::bad_alloc&) {
        streams.err << "kijun: out of memory; nothing was changed\n";
    } catch (const std::exception& error) {
        streams.err << "kijun: " + printable(error.what()) + "\n";
    }
    return 1;
}

} // namespace kijun::cli
