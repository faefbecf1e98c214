#include "cli/command.h"
#include "cli/manual.h"
#include "kijun/base/error.h"

namespace kijun::cli {
namespace {

constexpr std::pair<std::string_view, std::string (*)()> generators[] = {
    {"bash", bash_completion}, {"zsh", zsh_completion},          {"fish", fish_completion},
    {"man", man_page},         {"markdown", markdown_reference},
};

int generate(const Invocation& call) {
    for (const auto& [kind, make] : generators) {
        if (call.value("KIND") == kind) {
            call.write_output(call.value("--output"), make());
            return 0;
        }
    }
    throw UsageError("KIND must be bash, zsh, fish, man or markdown");
}

const Registration generate_command({
    .name = "generate",
    .rank = 200,
    .summary = "Print a shell completion script, the man page or the command reference",
    .description =
        "Installing kijun puts the scripts and the man page in place. Without installing, "
        "use: source <(kijun generate bash)",
    .options = {{.name = "KIND", .help = "bash, zsh, fish, man or markdown", .required = true},
                {"--output", "FILE", "write to FILE; default stdout"}},
    .examples = {"kijun generate bash", "kijun generate man --output kijun.1"},
    .run = generate,
    .formats = {},
});

} // namespace
} // namespace kijun::cli
