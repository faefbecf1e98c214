// Numbers as documents write them: in digits, or in kanji where a plan was once set vertically
// (二十メートル). Their units are the vocabulary's, so that no other code spells one.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace kijun::grammar {

struct KanjiNumber {
    int value = 0;
    /// Without the unit; 0 where there is no number.
    std::size_t length = 0;
};

/// A whole number at the front of `text`. Only a unit after it tells it from a name's beginning.
KanjiNumber match_kanji_number(std::string_view text);

/// Whether a number after `text` would be the tail of another: 数十, 二、三, 二・五, 二三十.
bool ends_within_number(std::string_view text);

/// The bytes of the digits at the front of `text`, with their decimals or the comma of `1,000m`.
std::size_t numeral_length(std::string_view text);

struct Numeral {
    std::size_t begin = 0;
    std::size_t end = 0;
    /// After its unit, or the 時間 or 日 that it counts.
    std::size_t suffix_end = 0;
    double value = 0;
    /// In its standard spelling; empty if it has none.
    std::string_view unit;
    /// It gives an amount of weather: it has a unit or a bound, or is an index's.
    bool is_measure = false;
};

/// Every number of a normalized text, whether or not a rule can be read from it.
std::vector<Numeral> find_numerals(std::string_view text);
bool has_measure(std::string_view text);

} // namespace kijun::grammar
