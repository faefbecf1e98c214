// From what a row of a user's table says of its place to the mesh and the areas. Where that could
// be several areas, all are given, and none is picked.
#pragma once

#include "kijun/eval/annex/annex_shelf.h"
#include "kijun/read/weather/site_table.h"
#include "kijun/store/area/area_directory.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct SitePlace {
    std::optional<Mesh> mesh;
    /// Empty where the place is not found, and `problem` then says why.
    std::vector<StoredArea> areas;
    Phrase problem;
    /// The row gives an area's name or code, and nothing finer.
    bool is_named = false;
};

class SiteFinder {
public:
    /// `shelf` is of that day, and must outlive it.
    SiteFinder(const Database& database, AnnexShelf& shelf, Date day);

    SitePlace find(const SiteTable& table, const SiteRow& row);

private:
    std::vector<StoredArea> areas_with(Mesh mesh);
    void fill(const SiteTable& table, const SiteRow& row, SitePlace& place);

    AreaDirectory directory_;
    AnnexShelf& shelf_;
    Date day_;
    std::map<std::string, StoredArea> stored_;
};

} // namespace kijun
