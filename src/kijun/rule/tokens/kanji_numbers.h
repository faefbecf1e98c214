// Values in kanji, as plans that were once set vertically have them: 二十メートル, 十二時間.
#pragma once

#include <cstddef>
#include <string_view>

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

} // namespace kijun::grammar
