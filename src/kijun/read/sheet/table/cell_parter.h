// Parts a cell that holds what the sheet had in several, with only spaces or line breaks between
// them. A cut is made only where each part makes sense in its place.
#pragma once

#include "kijun/read/sheet/table/entry_list.h"

#include <vector>

namespace kijun {

class CellParter {
public:
    CellParter(CellCache& cells, const InheritedLabels& labels, const RuleProbe& probe,
               const EntryList& entries)
        : cells_(cells), labels_(labels), probe_(probe), entries_(entries) {}

    /// The row with the labels of `警報 暴風 平均風速 20m/s` in cells of their own.
    CellRow part_labels(const CellRow& row) const;
    /// The zone and the rule of `陸上 20m/s`; or else the cell alone.
    std::vector<const Cell*> part_zone(const Cell& cell) const;
    /// The `count` rules of a cell that is no rule as a whole; or else none.
    std::vector<const Cell*> part_values(const Cell& cell, std::size_t count) const;

private:
    CellCache& cells_;
    const InheritedLabels& labels_;
    const RuleProbe& probe_;
    const EntryList& entries_;
};

} // namespace kijun
