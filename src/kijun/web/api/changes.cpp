#include "kijun/audit/review.h"
#include "kijun/audit/revise/revised_plan.h"
#include "kijun/report/audit/audit_report.h"
#include "kijun/report/diff/compare_report.h"
#include "kijun/report/diff/diff_json.h"
#include "kijun/report/writers/table_file.h"
#include "kijun/web/amendment_json.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

namespace kijun::web {
namespace {

/// Of an area, or of a whole 府県予報区.
Diff diff_of(Call& call, Listing listing) {
    call.areas(); // so that an unknown name is told from an unknown date
    const DiffOptions options{.from = call.date("from"), .to = call.date("to"), .listing = listing};
    return refusing(404, "revision",
                    [&] { return diff_stored(call.database(), call.value("area"), options); });
}

Response diff(Call& call) {
    const Diff found = diff_of(call, call.flag("cells") ? Listing::brief : Listing::none);
    return json_response(diff_json(found, call.flag("phrases") ? Phrases::with : Phrases::without));
}

Response amendment(Call& call) {
    const std::string format = call.format({"json", "xlsx", "html", "docx"});
    const std::vector<Amendment> tables =
        amendments_of(diff_of(call, format == "xlsx" ? Listing::brief : Listing::none));
    if (format == "json") {
        return json_response({{"tables", amendments_json(tables)}});
    }
    return amendments_download(call.areas_name(call.areas()), format, tables);
}

Response audit(Call& call) {
    const std::string format =
        call.format({"json", "docx", "xlsx", "html", "revised", "checklist"});
    const StoredArea area = call.area();
    const AuditBasis basis = refusing(
        404, "revision", [&] { return load_audit_basis(call.database(), area, call.at()); });
    const Upload& plan = call.upload();
    return refusing(400, "plan", [&] {
        const PlanReview review = review_plan(basis, plan.bytes, name_of(plan));
        const std::string stem = area.name + "_計画";
        if (format == "revised") {
            return download(stem + "_修正案.docx", revised_plan(review, plan.bytes));
        }
        if (format == "checklist") {
            return download(stem + "_確認事項一覧.docx", amendment_docx(checklist_of(review)));
        }
        if (format == "xlsx") {
            return download(stem + "_新旧対照表.xlsx", audit_workbook(review));
        }
        return format == "json" ? json_response(audit_json(review))
                                : amendments_download(stem, format, amendments_of(review));
    });
}

Response compare(Call& call) {
    const std::string format = call.format({"json", "csv", "xlsx"});
    const std::vector<std::string> names = call.values("area");
    if (names.size() < 2 || names.size() > limits::compared_areas) {
        throw Refusal(400, "request",
                      Phrase("web.compared_areas", {{"most", limits::compared_areas}}));
    }
    std::vector<Sheet> sheets;
    sheets.reserve(names.size());
    for (const std::string& name : names) {
        sheets.push_back(call.sheet(call.area(name)));
    }
    const AreaComparison comparison = compare_sheets(sheets);
    if (format == "json") {
        return json_response(comparison_json(comparison, Phrases::with));
    }
    const Table table = comparison_table(comparison);
    return table_download(file_stem(sheets[0]) + "_比較", format,
                          format == "xlsx" ? with_worded_headings(with_worded_flags(table))
                                           : table);
}

} // namespace

std::vector<Route> change_routes() {
    return {
        {.method = "GET",
         .path = "/api/diff",
         .parameters = {"area", "from", "to", "cells", "phrases"},
         .answer = diff,
         .is_costly = true},
        {.method = "GET",
         .path = "/api/amendment",
         .parameters = {"area", "from", "to", "format"},
         .answer = amendment,
         .is_costly = true},
        {.method = "POST",
         .path = "/api/audit",
         .parameters = {"area", "at", "format"},
         .answer = audit,
         .is_costly = true,
         .most_bytes = limits::plan_bytes},
        {"GET", "/api/compare", {"area", "at", "format"}, compare},
    };
}

} // namespace kijun::web
