// JMA's area table in the database, and the codes that it gives to the areas of sheets.
#pragma once

#include "kijun/model/area_table.h"
#include "kijun/store/database.h"

namespace kijun {

/// Adds and updates entries, and gives the number that did either. Entries that a newer table has
/// dropped stay, since older sheets need them.
std::size_t store_area_table(const Database& database, const std::vector<ListedArea>& areas);

/// The entries with this name_key, in any edition of the table.
std::vector<ListedArea> namesakes_of(const Database& database, const std::string& key);

struct CodeAssignment {
    std::size_t assigned = 0;
    struct Problem {
        Area area;
        std::string message;
    };
    /// Areas that the table does not settle, or lists under another code than they have.
    std::vector<Problem> problems;
};

/// Gives each area without a code the one that the table has for it, if exactly one entry fits.
CodeAssignment assign_codes(const Database& database);

/// What is wrong between the table and the areas, without changing anything.
std::vector<CodeAssignment::Problem> code_problems(const Database& database);

} // namespace kijun
