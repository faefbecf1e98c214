// Lays the cells of one worksheet into rows, without its hidden rows and columns.
#pragma once

#include "kijun/formats/xlsx/workbook.h"
#include "kijun/formats/xlsx/xlsx.h"

namespace kijun {

/// `path` is the worksheet's part.
void read_worksheet(const Workbook& workbook, OfficePackage& package, const std::string& path,
                    MergedColumns merged, GridBuilder& grid);

} // namespace kijun
