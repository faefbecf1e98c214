#include "kijun/store/area/area_row.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/store/statement.h"

namespace kijun {

std::int64_t area_row(const Database& database, const StoredArea& area) {
    if (area.id != 0) {
        return area.id;
    }
    if (area.code.empty()) {
        throw Error(Phrase("retire.no_code", {{"area", area.full_name()}}));
    }
    const std::string& name = area.name.empty() ? area.code : area.name;
    const std::string& region = area.forecast_area.empty() ? area.code : area.forecast_area;
    if (Statement(database, "INSERT OR IGNORE INTO _area (name, forecast_area, name_key, "
                            "forecast_area_key, code) VALUES (?, ?, ?, ?, ?)")
            .run(name, region, name_key(name), name_key(region), area.code) == 0) {
        throw Error(Phrase("retire.same_name", {{"area", area.full_name()}, {"code", area.code}}));
    }
    return Statement(database, "SELECT id FROM _area WHERE code = ?").find(area.code).value();
}

} // namespace kijun
