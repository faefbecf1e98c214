#include "audit/plans.h"
#include "kijun/formats/document.h"
#include "support/catch.h"

namespace kijun::test {
namespace {

TEST_CASE("a plan does not pass while its absent criteria may be in a picture", "[audit]") {
    const Sheet sheet = read_sheet(small_sheet("警報|波浪|有義波高|6m\n注意報|波浪|有義波高|3m"));
    std::vector<Grid> grids = read_document("波浪警報\t6m\n", "plan.txt");
    CHECK_FALSE(audit_plan(basis_of(sheet), grids, "plan.txt").needs_attention());

    grids.at(0).warnings.push_back({2, Phrase("formats.pdf.page_picture", {{"page", 2}})});
    CHECK(audit_plan(basis_of(sheet), grids, "plan.txt").needs_attention());
}

} // namespace
} // namespace kijun::test
