#include "cli/command.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/report/eval/input_table.h"
#include "kijun/report/eval/phrases.h"
#include "kijun/report/sheet/sheet_text.h"
#include "kijun/store/sheet/sheet_loader.h"

namespace kijun::cli {
namespace {

int list_quantities(const Invocation& call) {
    Form form = form_of_any_sheet();
    std::string title;
    if (call.has("AREA")) {
        const Database database = call.open_database();
        const Sheet sheet =
            SheetLoader(database).load(resolve_area(database, call.value("AREA")), call.at());
        form = form_of(sheet, stored_annexes(database, sheet, {.day = call.at()}));
        title = paragraph(title_of(sheet), call.terminal(), Color::bold) + "\n";
    }
    if (call.format() == "table") {
        call.print(title + render_form(form, call.terminal()));
    } else {
        call.print_table(input_table(form.inputs));
    }
    return 0;
}

const Registration quantities_command({
    .name = "quantities",
    .rank = 55,
    .summary = "quantities.help.summary",
    .description = "quantities.help.description",
    .options = {{.name = "AREA", .help = area_argument().help}, at_option()},
    .examples = {"kijun quantities", "kijun quantities 見本町"},
    .run = list_quantities,
});

} // namespace
} // namespace kijun::cli
