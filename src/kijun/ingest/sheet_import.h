// Decides what becomes of each sheet, by what the database already holds: added, unchanged,
// replaced or refused.
#pragma once

#include "kijun/ingest/import.h"
#include "kijun/ingest/parsed_file.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/store/sheet/sheet_writer.h"

#include <set>

namespace kijun {

class SheetImporter {
public:
    SheetImporter(const Database& database, const ImportOptions& options, ImportReport& report);

    /// Stores all of the file's sheets, or throws InputError having stored none.
    void store(SheetFile& file);
    /// Clears away what replaced revisions have left.
    void finish();

private:
    struct Plan {
        SheetWriter::Slot slot;
        Outcome outcome = Outcome::added;
    };

    void check_strictly(const Sheet& sheet) const;
    void check_code(const Sheet& sheet, const SheetWriter::Slot& slot);
    Outcome compare_with_stored(const Sheet& sheet, const SheetWriter::Slot& slot);
    void record(const Sheet& sheet, Outcome outcome);

    const Database& database_;
    const ImportOptions& options_;
    ImportReport& report_;
    SheetWriter writer_;
    SheetLoader loader_;
    /// The areas and dates that this import has already given; --replace does not override them.
    std::set<std::pair<std::int64_t, Date>> given_;
    bool has_replaced_ = false;
};

} // namespace kijun
