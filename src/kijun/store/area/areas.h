// Finding the area that a user means, by any name or code that it has had.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/store/database.h"

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace kijun {

/// Under its newest name and code. One that has only annexes may lack any of the three.
struct StoredArea : Area {
    /// 0 for an area that has only annexes, unless a retirement names it.
    std::int64_t id = 0;
    bool has_sheet = true;
    /// Every code that it has had, oldest first.
    std::vector<std::string> codes;
    /// The day from which it has no criteria.
    std::optional<Date> retired;
    std::vector<Area> successors;
    std::vector<Area> predecessors;
    /// False for one that only JMA's area table has.
    bool is_stored = true;

    bool is_retired_at(Date day) const { return retired && *retired <= day; }
};

/// Every area that has a sheet, retired or not: by code where it is known, else by 府県予報区 and
/// name.
std::vector<StoredArea> all_areas(const Database& database);

/// The one area that a user's name or code means, as AreaDirectory::one finds it. It may have
/// annexes and no sheet. Throws Error that lists the candidates if there are several.
StoredArea resolve_area(const Database& database, std::string_view query);

/// The areas that AreaDirectory::several finds, with or without a sheet; for empty text, all.
std::vector<StoredArea> areas_with_revisions(const Database& database, std::string_view where);

/// Every code of the area that has or had this one, oldest first; else just this one.
std::vector<std::string> codes_of(const Database& database, const std::string& code);

/// Throws Error, naming its successors, if the area has ended by that day.
void require_in_force(const StoredArea& area, Date day);

/// `和歌山県/広川町 (3036200)`, or as much of it as is known.
std::string area_label(const Area& area);
Phrase area_labels(const std::vector<Area>& areas);

} // namespace kijun
