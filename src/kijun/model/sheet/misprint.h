// A word that a sheet printed wrongly and that was put right in reading. It is stored as a notice,
// and an export names it, so that the repair is never taken for JMA's own text.
#pragma once

#include "kijun/model/sheet/sheet.h"

#include <string>
#include <vector>

namespace kijun {

struct Misprint {
    std::string written;
    std::string standard;

    /// Without a line.
    Notice notice() const;

    bool operator==(const Misprint&) const = default;
};

/// Each once, in the sheet's order.
std::vector<Misprint> misprints_of(const Sheet& sheet);

} // namespace kijun
