// The entries read so far, and what they say about the next line: whether it goes on from the last
// one, and whether its first word is a zone.
#pragma once

#include "kijun/read/sheet/table/rule_probe.h"
#include "kijun/read/sheet/table/table_entry.h"

#include <string>
#include <vector>

namespace kijun {

class EntryList {
public:
    EntryList(std::string file, const RuleProbe& probe) : file_(std::move(file)), probe_(probe) {
        entries_.reserve(usual_entries);
    }

    const std::vector<TableEntry>& all() const { return entries_; }
    /// Null before the first.
    const TableEntry* last() const { return entries_.empty() ? nullptr : &entries_.back(); }

    void add(TableEntry entry) { entries_.push_back(std::move(entry)); }
    /// Each adds its text to the last entry if it is the rest of that rule, and says whether it
    /// was.
    bool join_row(const TableEntry& entry);
    bool join_line(const Cell& cell, int line);

    /// Whether the last rule makes sense only with the cell after it.
    bool is_completed_by(const Cell& cell) const;
    /// Whether the cell names a zone by its shape alone, or one that a row above has.
    bool is_known_zone(const Cell& cell) const;

private:
    static constexpr std::size_t usual_entries = 56;

    bool continues_last(std::string_view text, bool is_labelled, int line) const;

    std::string file_;
    const RuleProbe& probe_;
    std::vector<TableEntry> entries_;
};

} // namespace kijun
