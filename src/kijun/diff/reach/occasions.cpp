#include "kijun/diff/reach/occasions.h"

#include "kijun/diff/reach/places.h"
#include "kijun/eval/engine/seasons.h"

#include <algorithm>
#include <cmath>

namespace kijun {
namespace {

constexpr std::size_t most_occasions = 1000;
constexpr Date first_of_leap_year{2024, 1, 1};

std::set<std::string> season_names_of(const Terms& terms) {
    std::set<std::string> names;
    for (const Period& period : terms.periods) {
        if (needs_name(period)) {
            names.insert(period.name);
        }
    }
    return names;
}

bool has_date(const Period& period) {
    return period.from || period.to;
}

bool has_one_date(const Period& period) {
    return period.from.has_value() != period.to.has_value();
}

const Period first_half_year{.from = MonthDay{1, 1}, .to = MonthDay{6, 30}};

/// 4月1日以降の晩霜 does not say when it ends, so a day in autumn tells nothing about it.
bool is_past_open_end(const Example& example, const std::vector<Period>& periods) {
    if (!example.day || !example.seasons) {
        return false;
    }
    std::set<bool> in_first_half;
    for (const Period& period : periods) {
        if (has_one_date(period) && std::ranges::count(*example.seasons, period.name) > 0) {
            in_first_half.insert((period.from ? period.from : period.to) <= first_half_year.to);
        }
    }
    return !in_first_half.empty() && !in_first_half.contains(example.day <= first_half_year.to);
}

/// The first day of the year on which each combination of the dated periods is on.
std::vector<MonthDay> distinct_days(std::vector<Period> periods) {
    std::erase_if(periods, std::not_fn(has_date));
    std::vector<MonthDay> days;
    std::set<std::vector<Truth>> seen;
    const Timeline year = [] {
        Timeline timeline = Timeline::moment(first_of_leap_year);
        timeline.kind = Timeline::Kind::days;
        timeline.size = 366;
        return timeline;
    }();
    std::vector<Truths> columns;
    columns.reserve(periods.size());
    for (const Period& period : periods) {
        columns.push_back(in_season({"", {period}}, std::nullopt, year));
    }
    std::vector<Truth> on(columns.size());
    for (std::size_t i = 0; !columns.empty() && i < year.size; ++i) {
        std::ranges::transform(columns, on.begin(), [i](const Truths& of) { return of[i]; });
        if (seen.insert(on).second) {
            const Date date = date_from_day_number(year.day(i));
            days.push_back({date.month, date.day});
        }
    }
    return days;
}

/// Whether one rule names a season where the other gives dates.
bool dates_a_named_season(const Terms& named, const Terms& dated) {
    return !std::ranges::includes(season_names_of(dated), season_names_of(named)) &&
           std::ranges::any_of(dated.periods, [&](const Period& period) {
               return has_date(period) && std::ranges::count(named.periods, period) == 0;
           });
}

/// The whole hours at and beside the ends of each lead time.
std::set<double> distinct_hours(const Terms& before, const Terms& after) {
    std::set<double> hours;
    for (const Terms* terms : {&before, &after}) {
        for (const LeadTime& lead : terms->lead_times) {
            hours.insert({std::max(lead.from_hours - 1, 1.0), std::max(lead.from_hours, 1.0),
                          lead.to_hours, std::floor(lead.to_hours) + 1});
        }
    }
    return hours;
}

std::set<std::string> in_either(std::set<std::string> a, const std::set<std::string>& b) {
    a.insert(b.begin(), b.end());
    return a;
}

/// Each occasion once for each of the choices, if there are any.
template <typename Choices, typename Apply>
void multiply(std::vector<Occasion>& occasions, const Choices& choices, Apply apply) {
    if (choices.empty()) {
        return;
    }
    std::vector<Occasion> product;
    if (occasions.size() * choices.size() <= most_occasions) {
        for (const Occasion& occasion : occasions) {
            for (const auto& choice : choices) {
                apply(product.emplace_back(occasion).example, choice);
            }
        }
    }
    occasions = std::move(product);
}

} // namespace

std::vector<Occasion> occasions_of(const TermsIn& before, const TermsIn& after) {
    const Terms& a = before.terms;
    const Terms& b = after.terms;
    std::vector<Occasion> occasions = places_of(before, after);

    std::set<std::string> seasons = in_either(season_names_of(a), season_names_of(b));
    if (!seasons.empty()) {
        seasons.insert("");
    }
    multiply(occasions, seasons, [](Example& example, const std::string& name) {
        example.seasons.emplace(name.empty() ? 0 : 1, name);
    });
    std::vector<Period> periods = a.periods;
    std::ranges::copy(b.periods, std::back_inserter(periods));
    if (std::ranges::any_of(periods, has_one_date)) {
        periods.push_back(first_half_year);
    }
    multiply(occasions, distinct_days(periods),
             [](Example& example, MonthDay day) { example.day = day; });
    std::erase_if(occasions, [&periods](const Occasion& occasion) {
        return is_past_open_end(occasion.example, periods);
    });
    if (dates_a_named_season(a, b) || dates_a_named_season(b, a)) {
        for (Occasion& occasion : occasions) {
            occasion.doubtful = true;
        }
    }

    multiply(occasions, in_either(a.rivers, b.rivers),
             [](Example& example, const std::string& river) { example.river = river; });
    std::set<std::string> stations = in_either(a.stations, b.stations);
    if (stations.size() < 2) {
        // Where there is no choice of stations, the rule's own value needs none named.
        stations = {""};
    }
    multiply(occasions, in_either(in_either(stations, a.footnote_stations), b.footnote_stations),
             [](Example& example, const std::string& station) { example.station = station; });
    multiply(occasions, distinct_hours(a, b),
             [](Example& example, double hours) { example.lead_time = hours; });
    return occasions;
}

Question question_of(const Example& example) {
    Question question;
    question.values = example.values;
    question.values.insert(example.annex_meshes.begin(), example.annex_meshes.end());
    const MonthDay day = example.day.value_or(MonthDay());
    question.day = {first_of_leap_year.year, day.month, day.day};
    question.zones = example.zones;
    if (example.seasons) {
        question.seasons.emplace();
        for (const std::string& name : *example.seasons) {
            question.seasons->push_back({.name = name});
        }
    }
    if (!example.river.empty()) {
        question.rivers = {example.river};
    }
    question.station = example.station;
    question.lead_time = example.lead_time;
    return question;
}

} // namespace kijun
