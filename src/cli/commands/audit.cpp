#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/ingest/inputs.h"
#include "kijun/report/audit/audit_report.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <nlohmann/json.hpp>

#include <filesystem>

namespace kijun::cli {
namespace {

Sheet sheet_to_audit_by(const Invocation& call) {
    const Date at = call.at();
    const Database database = call.open_database();
    return SheetLoader(database).load(resolve_area(database, call.value("AREA")), at);
}

int audit(const Invocation& call) {
    const std::string path = call.value("FILE");
    const std::string output = call.value("--output");
    if (std::error_code absent; std::filesystem::equivalent(path, output, absent)) {
        throw Error(Phrase("audit.output_is_plan", {{"path", output}}));
    }
    const Sheet sheet = sheet_to_audit_by(call);
    const Audit found = audit_plan(sheet, read_input(path), input_name(path));
    for (const Phrase& warning : found.warnings) {
        call.warn(warning);
    }
    const std::string format = call.format();
    if (format == "csv") {
        call.print_table(audit_table(found));
    } else {
        const bool to_file = !output.empty() && output != "-";
        call.write_output(output, format == "table"
                                      ? render_audit(found, to_file ? Terminal() : call.terminal())
                                  : format == "json" ? dump(audit_json(found))
                                  : format == "docx" ? amendment_docx(amendments_of(found))
                                  : format == "xlsx" ? amendment_xlsx(amendments_of(found))
                                                     : amendment_html(amendments_of(found)));
    }
    return call.has("--exit-code") && found.needs_attention() ? 1 : 0;
}

const Registration audit_command({
    .name = "audit",
    .rank = 65,
    .summary = "audit.help.summary",
    .description = "audit.help.description",
    .options = {area_argument(),
                {"FILE", "", "audit.help.file", false, true},
                at_option(),
                output_option(),
                {"--exit-code", "", "audit.help.exit_code"}},
    .examples = {"kijun audit 見本町 samples/plans/mihon.md --at 2026-11-26",
                 "kijun audit 見本町 samples/plans/mihon.md --output 新旧対照表.docx"},
    .run = audit,
    .formats = {"table", "json", "csv", "docx", "xlsx", "html"},
});

} // namespace
} // namespace kijun::cli
