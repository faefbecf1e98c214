// The two sides of an area's diff, taken from a database: between two dates, or across one day.
#pragma once

#include "kijun/diff/area_differ.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <set>

namespace kijun {

/// The sides point into this, so it must outlive them.
class StoredSides {
public:
    explicit StoredSides(const Database& database);

    /// The dates are those of DiffOptions. Unless `is_alone`, an area that had not begun by either
    /// date gets no sheets: among many, it would only repeat its predecessor.
    AreaSides between(const StoredArea& area, std::optional<Date> from, std::optional<Date> to,
                      bool is_alone);
    /// What came into force on the day, against what was in force on its eve.
    AreaSides across(const StoredArea& area, Date day);
    /// The days on which a sheet, an annex or a ratio of the area came into force.
    std::set<Date> days(const StoredArea& area);

private:
    /// Those of its predecessors too.
    std::vector<Revision> revisions(const StoredArea& area);
    std::vector<Provisional> periods_of(const StoredArea& area) const;
    void load_sheets(const Revision* older, const Revision* newer, AreaSides& sides);

    const Database& database_;
    SheetLoader sheets_;
    AnnexLoader annexes_;
    bool has_coded_annexes_;
    bool has_provisionals_;
};

} // namespace kijun
