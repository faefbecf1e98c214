// Values that were read well and are probably a mistake, such as a lost digit. Import warns of
// them, and `check` lists them.
#pragma once

#include "kijun/model/sheet/sheet.h"

#include <vector>

namespace kijun {

struct Doubt {
    int source_line = 0;
    Phrase why;
};

/// Values outside the range that offices use, a 注意報 that is no easier to reach than its 警報,
/// and references to a criterion that the sheet lacks.
std::vector<Doubt> doubts_about(const Sheet& sheet);

} // namespace kijun
