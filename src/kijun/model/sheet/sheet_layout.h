// A sheet laid out again as the document that it came from. Every export is made from this, in
// words that the sheet reader takes back to the same criteria.
#pragma once

#include "kijun/model/sheet/correction.h"
#include "kijun/model/sheet/misprint.h"
#include "kijun/model/sheet/sheet.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct SheetLayout {
    /// The title, the date and the office.
    std::vector<std::string> caption;
    /// The area's rows, then the criteria. All are equally long, and each has all its labels.
    std::vector<std::vector<std::string>> rows;
    /// The footnotes, the corrections in use, the misprints repaired, and the attribution.
    std::vector<std::string> notes;
};

SheetLayout lay_out(const Sheet& sheet);

/// What a line of the notes says, if it names a correction or a misprint. `line` is normalized.
std::optional<Correction> correction_in_note(std::string_view line);
std::optional<Misprint> misprint_in_note(std::string_view line);

/// Several times what any sheet has.
constexpr std::size_t most_criteria = 1000;
constexpr std::size_t most_footnotes = 200;

constexpr std::string_view levels_title = "特別警報の指標及び危険警報・警報・注意報発表基準一覧表";
constexpr std::string_view legacy_title = "警報・注意報発表基準一覧表";

/// The words that open the lines under the footnotes, and the label of the area's code.
constexpr std::string_view attribution_word = "出典";
constexpr std::string_view correction_word = "読み替え";
constexpr std::string_view misprint_word = "補正";
/// Stands for the mark of a note that has none.
constexpr std::string_view remark_word = "備考";
constexpr std::string_view code_word = "区域コード";

} // namespace kijun
