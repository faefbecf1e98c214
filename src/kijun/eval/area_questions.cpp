#include "kijun/eval/area_questions.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/limits.h"
#include "kijun/read/weather/input.h"
#include "kijun/read/weather/user_table.h"

#include <algorithm>

namespace kijun {
namespace {

/// Every area of the country, five times over.
constexpr Limit area_rows{10'000, "weather.limit.areas"};

constexpr std::string_view name_headings[] = {"area", "area_name", "市町村", "市町村名",
                                              "市町村等"};
constexpr std::string_view code_headings[] = {"area_code", "code", "区域コード"};
constexpr std::string_view region_headings[] = {"forecast_area", "府県予報区"};

enum class Role { name, code, region, input, list, ignored };

Role role_of(const std::string& heading) {
    const std::string name = split_heading(heading).name;
    if (std::ranges::count(name_headings, name) > 0) {
        return Role::name;
    }
    if (std::ranges::count(code_headings, name) > 0) {
        return Role::code;
    }
    if (std::ranges::count(region_headings, name) > 0) {
        return Role::region;
    }

    const std::string_view setting = setting_name(name);
    return setting == "zone" || setting == "season" || setting == "river" ? Role::list
                                                                          : Role::input;
}

void set_list(Question& question, const std::string& heading, std::string list) {
    for (const std::string_view separator : {"、", ",", ";"}) {
        list = replace_all(list, separator, " ");
    }
    for (const std::string_view item : split(list, " ")) {
        if (!item.empty()) {
            question.set(heading, item);
        }
    }
}

AreaQuestion read_row(const UserTable& table, const std::vector<Role>& roles) {
    AreaQuestion row{.location = {table.name(), table.line()}};
    std::string code;
    std::string region;
    for (std::size_t i = 0; i < roles.size(); ++i) {
        const std::string cell = normalize(table.cell(i));
        if (roles[i] == Role::ignored || is_no_value(cell)) {
            continue;
        }
        if (roles[i] == Role::list) {
            table.at(i, [&] { set_list(row.question, table.header()[i], cell); });
        } else if (roles[i] == Role::input) {
            table.at(i, [&] { row.question.set(table.header()[i], cell); });
        } else if (roles[i] == Role::name) {
            row.area = cell;
        } else {
            (roles[i] == Role::code ? code : region) = code_text(cell);
        }
    }
    if (row.area.empty() || (region.empty() && !code.empty())) {
        row.area = code;
    } else if (!region.empty() && !contains(row.area, "/")) {
        row.area = region + "/" + row.area;
    }
    if (row.area.empty()) {
        throw InputError(row.location, Phrase("eval.row_without_area"));
    }
    // A spreadsheet drops the leading zero of a code.
    if (row.area.size() == 6 && std::ranges::all_of(row.area, is_digit)) {
        row.area.insert(row.area.begin(), '0');
    }
    return row;
}

} // namespace

std::vector<AreaQuestion> read_area_questions(std::string_view bytes, const std::string& name,
                                              const Question& common,
                                              std::vector<std::string>& unused) {
    UserTable table(
        bytes, name,
        [](const std::string& heading) {
            return role_of(heading) == Role::name || role_of(heading) == Role::code;
        },
        Phrase("eval.area_column"));
    std::vector<Role> roles;
    for (const std::string& heading : table.header()) {
        if (roles.emplace_back(role_of(heading)) == Role::input && setting_name(heading).empty() &&
            !find_forecast_word(split_heading(heading).name) &&
            !table.at(roles.size() - 1, [&] { return try_parse_input_column(heading); })) {
            roles.back() = Role::ignored;
            if (!heading.empty()) {
                unused.push_back(heading);
            }
        }
    }
    std::vector<AreaQuestion> rows;
    while (table.next()) {
        area_rows.check(rows.size() + 1, name, table.line());
        Question& question = rows.emplace_back(read_row(table, roles)).question;
        question.day = common.day;
        fill_from(common, question);
    }
    if (rows.empty()) {
        throw InputError({name}, Phrase("eval.no_areas"));
    }
    return rows;
}

} // namespace kijun
