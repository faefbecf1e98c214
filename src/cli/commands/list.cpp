#include "cli/command.h"
#include "kijun/store/area/areas.h"
#include "kijun/store/user_sql.h"

#include <set>

namespace kijun::cli {
namespace {

// Each begins with the three columns that name an area.
constexpr const char* areas_sql = R"(
    SELECT area_code, area_name, forecast_area, office, revisions, first_as_of, latest_as_of
    FROM areas ORDER BY area_code IS NULL, area_code, forecast_area, area_name)";
constexpr const char* revisions_sql = R"(
    SELECT area_code, area_name, forecast_area, as_of, layout, source, imported_at
    FROM revisions ORDER BY area_code IS NULL, area_code, forecast_area, area_name, as_of)";

constexpr const char* annexes_sql = R"(
    SELECT area_code, a.name AS area_name, a.forecast_area, annex, as_of, row_count, source
    FROM annex_revisions LEFT JOIN area a ON a.code = area_code ORDER BY area_code, annex, as_of)";

int list(const Invocation& call) {
    const Database database = call.open_database();
    Table table = run_sql(database, call.has("--annexes")     ? annexes_sql
                                    : call.has("--revisions") ? revisions_sql
                                                              : areas_sql)
                      .table;
    if (call.has("AREA")) {
        std::set<std::pair<std::string, std::string>> wanted;
        for (const StoredArea& area : resolve_areas(database, call.value("AREA"))) {
            wanted.emplace(area.name, area.forecast_area);
        }
        std::erase_if(table.rows, [&wanted](const std::vector<Value>& row) {
            return !wanted.contains({to_text(row[1]), to_text(row[2])});
        });
    }
    call.print_table(table);
    return 0;
}

const Registration list_command({
    .name = "list",
    .rank = 20,
    .summary = "List the areas in the database",
    .options = {{"AREA", "", "only this area, or the areas of this 府県予報区"},
                {"--revisions", "", "a row for each revision, with its source"},
                {"--annexes", "", "a row for each revision of each annex (別紙)"}},
    .examples = {"kijun list", "kijun list 架空県 --revisions"},
    .run = list,
});

} // namespace
} // namespace kijun::cli
