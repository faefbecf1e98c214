// The diff of many areas: which two revisions of each are compared, and what comes of it.
#pragma once

#include "kijun/diff/annex/annex_change.h"
#include "kijun/diff/warning_filter.h"
#include "kijun/model/change/change.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct DiffOptions {
    /// Each picks the newest revision on or before it. Without `to`, the latest is taken; without
    /// `from`, the one before that. A `from` after `to` gives the diff in reverse.
    std::optional<Date> from;
    std::optional<Date> to;
    /// Keep to one warning (`暴風警報`) or phenomenon (`暴風`).
    std::string warning;
    /// List the rows of annexes that differ, and do not only count them.
    bool cells = false;
    /// For files: accept a sheet that is cut off.
    bool partial = false;
    /// Called for each two sheets while they are at hand, to add to their diff.
    std::function<void(SheetDiff&, const Sheet& before, const Sheet& after)> on_compared;
};

struct Observed {
    /// Empty where the files name none.
    std::string station;
    /// The first and last time stamp.
    std::string from;
    std::string to;
};

struct Diff {
    /// Every area that was compared, whether it differs or not.
    std::vector<SheetDiff> areas;
    /// Only those that differ.
    std::vector<AnnexChange> grids;
    /// Areas without a second revision to compare.
    std::vector<Area> not_compared;
    /// Areas that were asked for by name and have no code, so that no annex is known as theirs.
    std::vector<Area> without_code;
    /// The data of the changes' effects, if they were counted.
    std::optional<Observed> observed;
    /// In the cells of `grids`.
    std::size_t listed_values = 0;
    /// For files: each area and annex that only the old side has, though the new has that annex for
    /// others. A file says nothing of an area that it leaves out.
    std::vector<std::pair<Area, std::string>> left_out;
    /// For files: what their import warned of.
    std::vector<Phrase> warnings;

    /// Throws Error once more values are listed than fit in a report.
    void add(AnnexChange grid);
    bool differs() const;
    ChangeCounts counts() const;
};

/// `where` is an area, a 府県予報区, or empty for the country. Throws Error, naming the earliest
/// revision, for a date before everything in the database.
Diff diff_stored(const Database& database, std::string_view where, const DiffOptions& options);

/// The sheets and annexes of two files or folders, imported into a database in memory. One sheet
/// is compared with one sheet whatever their areas; more are paired by area. The dates of `options`
/// are those of files that have none. Throws Error if a file is refused.
Diff diff_files(const std::string& old_path, const std::string& new_path,
                const DiffOptions& options);

/// One area's part of either: its two sheets, of which one may be null.
SheetDiff diff_revisions(const Sheet* before, const Sheet* after, const DiffOptions& options,
                         WarningFilter& filter);

struct RevisionChanges {
    Date previous;
    ChangeCounts counts;
};

/// What the area's revision of this date changed; nothing if no revision is older.
std::optional<RevisionChanges> changes_of_revision(SheetLoader& loader, const StoredArea& area,
                                                   Date as_of);

} // namespace kijun
