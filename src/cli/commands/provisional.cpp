#include "kijun/ingest/provisional.h"
#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/model/rule/wording.h"
#include "kijun/report/writers/table_file.h"

#include <algorithm>
#include <iterator>

namespace kijun::cli {
namespace {

void print_provisionals(const Invocation& call, const Database& database) {
    Table table = provisional_table(database, "");
    if (call.has("AREA")) {
        table.rows.clear();
    }
    for (const std::string& area : call.values("AREA")) {
        for (const std::vector<Value>& row : provisional_table(database, area).rows) {
            if (std::ranges::find(table.rows, row) == table.rows.end()) {
                table.rows.push_back(row);
            }
        }
    }
    if (call.format() == "table" && table.rows.empty()) {
        call.say(Phrase("provisional.none_recorded"));
        return;
    }
    const auto quantity = static_cast<std::size_t>(
        std::distance(table.columns.begin(), std::ranges::find(table.columns, "quantity")));
    for (std::vector<Value>& row : table.rows) {
        if (call.format() == "table" && row.back() == Value("sheet")) {
            row.back() = worded("remove.kind.sheet");
        }
        auto* name = std::get_if<std::string>(&row[quantity]);
        if (name != nullptr && call.format() == "table") {
            *name = input_wording(*name).text();
        }
    }
    call.print_table(call.format() == "table" ? with_worded_flags(table) : table);
}

ProvisionalRequest provisional_request(const Invocation& call) {
    using Action = ProvisionalRequest::Action;
    const bool undoes = call.has("--undo");
    const bool ends = call.has("--end");
    if ((ends && call.has("--from")) ||
        ((ends || undoes) && (call.has("--ratio") || call.has("--reason")))) {
        throw UsageError(Phrase("provisional.one_action"));
    }
    for (const char* option : {"--ratio", "--from"}) {
        if (!ends && !undoes && !call.has(option)) {
            throw UsageError(Phrase("cli.required", {{"option", option}}));
        }
    }
    return {.action = undoes ? Action::take_back
                      : ends ? Action::end
                             : Action::record,
            .areas = call.values("AREA"),
            .ratio = call.value("--ratio"),
            .day = call.date(ends ? "--end" : "--from"),
            .reason = call.value("--reason"),
            .indices = call.values("--index")};
}

int provisional(const Invocation& call) {
    const auto changing = {"--ratio", "--from", "--end", "--undo", "--reason", "--index"};
    if (std::ranges::none_of(changing, [&call](const char* option) { return call.has(option); })) {
        print_provisionals(call, call.open_database());
        return 0;
    }
    const ProvisionalRequest request = provisional_request(call);
    Transaction transaction(call.database_path(), call.write_options(false));
    const std::vector<Phrase> steps = change_provisionals(transaction.database(), request);
    if (call.format() != "table") {
        print_provisionals(call, transaction.database());
    }
    if (!call.has("--dry-run")) {
        transaction.commit();
    }
    for (const Phrase& step : steps) {
        call.say(step);
    }
    if (call.has("--dry-run")) {
        call.say(Phrase("import.dry_run"));
    }
    return 0;
}

const Registration provisional_command({
    .name = "provisional",
    .rank = 126,
    .summary = "provisional.help.summary",
    .description = "provisional.help.description",
    .options = {{"AREA", "", "provisional.help.area", true},
                {"--ratio", "RATIO", "provisional.help.ratio"},
                {"--from", "DATE", "provisional.help.from"},
                {"--reason", "TEXT", "provisional.help.reason"},
                {"--index", "QUANTITY", "provisional.help.index", true},
                {"--end", "DATE", "provisional.help.end"},
                {"--undo", "", "provisional.help.undo"},
                {"--dry-run", "", "import.help.dry_run"},
                wait_option()},
    .examples = {"kijun provisional 見本町 試験市 --ratio 7割 --from 2026-08-01 --dry-run",
                 "kijun provisional"},
    .run = provisional,
});

} // namespace
} // namespace kijun::cli
