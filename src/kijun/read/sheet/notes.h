// The notes around a table: collecting them, and tying each to the criteria that carry its mark.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/read/sheet/table/cell.h"
#include "kijun/rule/rule_cache.h"

#include <map>
#include <string>
#include <vector>

namespace kijun {

/// Adds the footnotes that the row holds, or the rest of the one before. False if it holds neither.
/// `follows_note` says that the row before was a footnote's.
bool read_note_row(const CellRow& row, bool follows_note, std::vector<Footnote>& footnotes);

/// Adds a line without a mark that speaks of the criteria, such as 暫定基準で運用します. False for
/// any other line: a page's furniture, or words that only lead in to the table.
bool read_unmarked_note(const CellRow& row, std::vector<Footnote>& footnotes);

/// Ties footnotes to criteria by `marks`, which has an element for each criterion, applies what
/// they say of zones and stations, and reports marks and notes that have no partner.
/// Gives the marks that have no note, each with its first line.
std::map<std::string, int> attach_footnotes(Sheet& sheet,
                                            const std::vector<std::vector<std::string>>& marks,
                                            RuleCache& rules);

} // namespace kijun
