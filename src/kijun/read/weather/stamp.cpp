#include "kijun/read/weather/stamp.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"

#include <optional>

namespace kijun {
namespace {

constexpr int jst_offset = 9 * 60;

/// Takes up to `most` digits off the front; -1 if there is none.
int take_number(std::string_view& text, std::size_t most) {
    int value = 0;
    std::size_t length = 0;
    for (; length < most && length < text.size() && is_digit(text[length]); ++length) {
        value = value * 10 + (text[length] - '0');
    }
    text.remove_prefix(length);
    return length == 0 ? -1 : value;
}

bool take_one_of(std::string_view& text, char a, char b) {
    const bool found = !text.empty() && (text.front() == a || text.front() == b);
    text.remove_prefix(found ? 1 : 0);
    return found;
}

/// Minutes to add to reach JST.
std::optional<int> parse_zone(std::string_view text) {
    text = trim(text);
    if (text.empty() || text == "JST") {
        return 0;
    }
    if (text == "Z" || text == "UTC") {
        return jst_offset;
    }
    const int sign = text.front() == '-' ? -1 : 1;
    if (!take_one_of(text, '+', '-')) {
        return std::nullopt;
    }
    const int hours = take_number(text, 2);
    consume(text, ":");
    const int minutes = text.empty() ? 0 : take_number(text, 2);
    if (hours < 0 || hours > 14 || minutes < 0 || minutes > 59 || !text.empty()) {
        return std::nullopt;
    }
    return jst_offset - sign * (hours * 60 + minutes);
}

/// Minutes from the start of the day, in JST.
std::optional<int> parse_clock(std::string_view text) {
    const int hour = take_number(text, 2);
    int minute = 0;
    if (consume(text, ":") || (consume(text, "時") && !text.empty())) {
        minute = take_number(text, 2);
        consume(text, "分");
    }
    if (consume(text, ":00") && consume(text, ".")) {
        text.remove_prefix(std::min(text.find_first_not_of('0'), text.size()));
    }
    const auto shift = parse_zone(text);
    if (hour < 0 || minute < 0 || minute > 59 || hour * 60 + minute > minutes_per_day || !shift) {
        return std::nullopt;
    }
    return hour * 60 + minute + *shift;
}

std::optional<Stamp> stamp_of(Date date, std::string_view clock) {
    const auto minutes = clock.empty() ? std::optional(0) : parse_clock(clock);
    if (!minutes) {
        return std::nullopt;
    }
    return Stamp{Minute{day_number(date)} * minutes_per_day + *minutes, !clock.empty()};
}

/// The usual shapes, without allocating.
std::optional<Stamp> parse_plain(std::string_view text) {
    Date date{take_number(text, 4)};
    date.month = take_one_of(text, '-', '/') ? take_number(text, 2) : 0;
    date.day = take_one_of(text, '-', '/') ? take_number(text, 2) : 0;
    if (date.year < 1000 || date.month < 1 || date.day < 1 || !is_valid(date) ||
        !(text.empty() || take_one_of(text, 'T', ' '))) {
        return std::nullopt;
    }
    return stamp_of(date, text);
}

std::optional<Stamp> parse_spelled(const std::string& text) {
    const std::size_t mark = std::min(text.find(':'), text.find("時"));
    std::size_t clock = text.size();
    if (mark != std::string::npos && mark > 0) {
        clock = text.find_last_not_of("0123456789", text.find_last_not_of(' ', mark - 1)) + 1;
    }
    std::string_view day = trim(std::string_view(text).substr(0, clock));
    consume_back(day, "T");
    const auto date = try_parse_date(day);
    return date ? stamp_of(*date, number_text(text.substr(clock))) : std::nullopt;
}

} // namespace

Stamp parse_stamp(std::string_view text) {
    if (const auto stamp = parse_plain(text)) {
        return *stamp;
    }
    if (const auto stamp = parse_spelled(normalize(text))) {
        return *stamp;
    }
    throw Error(Phrase("weather.bad_time", {{"text", abbreviate(text)}}));
}

} // namespace kijun
