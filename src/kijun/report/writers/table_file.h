// A table of values as a file to open in Excel.
#pragma once

#include "kijun/model/table.h"

#include <string>

namespace kijun {

/// One worksheet. Numbers stay numbers, and text such as an area's code stays text.
std::string table_xlsx(const Table& table);

/// With the column names that a person reads: in Japanese, the catalogue's `column.NAME`.
Table with_worded_headings(Table table);

} // namespace kijun
