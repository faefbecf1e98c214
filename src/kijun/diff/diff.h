// The diff of many areas: which two revisions of each are compared, and what comes of it. Every
// count, summary and table of changes is drawn from a Diff.
#pragma once

#include "kijun/diff/annex/annex_change.h"
#include "kijun/model/change/change.h"
#include "kijun/model/provisional/periods.h"
#include "kijun/store/database.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct DiffOptions {
    /// Each picks the revision in force on it. Without `to`, the latest is taken; without `from`,
    /// the one before that. A `from` after `to` gives the diff in reverse.
    std::optional<Date> from;
    std::optional<Date> to;
    /// Keep to one warning (`暴風警報`) or phenomenon (`暴風`).
    std::string warning;
    Listing listing = Listing::none;
    /// For files: accept a sheet that is cut off.
    bool partial = false;
    /// For files: the rows that a new annex lacks are really gone.
    bool accept_loss = false;
    /// Called for each two sheets while they are at hand, to add to their diff.
    std::function<void(SheetDiff&, const Sheet& before, const Sheet& after)> on_compared;
};

/// The dates of two revisions. Nothing on a side that has none.
struct DatePair {
    std::optional<Date> before;
    std::optional<Date> after;

    bool operator==(const DatePair&) const = default;
};

DatePair dates_of(const SheetDiff& sheet);

/// A sheet or an annex whose title says 暫定, and the first day on which it no longer holds.
struct EndedRevision {
    /// Nothing for a sheet.
    std::optional<Annex> annex;
    Date as_of;
    Date ends;
};

struct AreaDiff {
    Area area;
    /// Nothing unless sheets were compared.
    std::optional<SheetDiff> sheet;
    /// Only those that differ.
    std::vector<AnnexChange> annexes;
    std::vector<ProvisionalStep> provisionals;
    /// Provisional criteria that began and ended between the two dates, and so show on neither.
    std::vector<Provisional> passed;
    /// Those that ended between the two sides, so that an older one is in force again.
    std::vector<EndedRevision> ended;
    std::vector<AnnexGap> gaps;
    /// Of the newest annex that both sides have, whether it differs or not.
    std::optional<DatePair> annex_dates;
    /// It has no second sheet to compare.
    bool has_one_sheet = false;
    /// It was asked for by name and has no code, so that no annex is known as its own.
    bool lacks_code = false;
    /// For files: the old ones have its sheet or these annexes, and the new ones have them only for
    /// other areas. Nothing is known to be removed, but the two sides are not the same.
    bool is_sheet_left_out = false;
    std::vector<Annex> annexes_left_out;

    bool differs() const;
    bool is_compared() const { return sheet || annex_dates || differs(); }
    /// Those of the sheets; but of the annexes where only they differ, or no sheets were compared.
    DatePair dates() const;
};

struct Observed {
    /// Empty where the files name none.
    std::string station;
    /// The first and last time stamp.
    std::string from;
    std::string to;
};

struct Diff {
    /// Every area that was asked about, whether it differs or not.
    std::vector<AreaDiff> areas;
    /// The data of the changes' effects, if they were counted.
    std::optional<Observed> observed;
    /// More meshes differ than a brief listing holds, so it has none.
    bool has_too_many_meshes = false;
    /// For files: what their import warned of.
    std::vector<Phrase> warnings;

    bool differs() const;
};

/// `where` is whatever AreaDirectory::several takes, or empty for the country. Throws Error, naming
/// the earliest revision, for a date before everything in the database.
Diff diff_stored(const Database& database, std::string_view where, const DiffOptions& options);

/// The sheets and annexes of two files or folders, imported into a database in memory. One sheet
/// is compared with one sheet whatever their areas; more are paired by area. The dates of `options`
/// are those of files that have none. Throws Error if a file is refused.
Diff diff_files(const std::string& old_path, const std::string& new_path,
                const DiffOptions& options);

} // namespace kijun
