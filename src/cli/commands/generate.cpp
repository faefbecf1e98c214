#include "cli/command.h"
#include "cli/manual.h"
#include "cli/output_format.h"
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
            format_for_output(call.value("--output"), call.value("KIND"), {call.value("KIND")});
            call.write_output(call.value("--output"), make());
            return 0;
        }
    }
    throw UsageError(Phrase("cli.generate.wrong_kind"));
}

const Registration generate_command({
    .name = "generate",
    .rank = 200,
    .summary = "cli.generate.summary",
    .description = "cli.generate.description",
    .options = {{.name = "KIND", .help = "cli.generate.kind", .required = true},
                {"--output", "FILE", "cli.generate.output"}},
    .examples = {"kijun generate bash", "kijun generate man --output kijun.1"},
    .run = generate,
    .formats = {},
});

} // namespace
} // namespace kijun::cli
