// Calendar days, read and written as Japanese documents and ISO 8601 give them.
#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>

namespace kijun {

struct Date {
    int year = 1970;
    int month = 1;
    int day = 1;

    auto operator<=>(const Date&) const = default;
};

bool is_valid(Date date);
/// Days since 1970-01-01, and back.
int day_number(Date date);
Date date_from_day_number(int days);
/// The date in Japan now, whatever the machine's time zone.
Date today();

/// `2026-05-28`
std::string to_string(Date date);
/// `令和8年5月28日`, with `元年` for an era's first year.
std::string to_japanese(Date date);

/// Reads `2026-05-28`, `2026/5/28`, `2026年5月28日`, `令和8年5月28日` and `R8.5.28`, with 平成,
/// 元年 and kanji numerals, in either width and with any spaces. Gives nothing for text of another
/// shape, and throws Error for a day that does not exist.
std::optional<Date> try_parse_date(std::string_view text);

/// As try_parse_date, but text of another shape is an Error too.
Date parse_date(std::string_view text);

} // namespace kijun
