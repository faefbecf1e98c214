#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/ingest/retirement.h"
#include "kijun/report/ingest/keeping_tables.h"
#include "kijun/store/sheet/sheet_loader.h"

namespace kijun::cli {
namespace {

int retire_area(const Invocation& call) {
    const std::optional<Date> as_of = call.date("--as-of");
    const bool undoes = call.has("--undo");
    if (undoes && (as_of || call.has("--into") || call.has("--replace"))) {
        throw UsageError(Phrase("retire.undo_alone"));
    }
    if (!undoes && !as_of) {
        throw UsageError(Phrase("cli.required", {{"option", "--as-of"}}));
    }
    Transaction transaction(call.database_path(), call.write_options(false));
    const Database& database = transaction.database();
    const StoredArea area =
        undoes ? undo_retirement(database, call.value("AREA"))
               : retire(database,
                        {call.value("AREA"), *as_of, call.values("--into"), call.has("--replace")});
    const std::vector<Revision> revisions = SheetLoader(database).revisions(area);
    const std::string date = to_string(area.retired.value());
    if (!call.has("--dry-run")) {
        transaction.commit();
    }
    call.print_table(retirement_table(area));
    if (!revisions.empty() && revisions.back().as_of == as_of) {
        call.warn(Phrase("retire.later_sheet", {{"area", area.full_name()}, {"date", date}}));
    }
    call.say(call.has("--dry-run") ? Phrase("import.dry_run")
                                   : Phrase(undoes ? "retire.undone" : "retire.done",
                                            {{"area", area_label(area)}, {"date", date}}));
    return 0;
}

const Registration retire_command({
    .name = "retire",
    .rank = 127,
    .summary = "retire.help.summary",
    .description = "retire.help.description",
    .options = {area_argument(),
                {"--as-of", "DATE", "retire.help.as_of"},
                {"--into", "AREA", "retire.help.into", true},
                {"--replace", "", "retire.help.replace"},
                {"--undo", "", "retire.help.undo"},
                {"--dry-run", "", "import.help.dry_run"},
                wait_option()},
    .examples = {"kijun retire 模擬町 --as-of 2027-04-01 --into 見本町 --dry-run"},
    .run = retire_area,
});

} // namespace
} // namespace kijun::cli
