// Which revisions of an area's annexes a diff compares, and those that it cannot.
#pragma once

#include "kijun/diff/annex/annex_change.h"
#include "kijun/diff/warning_filter.h"
#include "kijun/store/annex/annex_loader.h"

#include <map>
#include <set>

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
    /// One that the side has, as published, and then its list of where レベル4 applies, if known.
    AreaAnnexes load(Annex annex) const;
};

struct AnnexSides {
    AnnexSide before;
    AnnexSide after;
    /// An annex that only the new side has is new, and not just the first that is known.
    bool first_is_new = false;
    /// The area has no code, and the database has annexes that may be its own.
    bool lacks_code = false;
    /// The new side is a set of files, and nobody has said that the rows they lack are gone.
    bool after_is_partial = false;
};

/// By annex, and oldest first.
std::map<Annex, std::vector<AnnexRevision>> revisions_by_annex(AnnexLoader& loader,
                                                               const Area& area);

/// Each annex as pick_revisions() picks it.
AnnexSides pick_annexes(AnnexLoader& loader, const Area& area, std::optional<Date> from,
                        std::optional<Date> to);

/// The annexes, named as in AnnexReference, that the criteria which the filter keeps point into.
/// The result points into the sheet.
std::set<std::string_view> annexes_cited(const Sheet& sheet, const WarningFilter& filter);

/// Those of either sheet that are missing on a side, or older than the newer sheet.
std::vector<AnnexGap> annex_gaps(const AnnexSides& sides, const Sheet& before, const Sheet& after,
                                 const WarningFilter& filter);

} // namespace kijun
