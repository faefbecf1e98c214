// Which stored file an annex file is another version of, as against a file that only shares an
// area with it. Names are not dependable, so the rows decide, and a name only where they cannot.
#pragma once

#include "kijun/store/annex/annex_sources.h"

#include <set>

namespace kijun {

/// What the database has of one area, for the annex and the date of a file.
struct StoredAnnex {
    AnnexRevision revision;
    AnnexData data;
    /// None where 1-3 or 1-4 was only silent about the area.
    std::vector<AnnexPart> parts;
};

/// A file beside what is stored for each of its areas.
struct AnnexArrival {
    AnnexSource source;
    const std::vector<AnnexData>& areas;
    std::vector<std::optional<StoredAnnex>> stored;
};

/// A stored file of the same annex and date, held against the one that arrives.
struct Likeness {
    AnnexSource source;
    /// What it still has in the database.
    std::size_t rows = 0;
    std::size_t areas = 0;
    std::size_t shared_rows = 0;
    std::size_t shared_areas = 0;
    /// Shared rows with other values.
    std::size_t changed_rows = 0;
    /// False where format 4 did not record which of an area's rows are this file's.
    bool is_certain = true;
    /// For 1-3 and 1-4: whether the two belong with the same 1-1 or 1-2, where that is known.
    std::optional<bool> has_same_partner;
};

std::vector<Likeness> likenesses_to(const Database& database, const AnnexArrival& file);

/// Whether the names are JMA's for two different forecast areas.
bool are_other_sets(const AnnexSource& first, const AnnexSource& second);

/// Whether the two cannot both be in force. `is_given` says that one import gave both.
bool is_rival(const Likeness& stored, const AnnexArrival& file, bool is_given);

/// The files that --replace puts this one in the place of, the likest first.
std::vector<Likeness> replaced_by(const Database& database, const AnnexArrival& file,
                                  std::vector<Likeness> stored);

} // namespace kijun
