#include "kijun/read/weather/site_table.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/doubt.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/xlsx/xlsx.h"
#include "kijun/read/weather/input.h"
#include "kijun/read/weather/place.h"
#include "kijun/read/weather/user_table.h"

#include <algorithm>

namespace kijun {
namespace {

/// Every area of the country, five times over.
constexpr Limit site_rows{10'000, "weather.limit.areas"};

struct PlaceHeadings {
    PlaceRole role;
    std::string_view names[10];
};

constexpr PlaceHeadings place_headings[] = {
    {PlaceRole::area,
     {"area", "area_name", "市町村", "市町村名", "市町村等", "市区町村", "市区町村名"}},
    {PlaceRole::code,
     {"area_code", "code", "区域コード", "団体コード", "市町村コード", "市区町村コード"}},
    {PlaceRole::region, {"forecast_area", "府県予報区", "prefecture", "都道府県", "都道府県名"}},
    {PlaceRole::address,
     {"address", "住所", "所在地", "住所1", "所在地1", "所在地_連結表記", "施設住所", "施設所在地",
      "学校所在地", "駅所在地"}},
    {PlaceRole::mesh, {"cell"}},
    {PlaceRole::latitude, {"latitude", "lat", "緯度", "北緯"}},
    {PlaceRole::longitude, {"longitude", "lon", "lng", "long", "経度", "東経"}},
};

/// `name` is as split_heading gives it.
PlaceRole role_named(const std::string& name) {
    for (const PlaceHeadings& own : place_headings) {
        if (!name.empty() && std::ranges::any_of(own.names, [&](std::string_view known) {
                return replace_all(known, "_", "") == replace_all(name, "_", "");
            })) {
            return own.role;
        }
    }
    return is_mesh_heading(name) ? PlaceRole::mesh : PlaceRole::none;
}

bool names_a_place(const std::string& name) {
    return role_named(name) != PlaceRole::none && role_named(name) != PlaceRole::region;
}

bool is_coordinate(PlaceRole role) {
    return role == PlaceRole::latitude || role == PlaceRole::longitude;
}

/// The same place has coordinates some 400 m away in it, which is often in another mesh.
bool is_old_datum(const std::string& unit) {
    return contains(unit, "日本測地系") ? !contains(unit, "20") : contains(unit, "旧測地系");
}

std::vector<PlaceRole> roles_of(const UserTable& table) {
    const UserTable::Cells& header = table.header();
    std::vector<PlaceRole> roles(header.size());
    std::ranges::transform(header, roles.begin(), [](const std::string& heading) {
        return role_named(split_heading(heading).name);
    });
    const auto count = [&](PlaceRole role) { return std::ranges::count(roles, role); };
    const bool has_sites =
        count(PlaceRole::address) + count(PlaceRole::mesh) + count(PlaceRole::latitude) > 0;
    for (std::size_t i = 0; i < roles.size(); ++i) {
        const auto [name, unit] = split_heading(header[i]);
        const bool is_whole_angle =
            is_coordinate(roles[i]) && unit != "度" && unit != "分" && unit != "秒";
        if (name == "code" && has_sites) {
            roles[i] = PlaceRole::none; // the site's own
        } else if (is_coordinate(roles[i]) && is_old_datum(unit)) {
            table.fail(i, Phrase("sites.old_datum", {{"heading", header[i]}}));
        } else if (count(roles[i]) > 1 && (roles[i] == PlaceRole::address || is_whole_angle)) {
            table.fail(i, Phrase("sites.two_columns", {{"heading", header[i]}}));
        } else if (is_coordinate(roles[i]) &&
                   count(PlaceRole::latitude) * count(PlaceRole::longitude) == 0) {
            table.fail(i, Phrase("sites.one_coordinate"));
        }
    }
    return roles;
}

/// The one worksheet that has a table of places, with each row on the line of its number.
std::string worksheet_as_csv(std::string_view bytes, const std::string& name) {
    const Zip zip(bytes, name);
    if (!is_xlsx(zip)) {
        throw InputError({name}, Phrase("weather.not_text"));
    }
    std::vector<Grid> grids = read_xlsx(zip, name, MergedColumns::in_place);
    std::erase_if(grids, [](const Grid& grid) {
        return std::ranges::none_of(grid.rows, [](const Row& row) {
            return std::ranges::any_of(row.cells, [](const std::string& cell) {
                return names_a_place(split_heading(cell).name);
            });
        });
    });
    if (grids.size() > 1) {
        throw InputError({name}, Phrase("sites.several_tables",
                                        {{"first", grids[0].name}, {"second", grids[1].name}}));
    }
    std::string csv;
    int line = 1;
    for (const Grid& grid : grids) {
        for (const GridWarning& warning : grid.warnings) {
            // Those without a line are about other worksheets.
            if (warning.line > 0) {
                throw InputError({name, warning.line},
                                 Phrase("sites.unclear_workbook", {{"cause", warning.cause}}));
            }
        }
        for (const Row& row : grid.rows) {
            for (; line < row.line; ++line) {
                csv += '\n';
            }
            // A coordinate that is shown rounded is meant as it is held.
            for (const std::string& cell : row.cells) {
                csv +=
                    '"' +
                    replace_all(replace_all(without_doubt_marks(cell), "\"", "\"\""), "\n", " ") +
                    "\",";
            }
        }
    }
    return csv + '\n';
}

} // namespace

std::string SiteTable::field(const SiteRow& row, PlaceRole role) const {
    const bool is_in_parts = is_coordinate(role) && std::ranges::count(roles, role) > 1;
    std::string text;
    for (std::size_t i = 0; i < roles.size() && (is_in_parts || text.empty()); ++i) {
        if (roles[i] == role && !is_no_value(row.cells[i])) {
            text += normalize(row.cells[i]) + (is_in_parts ? split_heading(headings[i]).unit : "");
        }
    }
    return text;
}

SiteTable read_site_table(std::string_view bytes, const std::string& name) {
    const bool is_workbook = is_zip(bytes);
    const std::string csv = is_workbook ? worksheet_as_csv(bytes, name) : "";
    UserTable source(is_workbook ? csv : bytes, name, names_a_place, Phrase("sites.place_column"));
    SiteTable table{.name = name, .header_line = source.line(), .roles = roles_of(source)};
    const auto cells = [&] {
        std::vector<std::string> own;
        own.reserve(table.roles.size());
        while (own.size() < table.roles.size()) {
            own.emplace_back(source.cell(own.size()));
        }
        return own;
    };
    table.headings = cells();
    while (source.next(UserTable::Hashed::data)) {
        site_rows.check(table.rows.size() + 1, name, source.line());
        table.rows.push_back({source.line(), cells()});
    }
    if (table.rows.empty()) {
        throw InputError({name}, Phrase("eval.no_areas"));
    }
    // A spreadsheet saves the empty columns beside a table too.
    for (std::size_t i = table.headings.size(); i-- > 0;) {
        if (table.headings[i].empty() && std::ranges::all_of(table.rows, [i](const SiteRow& row) {
                return row.cells[i].empty();
            })) {
            const auto erase = [i](auto& list) {
                list.erase(list.begin() + static_cast<std::ptrdiff_t>(i));
            };
            erase(table.headings);
            erase(table.roles);
            for (SiteRow& row : table.rows) {
                erase(row.cells);
            }
        }
    }
    return table;
}

} // namespace kijun
