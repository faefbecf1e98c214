#include "kijun/parse/annex/annex_columns.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace kijun {
namespace {

using Role = AnnexColumn::Role;

struct PlainHeading {
    std::string_view text;
    Role role;
};

/// The first of each role is the one that messages use.
constexpr std::array<PlainHeading, 14> plain_headings = {{
    {"二次細分区域コード", Role::area},
    {"格子番号", Role::mesh},
    {"河川番号", Role::river_code},
    {"河川名", Role::river_name},
    {"河川予報区名", Role::forecast_river},
    {"河川予報区", Role::forecast_river},
    {"基準観測所名", Role::station},
    {"基準観測所", Role::station},
    {"地点", Role::place},
    {"地点名", Role::place},
    {"区間", Role::place},
    {"高潮予報区間", Role::place},
    {"種別", Role::surge_quantity},
    {"要素", Role::surge_quantity},
}};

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
    return std::string(std::ranges::find(plain_headings, column.role, &PlainHeading::role)->text);
}

struct ColumnLayout {
    std::set<AnnexColumn> required;
    std::set<AnnexColumn> optional;
};

ColumnLayout layout_of(Annex annex) {
    if (annex == Annex::rivers) {
        return {{{Role::area}, {Role::forecast_river}}, {{Role::station}}};
    }
    if (annex == Annex::surge) {
        return {{{Role::area}, {Role::surge_value, 5}, {Role::surge_value, 4}},
                {{Role::place}, {Role::surge_quantity}}};
    }
    ColumnLayout layout{{{Role::area}, {Role::mesh}}};
    if (annex == Annex::runoff || annex == Annex::runoff_scope) {
        layout.required.insert({Role::river_code});
    }
    if (annex == Annex::runoff) {
        layout.required.insert({Role::river_name});
    }
    const Role role = has_lines(annex)          ? Role::line_value
                      : annex == Annex::surface ? Role::surface_value
                                                : Role::runoff_value;
    for (std::size_t i = 0; i < (has_lines(annex) ? line_points : mesh_columns(annex).size());
         ++i) {
        layout.required.insert({role, i});
    }
    return layout;
}

Annex likely_annex(const std::vector<AnnexColumn>& columns) {
    constexpr std::array<std::pair<Role, Annex>, 7> signs = {{
        {Role::line_value, Annex::landslide_5},
        {Role::runoff_value, Annex::runoff},
        {Role::surface_value, Annex::surface},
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

} // namespace

std::optional<AnnexColumn> column_meaning(std::string_view heading) {
    const std::string text = replace_all(without_spaces(normalize(heading)), "コ-ド", "コード");
    if (text.empty()) {
        return AnnexColumn{};
    }
    const auto* plain = std::ranges::find(plain_headings, text, &PlainHeading::text);
    if (plain != plain_headings.end()) {
        return AnnexColumn{plain->role};
    }
    const auto line = line_meaning(text);
    return line ? line : level_meaning(text);
}

Annex annex_of_columns(const AnnexHeader& header, const Location& where) {
    const Annex annex = likely_annex(header.columns);
    const std::string_view number = has_lines(annex) ? "2" : to_string(annex);
    const ColumnLayout layout = layout_of(annex);
    std::set<AnnexColumn> seen;
    for (std::size_t i = 0; i < header.columns.size(); ++i) {
        const AnnexColumn& column = header.columns[i];
        const Location place{where.file, where.line, static_cast<int>(i) + 1};
        if (column.role == Role::none) {
            continue;
        }
        if (!layout.required.contains(column) && !layout.optional.contains(column)) {
            throw InputError(place, fmt::format("wrong header: 別紙{} has no column '{}'", number,
                                                abbreviate(header.headings[i])));
        }
        if (!seen.insert(column).second) {
            throw InputError(place, fmt::format("wrong header: the column '{}' is given twice",
                                                heading_of(column)));
        }
    }
    for (const AnnexColumn& column : layout.required) {
        if (!seen.contains(column)) {
            throw InputError({where.file, where.line, static_cast<int>(header.columns.size()) + 1},
                             fmt::format("wrong header: 別紙{} needs the column '{}'", number,
                                         heading_of(column)));
        }
    }
    return annex;
}

} // namespace kijun
