// The part of check.h that looks at annexes, and at the codes that join them to sheets.
#include "kijun/base/strings.h"
#include "kijun/check/check.h"
#include "kijun/eval/annex/annex_summary.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/statement.h"

#include <set>

namespace kijun {

std::vector<Finding> check_annexes_of(const Sheet& sheet, AnnexLoader& loader, Date until) {
    std::set<Annex> needed;
    for (const Criterion& criterion : sheet.criteria) {
        const std::vector<Annex> annexes = annexes_needed(criterion);
        needed.insert(annexes.begin(), annexes.end());
    }
    for (const AnnexRevision& revision : loader.revisions(sheet.area.code)) {
        if (revision.as_of <= until) {
            needed.erase(revision.annex);
        }
    }
    if (needed.empty()) {
        return {};
    }
    std::vector<std::string> names;
    names.reserve(needed.size());
    for (const Annex annex : needed) {
        names.push_back(annex_name(annex));
    }
    const std::string cause = sheet.area.code.empty()
                                  ? ", which are found by a code that this area lacks; import "
                                    "JMA's area.json, or the sheet with --code"
                                  : ", which the database lacks for this area and date";
    return {{"missing_annex", "the sheet points into " + join(names, ", ") + cause, sheet.area,
             sheet.as_of, sheet.source.name}};
}

std::vector<std::string> annex_damage(const Database& database) {
    // These references have no foreign key, for the sake of size and speed.
    Statement select(database, R"(
        SELECT n || ' ' || what FROM (
            SELECT count(*) AS n, 'annex revisions lack their base' AS what FROM annex_revision r
            WHERE NOT EXISTS (SELECT 1 FROM annex_revision WHERE id = r.base_id AND base_id = id)
            UNION ALL
            SELECT count(*), 'rows of 別紙2 lack their line' FROM line_row
            WHERE line_id NOT IN (SELECT id FROM line) AND line_id IS NOT NULL
            UNION ALL
            SELECT count(*), 'rows of 別紙1-2 lack their river' FROM grid_row
            WHERE name_id NOT IN (SELECT id FROM river_name) AND name_id IS NOT NULL
            UNION ALL
            SELECT count(*), 'whole annex revisions have lost or gained rows' FROM annex_revision r
            WHERE id = base_id AND row_count <>
                  (SELECT count(*) FROM grid_row WHERE revision_id = r.id)
                + (SELECT count(*) FROM line_row WHERE revision_id = r.id)
                + (SELECT count(*) FROM river_row WHERE revision_id = r.id)
                + (SELECT count(*) FROM surge_row WHERE revision_id = r.id))
        WHERE n > 0)");
    std::vector<std::string> problems;
    while (select.next()) {
        problems.push_back(select.text(0));
    }
    return problems;
}

} // namespace kijun
