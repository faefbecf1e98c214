// The top of a sheet: its title, date and issuing office, and the area with its hierarchy.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/read/sheet/table/cell.h"

#include <optional>
#include <string>
#include <string_view>

namespace kijun {

struct Heading {
    /// The line on which the heading begins.
    int line = 0;
    std::optional<Layout> titled_layout;
    std::optional<Date> date;
    int date_line = 0;
    /// The date has 現在 after it, which makes it the sheet's own and not a printing date.
    bool date_is_current = false;
    /// A style or a shape may hide or change it.
    bool date_is_in_doubt = false;
    std::string office;
    Area area;
    std::string primary_division;
    std::string municipal_group;
    /// The title, the date or the name says 暫定.
    bool is_provisional = false;
};

/// `暫定版` or `【暫定基準】`, as against a sentence about them.
bool is_provisional_tag(std::string_view text);

/// Whether the row is a title, a date, the office or a line of the area's hierarchy.
bool is_heading_row(const CellRow& row);

bool gives_forecast_area(const CellRow& row);

/// Adds what a heading row says. Throws InputError for an impossible date, and for a second date
/// or area that differs from the first.
void read_heading_row(const CellRow& row, const std::string& file, Heading& heading);

} // namespace kijun
