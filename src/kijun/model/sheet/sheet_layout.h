// A sheet laid out again as the document that it came from. Every export is made from this, in
// words that the sheet reader takes back to the same criteria.
#pragma once

#include "kijun/model/sheet/sheet.h"

#include <string>
#include <vector>

namespace kijun {

struct SheetLayout {
    /// The title, the date and the office.
    std::vector<std::string> caption;
    /// The area's rows, then the criteria. All are equally long, and each has all its labels.
    std::vector<std::vector<std::string>> rows;
    /// The footnotes, the corrections in use, and the attribution.
    std::vector<std::string> notes;
};

SheetLayout lay_out(const Sheet& sheet);

/// Several times what any sheet has.
constexpr std::size_t most_criteria = 1000;
constexpr std::size_t most_footnotes = 200;

/// The words that open the lines under the footnotes, and the label of the area's code.
constexpr std::string_view attribution_word = "出典";
constexpr std::string_view correction_word = "読み替え";
constexpr std::string_view code_word = "区域コード";

} // namespace kijun
