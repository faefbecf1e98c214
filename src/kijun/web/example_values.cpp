#include "kijun/web/example_values.h"

#include "kijun/base/strings.h"
#include "kijun/store/annex/annex_loader.h"

#include <algorithm>
#include <regex>

namespace kijun::web {
namespace {

std::string sql_text(std::string_view text) {
    return "'" + replace_all(text, "'", "''") + "'";
}

/// A mesh with a landslide line in force, from the first of the areas that has one.
std::string mesh_with_line(const Database& database, const std::vector<StoredArea>& areas) {
    AnnexLoader loader(database);
    for (const StoredArea& area : areas) {
        for (const Annex annex : {Annex::landslide_4, Annex::landslide_5, Annex::landslide_2}) {
            const auto revision = loader.revision_at(area, annex, today());
            if (revision && revision->rows > 0) {
                return to_string(loader.load(*revision).lines.at(0).mesh);
            }
        }
    }
    return "";
}

} // namespace

ExampleValues::ExampleValues(const Database& database, const std::optional<StoredArea>& preferred) {
    const std::vector<StoredArea> all = areas_with_revisions(database, "");
    if (all.empty()) {
        return;
    }
    // Left to choose, take an area of which most questions have something to say.
    AnnexLoader loader(database);
    const auto best = std::ranges::find_if(all, [&loader](const StoredArea& area) {
        return area.has_sheet && !area.retired && !loader.revisions(area).empty();
    });
    const StoredArea own = preferred.value_or(best != all.end() ? *best : all.front());
    areas_ = {own};
    for (const StoredArea& area : all) {
        if (area.forecast_area != own.forecast_area) {
            distant_.push_back(area);
        } else if (area.name != own.name && !area.name.empty()) {
            areas_.push_back(area);
        }
    }
    mesh_ = mesh_with_line(database, areas_);
}

std::string ExampleValues::area_condition(const std::string& table, std::size_t count) const {
    const StoredArea& own = areas_.front();
    if (own.name.empty() || (own.forecast_area.empty() && !own.code.empty())) {
        return table + "area_code = " + sql_text(own.code);
    }
    std::vector<std::string> names;
    bool has_namesake = false;
    for (std::size_t i = 0; i < std::min(count, areas_.size()); ++i) {
        names.push_back(sql_text(areas_[i].name));
        has_namesake =
            has_namesake || std::ranges::count(distant_, areas_[i].name, &Area::name) > 0;
    }
    return table +
           (count == 1 ? "area_name = " + names[0] : "area_name IN (" + join(names, ", ") + ")") +
           (has_namesake ? " AND " + table + "forecast_area = " + sql_text(own.forecast_area) : "");
}

std::string ExampleValues::put_into(const std::string& sql) const {
    if (areas_.empty()) {
        return sql;
    }
    static const std::regex comparison(
        R"((\w+\.)?\b(area_name|area_code|forecast_area|mesh) (?:= '[^']*'|IN \('[^)]*\)))");
    const StoredArea& own = areas_.front();
    std::string result;
    std::string rest = sql;
    for (std::smatch found; std::regex_search(rest, found, comparison);
         rest = found.suffix().str()) {
        const std::string table = found.str(1);
        const std::string column = found.str(2);
        result += found.prefix().str();
        if (column == "forecast_area") {
            result += table + "forecast_area = " + sql_text(own.forecast_area);
        } else if (column == "mesh") {
            result += mesh_.empty() ? found.str() : table + "mesh = " + sql_text(mesh_);
        } else if (column == "area_code" && !own.code.empty()) {
            result += table + "area_code = " + sql_text(own.code);
        } else if (column == "area_code") {
            result += table + "area_code IN (SELECT area_code FROM areas WHERE " +
                      area_condition("", 1) + ")";
        } else {
            result += area_condition(table, split(found.str(), ",").size());
        }
    }
    return result + rest;
}

} // namespace kijun::web
