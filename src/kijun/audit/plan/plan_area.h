// The town that a plan is audited for: by which names a table may call it, and its zones.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/read/sheet/table/cell.h"

#include <set>
#include <string>

namespace kijun {

class PlanArea {
public:
    explicit PlanArea(const Sheet& sheet);

    /// `key` names the town, the city that it is a part of, or a division that it lies in.
    bool is_meant_by(std::string_view key) const;
    /// It names this town or another, and none of this town's zones.
    bool is_town(const Cell& cell) const;
    bool is_zone(const Cell& cell) const;

private:
    // All are name keys.
    std::string name_;
    std::set<std::string> divisions_;
    std::set<std::string> zones_;
};

} // namespace kijun
