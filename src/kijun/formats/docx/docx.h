// Reads a Word document as it shows with every tracked change accepted: a row for each paragraph
// and each row of a table.
#pragma once

#include "kijun/formats/grid.h"
#include "kijun/formats/zip/zip.h"

#include <string>

namespace kijun {

bool is_docx(const Zip& zip, const std::string& name);

Grid read_docx(const Zip& zip, const std::string& name);

} // namespace kijun
