// Recovers the table from its rows. Merged cells were flattened and rows sit columns off, so a
// row is read by its words: class, phenomenon, element, zone and rule, each inherited if absent.
#pragma once

#include "kijun/read/sheet/table/cell_parter.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

class TableReader {
public:
    TableReader(std::string file, CellCache& cells, RuleCache& rules, std::vector<Notice>& notices);
    TableReader(const TableReader&) = delete;
    TableReader& operator=(const TableReader&) = delete;
    ~TableReader() = default;

    /// False for a row that belongs to no criterion. Throws InputError for one whose labels
    /// contradict each other.
    bool read(const CellRow& source);

    const std::vector<TableEntry>& entries() const { return entries_.all(); }
    /// The area that the river row names; nothing before that row.
    const std::optional<std::string>& river_area() const { return river_area_; }

private:
    void read_river_row(const CellRow& row);
    bool read_unlabelled_row(CellSpan cells);
    void read_values(CellSpan cells);
    void read_rule(CellSpan cells, TableEntry entry);
    bool is_next_zone(const Cell& zone, const Cell& rule) const;
    void note_repair(const Phrase& what);

    std::string file_;
    std::vector<Notice>& notices_;
    InheritedLabels labels_;
    RuleProbe probe_;
    EntryList entries_;
    CellParter parter_;
    std::optional<std::string> river_area_;
    int line_ = 0;
};

} // namespace kijun
