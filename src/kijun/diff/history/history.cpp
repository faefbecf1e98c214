#include "kijun/diff/history/history.h"

#include "kijun/diff/annex/diff_annex.h"
#include "kijun/diff/stored_sides.h"
#include "kijun/store/area/area_directory.h"

namespace kijun {
namespace {

/// Lists each first annex without loading it, and says whether any annex came on the day.
bool add_first_annexes(const AnnexSides& sides, const WarningFilter& filter, AreaDiff& diff) {
    bool has_any = false;
    for (const auto& [annex, revision] : sides.after.revisions) {
        const AnnexRevision* earlier = sides.before.find(annex);
        if ((earlier != nullptr && earlier->id == revision.id) ||
            !filter.keeps_any(warnings_of(annex))) {
            continue;
        }
        has_any = true;
        if (earlier == nullptr) {
            diff.annexes.push_back({.annex = annex,
                                    .after = revision.as_of,
                                    .added = revision.rows,
                                    .rows_after = revision.rows});
        }
    }
    return has_any;
}

} // namespace

std::vector<History> histories_of(const Database& database, std::string_view where,
                                  std::string_view warning) {
    StoredSides stored(database);
    const WarningFilter filter(warning);
    AreaDiffer differ({.warning = std::string(warning)});
    std::vector<History> histories;
    for (const StoredArea& area : AreaDirectory(database).several(where)) {
        History& history = histories.emplace_back(History{area, std::string(warning)});
        for (const Date day : stored.days(area)) {
            const AreaSides sides = stored.across(area, day);
            AreaDiff diff = std::move(differ.add(sides));
            if (add_first_annexes(sides.annexes, filter, diff) || diff.sheet || diff.differs()) {
                history.entries.push_back({day, std::move(diff)});
            }
        }
    }
    differ.finish();
    return histories;
}

} // namespace kijun
