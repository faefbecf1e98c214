// All that a plan is held against, as plain values.
#pragma once

#include "kijun/model/annex/annex.h"
#include "kijun/model/sheet/sheet.h"

#include <functional>
#include <string_view>

namespace kijun {

class Database;
struct StoredArea;

struct AuditBasis {
    /// In force on the day.
    Sheet sheet;
    Date at;
    AreaAnnexes annexes;
    /// Whether a municipality or an area has this name. Without it, none but the sheet's has.
    std::function<bool(std::string_view)> is_town;
};

/// The database must stay open while the result is used. Throws Error if no sheet is in force.
AuditBasis load_audit_basis(const Database& database, const StoredArea& area, Date at);

} // namespace kijun
