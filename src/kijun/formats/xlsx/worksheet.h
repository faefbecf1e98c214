// Lays the cells of one worksheet into rows, without its hidden rows and columns.
#pragma once

#include "kijun/formats/xlsx/workbook.h"

namespace kijun {

void read_worksheet(const Workbook& workbook, pugi::xml_node worksheet, GridBuilder& grid);

} // namespace kijun
