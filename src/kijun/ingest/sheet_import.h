// Decides what becomes of each sheet, by what the database already holds: added, unchanged,
// replaced or refused.
#pragma once

#include "kijun/ingest/import.h"
#include "kijun/ingest/parsed_file.h"
#include "kijun/ingest/sheet_identity.h"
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
    /// Call it once areas may have been joined.
    void update_area_ids();

    /// The revisions that this import has already given; --replace does not override them.
    using Memory = std::set<std::int64_t>;
    const Memory& memory() const { return given_; }
    /// Call it after the database has gone back to where it was at that memory.
    void roll_back(Memory earlier);

private:
    struct Plan {
        SheetIdentity identity;
        Outcome outcome = Outcome::added;
    };

    std::vector<Plan> plan_for(SheetFile& file);
    void hold_against_earlier(Sheet& sheet, const SheetWriter::Slot& slot, bool is_text);
    void weigh_losses(const Sheet& sheet, const std::vector<Phrase>& losses);
    Outcome compare_with_stored(const Sheet& sheet, std::int64_t revision_id);
    void record(const Sheet& sheet, const Plan& plan, const std::vector<Notice>& notices,
                const std::vector<Doubt>& doubts);

    const Database& database_;
    const ImportOptions& options_;
    ImportReport& report_;
    std::unique_ptr<SheetWriter> writer_;
    std::unique_ptr<SheetLoader> loader_;
    Memory given_;
    bool has_replaced_ = false;
    bool has_joined_ = false;
};

} // namespace kijun
