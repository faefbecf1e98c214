#include "kijun/diff/reach/places.h"

#include "kijun/eval/engine/zones.h"
#include "kijun/model/zone.h"

#include <algorithm>
#include <array>
#include <map>

namespace kijun {
namespace {

constexpr std::size_t most_zones = 24;
/// Zones of which it is not known whether a place lies in them; each doubles the places.
constexpr std::size_t most_open_zones = 5;

std::string outside_of(const std::string& zone) {
    const std::string_view excluded = excluded_zone(zone);
    return excluded.empty() ? zone + "以外" : std::string(excluded);
}

class PlaceFinder {
public:
    PlaceFinder(const TermsIn& before, const TermsIn& after, std::set<std::string> zones)
        : sides_{&before, &after}, zones_(std::move(zones)) {
        survey("");
        for (const std::string& zone : zones_) {
            survey(zone);
        }
    }

    std::vector<Occasion> find() {
        const bool settled = std::ranges::none_of(
            zones_, [this](const std::string& zone) { return lies("", zone) == Truth::unknown; });
        for (const std::string& zone : zones_) {
            if (!settled && can_hold_the_row(zone) && !add_places_in(zone)) {
                return {};
            }
        }
        // Last, the rest of the area.
        add_place("", {}, open_zones(""));
        return std::move(places_);
    }

private:
    /// Asks each sheet which zones `place` lies in. An empty place is the row's whole zone.
    void survey(const std::string& place) {
        for (std::size_t side = 0; side < sides_.size(); ++side) {
            const CriterionIn& in = sides_.at(side)->in;
            const ZoneMap map(in.sheet, std::vector<std::string>(place.empty() ? 0 : 1, place));
            for (const std::string& zone : zones_) {
                known_[{place, zone}].at(side) = map.is_in(zone, in.criterion.zone);
            }
        }
    }

    Truth lies(const std::string& place, const std::string& zone) const {
        const auto [before, after] = known_.at({place, zone});
        return after == Truth::unknown ? before : after;
    }

    /// False for the sea in a row for land, and for a division that the area is not in.
    bool can_hold_the_row(const std::string& place) const {
        return lies("", place) != Truth::no &&
               std::ranges::none_of(zones_, [&](const std::string& zone) {
                   return lies("", zone) == Truth::yes && lies(place, zone) == Truth::no;
               });
    }

    std::vector<std::string> open_zones(const std::string& place) const {
        std::vector<std::string> open;
        std::ranges::copy_if(zones_, std::back_inserter(open), [&](const std::string& zone) {
            return lies(place, zone) == Truth::unknown;
        });
        return open;
    }

    bool add_places_in(const std::string& place) {
        const std::vector<std::string> open = open_zones(place);
        if (open.size() > most_open_zones) {
            return false;
        }
        for (unsigned subset = 0; subset < 1U << open.size(); ++subset) {
            std::set<std::string> also;
            for (std::size_t i = 0; i < open.size(); ++i) {
                if (((subset >> i) & 1U) != 0) {
                    also.insert(open[i]);
                }
            }
            add_place(place, also, open);
        }
        return true;
    }

    /// The part of `place` that lies in the zones `also`, and in no other of the open ones.
    void add_place(const std::string& place, const std::set<std::string>& also,
                   const std::vector<std::string>& open) {
        const auto is_in = [&](const std::string& zone) {
            return also.contains(zone) || lies(place, zone) == Truth::yes;
        };
        const auto is_open = [&](const std::string& zone) {
            return std::ranges::count(open, zone) > 0;
        };
        for (const TermsIn* side : sides_) {
            for (const std::set<std::string>& division : side->terms.divisions) {
                if (std::ranges::none_of(division, is_in) &&
                    std::ranges::any_of(division, is_open)) {
                    return;
                }
            }
        }
        Occasion occasion;
        std::vector<std::string>& names = occasion.example.zones;
        names.assign(place.empty() ? 0 : 1, place);
        for (const std::string& zone : zones_) {
            if (std::ranges::any_of(also, [&](const std::string& other) {
                    return lies(other, zone) == truth_of(!is_in(zone));
                })) {
                return;
            }
            // What one sheet knows, the other must be told.
            if (std::ranges::count(known_.at({place, zone}), Truth::unknown) > 0) {
                names.push_back(is_in(zone) ? zone : outside_of(zone));
            }
            occasion.doubtful = occasion.doubtful || (is_open(zone) && are_rivals(place, zone));
        }
        places_.push_back(std::move(occasion));
    }

    /// Whether each of the two is named by one rule only, and not by the same.
    bool are_rivals(const std::string& a, const std::string& b) const {
        return !a.empty() && std::ranges::all_of(sides_, [&](const TermsIn* side) {
            return side->terms.zones.contains(a) != side->terms.zones.contains(b);
        });
    }

    std::array<const TermsIn*, 2> sides_;
    std::set<std::string> zones_;
    std::map<std::pair<std::string, std::string>, std::array<Truth, 2>> known_;
    std::vector<Occasion> places_;
};

} // namespace

std::vector<Occasion> places_of(const TermsIn& before, const TermsIn& after) {
    std::set<std::string> zones = before.terms.zones;
    zones.insert(after.terms.zones.begin(), after.terms.zones.end());
    if (zones.empty() || zones.size() > most_zones) {
        return std::vector<Occasion>(zones.empty() ? 1 : 0);
    }
    return PlaceFinder(before, after, std::move(zones)).find();
}

} // namespace kijun
