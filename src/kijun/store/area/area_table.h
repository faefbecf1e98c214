// JMA's area table in the database, and the codes that it gives to the areas of sheets.
#pragma once

#include "kijun/model/area_table.h"
#include "kijun/store/database.h"

namespace kijun {

struct StoredAreaTable {
    /// Entries that were added or updated.
    std::size_t changed = 0;
    /// No earlier table had just these codes.
    bool is_new_edition = false;
};

/// Entries that this table drops or overwrites are kept, since sheets of their time need them.
StoredAreaTable store_area_table(const Database& database, const std::vector<ListedArea>& areas);

bool has_area_table(const Database& database);

/// The entries with this name_key, in any edition of the table.
std::vector<ListedArea> namesakes_of(const Database& database, const std::string& key);

/// `和歌山県/広川町`, as the newest table has it for this code; empty if it has none.
std::string name_listed_for(const Database& database, const std::string& code);

struct CodeAssignment {
    std::size_t assigned = 0;
    struct Problem {
        Area area;
        /// `code` or `split`.
        std::string kind;
        Phrase why;
    };
    /// Areas that the table does not settle, or lists under another code than they have; and
    /// those that were found to be one area under two names.
    std::vector<Problem> problems;
};

/// Gives each area without a code the one that the table has for it, if exactly one entry fits.
/// If that is the code of an area whose sheets all come before or after, the two are made one.
CodeAssignment assign_codes(const Database& database);

/// Names the first area whose code the table gives to another, while it lists the area itself under
/// a different one. Empty if there is none.
Phrase misplaced_code(const Database& database);

/// What is wrong between the table and the areas, suspected splits included.
std::vector<CodeAssignment::Problem> code_problems(const Database& database);

} // namespace kijun
