#include "kijun/eval/sites/site_finder.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/read/weather/place.h"
#include "kijun/read/weather/user_table.h"

#include <algorithm>
#include <functional>

namespace kijun {
namespace {

/// Under 緯度(度分秒), 34.0130 may be 34°01′30″, which is over a kilometre from 34.0130°.
void require_plain_degrees(const SiteTable& table, const SiteRow& row) {
    for (std::size_t i = 0; i < table.roles.size(); ++i) {
        const std::string heading = ascii_lower(normalize(table.headings[i]));
        if ((table.roles[i] == PlaceRole::latitude || table.roles[i] == PlaceRole::longitude) &&
            (contains(heading, "度分") || contains(heading, "60進") || contains(heading, "dms")) &&
            parse_number(normalize(row.cells[i]))) {
            throw Error(Phrase("sites.packed_degrees", {{"heading", table.headings[i]}}));
        }
    }
}

std::optional<Mesh> mesh_of_row(const SiteTable& table, const SiteRow& row) {
    const std::string code = table.field(row, PlaceRole::mesh);
    const std::string latitude = table.field(row, PlaceRole::latitude);
    const std::string longitude = table.field(row, PlaceRole::longitude);
    const auto named =
        code.empty() ? std::nullopt
                     : std::optional(parse_place({contains(code, " ") ? code : code_text(code)}));
    if (latitude.empty() && longitude.empty()) {
        return named;
    }
    require_plain_degrees(table, row);
    const Mesh mesh = parse_coordinates(latitude, longitude);
    if (named && *named != mesh) {
        throw Error(
            Phrase("sites.other_mesh", {{"named", to_string(*named)}, {"mesh", to_string(mesh)}}));
    }
    return mesh;
}

/// As AreaDirectory takes it; empty if the row names none.
std::string area_of_row(const SiteTable& table, const SiteRow& row) {
    const std::string name = table.field(row, PlaceRole::area);
    const std::string code = code_text(table.field(row, PlaceRole::code));
    const std::string region = table.field(row, PlaceRole::region);
    if (!code.empty() || name.empty() || is_digit(name.back())) {
        return code.empty() ? code_text(name) : code;
    }
    return region.empty() || name.starts_with(region) || contains(name, "/") ? name
                                                                             : region + "/" + name;
}

std::string address_of_row(const SiteTable& table, const SiteRow& row) {
    const std::string address = table.field(row, PlaceRole::address);
    const std::string region = table.field(row, PlaceRole::region);
    return address.empty() || contains(address, region) || region.ends_with("地方")
               ? address
               : region + address;
}

} // namespace

SiteFinder::SiteFinder(const Database& database, AnnexShelf& shelf, Date day)
    : directory_(database), shelf_(shelf), day_(day) {
    for (const StoredArea& area : directory_.all()) {
        stored_.emplace(identity_of(area), area);
    }
}

std::vector<StoredArea> SiteFinder::areas_with(Mesh mesh) {
    std::vector<Area> owners = shelf_.areas_with(mesh);
    const auto is_current = [this](const Area& area) { return shelf_.has_numbered_annex(area); };
    // A 別添 may name an area that has since been split.
    if (std::ranges::any_of(owners, is_current)) {
        std::erase_if(owners, std::not_fn(is_current));
    }
    std::vector<StoredArea> areas;
    areas.reserve(owners.size());
    for (const Area& owner : owners) {
        const auto found = stored_.find(identity_of(owner));
        areas.push_back(found != stored_.end() ? found->second : StoredArea{owner, 0, false});
    }
    return areas;
}

void SiteFinder::fill(const SiteTable& table, const SiteRow& row, SitePlace& place) {
    place.mesh = mesh_of_row(table, row);
    const std::string name = area_of_row(table, row);
    const std::string address = address_of_row(table, row);
    place.is_named = !place.mesh && address.empty();
    if (place.is_named && name.empty()) {
        place.is_named = std::ranges::none_of(
            table.roles, [](PlaceRole role) { return role >= PlaceRole::address; });
        throw Error(Phrase("eval.row_without_area"));
    }
    std::vector<StoredArea> areas =
        place.mesh ? areas_with(*place.mesh) : std::vector<StoredArea>();
    const auto narrow = [&](const std::vector<StoredArea>& meant, const std::string& words) {
        if (areas.empty()) {
            areas = meant;
            return;
        }
        std::vector<StoredArea> kept = areas;
        std::erase_if(kept, [&](const StoredArea& area) {
            return std::ranges::none_of(meant, [&](const StoredArea& other) {
                return identity_of(other) == identity_of(area) ||
                       (area.code.empty() && area.name == other.name);
            });
        });
        if (kept.empty()) {
            throw Error(
                Phrase("sites.elsewhere", {{"words", abbreviate(words)},
                                           {"areas", area_labels({areas.begin(), areas.end()})}}));
        }
        areas = std::move(kept);
    };
    if (const auto meant =
            address.empty() ? std::vector<StoredArea>() : directory_.at_address(address);
        !meant.empty()) {
        narrow(meant, address);
    }
    if (!name.empty()) {
        // The place itself tells two towns of one name apart, and the parts of a city.
        const std::vector<StoredArea> namesakes = areas.empty() ? areas : directory_.named(name);
        narrow(!namesakes.empty() ? namesakes
               : areas.empty()    ? directory_.several(name)
                                  : directory_.whole(name),
               name);
    }
    if (areas.empty()) {
        throw Error(place.mesh
                        ? Phrase("mesh.unknown", {{"mesh", to_string(*place.mesh)}})
                        : Phrase("sites.unknown_address", {{"address", abbreviate(address)}}));
    }
    const auto has_ended = [this](const StoredArea& area) { return area.is_retired_at(day_); };
    if (!std::ranges::all_of(areas, has_ended)) {
        std::erase_if(areas, has_ended);
    }
    place.areas = std::move(areas);
}

SitePlace SiteFinder::find(const SiteTable& table, const SiteRow& row) {
    SitePlace place;
    try {
        fill(table, row, place);
    } catch (const Error& error) {
        place.problem = error.phrase();
    }
    return place;
}

} // namespace kijun
