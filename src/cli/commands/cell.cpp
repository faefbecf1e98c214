#include "kijun/report/annex/mesh_report.h"

#include "cli/command.h"

#include <nlohmann/json.hpp>

namespace kijun::cli {
namespace {

int cell(const Invocation& call) {
    const Mesh mesh = parse_place(call.values("PLACE"));
    const Date at = call.at();
    const auto step = static_cast<std::size_t>(call.number("--step", 1, 150).value_or(10));
    const MeshLookup values = look_up_mesh(call.open_database(), mesh, at);
    if (call.format() == "table") {
        call.print(render_mesh(values, call.terminal(), step));
    } else if (call.format() == "json") {
        call.print_json(mesh_json(values));
    } else {
        call.print_table(mesh_table(values));
    }
    return 0;
}

const Registration cell_command({
    .name = "cell",
    .rank = 35,
    .summary = "mesh.help.summary",
    .description = "mesh.help.description",
    .options = {{.name = "PLACE", .help = "mesh.help.place", .repeats = true, .required = true},
                at_option(),
                {"--step", "MM", "mesh.help.step"}},
    .examples = {"kijun cell 49370011", "kijun cell 32.68 137.02 --at 2026-06-01 --format json"},
    .run = cell,
});

} // namespace
} // namespace kijun::cli
