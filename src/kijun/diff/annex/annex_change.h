// What differs between two revisions of an annex (別紙), for one area.
#pragma once

#include "kijun/model/change/change.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

/// One value of a row. It is absent on the side where the row has no such criterion.
struct ValueChange {
    std::string warning;
    std::string element;
    std::string quantity;
    /// For a point of a landslide line: the 60分雨量 at which it stands.
    std::optional<int> rain_1h;
    std::optional<double> before;
    std::optional<double> after;
};

/// A row of an annex: a cell, a cell and a river, or a river or place of 別紙3 and 別紙4.
struct AnnexRowChange {
    std::string mesh;
    std::string river_code;
    /// The river, or the place.
    std::string name;
    ChangeKind kind = ChangeKind::changed;
    /// Nothing unless the row is `changed` and all its values move the same way.
    std::optional<Reached> reached;
    std::vector<ValueChange> values;
};

struct AnnexChange {
    /// Without a name if no sheet or area table gives the code one.
    Area area;
    std::string annex;
    /// Nothing on the side where the area has no revision of the annex yet.
    std::optional<Date> before;
    std::optional<Date> after;
    std::size_t added = 0;
    std::size_t removed = 0;
    std::size_t changed = 0;
    /// Of the changed rows; the rest have values that move both ways, or none that moves.
    std::size_t sooner = 0;
    std::size_t later = 0;
    /// Filled on request; and always for 別紙3 and 別紙4, which have a few rows.
    std::vector<AnnexRowChange> cells;
};

} // namespace kijun
