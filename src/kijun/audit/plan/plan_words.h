// What a piece of a plan looks like, before any grammar: a value, an explanation, a heading, a
// town, or other business. This only decides where to look; what a rule means is the grammar's to
// say. All text here is normalized.
#pragma once

#include "kijun/base/words.h"
#include "kijun/model/warning.h"

#include <optional>
#include <string>
#include <string_view>

namespace kijun {

std::size_t count_letters(std::string_view text);

/// Without the `(1)`, `ア.`, `・`, `【` or `別表1` in front.
std::string_view without_numbering(std::string_view text);

bool is_bare_number(std::string_view text);
/// It has a number with a unit or an index, or points into an annex.
bool looks_measured(std::string_view text);
/// It says what a warning is for.
bool looks_explanatory(std::string_view text);
/// It is about what the town does once a warning is out, or about what once happened.
bool is_other_business(std::string_view text);
/// A line that may carry on the rule in the line above.
bool may_continue_rule(std::string_view text);
bool looks_like_heading(std::string_view text);
/// `- 12 -`
bool is_page_number_line(std::string_view text);

/// The one class that a heading such as `(2) 気象注意報の発表基準` is about.
std::optional<WarningClass> class_of_heading(std::string_view text);

/// `key`, which has no spaces, is one name or several: `見本町`, `甲市、乙町`, `甲市東部`.
bool looks_like_towns(std::string_view key);
/// The town of `(1) 見本町`, `見本町の警報基準` or `発表基準(見本町)`; empty for another line.
std::string town_of_heading(std::string_view text);

/// `火災気象通報`, `津波警報`: the name of something that is issued.
bool looks_like_warning_name(std::string_view key);
/// One of those that the sheets are not about.
bool is_other_system(std::string_view key);
/// `異常乾燥注意報`: named as the sheets' warnings are, whether or not there is such a one.
bool is_like_weather_warning(std::string_view key);
/// 浸水 and 地面現象, which old plans list and no sheet does.
bool is_former_warning(std::string_view key);
/// `暴風雪は雪を伴う`, with which one row serves for the wind with snow and without.
bool is_snow_remark(std::string_view text);

} // namespace kijun
