// Narrows a diff, a history or a comparison to one warning.
#pragma once

#include "kijun/model/change/change.h"

#include <set>
#include <string>

namespace kijun {

class WarningFilter {
public:
    /// A full name (`レベル3大雨警報`), one without its level (`大雨警報`) or a phenomenon
    /// (`大雨`). An empty one keeps everything.
    explicit WarningFilter(std::string_view name);

    bool keeps_all() const { return name_.empty(); }
    bool keeps(const Warning& warning) const;
    bool keeps_any(const std::vector<Warning>& warnings) const;
    /// Keeps the warning's changes, and those of its counterparts in the other layout.
    void apply(SheetDiff& diff) const;

    /// Remembers the sheet's warnings for check_known().
    void see(const Sheet& sheet);
    /// Throws Error, with near names, if sheets were seen and none had the warning.
    void check_known() const;

private:
    std::string name_;
    bool known_ = false;
    std::set<std::string> seen_;
};

} // namespace kijun
