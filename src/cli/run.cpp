#include "cli/run.h"

#include "cli/help.h"
#include "cli/language.h"
#include "cli/output_format.h"
#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/suggest.h"
#include "kijun/base/unicode/display.h"
#include "kijun/os/console.h"
#include "kijun/store/database_file.h"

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
        throw UsageError(Phrase("cli.command_first", {{"word", abbreviate(name)}}));
    }
    throw UsageError(Phrase("cli.no_command",
                            {{"word", abbreviate(name)}, {"hint", did_you_mean(name, names)}}));
}

[[noreturn]] void refuse_extra(const Command& command, const std::string& extra) {
    std::vector<std::string> names;
    for (const Option& option : command.options) {
        names.push_back(option.name);
    }
    throw UsageError(extra.starts_with('-')
                         ? Phrase("cli.no_option", {{"word", abbreviate(extra)},
                                                    {"hint", did_you_mean(extra, names)}})
                         : Phrase("cli.extra_argument", {{"word", abbreviate(extra)}}));
}

/// From 2.4 on, CLI11 refuses a positional name such as NAME=VALUE.
std::string parser_name(const Option& option) {
    return replace_all(option.name, "=", "_");
}

void declare(CLI::App& app, const Option& option) {
    if (!option.is_positional() && option.value.empty()) {
        app.add_flag(option.name)->disable_flag_override();
        return;
    }
    CLI::Option* added = app.add_option(parser_name(option));
    if (option.repeats && option.is_positional()) {
        added->expected(1, -1)->allow_extra_args();
    } else {
        added->take_all();
    }
}

/// CLI11 words its errors in English alone, so the faults that it stops at are named here.
Phrase parse_fault(const Command& command, const std::vector<std::string>& words,
                   const CLI::ParseError& error) {
    for (const Option& option : command.options) {
        const auto has_value = [&](const std::string& word) {
            return word.starts_with(option.name + "=");
        };
        if (option.is_positional()) {
            continue;
        }
        if (option.value.empty() && std::ranges::any_of(words, has_value)) {
            return Phrase("cli.flag_with_value", {{"option", option.name.substr(2)}});
        }
        if (!option.value.empty() && words.back() == option.name) {
            return Phrase("cli.value_missing", {{"option", option.name}});
        }
    }
    return phrase_of(error);
}

void settle_format(const Command& command, Invocation::Arguments& arguments) {
    auto& format = arguments["--format"];
    format.resize(1, command.formats.front());
    if (std::ranges::find(command.formats, format.front()) == command.formats.end()) {
        throw UsageError(Phrase("cli.not_one_of",
                                {{"option", "--format"}, {"values", join(command.formats, ", ")}}));
    }
    if (const auto output = arguments.find("--output");
        output != arguments.end() && !output->second.empty()) {
        format.front() = format_for_output(output->second.front(), format.front(), command.formats);
    }
}

/// Wildcards are expanded in the names of input files alone: SQL has stars of its own.
std::vector<std::string> values_of(const Option& option, const std::vector<std::string>& words) {
    if (option.name != "PATH" && option.name != "FILE" && option.name != "--grid") {
        return words;
    }
    std::vector<std::string> files;
    for (const std::string& word : words) {
        std::ranges::copy(expand_wildcards(word), std::back_inserter(files));
    }
    return files;
}

/// Nothing if the arguments ask for help.
std::optional<Invocation::Arguments> parse(const Command& command,
                                           const std::vector<std::string>& words) {
    CLI::App app;
    app.allow_extras();
    app.allow_windows_style_options(false); // `/data/sheets` is a path
    for (const Option& option : command.options) {
        declare(app, option);
    }
    try {
        app.parse(std::vector<std::string>(words.rbegin(), words.rend() - 1));
    } catch (const CLI::CallForHelp&) {
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw UsageError(parse_fault(command, words, error));
    }
    Invocation::Arguments arguments;
    for (const Option& option : command.options) {
        const auto& values = arguments[option.name] =
            values_of(option, app.get_option(parser_name(option))->results());
        if (values.empty() && option.required) {
            throw UsageError(Phrase("cli.required", {{"option", option.name}}));
        }
        if (values.size() > 1 && !option.repeats &&
            (!option.value.empty() || option.is_positional())) {
            throw UsageError(
                Phrase("cli.given_twice", {{"option", option.name}, {"count", values.size()}}));
        }
    }
    for (const std::string& extra : app.remaining()) {
        if (extra != "--") {
            refuse_extra(command, extra);
        }
    }
    if (!command.formats.empty()) {
        settle_format(command, arguments);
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
    const bool writes_file = arguments->contains("--output");
    const Invocation invocation(std::move(*arguments), streams);
    if (writes_file) {
        invocation.claim_output(invocation.value("--output")); // before any long work
    }
    try {
        return command.run(invocation);
    } catch (const SQLite::Exception& error) {
        invocation.show_progress("");
        throw Error(Phrase("cli.database_failed",
                           {{"path", invocation.database_path()}, {"cause", sqlite_cause(error)}}));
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
    std::optional<LanguageScope> language(streams.language);
    std::string topic;
    Phrase cause;
    try {
        std::vector<std::string> words = arguments;
        language.emplace(take_language(words).value_or(streams.language));
        const int status = dispatch(words, streams, topic);
        if (!streams.out.flush()) {
            throw Error(Phrase("cli.stdout_failed"));
        }
        return status;
    } catch (const UsageError& error) {
        streams.err << printable(worded("cli.usage_failure",
                                        {{"cause", error.phrase()}, {"topic", topic}})) +
                           "\n";
        return 2;
    } catch (const std::bad_alloc&) {
        cause = Phrase("cli.out_of_memory");
    } catch (const std::exception& error) {
        cause = phrase_of(error);
    }
    streams.err << printable(worded("cli.failure", {{"cause", cause}})) + "\n";
    return 1;
}

} // namespace kijun::cli
