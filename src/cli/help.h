// The text of --help.
#pragma once

#include "cli/command.h"

#include <string>

namespace kijun::cli {

/// In the current language; empty for a command without a description.
std::string help_text(const std::string& code);

/// `AREA`, `PATH...` or `--at DATE`
std::string spelling_of(const Option& option);
std::string help_of(const Command& command, const Option& option);

/// `kijun show AREA [OPTION]...`
std::string usage_of(const Command& command);

std::string program_help();
std::string command_help(const Command& command);

} // namespace kijun::cli
