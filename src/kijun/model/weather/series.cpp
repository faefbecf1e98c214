#include "kijun/model/weather/series.h"

#include <fmt/format.h>

#include <algorithm>

namespace kijun {
namespace {

int day_of(Minute minute) {
    // Rounds down before 1970 too.
    return static_cast<int>((minute >= 0 ? minute : minute - minutes_per_day + 1) /
                            minutes_per_day);
}

} // namespace

Timeline Timeline::moment(Date date) {
    return {.first = Minute{day_number(date)} * minutes_per_day};
}

int Timeline::day(std::size_t index) const {
    return day_of(first + static_cast<Minute>(index) * step - (kind == Kind::times ? 1 : 0));
}

std::size_t Timeline::end_of_day(std::size_t index) const {
    if (kind != Kind::times) {
        return index + 1;
    }
    const Minute midnight = Minute{day(index) + 1} * minutes_per_day;
    return std::min(size, static_cast<std::size_t>((midnight - first) / step) + 1);
}

std::string Timeline::stamp(std::size_t index) const {
    const Minute minute = first + static_cast<Minute>(index) * step;
    std::string date = to_string(date_from_day_number(day_of(minute)));
    if (kind != Kind::times) {
        return date;
    }
    const Minute clock = minute - Minute{day_of(minute)} * minutes_per_day;
    return fmt::format("{}T{:02}:{:02}", date, clock / 60, clock % 60);
}

std::string_view Timeline::step_name() const {
    if (step == minutes_per_day) {
        return "day";
    }
    return step == 60 ? "hour" : "step";
}

} // namespace kijun
