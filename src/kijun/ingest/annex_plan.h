// What becomes of each area when an annex file is stored. The key is the area, the annex and the
// date: a file takes the place of what is stored under its keys, and of nothing else. Making the
// plan changes nothing, so a refusal stores nothing.
#pragma once

#include "kijun/ingest/import.h"
#include "kijun/read/annex/annex_file.h"
#include "kijun/store/annex/annex_sources.h"

#include <set>

namespace kijun {

struct AreaPlan {
    Outcome outcome = Outcome::added;
    /// The stored revision with the area's key, if there is one.
    std::optional<AnnexRevision> stored;
    /// Where several files share the area: the rows of the others, which stay.
    std::vector<AnnexPart> kept;
    /// The files whose rows these repeat or replace.
    std::vector<std::int64_t> earlier_sources;
    /// Of the rows that are replaced: how many there are, and how many the file lacks.
    std::size_t replaced_rows = 0;
    std::size_t lost_rows = 0;
};

struct AnnexPlan {
    /// For each of the file's areas.
    std::vector<AreaPlan> areas;
    /// 1-3 and 1-4 speak by silence too: these are the other areas of the file that is replaced,
    /// which are left without rows.
    std::vector<AnnexRevision> emptied;

    std::size_t count(Outcome outcome) const;
    /// Whether any stored row makes way.
    bool replaces() const;
};

/// The rows that one import has given so far, each as the id of their revision and of their file.
/// A later file of the same import never replaces those.
using GivenParts = std::set<std::pair<std::int64_t, std::int64_t>>;

/// `areas` are the file's, under their keys, and `source` has an id if this very file is stored.
/// Throws InputError for a conflict.
AnnexPlan plan_annex(const Database& database, const AnnexFile& file, const AnnexSource& source,
                     const std::vector<AnnexData>& areas, const GivenParts& given, bool replace);

/// `別紙1-1 of area 9930100 as of 2026-05-28`
Phrase annex_title(const AnnexData& data);

} // namespace kijun
