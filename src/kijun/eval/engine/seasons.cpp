#include "kijun/eval/engine/seasons.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"

#include <fmt/format.h>

namespace kijun {
namespace {

struct SeasonName {
    std::string_view standard;
    std::string_view others[4];
};

constexpr SeasonName season_names[] = {
    {"夏期", {"夏季", "夏", "summer"}},
    {"冬期", {"冬季", "冬", "winter"}},
    {"早霜期", {"早霜", "early_frost"}},
    {"晩霜期", {"晩霜", "遅霜期", "遅霜", "late_frost"}},
};

constexpr int leap_year = 2000;

/// A month alone is its first day at the beginning of a season, and its last at the end.
std::optional<MonthDay> parse_month_day(std::string_view text, bool is_end) {
    const std::string slashed = replace_all(replace_all(text, "月", "/"), "日", "");
    const auto parts = split(slashed, "/");
    const auto month = parse_count(parts.front());
    if (parts.size() != 2 || !month) {
        return std::nullopt;
    }
    std::optional<int> day = parse_count(parts.back());
    if (text.ends_with("月") || parts.back() == "末") {
        day = is_end || parts.back() == "末" ? 31 : 1;
        while (*day > 28 && !is_valid({leap_year, *month, *day})) {
            --*day;
        }
    }
    return day && is_valid({leap_year, *month, *day}) ? std::optional(MonthDay{*month, *day})
                                                      : std::nullopt;
}

/// With `~` between the two ends and `/` within each: `04-01~05-31` and `4/1-5/31` alike.
std::string plain_dates(std::string_view text) {
    consume_back(text, ")");
    const std::string dates = replace_all(replace_all(text, "から", "~"), "まで", "");
    return replace_all(dates, "-", contains(dates, "~") ? "/" : "~");
}

MonthDay half_a_year_from(MonthDay day) {
    return {(day.month + 5) % 12 + 1, day.day};
}

/// A season with one end dated lies in the half year on that side of the date.
bool covers(const Period& period, MonthDay day) {
    if (!period.from && !period.to) {
        return true;
    }
    const MonthDay from = period.from ? *period.from : half_a_year_from(*period.to);
    const MonthDay to = period.to ? *period.to : half_a_year_from(*period.from);
    return from <= to ? from <= day && day <= to : from <= day || day <= to;
}

Truth in_period(const Period& period, const std::optional<std::vector<Period>>& given,
                MonthDay day) {
    const bool covered = covers(period, day);
    if (!covered || !needs_name(period)) {
        return truth_of(covered);
    }
    if (!given) {
        return Truth::unknown;
    }
    const auto is_on = [&](std::string_view name) {
        return std::ranges::any_of(
            *given, [&](const Period& on) { return on.name == name && covers(on, day); });
    };
    // Names alone say which seasons are on now. Dates say nothing of a season that they leave out.
    if (std::ranges::count(*given, period.name, &Period::name) > 0 || given->empty() ||
        std::ranges::any_of(*given, needs_name)) {
        return truth_of(is_on(period.name));
    }
    const bool is_opposite_on =
        (period.name == "冬期" && is_on("夏期")) || (period.name == "夏期" && is_on("冬期"));
    return is_opposite_on ? Truth::no : Truth::unknown;
}

} // namespace

std::optional<Period> parse_season(std::string_view text) {
    const std::size_t colon = text.find_first_of(":=(");
    Period period{.name = ascii_lower(text.substr(0, colon))};
    if (period.name == "none" || period.name == "なし") {
        return std::nullopt;
    }
    for (const SeasonName& name : season_names) {
        if (!period.name.empty() && std::ranges::count(name.others, period.name) > 0) {
            period.name = name.standard;
        }
    }
    if (colon != std::string_view::npos) {
        const std::string dates = plain_dates(text.substr(colon + 1));
        const auto ends = split(dates, "~");
        period.from = parse_month_day(ends.front(), false);
        period.to = parse_month_day(ends.back(), true);
        if (ends.size() != 2 || !period.from || !period.to) {
            throw Error(Phrase("eval.bad_season", {{"text", abbreviate(text)}}));
        }
    }
    return period;
}

std::string to_string(const Period& season) {
    if (!season.from || !season.to) {
        return season.name;
    }
    return fmt::format("{}:{}/{}-{}/{}", season.name, season.from->month, season.from->day,
                       season.to->month, season.to->day);
}

bool is_usual_season(std::string_view name) {
    return std::ranges::count(season_names, name, &SeasonName::standard) > 0;
}

bool needs_name(const Period& period) {
    return !period.from || !period.to;
}

Truths in_season(const InSeason& season, const std::optional<std::vector<Period>>& given,
                 const Timeline& timeline) {
    std::vector<Truth> truths;
    truths.reserve(timeline.size);
    while (truths.size() < timeline.size) {
        const Date date = date_from_day_number(timeline.day(truths.size()));
        Truth truth = Truth::no;
        for (const Period& period : season.periods) {
            truth = either(truth, in_period(period, given, {date.month, date.day}));
        }
        truths.resize(timeline.end_of_day(truths.size()), truth);
    }
    return Truths(std::move(truths));
}

} // namespace kijun
