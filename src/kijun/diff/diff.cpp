#include "kijun/diff/diff.h"

#include "kijun/base/error.h"
#include "kijun/diff/area_differ.h"
#include "kijun/model/change/diff_sheets.h"
#include "kijun/store/statement.h"

#include <algorithm>

namespace kijun {
namespace {

/// A date before everything would make every area new, which is true of the database and not of
/// JMA.
void check_dates(const Database& database, const DiffOptions& options) {
    Statement earliest(database, "SELECT min(as_of) FROM (SELECT as_of FROM _revision "
                                 "UNION ALL SELECT as_of FROM _annex_revision)");
    if (!earliest.next() || earliest.is_null(0)) {
        return;
    }
    for (const auto& date : {options.from, options.to}) {
        if (date && *date < earliest.date(0)) {
            throw Error(Phrase("diff.too_early",
                               {{"date", to_string(*date)}, {"earliest", earliest.text(0)}}));
        }
    }
}

/// The old and the new; each is null where its date lies before every revision. Without `from`, a
/// revision with none before it gives neither: it is the first that is known, and not new.
std::pair<const Revision*, const Revision*> pick_revisions(const std::vector<Revision>& revisions,
                                                           const DiffOptions& options) {
    const auto count_until = [&](std::optional<Date> date) {
        return static_cast<std::size_t>(std::ranges::count_if(
            revisions, [&](const Revision& revision) { return !date || revision.as_of <= *date; }));
    };
    const auto last_of = [&](std::size_t count) {
        return count == 0 ? nullptr : &revisions[count - 1];
    };
    const std::size_t until_to = count_until(options.to);
    if (options.from) {
        return {last_of(count_until(options.from)), last_of(until_to)};
    }
    if (until_to < 2) {
        return {nullptr, nullptr};
    }
    return {last_of(until_to - 1), last_of(until_to)};
}

} // namespace

void Diff::add(AnnexChange grid) {
    // The country's landslide lines have 170 million points.
    constexpr std::size_t most_listed = 1'000'000;
    for (const AnnexRowChange& cell : grid.cells) {
        listed_values += std::max<std::size_t>(cell.values.size(), 1);
    }
    if (listed_values > most_listed) {
        throw Error(Phrase("diff.too_many_values"));
    }
    grids.push_back(std::move(grid));
}

bool Diff::differs() const {
    return !grids.empty() || std::ranges::any_of(areas, &SheetDiff::differs);
}

ChangeCounts Diff::counts() const {
    ChangeCounts counts;
    for (const SheetDiff& area : areas) {
        counts.add(area.changes);
    }
    return counts;
}

Diff diff_stored(const Database& database, std::string_view where, const DiffOptions& options) {
    const std::vector<StoredArea> areas = areas_with_revisions(database, where);
    check_dates(database, options);
    SheetLoader sheets(database);
    AnnexLoader annexes(database);
    const bool has_annexes = Statement(database, "SELECT 1 FROM _annex_revision").next();
    const bool has_coded_annexes = has_annexes && !annexes.area_codes().empty();
    AreaDiffer differ(options);
    Diff diff;
    std::vector<bool> has_one_sheet(areas.size());
    const auto lacks_code = [has_coded_annexes](const StoredArea& area) {
        return has_coded_annexes && area.has_sheet && area.code.empty();
    };
    const auto load = [&](std::size_t index) {
        const StoredArea& area = areas[index];
        const std::vector<Revision> revisions =
            area.predecessors.empty() ? sheets.revisions(area) : sheets.lineage(area);
        const auto [before, after] = pick_revisions(revisions, options);
        // Among many, an area that had not begun yet would only repeat its predecessor.
        const auto is_own = [&area](const Revision* of) {
            return of != nullptr && of->area_id == area.id;
        };
        AreaSides sides{area};
        if (areas.size() == 1 || is_own(before) || is_own(after)) {
            sides.load_sheets(sheets, before, after);
        }
        has_one_sheet[index] = before == nullptr && after == nullptr && !revisions.empty();
        if (has_annexes) {
            sides.annexes = pick_annexes(annexes, area, options);
            sides.annexes.lacks_code = lacks_code(area);
        }
        return sides;
    };
    differ.add(areas.size(), load, diff);
    differ.finish();
    for (std::size_t i = 0; i < areas.size(); ++i) {
        if (has_one_sheet[i]) {
            diff.not_compared.push_back(areas[i]);
        }
        if (lacks_code(areas[i]) && !where.empty()) {
            diff.without_code.push_back(areas[i]);
        }
    }
    return diff;
}

std::optional<RevisionChanges> changes_of_revision(SheetLoader& loader, const StoredArea& area,
                                                   Date as_of) {
    const std::vector<Revision> revisions = loader.lineage(area);
    const auto [before, after] = pick_revisions(revisions, {.to = as_of});
    if (before == nullptr) {
        return std::nullopt;
    }
    RevisionChanges changes{before->as_of};
    changes.counts.add(diff_sheets(loader.load(before->id), loader.load(after->id)).changes);
    return changes;
}

} // namespace kijun
