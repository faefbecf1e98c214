#include "kijun/base/date.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"

#include <fmt/format.h>
#include <unicode/calendar.h>

#include <algorithm>
#include <chrono>
#include <memory>

namespace kijun {
namespace {

constexpr double milliseconds_a_day = 86'400'000;

struct Era {
    std::string_view name;
    std::string_view first_kanji;
    std::string_view initial;
    int icu_number;
};

constexpr Era eras[] = {
    {"令和", "令", "r", 236}, {"平成", "平", "h", 235}, {"昭和", "昭", "s", 234}};

void check_icu(UErrorCode status) {
    if (U_FAILURE(status)) {
        throw Error(Phrase("base.calendar_failed", {{"status", u_errorName(status)}}));
    }
}

icu::Calendar& japanese_calendar() {
    thread_local const std::unique_ptr<icu::Calendar> calendar = [] {
        UErrorCode status = U_ZERO_ERROR;
        std::unique_ptr<icu::Calendar> made(icu::Calendar::createInstance(
            *icu::TimeZone::getGMT(), icu::Locale("ja_JP@calendar=japanese"), status));
        check_icu(status);
        return made;
    }();
    return *calendar;
}

/// The day that has this year within an era, if the era had begun by then.
/// Documents dated ahead kept counting 平成 after it ended, so a later day is accepted in that
/// year.
std::optional<Date> from_era(const Era& era, Date written) {
    icu::Calendar& calendar = japanese_calendar();
    UErrorCode status = U_ZERO_ERROR;
    calendar.clear();
    calendar.set(UCAL_ERA, era.icu_number);
    calendar.set(UCAL_YEAR, written.year);
    calendar.set(UCAL_MONTH, written.month - 1);
    calendar.set(UCAL_DATE, written.day);
    const Date date =
        date_from_day_number(static_cast<int>(calendar.getTime(status) / milliseconds_a_day));
    const int actual_era = calendar.get(UCAL_ERA, status);
    const int actual_year = calendar.get(UCAL_YEAR, status);
    check_icu(status);
    const bool rolled_over = date.month != written.month || date.day != written.day;
    const bool in_era =
        actual_era == era.icu_number || (actual_era == era.icu_number + 1 && actual_year == 1);
    return rolled_over || !in_era ? std::nullopt : std::optional(date);
}

/// Takes 1 to 4 digits, or kanji numerals below 100, off the front of `text`.
std::optional<int> take_number(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    if (!digits.empty()) {
        text.remove_prefix(digits.size());
        return digits.size() <= 4 ? parse_count(digits) : std::nullopt;
    }
    const auto take_digit = [&text] {
        constexpr std::string_view kanji[] = {"一", "二", "三", "四", "五", "六", "七", "八", "九"};
        for (int i = 0; i < 9; ++i) {
            if (consume(text, kanji[i])) {
                return i + 1;
            }
        }
        return 0;
    };
    int value = take_digit();
    if (consume(text, "十")) {
        value = (value == 0 ? 10 : value * 10) + take_digit();
    }
    return value == 0 ? std::nullopt : std::optional(value);
}

bool take_separator(std::string_view& text, std::string_view kanji) {
    return consume(text, kanji) || consume(text, "-") || consume(text, "/") || consume(text, ".");
}

/// A year of an era, or of the Western calendar if `era` is null.
struct WrittenYear {
    const Era* era = nullptr;
    int number = 0;

    /// Nothing if there is no such day.
    std::optional<Date> with(int month, int day) const {
        const Date written{number, month, day};
        const auto date = era != nullptr ? from_era(*era, written) : written;
        return date && is_valid(*date) ? date : std::nullopt;
    }
};

std::optional<WrittenYear> take_year(std::string_view& text) {
    const Era* era = std::ranges::find_if(eras, [&text](const Era& each) {
        return consume(text, each.name) || consume(text, each.first_kanji) ||
               consume(text, each.initial);
    });
    if (era == std::end(eras)) {
        const int year = take_number(text).value_or(0);
        return year >= 1000 ? std::optional(WrittenYear{nullptr, year}) : std::nullopt;
    }
    consume(text, ".");
    const auto year = consume(text, "元") ? 1 : take_number(text);
    return year ? std::optional(WrittenYear{era, *year}) : std::nullopt;
}

/// The same year in brackets, in the other calendar: `(2026)` or `(令和8年)`.
std::optional<WrittenYear> take_bracketed_year(std::string_view& text) {
    std::string_view rest = text;
    const auto year = consume(rest, "(") ? take_year(rest) : std::nullopt;
    consume(rest, "年");
    if (!year || !consume(rest, ")")) {
        return std::nullopt;
    }
    text = rest;
    return year;
}

/// A title may space out all its letters, up to its 日. But `2026/5/2 8` is not the 28th.
std::string closed_up(std::string_view text) {
    const std::string plain = normalize(text);
    return contains(plain, "日")
               ? without_spaces(plain)
               : number_text(replace_all(replace_all(plain, ". ", "."), " .", "."));
}

void skip_weekday(std::string_view& text) {
    for (const std::string_view day : {"月", "火", "水", "木", "金", "土", "日"}) {
        for (const std::string_view ending : {")", "曜)", "曜日)"}) {
            consume(text, fmt::format("({}{}", day, ending));
        }
    }
}

} // namespace

bool is_valid(Date date) {
    return date.year >= 1 && date.year <= 9999 && date.month >= 1 && date.month <= 12 &&
           date.day >= 1 && date.day <= 31 && date_from_day_number(day_number(date)) == date;
}

int day_number(Date date) {
    const std::chrono::sys_days days = std::chrono::year(date.year) / date.month / date.day;
    return static_cast<int>(days.time_since_epoch().count());
}

Date date_from_day_number(int days) {
    const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(days))};
    return {static_cast<int>(date.year()), static_cast<int>(static_cast<unsigned>(date.month())),
            static_cast<int>(static_cast<unsigned>(date.day()))};
}

Date today() {
    const auto in_japan = std::chrono::system_clock::now() + std::chrono::hours(9);
    const auto days = std::chrono::floor<std::chrono::days>(in_japan).time_since_epoch();
    return date_from_day_number(static_cast<int>(days.count()));
}

std::string to_string(Date date) {
    return fmt::format("{:04}-{:02}-{:02}", date.year, date.month, date.day);
}

std::string to_japanese(Date date) {
    icu::Calendar& calendar = japanese_calendar();
    UErrorCode status = U_ZERO_ERROR;
    calendar.setTime(day_number(date) * milliseconds_a_day, status);
    const int icu_era = calendar.get(UCAL_ERA, status);
    const int year_of_era = calendar.get(UCAL_YEAR, status);
    check_icu(status);
    std::string year = std::to_string(date.year);
    for (const Era& era : eras) {
        if (era.icu_number == icu_era) {
            year = std::string(era.name) + (year_of_era == 1 ? "元" : std::to_string(year_of_era));
        }
    }
    return fmt::format("{}年{}月{}日", year, date.month, date.day);
}

std::optional<Date> try_parse_date(std::string_view text) {
    const bool is_ascii = text.find_first_not_of("0123456789-/") == std::string_view::npos;
    const std::string shown = is_ascii ? std::string(text) : closed_up(text);
    const std::string lower = ascii_lower(shown);
    std::string_view rest = lower;

    const auto year = take_year(rest);
    if (!year) {
        return std::nullopt;
    }
    auto other_year = take_bracketed_year(rest);
    const bool is_parted = take_separator(rest, "年");
    other_year = other_year ? other_year : take_bracketed_year(rest);
    const auto month = is_parted || other_year ? take_number(rest) : std::nullopt;
    const auto day = take_separator(rest, "月") ? take_number(rest) : std::nullopt;
    consume(rest, "日");
    if (rest.starts_with('(')) {
        skip_weekday(rest);
    }
    if (!month || !day || !rest.empty()) {
        return std::nullopt;
    }

    const auto date = year->with(*month, *day);
    if (!date) {
        throw Error(Phrase("base.impossible_date", {{"text", shown}}));
    }
    if (other_year && other_year->with(*month, *day) != date) {
        throw Error(Phrase("base.two_years", {{"text", shown}}));
    }
    return date;
}

Date parse_date(std::string_view text) {
    if (const auto date = try_parse_date(text)) {
        return *date;
    }
    throw Error(Phrase("base.not_a_date", {{"text", text}}));
}

} // namespace kijun
