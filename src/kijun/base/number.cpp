#include "kijun/base/number.h"

#include "kijun/base/strings.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace kijun {

std::optional<double> parse_number(std::string_view text) {
    const bool negative = consume(text, "-");
    if (!negative) {
        consume(text, "+");
    }
    if (text.empty() || !is_digit(text.front()) || !is_digit(text.back())) {
        return std::nullopt;
    }
    double value = 0;
    const char* end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value, std::chars_format::fixed);
    if (result.ec != std::errc() || result.ptr != end) {
        return std::nullopt;
    }
    return negative && value != 0 ? -value : value;
}

std::optional<int> parse_count(std::string_view text) {
    if (text.empty() || text.size() > 9 || !std::ranges::all_of(text, is_digit)) {
        return std::nullopt;
    }
    int value = 0;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

std::string format_number(double value) {
    // Most thresholds are whole, and this is ten times as quick.
    constexpr double largest_int = 1e9;
    if (std::abs(value) < largest_int && value == std::trunc(value)) {
        return std::to_string(static_cast<int>(value));
    }
    std::string text = fmt::format("{:.6f}", value);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') {
        text.pop_back();
    }
    return text == "-0" ? "0" : text;
}

} // namespace kijun
