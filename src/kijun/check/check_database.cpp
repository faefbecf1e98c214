// The half of check.h that looks at the database file and what it stores.
#include "kijun/check/check.h"
#include "kijun/read/sheet/sheet_reader.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/area/area_table.h"
#include "kijun/store/database_file.h"
#include "kijun/store/integrity.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <SQLiteCpp/Exception.h>

#include <algorithm>

namespace kijun {
namespace {

constexpr const char* damage = "damage";

void check_revisions(const Database& database, CheckReport& report) {
    SheetLoader loader(database);
    AnnexLoader annexes(database);
    std::size_t outdated = 0;
    for (const StoredArea& area : all_areas(database)) {
        const std::vector<Revision> revisions = loader.revisions(area);
        for (std::size_t i = 0; i < revisions.size(); ++i) {
            const Sheet sheet = loader.load(revisions[i].id);
            // An annex may be dated a little after its sheet, so any before the next sheet will do.
            const Date until = i + 1 < revisions.size()
                                   ? date_from_day_number(day_number(revisions[i + 1].as_of) - 1)
                                   : Date{9999, 12, 31};
            std::ranges::move(check_sheet(sheet), std::back_inserter(report.findings));
            std::ranges::move(check_annexes_of(sheet, annexes, until),
                              std::back_inserter(report.findings));
            outdated += sheet.source.parser_version < parser_version ? 1 : 0;
            ++report.revisions;
        }
    }
    for (const auto& problem : code_problems(database)) {
        report.findings.push_back(Finding::of(problem.kind, problem.why, problem.area));
    }
    if (outdated > 0) {
        report.findings.push_back(
            Finding::of("outdated", Phrase("check.outdated", {{"count", outdated}})));
    }
}

} // namespace

bool CheckReport::is_damaged() const {
    return std::ranges::find(findings, damage, &Finding::kind) != findings.end();
}

CheckReport check_database(const Database& database) {
    CheckReport report;
    try {
        for (const Phrase& cause : damage_of(database)) {
            report.findings.push_back(Finding::of(damage, cause));
        }
        if (!report.is_damaged()) {
            check_revisions(database, report);
        }
    } catch (const SQLite::Exception& error) {
        report.findings.push_back(Finding::of(damage, sqlite_cause(error)));
    }
    return report;
}

} // namespace kijun
