// The half of check.h that looks at one sheet.
#include "kijun/check/check.h"
#include "kijun/model/sheet/doubts.h"

#include <algorithm>

namespace kijun {

std::vector<Finding> check_sheet(const Sheet& sheet) {
    std::vector<Finding> findings;
    const auto add = [&](std::string_view kind, int line, const Phrase& why) {
        findings.push_back(
            Finding::of(kind, why, sheet.area, sheet.as_of, sheet.source.name, line));
    };
    for (const Notice& notice : sheet.notices) {
        if (notice.kind != Notice::Kind::repair && notice.kind != Notice::Kind::unparsed) {
            add(to_string(notice.kind), notice.source_line, notice.cause);
        }
    }
    for (const Criterion& criterion : sheet.criteria) {
        if (const Rule& rule = *criterion.rule; rule.status() == Status::unparsed) {
            add("unparsed", criterion.source_line,
                Phrase("check.unparsed", {{"criterion", criterion.label()},
                                          {"text", rule.text},
                                          {"cause", rule.cause}}));
        }
    }
    for (const Doubt& doubt : doubts_about(sheet)) {
        add("suspicious", doubt.source_line, doubt.why);
    }
    std::ranges::stable_sort(findings, {}, &Finding::source_line);
    return findings;
}

} // namespace kijun
