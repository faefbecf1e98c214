// Sheets into the database, and out of it again. It decides nothing: what may be stored is the
// importer's business.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/model/sheet/sheet.h"
#include "kijun/store/area/areas.h"
#include "kijun/store/bulk_insert.h"
#include "kijun/store/sheet/rules.h"
#include "kijun/store/source.h"

namespace kijun {

class SheetWriter {
public:
    /// `database` is a Transaction's.
    SheetWriter(const Database& database, int parser_version);

    /// Where a sheet's area and date stand in the database; nothing for what is not there.
    struct Slot {
        std::string name_key;
        std::string forecast_area_key;
        std::optional<std::int64_t> area_id;
        std::string code;
        std::optional<std::int64_t> revision_id;
        /// The code that the stored revision came with, if any.
        std::string own_code;
        std::optional<Date> retired;
        /// The area has a sheet, and has always had this name and code.
        bool is_plain = true;
    };
    /// By any name that the area has had.
    Slot find(const Area& area, Date as_of);
    /// The area that has or had this code.
    std::optional<std::int64_t> owner_of(const std::string& code);

    std::int64_t store_source(const PackedSource& source);
    /// Adds the area if the slot has none, and replaces the revision if it has one, which keeps its
    /// id, and its code unless the sheet has one. The slot then has both.
    void store(const Sheet& sheet, Slot& slot, std::int64_t source_id);
    /// To the slot's revision. An empty code changes nothing.
    void give_code(const std::string& code, const Slot& slot);

private:
    std::int64_t entry_id(const Criterion& criterion);
    std::int64_t store_entry(const Criterion& criterion);
    std::int64_t warning_id(const Warning& warning);
    void store_notes(const Sheet& sheet, std::int64_t revision_id);

    const Database& database_;
    int parser_version_;
    std::string now_;
    RuleWriter rules_;
    Statement find_slot_;
    Statement find_code_;
    Statement insert_source_;
    Statement insert_area_;
    Statement insert_revision_;
    Statement find_warning_;
    Statement insert_warning_;
    Statement find_entry_;
    Statement insert_entry_;
    Statement insert_station_;
    Statement insert_notice_;
    BulkInsert criteria_;
    BulkInsert footnotes_;
    BulkInsert marks_;
    CauseWriter causes_;

    /// What has been stored, by the rule's address, which the Criterion here keeps in use.
    struct StoredEntry {
        Criterion criterion;
        std::int64_t id = 0;
    };
    std::unordered_multimap<std::size_t, StoredEntry> entries_;
    std::unordered_map<const Rule*, std::int64_t> rule_ids_;
    std::vector<std::pair<Warning, std::int64_t>> warning_ids_;
};

/// Takes a revision out, and gives its area's id. Call settle_area() for that, and remove_unused()
/// after the last.
std::int64_t remove_revision(const Database& database, std::int64_t revision_id);

/// Takes out the rules, sources and areas that no revision uses.
void remove_unused(const Database& database);

/// The areas alone: those that no revision, retirement or provisional ratio names.
void remove_unused_areas(const Database& database);

} // namespace kijun
