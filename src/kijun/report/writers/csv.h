// Tables as CSV (RFC 4180), in which text stays text when a spreadsheet opens it.
#pragma once

#include "kijun/model/table.h"

#include <string>

namespace kijun {

enum class CsvStyle {
    /// UTF-8 with line feeds, for scripts.
    plain,
    /// With a byte order mark and CRLF, without which Excel garbles Japanese.
    excel,
    /// The same, and text that Excel would turn into another number or a date is written as
    /// `="0143600"`, which it shows as it is.
    excel_with_codes,
};

/// Text that a spreadsheet would take for a formula gets a `'` in front. A table without column
/// names has no header row.
std::string to_csv(const Table& table, CsvStyle style = CsvStyle::plain);

} // namespace kijun
