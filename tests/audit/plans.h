// Plans of a line or two, audited against the sample town, with their verdicts as one string.
#pragma once

#include "kijun/audit/audit.h"
#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/formats/document.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/sheets.h"

#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

namespace kijun::test {

/// 暴風警報 18 and 25, 強風注意報 13 and 15, 大雪警報 20 and 40, 大雪注意報 10 and 20, 波浪 5
/// and 2.5.
inline const Sheet& sheet_in_force() {
    static const Sheet sheet = read_sheet(read_file("samples/sheets/2026-11-26/mihon.md"));
    return sheet;
}

/// The same town before the levels came.
inline const Sheet& legacy_sheet() {
    static const Sheet sheet = read_sheet(read_file("samples/sheets/2025-05-29/mihon.tsv"));
    return sheet;
}

/// With an area table that has 試験市 and 模擬町 too.
inline AuditBasis basis_of(const Sheet& sheet) {
    return {sheet, sheet.as_of, {}, [](std::string_view name) {
                return name == "見本町" || name == "試験市" || name == "模擬町";
            }};
}

inline Audit audit_file(const AuditBasis& basis, std::string_view bytes, const std::string& name) {
    return audit_plan(basis, read_document(bytes, name), name);
}

/// In `plan`, `|` stands for a tab.
inline Audit audit_of(std::string_view plan, const Sheet& sheet = sheet_in_force()) {
    return audit_file(basis_of(sheet), replace_all(plan, "|", "\t"), "plan.txt");
}

/// `暴風警報 陸上 differs later; …`, without those that are absent; `none` if that is all.
inline std::string verdicts_of(const Audit& audit) {
    std::vector<std::string> lines;
    for (const AuditFinding& finding : audit.findings) {
        if (finding.status != AuditStatus::absent) {
            lines.emplace_back(trim(finding.warning +
                                    (finding.zone.empty() ? "" : " " + finding.zone) + " " +
                                    std::string(to_string(finding.status)) + " " +
                                    std::string(Reach{finding.relation}.name())));
        }
    }
    return lines.empty() ? "none" : join(lines, "; ");
}

/// The reasons of all findings, for a failing test to show.
inline std::string reasons_of(const Audit& audit) {
    std::vector<Phrase> all;
    for (const AuditFinding& finding : audit.findings) {
        all.insert(all.end(), finding.reasons.begin(), finding.reasons.end());
    }
    return Phrase::joined(all).english();
}

inline void check_plans(std::initializer_list<std::pair<const char*, const char*>> cases,
                        const Sheet& sheet = sheet_in_force()) {
    for (const auto& [plan, expected] : cases) {
        std::string found = "refused";
        std::string why;
        try {
            const Audit audit = audit_of(plan, sheet);
            found = verdicts_of(audit);
            why = reasons_of(audit);
        } catch (const InputError& error) {
            why = error.what();
        }
        INFO(plan << "\n" << why);
        CHECK(found == expected);
    }
}

} // namespace kijun::test
