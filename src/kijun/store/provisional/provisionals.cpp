#include "kijun/store/provisional/provisionals.h"

namespace kijun {

bool has_provisionals(const Database& database) {
    return Statement(database, R"(
        SELECT 1 FROM _provisional
        UNION ALL SELECT 1 FROM _revision WHERE is_provisional
        UNION ALL SELECT 1 FROM _annex_revision WHERE is_provisional)")
        .find()
        .has_value();
}

std::vector<Provisional> provisionals_of(const Database& database, const StoredArea& area) {
    Statement select(database, "SELECT quantity, ratio, starts, ends, reason FROM _provisional "
                               "WHERE area_id = ? ORDER BY quantity, starts");
    return read_provisionals(select.with(area.id));
}

std::vector<Provisional> read_provisionals(Statement& select) {
    std::vector<Provisional> periods;
    while (select.next()) {
        periods.push_back({select.text(0), select.real(1), select.date(2), select.optional_date(3),
                           select.text(4)});
    }
    return periods;
}

void set_provisionals(const Database& database, std::int64_t area_id,
                      const std::vector<Provisional>& periods) {
    Statement(database, "DELETE FROM _provisional WHERE area_id = ?").run(area_id);
    Statement insert(database, "INSERT INTO _provisional (area_id, quantity, ratio, starts, ends, "
                               "reason) VALUES (?, ?, ?, ?, ?, ?)");
    for (const Provisional& period : periods) {
        insert.run(area_id, period.quantity, period.ratio, period.starts, period.ends,
                   period.reason);
    }
}

std::vector<ProvisionalRevision> provisional_revisions(const Database& database,
                                                       const StoredArea& area) {
    Statement select(database, R"(
        WITH own AS (
            SELECT id, '' AS annex, as_of, ends, is_provisional FROM _revision WHERE area_id = ?1
            UNION ALL
            SELECT id, annex, as_of, ends, is_provisional FROM _annex_revision
            WHERE key IN (SELECT key FROM _annex_key WHERE area_id = ?1 OR owner = ?2))
        SELECT id, annex, as_of, ends,
               (SELECT min(as_of) FROM own WHERE annex = r.annex AND as_of > r.as_of),
               (SELECT min(as_of) FROM own
                WHERE annex = r.annex AND as_of > r.as_of AND NOT is_provisional),
               EXISTS (SELECT 1 FROM own
                       WHERE annex = r.annex AND as_of < r.as_of AND NOT is_provisional)
        FROM own r WHERE is_provisional ORDER BY annex, as_of)");
    std::vector<ProvisionalRevision> found;
    for (select.with(area.id, area.code.empty() ? area.annex_key : area.code); select.next();) {
        found.push_back({select.id(0), parse_annex(select.text(1)), select.date(2),
                         select.optional_date(3), select.optional_date(4), select.optional_date(5),
                         select.integer(6) != 0});
    }
    return found;
}

void set_end(const Database& database, const ProvisionalRevision& revision,
             std::optional<Date> ends) {
    Statement(database, revision.annex ? "UPDATE _annex_revision SET ends = ? WHERE id = ?"
                                       : "UPDATE _revision SET ends = ? WHERE id = ?")
        .run(ends, revision.id);
}

} // namespace kijun
