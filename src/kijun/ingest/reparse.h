// Reading the stored sources again, after an upgrade or a new correction.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/store/database.h"

#include <string>
#include <vector>

namespace kijun {

enum class ReparseScope {
    /// It also cuts the whole files that earlier releases stored down to their sheets' rows.
    all,
    /// Only sources with a cell that is unparsed or read through a correction.
    correctable,
};

/// A criterion that now reads differently. A reading is empty where there was or is no such row.
struct ReparseChange {
    Area area;
    Date as_of;
    std::string criterion;
    Phrase before;
    Phrase after;
};

struct ReparseReport {
    std::size_t revisions = 0;
    std::vector<ReparseChange> changes;
    /// Sources that could not be read again. Their revisions stay as they were.
    std::vector<Phrase> problems;
};

/// `database` is a Transaction's.
ReparseReport reparse(const Database& database, ReparseScope scope = ReparseScope::all);

} // namespace kijun
