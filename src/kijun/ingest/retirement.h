// Ending an area: it was split, merged into others, or dropped. JMA's files do not say so, and a
// name that merely looks alike proves nothing, so the user does.
#pragma once

#include "kijun/store/area/areas.h"

#include <string>
#include <vector>

namespace kijun {

struct RetirementRequest {
    /// Each as resolve_area takes it, or a name or code that only the area table has.
    std::string area;
    Date as_of;
    std::vector<std::string> successors;
    /// Overrule an earlier retirement. Without it, successors can only be added.
    bool replace = false;
};

/// `database` is a Transaction's. Gives the area as it is now. Throws Error if the request does not
/// fit the sheets or the other retirements.
StoredArea retire(const Database& database, const RetirementRequest& request);

/// Gives the area as it was. Throws Error if it was not retired.
StoredArea undo_retirement(const Database& database, const std::string& area);

} // namespace kijun
