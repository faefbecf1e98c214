#include "kijun/rule/grammar/seasons.h"

#include "kijun/base/strings.h"

#include <array>

namespace kijun::grammar {
namespace {

using enum Kind;

constexpr std::array<int, 12> month_lengths = {31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
constexpr int last_month_of_late_frost = 6;
constexpr int first_month_of_early_frost = 9;

/// The days that 4月, 4月上旬 or 4月10日 covers.
struct Days {
    MonthDay first;
    MonthDay last;
};

/// The 5 of 5~9月 is a month too.
bool at_month(const Cursor& cursor) {
    const Kind next = cursor.peek(1).kind;
    return cursor.at(month) ||
           (cursor.at(number) && cursor.peek().meaning.empty() &&
            (next == tilde || next == dot || next == comma) && cursor.peek(2).kind == month);
}

/// The part of a month that the next words name, or all of it.
Days read_days_in(Cursor& cursor, int which) {
    const int length = month_lengths.at(static_cast<std::size_t>(which - 1));
    if (cursor.accept(third)) {
        const int part = cursor.previous().meaning.front() - '0';
        return {{which, part * 10 - 9}, {which, part == 3 ? length : part * 10}};
    }
    if (cursor.accept(days, month_end)) {
        const Token& token = cursor.previous();
        const int day = token.kind == days ? static_cast<int>(token.number) : length;
        if (day < 1 || day > length) {
            cursor.refuse("grammar.no_such_day", cursor.position() - 1);
        }
        return {{which, day}, {which, day}};
    }
    return {{which, 1}, {which, length}};
}

Days read_days(Cursor& cursor) {
    if (!at_month(cursor)) {
        cursor.refuse_next("wanted.month");
    }
    const double written = cursor.take().number;
    const int which = static_cast<int>(written);
    if (which < 1 || which > 12 || which != written) {
        cursor.refuse("grammar.no_such_month", cursor.position() - 1);
    }
    return read_days_in(cursor, which);
}

Period read_dates(Cursor& cursor) {
    const Days first = read_days(cursor);
    if (cursor.accept(until)) {
        return {.to = first.last};
    }
    const Kind next = cursor.peek(1).kind;
    const bool is_range =
        cursor.at(tilde) || (cursor.at(since, minus) && (next == month || next == next_year) &&
                             !cursor.peek().meaning.starts_with("以"));
    if (is_range) {
        cursor.take();
        cursor.accept(next_year);
        const std::size_t start = cursor.position();
        const bool same_month = cursor.at(days, third, month_end);
        const Days last = same_month ? read_days_in(cursor, first.first.month) : read_days(cursor);
        if (same_month && last.last.day < first.last.day) {
            cursor.refuse("grammar.period_backwards", start);
        }
        cursor.accept(until);
        return {.from = first.first, .to = last.last};
    }
    if (cursor.accept(since)) {
        return {.from = first.first};
    }
    return {.from = first.first, .to = first.last};
}

Period read_period(Cursor& cursor, bool about_frost) {
    const std::size_t start = cursor.position();
    if (cursor.accept(all_year)) {
        return {.from = MonthDay{1, 1}, .to = MonthDay{12, 31}};
    }
    Period period;
    if (cursor.accept(season, frost)) {
        const std::string name = cursor.previous().meaning;
        if (cursor.accept(open)) {
            if (at_month(cursor)) {
                period = read_dates(cursor);
                cursor.expect(close, "wanted.parenthesis");
            } else {
                cursor.rewind(start + 1);
            }
        }
        cursor.accept(within);
        period.name = name;
        return period;
    }
    period = read_dates(cursor);
    cursor.accept(within);
    if (cursor.accept_run({no, frost}) || cursor.accept_run({no, season})) {
        period.name = cursor.previous().meaning;
    } else if (!period.from || !period.to) {
        const bool is_late = period.from && period.from->month <= last_month_of_late_frost;
        const bool is_early = period.to && period.to->month >= first_month_of_early_frost;
        if (!about_frost || !(is_late || is_early)) {
            cursor.refuse("grammar.open_period", start);
        }
        period.name = is_late ? "晩霜期" : "早霜期";
    }
    return period;
}

} // namespace

bool at_season(const Cursor& cursor) {
    return cursor.at(season, frost, all_year) || at_month(cursor);
}

InSeason read_season(Cursor& cursor, bool about_frost) {
    const std::size_t start = cursor.position();
    InSeason found;
    while (true) {
        found.periods.push_back(read_period(cursor, about_frost));
        const std::size_t after = cursor.position();
        const bool is_listed = cursor.accept(comma, dot, as_well_as, to, either);
        // `冬期 12月~3月` dates one season, and is no list of two.
        const Period& last = found.periods.back();
        const bool is_open_frost =
            !last.name.empty() && last.from.has_value() != last.to.has_value();
        if (!at_season(cursor) || !(is_listed || is_open_frost)) {
            cursor.rewind(after);
            break;
        }
    }
    found.label = without_spaces(cursor.words_since(start));
    return found;
}

} // namespace kijun::grammar
