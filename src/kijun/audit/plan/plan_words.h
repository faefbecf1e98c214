// What a plan's lines are, going by their words: headings, notes, and the town's own business.
// None of these tests lets a criterion pass as understood; only the grammar and boilerplate do.
#pragma once

#include <cstddef>
#include <string_view>

namespace kijun {

// Each takes normalized text.

std::size_t count_letters(std::string_view text);

/// The bytes of `(1) `, `ア `, `第2節 ` or `・` at the front.
std::size_t numbering_length(std::string_view text);

bool looks_like_heading(std::string_view text);
/// A heading, or a short line that may be one without a number.
bool looks_like_title(std::string_view text);

/// A heading, a column or a cell that is about staff, evacuation, gauges or past disasters.
bool is_other_business(std::string_view key);

/// What a heading, or a sentence that leads into a table, shows the words below it to be about.
enum class Topic {
    /// JMA's warnings.
    warnings,
    /// It has only words such as 基準 or 一覧, so the heading before it still holds.
    unchanged,
    other,
};

/// `key` is without its numbering and the town's name.
Topic topic_of(std::string_view key);

/// It announces what stands below it: 次のとおり.
bool leads_in(std::string_view key);

/// It has a year, or a typhoon's number.
bool looks_like_date(std::string_view key);

/// A sentence on what the town does.
bool tells_of_action(std::string_view key);

/// Words that may narrow or change a criterion: 冬期, 暫定, のみ.
bool may_qualify(std::string_view key);

/// Whether a heading, of a section or a column, is over the records of past disasters.
bool heads_records(std::string_view key);

} // namespace kijun
