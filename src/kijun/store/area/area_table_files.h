// An area table as a file that was imported, and can be taken back. What it overwrites is recorded
// for that.
#pragma once

#include "kijun/store/area/area_table.h"

#include <cstdint>
#include <string>
#include <vector>

namespace kijun {

StoredAreaTable store_area_table_file(const Database& database, const std::string& name,
                                      const std::vector<ListedArea>& areas);

/// Notes that an area has taken this code from the table.
void note_listed_code(const Database& database, const std::string& code);

/// It must be the newest. Areas lose the codes that they took from it, so call assign_codes().
void remove_area_table_file(const Database& database, std::int64_t file_id);

} // namespace kijun
