// A prefecture's diff as it is handed out: a 新旧対照表 for each municipality, and a list of what
// changed in which.
#pragma once

#include "kijun/report/amendment/amendment.h"

#include <string>
#include <vector>

namespace kijun {

struct AmendmentDocument {
    /// A file's name without its extension. It is safe on any system, and no two are alike.
    std::string stem;
    std::vector<Amendment> tables;
};

/// The summary, then one for each municipality of which anything was compared. Throws Error if
/// nothing was.
std::vector<AmendmentDocument> amendments_by_municipality(const Diff& diff);

} // namespace kijun
