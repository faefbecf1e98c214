// The completion scripts of manual.h. They offer commands, options, formats and files, and never
// text from a database, which a shell could take for code.
#include "cli/help.h"
#include "cli/manual.h"
#include "kijun/base/strings.h"

#include <fmt/format.h>

namespace kijun::cli {
namespace {

std::string command_names() {
    std::vector<std::string> names;
    for (const Command& command : commands()) {
        names.push_back(command.name);
    }
    return join(names, " ");
}

/// The arms of a `case` on the command, in the syntax that bash and zsh share.
std::string case_arms() {
    std::string arms;
    for (const Command& command : commands()) {
        std::string flags = "--help";
        for (const Option& option : command.options) {
            flags += option.is_positional() ? "" : " " + option.name;
        }
        arms += fmt::format("    {}) flags='{}' formats='{}' ;;\n", command.name, flags,
                            join(command.formats, " "));
    }
    return arms;
}

std::string fish_quoted(std::string_view text) {
    return "'" + replace_all(replace_all(text, "\\", "\\\\"), "'", "\\'") + "'";
}

} // namespace

std::string bash_completion() {
    return fmt::format(R"sh(_kijun() {{
    local word=${{COMP_WORDS[COMP_CWORD]}} flags='' formats='' offer=''
    case ${{COMP_WORDS[1]}} in
{}    esac
    if ((COMP_CWORD == 1)); then
        offer='{} --help --version'
    elif [[ ${{COMP_WORDS[COMP_CWORD - 1]}} == --format ]]; then
        offer=$formats
    elif [[ $word == -* ]]; then
        offer=$flags
    fi
    mapfile -t COMPREPLY < <(compgen -W "$offer" -- "$word")
}}
complete -o default -F _kijun kijun
)sh",
                       case_arms(), command_names());
}

std::string zsh_completion() {
    return fmt::format(R"sh(#compdef kijun
local flags='' formats=''
case $words[2] in
{}esac
if ((CURRENT == 2)); then
    compadd -- {} --help --version
elif [[ $words[CURRENT-1] == --format ]]; then
    compadd -- ${{=formats}}
elif [[ $PREFIX == -* ]]; then
    compadd -- ${{=flags}}
else
    _files
fi
)sh",
                       case_arms(), command_names());
}

std::string fish_completion() {
    std::string script;
    for (const Command& command : commands()) {
        script += fmt::format("complete -c kijun -f -n __fish_use_subcommand -a {} -d {}\n",
                              command.name, fish_quoted(help_text(command.summary)));
        for (const Option& option : command.options) {
            if (option.is_positional()) {
                continue;
            }
            const std::string value = option.name == "--format"
                                          ? " -x -a " + fish_quoted(join(command.formats, " "))
                                      : option.value.empty() ? ""
                                                             : " -r";
            script += fmt::format(
                "complete -c kijun -n '__fish_seen_subcommand_from {}' -l {}{} -d {}\n",
                command.name, option.name.substr(2), value, fish_quoted(help_of(command, option)));
        }
    }
    return script;
}

} // namespace kijun::cli
