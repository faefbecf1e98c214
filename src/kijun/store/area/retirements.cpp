#include "kijun/store/area/retirements.h"

#include "kijun/store/statement.h"

namespace kijun {

void store_retirement(const Database& database, std::int64_t area_id, Date day,
                      const std::set<std::int64_t>& successor_ids) {
    Statement(database, "INSERT OR IGNORE INTO _retirement VALUES (?, ?)").run(area_id, day);
    for (const std::int64_t id : successor_ids) {
        Statement(database, "INSERT OR IGNORE INTO _successor VALUES (?, ?)").run(area_id, id);
    }
}

bool remove_retirement(const Database& database, std::int64_t area_id) {
    return Statement(database, "DELETE FROM _retirement WHERE area_id = ?").run(area_id) > 0;
}

std::optional<Date> last_succession(const Database& database, std::int64_t area_id) {
    Statement select(database, "SELECT as_of FROM _retirement JOIN _successor USING (area_id) "
                               "WHERE successor_id = ? ORDER BY as_of DESC");
    return select.with(area_id).next() ? std::optional(select.date(0)) : std::nullopt;
}

} // namespace kijun
