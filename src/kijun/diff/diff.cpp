#include "kijun/diff/diff.h"

#include "kijun/base/error.h"
#include "kijun/diff/stored_sides.h"
#include "kijun/store/area/area_query.h"

#include <algorithm>

namespace kijun {

DatePair dates_of(const SheetDiff& sheet) {
    const auto date = [](const std::optional<RevisionStamp>& stamp) {
        return stamp ? std::optional(stamp->as_of) : std::nullopt;
    };
    return {date(sheet.before), date(sheet.after)};
}

bool AreaDiff::differs() const {
    return (sheet && sheet->differs()) || !annexes.empty() || !provisionals.empty() ||
           is_sheet_left_out || !annexes_left_out.empty();
}

DatePair AreaDiff::dates() const {
    if (sheet && (sheet->differs() || annexes.empty())) {
        return dates_of(*sheet);
    }
    if (annexes.empty()) {
        return annex_dates.value_or(DatePair());
    }
    const auto newest = std::ranges::max_element(annexes, {}, [](const AnnexChange& change) {
        return std::pair(change.after, change.before);
    });
    return {newest->before, newest->after};
}

bool Diff::differs() const {
    return std::ranges::any_of(areas, &AreaDiff::differs);
}

Diff diff_stored(const Database& database, std::string_view where, const DiffOptions& options) {
    const std::vector<StoredArea> areas = areas_with_revisions(database, where);
    // A date before everything would make every area new, which is true of the database and not of
    // JMA.
    const std::optional<Date> earliest = earliest_revision(database);
    for (const auto& date : {options.from, options.to}) {
        if (date && earliest && *date < *earliest) {
            throw Error(Phrase("diff.too_early",
                               {{"date", to_string(*date)}, {"earliest", to_string(*earliest)}}));
        }
    }
    StoredSides stored(database);
    AreaDiffer differ(options);
    for (const StoredArea& area : areas) {
        const AreaSides sides = stored.between(area, options.from, options.to, areas.size() == 1);
        differ.add(sides).lacks_code = sides.annexes.lacks_code && !where.empty();
    }
    return differ.finish();
}

} // namespace kijun
