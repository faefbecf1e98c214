#include "kijun/ingest/sheet_identity.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/store/area/area_identity.h"
#include "kijun/store/area/area_query.h"
#include "kijun/store/area/area_table.h"

#include <algorithm>

namespace kijun {
namespace {

enum class Listing { absent, agrees, disagrees };

Listing listing_of(const Database& database, const Sheet& sheet) {
    const auto fitting =
        matching_namesakes(namesakes_of(database, name_key(sheet.area.name)),
                           sheet.area.forecast_area, sheet.primary_division, sheet.municipal_group);
    return fitting.empty() ? Listing::absent
           : std::ranges::count(fitting, sheet.area.code, &ListedArea::code) > 0
               ? Listing::agrees
               : Listing::disagrees;
}

bool may_be_renamed(const Database& database, const Sheet& sheet, const SheetWriter::Slot& slot,
                    const StoredArea& owner, bool is_confirmed) {
    const Listing listing = listing_of(database, sheet);
    const bool keeps_a_name = name_key(owner.name) == slot.name_key ||
                              name_key(owner.forecast_area) == slot.forecast_area_key;
    return slot.code.empty() && listing != Listing::disagrees &&
           (keeps_a_name || listing == Listing::agrees || is_confirmed) &&
           leaves_room_for_name(database, owner.id, sheet.as_of) &&
           (!slot.area_id || follow_each_other(database, *slot.area_id, owner.id));
}

Phrase recoding(const Database& database, const Sheet& sheet, const SheetWriter::Slot& slot,
                const ImportOptions& options) {
    const std::string area = sheet.area.full_name();
    const std::string& code = sheet.area.code;
    const Listing listing = listing_of(database, sheet);
    // JMA's own name for the file of another date can be believed. What a user types is asked
    // twice.
    const bool is_vouched_for =
        !slot.revision_id &&
        (listing == Listing::agrees || (options.code.empty() && listing == Listing::absent));
    if (!is_vouched_for && !options.replace) {
        throw InputError(
            {sheet.source.name},
            Phrase("import.other_code", {{"area", area}, {"stored", slot.code}, {"code", code}}));
    }
    if (!slot.own_code.empty()) {
        return Phrase("import.code_corrected",
                      {{"area", area}, {"stored", slot.own_code}, {"code", code}});
    }
    return Phrase(
        "import.code_changed",
        {{"area", area}, {"stored", slot.code}, {"code", code}, {"date", to_string(sheet.as_of)}});
}

} // namespace

SheetIdentity identify(const Database& database, SheetWriter& writer, const Sheet& sheet,
                       const ImportOptions& options) {
    SheetIdentity identity{writer.find(sheet.area, sheet.as_of)};
    SheetWriter::Slot& slot = identity.slot;
    const std::string& code = sheet.area.code;
    if (code.empty() || code == slot.own_code || (code == slot.code && slot.own_code.empty())) {
        return identity;
    }
    // With another town's code, the sheet would be judged by that town's annexes.
    if (const std::string listed = options.replace ? "" : name_listed_for(database, code);
        !listed.empty() && name_key(listed) != name_key(sheet.area.full_name()) &&
        listing_of(database, sheet) == Listing::disagrees) {
        throw InputError(
            {sheet.source.name},
            Phrase("import.code_taken",
                   {{"code", code}, {"owner", listed}, {"area", sheet.area.full_name()}}));
    }
    const auto owner_id = writer.owner_of(code);
    if (owner_id && owner_id != slot.area_id) {
        const StoredArea owner = area_with_id(database, *owner_id);
        if (owner.has_sheet) {
            if (!may_be_renamed(database, sheet, slot, owner, options.replace)) {
                const Phrase refusal("import.code_taken", {{"code", code},
                                                           {"owner", owner.full_name()},
                                                           {"area", sheet.area.full_name()}});
                throw InputError(
                    {sheet.source.name},
                    may_be_renamed(database, sheet, slot, owner, true)
                        ? Phrase("import.code_taken_or_renamed", {{"refusal", refusal}})
                        : refusal);
            }
            identity.remarks.push_back(renaming(owner, sheet.area, code));
        }
        (slot.area_id ? identity.twin : slot.area_id) = owner_id;
        slot.is_plain = false;
    }
    const bool is_known_code = owner_id == slot.area_id && slot.own_code.empty();
    if (!slot.code.empty() && !is_known_code) {
        identity.remarks.push_back(recoding(database, sheet, slot, options));
    }
    return identity;
}

} // namespace kijun
