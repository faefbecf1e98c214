#include "cli/command.h"
#include "cli/output_format.h"
#include "kijun/base/error.h"
#include "kijun/store/database_copy.h"

namespace kijun::cli {
namespace {

int backup(const Invocation& call) {
    const std::string path = call.database_path();
    const std::string target = call.value("FILE");
    if (target.empty() || target == "-") {
        throw UsageError(Phrase("backup.unnamed"));
    }
    format_for_output(target, "sqlite", {"sqlite"});
    const std::size_t size =
        back_up(path, target, call.has("--replace"), call.write_options(false));
    if (call.format() == "table") {
        call.print(call.terminal().paint(
            worded("backup.done", {{"path", path}, {"target", target}, {"bytes", size}}) + "\n"));
    } else {
        call.print_table(
            {{"database", "file", "bytes"}, {{path, target, static_cast<std::int64_t>(size)}}});
    }
    return 0;
}

const Registration backup_command({
    .name = "backup",
    .rank = 128,
    .summary = "backup.help.summary",
    .description = "backup.help.description",
    .options = {{.name = "FILE", .help = "backup.help.file", .required = true},
                {"--replace", "", "backup.help.replace"},
                wait_option()},
    .examples = {"kijun backup kijun-copy.db --replace"},
    .run = backup,
});

} // namespace
} // namespace kijun::cli
