#include "kijun/read/weather/station.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/model/names.h"

#include <algorithm>
#include <iterator>

namespace kijun {
namespace {

std::string_view bare_prefecture(std::string_view name) {
    if (name != "京都" && !consume_back(name, "県") && !consume_back(name, "府")) {
        consume_back(name, "都");
    }
    return name;
}

bool is_called(const Station& station, std::string_view words) {
    if (same_station(station.name, words)) {
        return true;
    }
    if (station.prefecture.empty() || !consume(words, bare_prefecture(station.prefecture))) {
        return false;
    }
    for (const std::string_view joint : {"県", "府", "都", "/"}) {
        if (!same_station(station.name, words)) {
            consume(words, joint);
        }
    }
    return same_station(station.name, words);
}

std::string station_labels(const std::vector<Station>& stations) {
    std::vector<std::string> labels(stations.size());
    std::ranges::transform(stations, labels.begin(), &Station::label);
    return abbreviate(join(labels, ", "), 400);
}

} // namespace

std::string Station::label() const {
    return prefecture.empty() ? name : prefecture + "/" + name;
}

bool Station::may_be(const Station& other) const {
    return name.empty() || other.name.empty() ||
           (same_station(name, other.name) &&
            (prefecture.empty() || other.prefecture.empty() ||
             bare_prefecture(prefecture) == bare_prefecture(other.prefecture)));
}

Station pick_station(const std::vector<Station>& stations, std::string_view wanted,
                     const std::string& file) {
    if (stations.empty()) {
        return {};
    }
    std::vector<Station> meant;
    std::ranges::copy_if(stations, std::back_inserter(meant), [&](const Station& station) {
        return wanted.empty() || station.label() == wanted;
    });
    if (meant.empty()) {
        std::ranges::copy_if(stations, std::back_inserter(meant),
                             [&](const Station& station) { return is_called(station, wanted); });
    }
    if (meant.empty()) {
        throw InputError({file},
                         Phrase("weather.no_station", {{"station", abbreviate(wanted)},
                                                       {"stations", station_labels(stations)}}));
    }
    if (meant.size() > 1) {
        throw InputError({file},
                         Phrase("weather.several_stations", {{"stations", station_labels(meant)}}));
    }
    return meant.front();
}

} // namespace kijun
