#include "kijun/read/annex/annex_columns.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"

#include <fmt/format.h>

#include <algorithm>

namespace kijun {
namespace {

using Role = AnnexColumn::Role;

struct PlainHeading {
    std::string_view text;
    AnnexColumn column;
};

/// The first of each column is the one that messages use.
constexpr auto plain_headings = std::to_array<PlainHeading>({
    {"二次細分区域コード", {Role::area}},
    {"市町村等コード", {Role::area}},
    {"市町村等をまとめた地域", {Role::group}},
    {"市町村等", {Role::area_name}},
    {"市町村等名", {Role::area_name}},
    {"二次細分区域名", {Role::area_name}},
    {"格子番号", {Role::mesh}},
    {"地域メッシュコード(1km格子対応)", {Role::mesh}},
    {"地域メッシュコード", {Role::mesh}},
    {"河川番号", {Role::river_code}},
    {"河川名", {Role::river_name}},
    {"土壌雨量指数基準(警報)", {Role::soil_value, 0}},
    {"警報基準", {Role::soil_value, 0}},
    {"土壌雨量指数基準(注意報)", {Role::soil_value, 1}},
    {"注意報基準", {Role::soil_value, 1}},
    {"河川予報区名", {Role::forecast_river}},
    {"河川予報区", {Role::forecast_river}},
    {"基準観測所名", {Role::station}},
    {"基準観測所", {Role::station}},
    {"地点", {Role::place}},
    {"地点名", {Role::place}},
    {"区間", {Role::place}},
    {"高潮予報区間", {Role::place}},
    {"種別", {Role::surge_quantity}},
    {"要素", {Role::surge_quantity}},
});

std::string heading_key(std::string_view heading) {
    return replace_all(without_spaces(normalize(heading)), "コ-ド", "コード");
}

std::optional<AnnexColumn> line_meaning(std::string_view text) {
    if (!consume(text, "60分雨量")) {
        return std::nullopt;
    }
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    const auto rain = static_cast<std::size_t>(parse_count(digits).value_or(line_points));
    const bool fits =
        (consume(text, "ミリ") || consume(text, "mm")) && contains(text, "土壌雨量指数");
    return fits && rain < line_points ? std::optional(AnnexColumn{Role::line_value, rain})
                                      : std::nullopt;
}

std::optional<AnnexColumn> level_meaning(std::string_view text) {
    if (!consume(text, "レベル") || text.size() < 2 || !is_digit(text[0]) || is_digit(text[1])) {
        return std::nullopt;
    }
    const int level = text[0] - '0';
    if (contains(text, "高潮") && (level == 4 || level == 5)) {
        return AnnexColumn{Role::surge_value, static_cast<std::size_t>(level)};
    }
    const bool is_surface = contains(text, "表面雨量指数");
    const bool is_composite = contains(text, "複合");
    if (is_surface == contains(text, "流域雨量指数")) {
        return std::nullopt;
    }
    const Annex annex = is_surface && !is_composite ? Annex::surface : Annex::runoff;
    const auto columns = mesh_columns(annex);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        // A heading need not name the warning, but must not name another.
        const std::string_view warning = columns[i].warning.substr(sizeof "レベル");
        const bool names_other =
            (contains(text, "警報") || contains(text, "注意報")) && !contains(text, warning);
        if (columns[i].level == level && (columns[i].element == "複合基準") == is_composite &&
            (columns[i].quantity == "surface_rain_index") == is_surface && !names_other) {
            return AnnexColumn{annex == Annex::surface ? Role::surface_value : Role::runoff_value,
                               i};
        }
    }
    return std::nullopt;
}

/// The header of 別紙3 has not been seen, so a heading that is like a missing one stands for it.
void add_likely_river_columns(std::vector<AnnexColumn>& columns,
                              const std::vector<std::string>& headings) {
    constexpr auto signs = std::to_array<std::pair<std::string_view, Role>>({
        {"コード", Role::area},
        {"観測", Role::station},
        {"河川", Role::forecast_river},
        {"予報区", Role::forecast_river},
        {"市町村", Role::area_name},
        {"区域", Role::area_name},
    });
    for (const auto& [word, role] : signs) {
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const std::string text = heading_key(headings[i]);
            const bool is_code = contains(text, "コード") || contains(text, "番号");
            if (columns[i].role == Role::unknown && contains(text, word) &&
                !contains(text, "府県") && (role == Role::area ? i == 0 : !is_code) &&
                std::ranges::count(columns, role, &AnnexColumn::role) == 0) {
                columns[i].role = role;
            }
        }
    }
}

bool is_required(Annex annex, Role role) {
    return role == Role::area_name ? annex == Annex::soil
                                   : role != Role::group && role != Role::station &&
                                         role != Role::place && role != Role::surge_quantity;
}

/// Of two headings with one meaning, JMA's very words win over a variation, such as a user's
/// `(旧)`.
void settle_twins(std::vector<AnnexColumn>& columns, const std::vector<std::string>& headings,
                  const Location& where) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const auto first =
            static_cast<std::size_t>(std::ranges::find(columns, columns[i]) - columns.begin());
        if (first == i || columns[i].role <= Role::unknown) {
            continue;
        }
        const std::string usual = heading_of(columns[i]);
        const bool is_usual = heading_key(headings[i]) == usual;
        if (is_usual == (heading_key(headings[first]) == usual)) {
            throw InputError({where.file, where.line, static_cast<int>(i) + 1},
                             Phrase("annex_file.column_twice", {{"heading", usual}}));
        }
        columns[is_usual ? first : i] = {Role::unknown};
    }
}

std::vector<std::string> usual_headings(Annex annex) {
    if (annex == Annex::soil) {
        return {"市町村等をまとめた地域", "市町村等", "地域メッシュコード(1km格子対応)",
                "土壌雨量指数基準(注意報)", "土壌雨量指数基準(警報)"};
    }
    std::vector<std::string> headings;
    std::ranges::transform(usual_columns(annex), std::back_inserter(headings), heading_of);
    return headings;
}

} // namespace

AnnexColumn column_meaning(std::string_view heading) {
    const std::string text = heading_key(heading);
    if (text.empty()) {
        return {};
    }
    const auto* plain = std::ranges::find(plain_headings, text, &PlainHeading::text);
    if (plain != plain_headings.end()) {
        return plain->column;
    }
    const auto line = line_meaning(text);
    return line ? *line : level_meaning(text).value_or(AnnexColumn{Role::unknown});
}

Annex likely_annex(const std::vector<AnnexColumn>& columns) {
    constexpr std::array<std::pair<Role, Annex>, 8> signs = {{
        {Role::line_value, Annex::landslide_5},
        {Role::runoff_value, Annex::runoff},
        {Role::surface_value, Annex::surface},
        {Role::soil_value, Annex::soil},
        {Role::surge_value, Annex::surge},
        {Role::forecast_river, Annex::rivers},
        {Role::river_name, Annex::runoff},
        {Role::river_code, Annex::runoff_scope},
    }};
    for (const auto& [role, annex] : signs) {
        if (std::ranges::find(columns, role, &AnnexColumn::role) != columns.end()) {
            return annex;
        }
    }
    return Annex::surface_scope;
}

std::vector<AnnexColumn> usual_columns(Annex annex) {
    if (annex == Annex::rivers) {
        return {{Role::area}, {Role::area_name}, {Role::forecast_river}, {Role::station}};
    }
    if (annex == Annex::surge) {
        return {{Role::area},           {Role::area_name},      {Role::place},
                {Role::surge_quantity}, {Role::surge_value, 5}, {Role::surge_value, 4}};
    }
    if (annex == Annex::soil) {
        return {{Role::group},
                {Role::area_name},
                {Role::mesh},
                {Role::soil_value, 1},
                {Role::soil_value, 0}};
    }
    std::vector<AnnexColumn> columns = {{Role::area}, {Role::area_name}, {Role::mesh}};
    if (annex == Annex::runoff || annex == Annex::runoff_scope) {
        columns.push_back({Role::river_code});
    }
    if (annex == Annex::runoff) {
        columns.push_back({Role::river_name});
    }
    const Role role = has_lines(annex)          ? Role::line_value
                      : annex == Annex::surface ? Role::surface_value
                                                : Role::runoff_value;
    for (std::size_t i = 0; i < (has_lines(annex) ? line_points : mesh_columns(annex).size());
         ++i) {
        columns.push_back({role, i});
    }
    return columns;
}

std::string heading_of(const AnnexColumn& column) {
    if (column.role == Role::line_value) {
        return fmt::format("60分雨量{}ミリの時の土壌雨量指数", column.index);
    }
    if (column.role == Role::surge_value) {
        return column.index == 5 ? "レベル5高潮特別警報の基準値" : "レベル4高潮危険警報の基準値";
    }
    if (column.role == Role::surface_value || column.role == Role::runoff_value) {
        const MeshColumn& meaning = mesh_columns(
            column.role == Role::surface_value ? Annex::surface : Annex::runoff)[column.index];
        return fmt::format("{}の{}{}基準値", meaning.warning,
                           meaning.element == "複合基準" ? "複合基準における" : "",
                           meaning.quantity == "runoff_index" ? "流域雨量指数" : "表面雨量指数");
    }
    return std::string(std::ranges::find(plain_headings, column, &PlainHeading::column)->text);
}

std::vector<AnnexColumn> find_columns(Annex annex, const std::vector<std::string>& headings,
                                      const Location& where) {
    const std::vector<AnnexColumn> usual = usual_columns(annex);
    std::vector<AnnexColumn> columns;
    columns.reserve(headings.size());
    for (const std::string& heading : headings) {
        const AnnexColumn column = column_meaning(heading);
        const bool fits = column.role == Role::none || std::ranges::count(usual, column) > 0;
        columns.push_back(fits ? column : AnnexColumn{Role::unknown});
    }
    if (annex == Annex::rivers) {
        add_likely_river_columns(columns, headings);
    }
    settle_twins(columns, headings, where);
    for (std::size_t i = 0; i < usual.size(); ++i) {
        if (is_required(annex, usual[i].role) && std::ranges::count(columns, usual[i]) == 0) {
            const std::vector<std::string> expected = usual_headings(annex);
            throw InputError({where.file, where.line, static_cast<int>(columns.size()) + 1},
                             Phrase("annex_file.missing_column",
                                    {{"annex", has_lines(annex) ? "別紙2" : annex_name(annex)},
                                     {"heading", expected[i]},
                                     {"found", header_line(headings)},
                                     {"expected", header_line(expected)}}));
        }
    }
    return columns;
}

std::string header_line(const std::vector<std::string>& headings) {
    constexpr std::size_t most_shown = 40;
    const auto follows = [&headings](std::size_t i) {
        const AnnexColumn before = column_meaning(headings[i - 1]);
        return before.role == Role::line_value &&
               column_meaning(headings[i]) == AnnexColumn{before.role, before.index + 1};
    };
    std::vector<std::string> shown;
    for (std::size_t i = 0; i < headings.size() && shown.size() <= most_shown; ++i) {
        const bool is_inner = i > 0 && i + 1 < headings.size() && follows(i) && follows(i + 1);
        if (!is_inner && shown.size() < most_shown) {
            shown.push_back(abbreviate(normalize(headings[i]), 60));
        } else if (shown.back() != "…") {
            shown.emplace_back("…");
        }
    }
    return join(shown, ",");
}

} // namespace kijun
