// Keeping an area one area while its name and code change. The revisions are the record; the area's
// own row, and its former names and codes, follow from them.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/store/database.h"

#include <cstdint>
#include <string>

namespace kijun {

/// Call it after a revision of the area has come or gone, or has been given a code.
void settle_area(const Database& database, std::int64_t area_id);

/// Makes `from` a part of `into`, and settles that. They must have no date in common.
void merge_areas(const Database& database, std::int64_t from, std::int64_t into);

/// Whether all revisions of one are older than all of the other, as an area's are across a rename.
bool follow_each_other(const Database& database, std::int64_t first, std::int64_t second);

/// Brings the stored keys of names up to today's name_key, and gives codes to the areas whose
/// spelling the area table did not match before.
void recompute_name_keys(const Database& database);

/// No area has two names on one day, nor takes another for a while and then its old one again.
bool leaves_room_for_name(const Database& database, std::int64_t area_id, Date day);

/// Takes a code away from the revisions that have it, and so from their area.
void forget_code(const Database& database, const std::string& code);

/// The code that the area's other revisions have from this one alone; empty if there is none.
std::string code_brought_by(const Database& database, std::int64_t revision_id);

/// Tells the user that two names were taken for one area.
Phrase renaming(const Area& first, const Area& second, const std::string& code);

} // namespace kijun
