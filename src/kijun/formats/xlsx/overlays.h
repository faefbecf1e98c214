// What lies over the cells of a worksheet and may change how they look: conditional formats, whose
// formulas are not evaluated here, and drawn shapes. A number under one is in doubt.
#pragma once

#include "kijun/formats/office/office_package.h"
#include "kijun/formats/xlsx/cell_range.h"
#include "kijun/formats/xlsx/cell_styles.h"

#include <string>
#include <vector>

namespace kijun {

class Overlays {
public:
    /// `path` is the part that `worksheet` is the root of.
    Overlays(const CellStyles& styles, OfficePackage& package, const std::string& path,
             pugi::xml_node worksheet);

    /// Why `text` may not be what these cells show; empty if nothing lies over them.
    Phrase doubt_about(const CellRange& cells, std::string_view text) const;

private:
    void add_formats(const CellStyles& styles, pugi::xml_node parent);
    void add_shapes(pugi::xml_node drawing);

    std::vector<CellRange> formats_;
    std::vector<CellRange> shapes_;
};

} // namespace kijun
