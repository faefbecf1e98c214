// Text as a town's plan, audited against a small sheet. Every finding must quote the plan truly,
// and every name and edit must lie inside the document.
#include "fuzz.h"

#include "kijun/audit/audit.h"
#include "kijun/audit/review.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/formats/text/text_table.h"
#include "kijun/rule/rule.h"

#include <memory>

using namespace kijun;

namespace {

AuditBasis small_basis() {
    AuditBasis basis{.sheet = {.area = {.name = "見本町"}},
                     .at = {2026, 12, 1},
                     .is_town = [](std::string_view name) { return name == "試験市"; }};
    const auto add = [&basis](const char* phenomenon, const char* element, const char* zone,
                              const char* text) {
        const Rule rule{.text = text,
                        .condition = parse_rule(text, {phenomenon, element}).condition};
        basis.sheet.criteria.push_back(
            {.warning = {WarningClass::warning, std::nullopt, phenomenon},
             .element = element,
             .zone = zone,
             .rule = std::make_shared<Rule>(rule)});
    };
    add("暴風", "平均風速", "陸上", "20m/s");
    add("暴風", "平均風速", "海上", "25m/s");
    add("波浪", "有義波高", "", "5.0m");
    add("洪水", "流域雨量指数基準", "", "見本川流域=18.4, 手本川流域=9");
    return basis;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const AuditBasis basis = small_basis();
    return fuzz::run(data, size, [](std::string_view bytes) {
        const std::vector<Grid> grids{
            read_text_table(Decoder(Encoding::utf8).decode_lossy(bytes), "in")};
        for (const AuditFinding& finding : audit_plan(basis, grids, "in").findings) {
            fuzz::require(finding.spans.empty() == (finding.status == AuditStatus::absent));
            for (const StaleNumber& number : finding.stale) {
                const PlanSpan& at = number.span;
                const std::string written =
                    grids[0].rows.at(at.row).cells.at(at.cell).substr(at.begin, at.end - at.begin);
                fuzz::require(finding.plan.compare(number.offset, written.size(), written) == 0);
            }
        }
        const PlanReview review = review_plan(basis, bytes, "in");
        const auto require_inside = [&review](const std::vector<PlanSpan>& spans) {
            fuzz::require(!spans.empty());
            for (const PlanSpan& at : spans) {
                const Row& row = review.grids.at(at.grid).row_at(at.row);
                fuzz::require(at.begin <= at.end && at.end <= row.cells.at(at.cell).size());
            }
        };
        for (const Mention& mention : review.mentions) {
            require_inside(mention.spans);
        }
        for (const PlanEdit& edit : review.edits) {
            require_inside(edit.spans);
        }
    });
}
