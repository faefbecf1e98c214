// Sheets for tests: the samples, edits to them, and small ones made on the spot.
#pragma once

#include "kijun/read/sheet/sheet_reader.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun::test {

/// The text of a file under samples/sheets/2026-05-28.
std::string sample_text(std::string_view name);

/// The paths of all sample sheets, and of the real ones where they are at hand.
std::vector<std::string> sheet_paths();

/// `text` with its first `from` replaced. Throws if it has none, so that an edit cannot miss.
std::string edited(std::string text, std::string_view from, std::string_view to);

/// A short sheet of 架空県/小型町, of the legacy layout and so whole with any rows. In `rows`, `|`
/// stands for a tab. The first of them is line 5.
std::string small_sheet(std::string_view rows);

/// The one sheet of `text`, from a file named test.txt.
Sheet read_sheet(std::string_view text, const SheetOptions& options = {});

/// A line for each criterion: `label: reading`, then its zone's kind and its footnotes, if any.
std::vector<std::string> readings(const Sheet& sheet);

} // namespace kijun::test
