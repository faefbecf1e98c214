#include "cli/command.h"
#include "kijun/audit/revise/plan_checks.h"
#include "kijun/audit/revise/revised_plan.h"
#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/ingest/inputs.h"
#include "kijun/report/audit/audit_report.h"
#include "kijun/store/area/areas.h"
#include "kijun/store/database_file.h"

#include <nlohmann/json.hpp>

#include <filesystem>
#include <set>

namespace kijun::cli {
namespace {

/// Before any work, so that no file is written where another would be refused.
void claim_audit_outputs(const Invocation& call) {
    std::set<std::filesystem::path> taken;
    for (const char* option : {"--output", "--revise", "--checklist"}) {
        const std::string path = call.value(option);
        if (path.empty() || (path == "-" && std::string_view(option) == "--output")) {
            continue;
        }
        if (!taken.insert(real_path_of(path)).second) {
            throw UsageError(Phrase("audit.output_twice", {{"path", path}}));
        }
        call.claim_output(path);
    }
}

/// The format that an option's file name promises. Empty if the option is not given.
std::string format_by_name(const Invocation& call, const std::string& option,
                           const std::vector<std::string>& formats) {
    for (const std::string& format : formats) {
        if (ascii_lower(call.value(option)).ends_with("." + format)) {
            return format;
        }
    }
    if (call.has(option)) {
        throw UsageError(
            Phrase("audit.wrong_ending", {{"option", option}, {"endings", join(formats, ", .")}}));
    }
    return "";
}

void write_audit(const Invocation& call, const PlanReview& review) {
    const std::string output = call.value("--output");
    const std::string format = call.format();
    const bool to_file = !output.empty() && output != "-";
    if (format == "csv") {
        call.print_table(audit_table(review.audit));
    } else if (format == "table") {
        call.write_output(output, render_audit(review, to_file ? Terminal() : call.terminal()));
    } else if (format == "json") {
        call.write_output(output, dump(audit_json(review)));
    } else if (format == "xlsx") {
        call.write_output(output, audit_workbook(review));
    } else {
        call.write_output(output, amendment_file(amendments_of(review), format));
        if (const std::size_t count = checks_of(review).size();
            count > 0 && !call.has("--checklist")) {
            call.say(Phrase("audit.checks_left", {{"count", count}}));
        }
    }
}

int audit(const Invocation& call) {
    const bool revises = !format_by_name(call, "--revise", {"docx"}).empty();
    const std::string checklist = format_by_name(call, "--checklist", {"docx", "xlsx", "html"});
    const Date at = call.at();
    claim_audit_outputs(call);
    const Database database = call.open_database();
    const AuditBasis basis =
        load_audit_basis(database, resolve_area(database, call.value("AREA")), at);
    const std::string bytes = read_input(call.value("FILE"));
    const PlanReview review = review_plan(basis, bytes, input_name(call.value("FILE")));
    const std::string revised = revises ? revised_plan(review, bytes) : "";
    for (const Phrase& warning : review.audit.warnings) {
        call.warn(warning);
    }
    write_audit(call, review);
    if (!checklist.empty()) {
        call.write_output(call.value("--checklist"),
                          amendment_file(checklist_of(review), checklist));
    }
    if (revises) {
        call.write_output(call.value("--revise"), revised);
        call.say(Phrase("audit.revise.done", {{"path", call.value("--revise")},
                                              {"edits", review.edits.size()},
                                              {"checks", checks_of(review).size()}}));
    }
    return call.has("--exit-code") && review.needs_attention() ? 1 : 0;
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
                {"--revise", "FILE", "audit.help.revise"},
                {"--checklist", "FILE", "audit.help.checklist"},
                {"--exit-code", "", "audit.help.exit_code"}},
    .examples = {"kijun audit 見本町 samples/plans/mihon.md --at 2026-11-26",
                 "kijun audit 見本町 samples/plans/mihon.md --output 新旧対照表.docx "
                 "--checklist 確認事項.docx"},
    .run = audit,
    .formats = {"table", "json", "csv", "docx", "xlsx", "html"},
});

} // namespace
} // namespace kijun::cli
