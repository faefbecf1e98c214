// A user's table of places: stations, schools or whole towns. Its cells are kept as they are
// written, since they are given back beside the results.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// What a column says of a row's place.
enum class PlaceRole { none, area, code, region, address, mesh, latitude, longitude };

struct SiteRow {
    int line = 0;
    /// One for each heading.
    std::vector<std::string> cells;
};

struct SiteTable {
    std::string name;
    int header_line = 0;
    std::vector<std::string> headings;
    /// One for each heading.
    std::vector<PlaceRole> roles;
    std::vector<SiteRow> rows;

    /// Normalized; empty where the table has no such column or the row no value. Degrees, minutes
    /// and seconds in columns of their own come as one text.
    std::string field(const SiteRow& row, PlaceRole role) const;
};

/// From CSV, TSV or a workbook. Throws InputError for a table without rows or without a column of
/// places, but leaves it to the caller to judge each row's place.
SiteTable read_site_table(std::string_view bytes, const std::string& name);

} // namespace kijun
