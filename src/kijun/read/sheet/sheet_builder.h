// Builds one sheet from its heading and its rows, and checks that the result is whole.
#pragma once

#include "kijun/read/sheet/heading.h"
#include "kijun/read/sheet/sheet_reader.h"
#include "kijun/read/sheet/table/table_reader.h"

#include <map>
#include <set>
#include <string>

namespace kijun {

class SheetBuilder {
public:
    SheetBuilder(std::string file, Heading heading, CellCache& cells, RuleCache& rules);
    SheetBuilder(const SheetBuilder&) = delete;
    SheetBuilder& operator=(const SheetBuilder&) = delete;
    ~SheetBuilder() = default;

    const Heading& heading() const { return heading_; }
    /// A row of the table or of the footnotes.
    void add_row(const CellRow& row);
    /// A row within or above the heading: a note, or else kept so that none is lost without a word.
    void add_stray_row(const CellRow& row);
    /// Throws InputError for a sheet without area or date, cut off, or at odds with itself.
    /// `may_be_cut` says that the file ends in the middle of the last row.
    Sheet finish(const SheetOptions& options, bool may_be_cut);

private:
    bool take_export_note(const CellRow& row);
    void notify(Notice::Kind kind, int line, const Phrase& why);
    void check_size(int line) const;
    void take_heading(const SheetOptions& options);
    /// Whether the file ends in the middle of this entry.
    bool ends_inside(const TableEntry& entry) const;
    Phrase problem_of(const TableEntry& entry) const;
    void take_entries();
    Phrase sign_of_cut() const;
    void check_whole(const SheetOptions& options);
    void check_river_area(const SheetOptions& options);

    std::string file_;
    Heading heading_;
    RuleCache& rules_;
    Sheet sheet_;
    TableReader table_;
    /// Those that an exported sheet names in its notes.
    std::vector<Correction> own_corrections_;
    int last_line_ = 0;
    bool follows_note_ = false;
    bool has_lost_values_ = false;
    /// Those of the table's rows that have a number in doubt.
    std::set<int> doubtful_lines_;
    /// The line in the middle of which the file ends, if it is a row of the table or a footnote.
    int open_line_ = 0;
    /// With the line of the first criterion that carries each.
    std::map<std::string, int> marks_without_note_;
};

} // namespace kijun
