#include "cli/command.h"

#include "kijun/base/strings.h"

#include <algorithm>

namespace kijun::cli {
namespace {

std::vector<Command>& registry() {
    static std::vector<Command> registered;
    return registered;
}

} // namespace

Registration::Registration(Command command) {
    if (!command.formats.empty()) {
        command.options.push_back(
            {"--format", "FORMAT",
             join(command.formats, ", ") + "; default " + command.formats[0]});
    }
    command.options.push_back({"--db", "FILE", "the database; default $KIJUN_DB, else kijun.db"});
    const auto place = std::ranges::upper_bound(registry(), command.rank, {}, &Command::rank);
    registry().insert(place, std::move(command));
}

const std::vector<Command>& commands() {
    return registry();
}

Option area_argument() {
    return {.name = "AREA",
            .help = "a name (見本町), a name with its 府県予報区 (架空県/見本町) or a 7-digit code",
            .required = true};
}

Option at_option() {
    return {"--at", "DATE", "use the newest revision dated on or before DATE; default today"};
}

Option wait_option() {
    return {"--wait", "SECONDS", "how long to wait for another writer; default 30"};
}

} // namespace kijun::cli
