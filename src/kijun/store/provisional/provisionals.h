// Provisional criteria in the database: an area's recorded ratios, and the ends of its provisional
// sheets and annexes. What may be recorded is decided in ingest.
#pragma once

#include "kijun/model/annex/annex.h"
#include "kijun/store/area/areas.h"
#include "kijun/store/statement.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace kijun {

/// Whether any area has a ratio or a provisional revision.
bool has_provisionals(const Database& database);

/// All periods, by quantity and start.
std::vector<Provisional> provisionals_of(const Database& database, const StoredArea& area);

/// `select` gives quantity, ratio, starts, ends and reason.
std::vector<Provisional> read_provisionals(Statement& select);

/// Puts these in the place of the area's periods. It must have an id.
void set_provisionals(const Database& database, std::int64_t area_id,
                      const std::vector<Provisional>& periods);

/// A sheet or an annex whose title says 暫定.
struct ProvisionalRevision {
    std::int64_t id = 0;
    /// Nothing for a sheet.
    std::optional<Annex> annex;
    Date as_of;
    /// As the user has recorded it.
    std::optional<Date> ends;
    /// The date of the next revision, and of the next normal one.
    std::optional<Date> next;
    std::optional<Date> next_normal;
    /// There is an earlier normal revision to go back to.
    bool has_normal = false;

    bool has_ended_by(Date day) const { return ends && *ends <= day; }
};

/// Sheets first, then by annex and date.
std::vector<ProvisionalRevision> provisional_revisions(const Database& database,
                                                       const StoredArea& area);

void set_end(const Database& database, const ProvisionalRevision& revision,
             std::optional<Date> ends);

} // namespace kijun
