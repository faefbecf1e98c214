#include "kijun/diff/diff.h"

#include "kijun/base/error.h"
#include "kijun/diff/annex/diff_annex.h"
#include "kijun/diff/reach/reach.h"
#include "kijun/diff/revision_pair.h"
#include "kijun/model/change/diff_sheets.h"
#include "kijun/store/area/area_selection.h"
#include "kijun/store/statement.h"

#include <fmt/core.h>

namespace kijun {
namespace {

/// A date before everything would make every area new, which is true of the database and not of
/// JMA.
void check_dates(const Database& database, const DiffOptions& options) {
    Statement earliest(database, "SELECT min(as_of) FROM (SELECT as_of FROM revision "
                                 "UNION ALL SELECT as_of FROM annex_revision)");
    if (!earliest.next() || earliest.is_null(0)) {
        return;
    }
    for (const auto& date : {options.from, options.to}) {
        if (date && *date < earliest.date(0)) {
            throw Error(fmt::format("there is no revision on or before {}; the earliest is {}",
                                    to_string(*date), earliest.text(0)));
        }
    }
}

SheetDiff diff_pair(const Sheet* before, const Sheet* after, const DiffOptions& options,
                    WarningFilter& filter, ReachFinder& reach) {
    for (const Sheet* sheet : {before, after}) {
        if (sheet != nullptr) {
            filter.see(*sheet);
        }
    }
    SheetDiff diff = before == nullptr  ? diff_lone_sheet(*after, ChangeKind::added)
                     : after == nullptr ? diff_lone_sheet(*before, ChangeKind::removed)
                                        : diff_sheets(*before, *after);
    filter.apply(diff);
    if (before != nullptr && after != nullptr) {
        reach.add_to(diff, *before, *after);
        if (options.on_compared) {
            options.on_compared(diff, *before, *after);
        }
    }
    return diff;
}

void add_sheet_diffs(const Database& database, const std::vector<StoredArea>& areas,
                     const DiffOptions& options, Diff& diff) {
    SheetLoader loader(database);
    WarningFilter filter(options.warning);
    ReachFinder reach;
    const auto load = [&loader](const Revision* revision) {
        return revision != nullptr ? std::optional(loader.load(revision->id)) : std::nullopt;
    };
    for (const StoredArea& area : areas) {
        const std::vector<Revision> revisions = loader.revisions(area);
        const auto pair = pick_revisions(revisions, options);
        const auto before = load(pair.before);
        const auto after = pair.after == pair.before ? std::nullopt : load(pair.after);
        if (before && pair.after == pair.before) {
            filter.see(*before);
            diff.areas.push_back({before->area, stamp_of(*before), stamp_of(*before)});
        } else if (before || after) {
            diff.areas.push_back(diff_pair(before ? &*before : nullptr, after ? &*after : nullptr,
                                           options, filter, reach));
        } else if (!revisions.empty()) {
            diff.not_compared.push_back(area);
        }
    }
    filter.check_known();
}

} // namespace

void Diff::add(AnnexChange grid) {
    // The country's landslide lines have 170 million points.
    constexpr std::size_t most_listed = 1'000'000;
    for (const AnnexRowChange& cell : grid.cells) {
        listed_values += std::max<std::size_t>(cell.values.size(), 1);
    }
    if (listed_values > most_listed) {
        throw Error(
            "more than a million values differ, too many to list; name one area or warning");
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

SheetDiff diff_revisions(const Sheet* before, const Sheet* after, const DiffOptions& options,
                         WarningFilter& filter) {
    ReachFinder reach;
    return diff_pair(before, after, options, filter, reach);
}

Diff diff_stored(const Database& database, std::string_view where, const DiffOptions& options) {
    const std::vector<StoredArea> areas = areas_with_revisions(database, where);
    check_dates(database, options);
    Diff diff;
    add_sheet_diffs(database, areas, options, diff);
    AnnexLoader loader(database);
    const std::vector<std::string> codes = loader.area_codes();
    for (const StoredArea& area : areas) {
        if (area.code.empty() && !codes.empty() && !where.empty()) {
            diff.without_code.push_back(area);
        }
        if (!std::ranges::binary_search(codes, area.code)) {
            continue;
        }
        for (const Annex annex : all_annexes) {
            if (auto change = diff_annex(loader, area, annex, options)) {
                diff.add(std::move(*change));
            }
        }
    }
    return diff;
}

std::optional<RevisionChanges> changes_of_revision(SheetLoader& loader, const StoredArea& area,
                                                   Date as_of) {
    const std::vector<Revision> revisions = loader.revisions(area);
    const auto [before, after] = pick_revisions(revisions, {.to = as_of});
    if (before == nullptr) {
        return std::nullopt;
    }
    RevisionChanges changes{before->as_of};
    changes.counts.add(diff_sheets(loader.load(before->id), loader.load(after->id)).changes);
    return changes;
}

} // namespace kijun
