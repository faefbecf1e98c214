// Sheets into the database, and out of it again. It decides nothing: what may be stored is the
// importer's business.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/model/sheet/sheet.h"
#include "kijun/store/area/areas.h"
#include "kijun/store/sheet/rules.h"
#include "kijun/store/source.h"

#include <map>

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
    };
    Slot find(const Sheet& sheet);
    /// The full name of the area that has this code, if one has.
    std::optional<std::string> owner_of(const std::string& code);

    std::int64_t store_source(const PackedSource& source);
    /// Adds the area if it is new, and gives it the sheet's code if that has one.
    std::int64_t store_area(const Sheet& sheet, const Slot& slot);
    /// The area must have no revision of that date. Give `id` to keep a removed revision's.
    std::int64_t store_revision(const Sheet& sheet, std::int64_t area_id, std::int64_t source_id,
                                std::optional<std::int64_t> id = std::nullopt);

private:
    std::int64_t entry_id(const Criterion& criterion);
    std::int64_t store_entry(const Criterion& criterion);
    void store_criteria(const Sheet& sheet, std::int64_t revision_id);
    void store_notes(const Sheet& sheet, std::int64_t revision_id);

    const Database& database_;
    int parser_version_;
    std::string now_;
    RuleWriter rules_;
    Statement find_slot_;
    Statement find_code_;
    Statement insert_source_;
    Statement insert_area_;
    Statement update_code_;
    Statement insert_revision_;
    Statement find_warning_;
    Statement insert_warning_;
    Statement find_entry_;
    Statement insert_entry_;
    Statement insert_footnote_;
    Statement insert_mark_;
    Statement insert_station_;
    Statement insert_notice_;
    /// By the number of rows that each inserts at once.
    std::map<std::size_t, Statement> insert_criteria_;

    /// What has been stored, by the rule's address, which the Criterion here keeps in use.
    struct StoredEntry {
        Criterion criterion;
        std::int64_t id = 0;
    };
    std::unordered_multimap<const Rule*, StoredEntry> entries_;
};

/// Takes a revision out. Call remove_unused() after the last.
void remove_revision(const Database& database, std::int64_t revision_id);

/// Takes out the rules, sources and areas that no revision uses.
void remove_unused(const Database& database);

} // namespace kijun
