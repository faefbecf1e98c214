#include "cli/command.h"

#include <algorithm>

namespace kijun::cli {
namespace {

std::vector<Command>& registry() {
    static std::vector<Command> registered;
    return registered;
}

} // namespace

Registration::Registration(Command command) {
    const auto has = [&command](std::string_view name) {
        return std::ranges::count(command.options, name, &Option::name) > 0;
    };
    if (has("--output") && !has("--replace")) {
        command.options.push_back({"--replace", "", "cli.help.replace"});
    }
    if (!command.formats.empty()) {
        command.options.push_back({"--format", "FORMAT", "cli.help.format"});
    }
    command.options.push_back({"--db", "FILE", "cli.help.db"});
    command.options.push_back({"--lang", "LANGUAGE", "cli.help.lang"});
    const auto place = std::ranges::upper_bound(registry(), command.rank, {}, &Command::rank);
    registry().insert(place, std::move(command));
}

const std::vector<Command>& commands() {
    return registry();
}

Option area_argument() {
    return {.name = "AREA", .help = "cli.help.area", .required = true};
}

Option at_option() {
    return {"--at", "DATE", "cli.help.at"};
}

Option wait_option() {
    return {"--wait", "SECONDS", "cli.help.wait"};
}

Option output_option() {
    return {"--output", "FILE", "cli.help.output"};
}

} // namespace kijun::cli
