// Gathers what the database knows of an area's provisional criteria, and applies it to a sheet.
// SheetLoader calls it, so that no command can forget to.
#pragma once

#include "kijun/store/sheet/sheet_loader.h"

namespace kijun {

/// `sheet` is the area's revision that is in force on `day`, as published.
void put_in_force(const Database& database, SheetLoader& loader, std::int64_t area_id, Date day,
                  Sheet& sheet);

} // namespace kijun
