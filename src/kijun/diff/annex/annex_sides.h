// Which revisions of an area's annexes a diff compares, and those that it cannot.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/store/annex/annex_loader.h"

#include <map>

namespace kijun {

struct AnnexSide {
    /// Null only where there are no revisions.
    AnnexLoader* loader = nullptr;
    Area area;
    /// The day that the side stands for, if one was named.
    std::optional<Date> at;
    std::map<Annex, AnnexRevision> revisions;

    /// Null where the side has none.
    const AnnexRevision* find(Annex annex) const;
};

struct AnnexSides {
    AnnexSide before;
    AnnexSide after;
    /// The area has no code, and the database has annexes that may be its own.
    bool lacks_code = false;
    /// The new side is a set of files, so an annex that it lacks has not lost its rows.
    bool after_is_partial = false;
};

/// The newest revision of each annex on or before `at`, or of all.
AnnexSide annexes_at(AnnexLoader& loader, const Area& area, std::optional<Date> at);

/// As the dates of `options` pick them.
AnnexSides pick_annexes(AnnexLoader& loader, const Area& area, const DiffOptions& options);

/// The annexes that the two sheets point into, and that are missing on a side or older than the
/// newer sheet.
std::vector<AnnexGap> annex_gaps(const AnnexSides& sides, const Sheet& before, const Sheet& after,
                                 const WarningFilter& filter);

} // namespace kijun
