#include "kijun/web/example_values.h"

#include "kijun/base/strings.h"
#include "kijun/store/user_sql.h"

#include <algorithm>

namespace kijun::web {
namespace {

/// The word before an `=` or an `IN (` with which `sql` ends.
std::string compared_column(std::string_view sql) {
    sql = trim(sql);
    const std::string_view sign = sql.ends_with("IN (") ? "IN (" : "=";
    if (!sql.ends_with(sign)) {
        return "";
    }
    sql = trim(sql.substr(0, sql.size() - sign.size()));
    return std::string(sql.substr(sql.find_last_of(" .(\n") + 1));
}

/// The first column of the first row, if there is one.
std::vector<std::string> first_text(const Database& database, const std::string& sql,
                                    const std::vector<std::string>& parameters) {
    const Table table = run_sql(database, sql + " LIMIT 1", parameters).table;
    const auto* text =
        table.rows.empty() ? nullptr : std::get_if<std::string>(table.rows.front().data());
    return text != nullptr ? std::vector{*text} : std::vector<std::string>();
}

} // namespace

ExampleValues::ExampleValues(const Database& database, const std::optional<StoredArea>& preferred)
    : database_(database), keeps_known_(!preferred) {
    std::vector<StoredArea> areas = all_areas(database);
    if (areas.empty()) {
        return;
    }
    // The area that is asked about comes first, and then its neighbours.
    const StoredArea own = preferred.value_or(areas.front());
    std::ranges::stable_sort(areas, {}, [&own](const StoredArea& area) {
        return std::pair(area.forecast_area != own.forecast_area, area.name != own.name);
    });
    for (const StoredArea& area : areas) {
        candidates_["area_name"].push_back(area.name);
    }
    candidates_["forecast_area"] = {own.forecast_area};
    // The questions with a code or a mesh are about annexes, which this area may lack.
    for (const auto& [column, view] :
         {std::pair{"area_code", "grid_thresholds"}, {"mesh", "landslide_lines"}}) {
        const std::string select = std::string("SELECT ") + column + " FROM " + view;
        std::vector<std::string>& found = candidates_[column];
        found = first_text(database, select + " WHERE area_code = ?", {own.code});
        if (found.empty()) {
            found = first_text(database, select + " WHERE area_code IS NOT NULL", {});
        }
    }
}

std::string ExampleValues::value_for(const std::string& column, const std::string& text,
                                     std::size_t index) {
    const auto found = candidates_.find(column);
    if (found == candidates_.end() || found->second.empty()) {
        return text;
    }
    const std::string view = column == "mesh" ? "landslide_lines" : "revisions";
    const std::string known = "SELECT 'yes' FROM " + view + " WHERE " + column + " = ?";
    if (keeps_known_ && !first_text(database_, known, {text}).empty()) {
        return text;
    }
    return replace_all(found->second[std::min(index, found->second.size() - 1)], "'", "''");
}

std::string ExampleValues::put_into(std::string_view sql) {
    const std::vector<std::string_view> parts = split(sql, "'");
    std::string result(parts.front());
    std::string column;
    std::size_t index = 0;
    for (std::size_t i = 1; i + 1 < parts.size(); i += 2) {
        const bool goes_on = trim(parts[i - 1]) == ",";
        column = goes_on ? column : compared_column(parts[i - 1]);
        index = goes_on ? index + 1 : 0;
        result += "'" + value_for(column, std::string(parts[i]), index) + "'";
        result += parts[i + 1];
    }
    return result;
}

} // namespace kijun::web
