// What becomes of each area when an annex file is stored: added, joined to the rest of the area,
// unchanged, replaced or dropped. Making the plan changes nothing, so a refusal stores nothing.
#pragma once

#include "kijun/ingest/annex_versions.h"
#include "kijun/ingest/import.h"
#include "kijun/read/annex/annex_file.h"

namespace kijun {

struct AreaPlan {
    Outcome outcome = Outcome::added;
    /// The parts of other files, which stay.
    std::vector<AnnexPart> kept;
    /// Those and the file's rows together, where there are any such parts.
    std::optional<AnnexData> joined;
};

struct AnnexPlan {
    /// The files that make way. The new one takes the id of the first.
    std::vector<Likeness> replaced;
    /// For each of the file's areas.
    std::vector<AreaPlan> areas;
    /// The areas that the replaced files had and this one has not, with the parts that stay.
    std::vector<StoredAnnex> dropped;
    /// False if the database has it all already.
    bool is_news = true;
    /// The stored files that this one is the same as.
    std::set<std::int64_t> copies;
    /// Files that may now have rows of a replaced one, since format 4 did not tell them apart.
    std::set<std::int64_t> doubted;
    std::vector<GridWarning> notices;
};

/// `areas` are the file's, under their keys. `given` has the ids of the files that this import has
/// already given, which it does not replace. Throws InputError for a conflict.
AnnexPlan plan_annex(const Database& database, const AnnexFile& file, const AnnexSource& source,
                     const std::vector<AnnexData>& areas, const std::set<std::int64_t>& given,
                     bool replace);

/// `別紙1-1 of area 9930100 as of 2026-05-28`
Phrase annex_title(const AnnexData& data);

} // namespace kijun
