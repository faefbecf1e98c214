// Recovers the table from its rows. Merged cells were flattened and rows sit columns off, so a
// row is read by its words: class, phenomenon, element, zone and rule, each inherited if absent.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/parse/rule/rule_cache.h"
#include "kijun/parse/sheet/table/cell.h"

#include <span>
#include <string>
#include <vector>

namespace kijun {

/// One cell of rule with all that labels it. It stands for a criterion for each warning and zone.
struct TableEntry {
    int line = 0;
    std::vector<Warning> warnings;
    std::string_view hazard;
    std::string element;
    std::vector<MarkedText> zones;
    /// Set by a 陸上 or 海上 cell that stands over named zones.
    std::optional<ZoneKind> zone_kind;
    std::string text;
    std::string original;
    /// On the rule and on the labels above it.
    std::vector<std::string> marks;
    /// Why the text cannot be trusted to mean what it seems to; empty if it can.
    std::string problem;
};

class TableReader {
public:
    TableReader(std::string file, CellCache& cells, RuleCache& rules, std::vector<Notice>& notices);

    /// Throws InputError for a row whose labels contradict each other.
    void read(const CellRow& source);

    const std::vector<TableEntry>& entries() const { return entries_; }
    /// The area that the river row names; nothing before that row.
    const std::optional<std::string>& river_area() const { return river_area_; }

private:
    using Cells = std::span<const Cell* const>;

    /// A label that holds for the rows below it, until another of its rank or above.
    struct Inherited {
        std::vector<std::string> marks;
        std::string problem;
    };

    bool take_labels(Cells& cells);
    void set_class(WarningClass warning_class);
    void set_phenomena(const Label& label, bool class_is_given);
    void set_unknown_phenomenon(const Cell& cell);
    void set_element(std::string_view element);

    CellRow part_labels(const CellRow& row);
    bool continues_rule_above(const Cell& cell);
    /// The zone and the rule of `陸上 20m/s`; or else the cell alone.
    std::vector<const Cell*> part_zone(const Cell& cell);
    /// The `count` rules of a cell that is no rule as a whole; or else none.
    std::vector<const Cell*> part_values(const Cell& cell, std::size_t count);

    void read_river_row(const CellRow& row);
    void read_unlabelled_row(const CellRow& row);
    void read_values(Cells cells);
    void read_rule(Cells cells, TableEntry entry);
    void add(TableEntry entry);
    TableEntry inherited_entry() const;

    bool is_known_zone(const Cell& cell) const;
    bool is_next_zone(const Cell& zone, const Cell& rule);
    bool continues_last_entry(std::string_view text, bool is_labelled);
    const Rule& try_rule(std::string_view text);
    void notify(Notice::Kind kind, std::string message);

    std::string file_;
    CellCache& cells_;
    RuleCache& rules_;
    std::vector<Notice>& notices_;
    std::vector<TableEntry> entries_;
    std::optional<std::string> river_area_;

    int line_ = 0;
    std::optional<WarningClass> class_;
    std::optional<int> level_;
    std::vector<const Phenomenon*> phenomena_;
    std::vector<Warning> warnings_;
    std::string_view hazard_;
    std::string element_;
    Inherited of_class_;
    Inherited of_phenomenon_;
    Inherited of_element_;
};

} // namespace kijun
