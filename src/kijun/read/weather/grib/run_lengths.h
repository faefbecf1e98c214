// GRIB2's data template 5.200: levels, packed with run lengths.
#pragma once

#include "kijun/model/weather/mesh_analysis.h"
#include "kijun/read/weather/grib/grib_section.h"

namespace kijun {

/// Fills the levels and runs of an analysis whose rows and columns are set, from sections 5 and 7.
/// Throws Error unless the runs cover its points exactly.
void unpack_run_lengths(const GribSection& packing, const GribSection& data,
                        MeshAnalysis& analysis);

} // namespace kijun
