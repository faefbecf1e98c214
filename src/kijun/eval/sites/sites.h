// The thresholds in force at each place of a user's table: those of its town's sheet, and those of
// its mesh in the annexes.
#pragma once

#include "kijun/eval/sites/site_finder.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace kijun {

/// A site's criteria in one of its areas.
struct SiteInArea {
    Area area;
    /// Null where the area has no criteria on the day.
    std::shared_ptr<const Sheet> sheet;
    /// With the rows of the site's mesh only.
    AreaAnnexes annexes;
};

struct PlacedSite {
    std::optional<Mesh> mesh;
    /// None where the place is not found, and several where it may lie in any of them.
    std::vector<SiteInArea> areas;
    /// Why it is not found, or why some of its thresholds are not there.
    std::vector<Phrase> lacks;
};

struct Sites {
    SiteTable table;
    Date day;
    /// One for each row.
    std::vector<PlacedSite> sites;
};

Sites look_up_sites(const Database& database, SiteTable table, Date day);

/// One number of a rule or an annex, or a rule that has none.
struct SiteThreshold {
    std::string warning;
    std::string element;
    /// Where or when it holds, if not everywhere and always.
    std::string zone;
    std::string season;
    std::string station;
    std::string river;
    bool is_at_sea = false;
    /// With the value in force, and any normal one.
    std::optional<Comparison> comparison;
    /// For a point of a landslide line: its 60分雨量.
    std::optional<int> rain_1h;
    /// The sheet's row; null for a value of an annex.
    const Criterion* criterion = nullptr;
    std::optional<Annex> annex;
    Date as_of;
    bool superseded = false;
};

/// The sheet's, then the annexes'. The result points into `site`.
std::vector<SiteThreshold> thresholds_at(const SiteInArea& site, Date day);

} // namespace kijun
