// What the database keeps of a file of sheets: the rows that the sheets were read from. Hidden
// text, other worksheets, comments and the author's name are no criteria, and are not stored.
#pragma once

#include "kijun/formats/grid.h"
#include "kijun/model/sheet/sheet.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// Adds the grid's rows to `kept`, as CSV.
void keep_rows(const Grid& grid, std::string& kept);

/// False for the whole file that an earlier release stored.
bool is_kept_rows(std::string_view bytes);

std::vector<Grid> read_kept_rows(std::string_view kept, const std::string& name);

bool quotes_hidden_text(const Notice& notice);

/// The notices as they are stored. Only the person who imports a file is told what it hides.
std::vector<Notice> kept_notices(std::vector<Notice> notices);

} // namespace kijun
