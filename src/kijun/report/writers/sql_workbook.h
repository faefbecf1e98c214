// The result of a user's SQL as a workbook.
#pragma once

#include "kijun/store/user_sql.h"

#include <string>

namespace kijun {

/// In Japanese the headings are the dictionary's labels, and in English the columns' names. A
/// second worksheet gives both, so that a reader of either can go back to the query.
std::string sql_workbook(SqlResult result);

} // namespace kijun
