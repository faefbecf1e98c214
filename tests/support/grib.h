// GRIB2 files laid out as JMA's are, for a few meshes.
#pragma once

#include "kijun/model/annex/mesh.h"

#include <string>
#include <vector>

namespace kijun::test {

struct GribFile {
    Mesh north_west;
    int columns = 1;
    /// A level for each point, east and then south. Level n is the value 2n, and 0 is none.
    std::vector<int> levels;
    /// UTC, on 2023-06-01.
    int minute_of_day = 0;
    int bits = 8;
    int parameter = 206;
    int surface = 200;
    int data_template = 200;
    int scanning_mode = 0;
    int forecast_minutes = 0;

    std::string bytes() const;
};

} // namespace kijun::test
