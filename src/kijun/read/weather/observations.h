// Observation files into one series: JMA's downloads as they come, and a plain CSV with a `time`
// column and quantities by name. Only values that the files vouch for are kept.
#pragma once

#include "kijun/model/weather/series.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

struct ObservationFile {
    std::string name;
    std::string_view bytes;
};

/// The files may come in any order, overlap, and hold different elements. `station` picks one
/// where they hold several. Throws InputError for a bad file, for files that disagree, and for
/// several stations with none picked.
Series read_observations(const std::vector<ObservationFile>& files, std::string_view station = {});

} // namespace kijun
