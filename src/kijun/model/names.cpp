#include "kijun/model/names.h"

#include "kijun/base/unicode/normalize.h"

namespace kijun {
namespace {

std::string key_without(std::string_view name, std::initializer_list<std::string_view> endings) {
    for (const std::string_view ending : endings) {
        if (name.size() > ending.size() && name.ends_with(ending)) {
            name.remove_suffix(ending.size());
        }
    }
    return name_key(name);
}

std::string station_key(std::string_view station) {
    return key_without(station.substr(0, station.find('(')),
                       {"特別地域気象観測所", "地域気象観測所", "観測所", "地方気象台",
                        "管区気象台", "気象台", "測候所", "アメダス"});
}

} // namespace

bool same_station(std::string_view a, std::string_view b) {
    return station_key(a) == station_key(b);
}

bool same_river(std::string_view a, std::string_view b) {
    return key_without(a, {"流域"}) == key_without(b, {"流域"});
}

} // namespace kijun
