// A table of values as a file to open in Excel.
#pragma once

#include "kijun/model/table.h"
#include "kijun/report/writers/xlsx.h"

#include <string>

namespace kijun {

/// With frozen headings and a filter. Numbers stay numbers, and text such as an area's code stays
/// text.
Worksheet table_worksheet(const Table& table, const std::string& name);

/// A workbook of that one worksheet.
std::string table_xlsx(const Table& table);

/// With yes and no, in the current language, for the 1 and 0 of the columns `is_…`, `has_…`, `in_…`
/// and `differs`.
Table with_worded_flags(Table table);

/// With the column names that a person reads: in Japanese, the catalogue's `column.NAME`.
Table with_worded_headings(Table table);

} // namespace kijun
