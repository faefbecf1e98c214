#include "kijun/audit/plan/plan_area.h"

#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/zone.h"
#include "kijun/read/sheet/table/zone_cell.h"

#include <algorithm>

namespace kijun {

PlanArea::PlanArea(const Sheet& sheet)
    : name_(name_key(sheet.area.name)), divisions_{name_key(sheet.primary_division),
                                                   name_key(sheet.municipal_group)} {
    for (const Criterion& criterion : sheet.criteria) {
        zones_.insert(name_key(criterion.zone));
    }
    divisions_.erase("");
    zones_.erase("");
}

bool PlanArea::is_meant_by(std::string_view key) const {
    const std::string list = replace_all(replace_all(key, "・", ","), "、", ",");
    return divisions_.contains(name_key(key)) ||
           std::ranges::any_of(split(list, ","), [this](std::string_view part) {
               const std::string name = name_key(part);
               const auto follows_county = [&](const char* end) {
                   return name.ends_with(end + name_);
               };
               return name == name_ || follows_county("郡") || follows_county("県") ||
                      follows_county("府") || follows_county("都") || follows_county("北海道") ||
                      (count_letters(name) == 2 && starts_with_any_word(name, {"本", "当"})) ||
                      (looks_like_towns(part) && name_.starts_with(name));
           });
}

bool PlanArea::is_town(const Cell& cell) const {
    const std::string name = name_key(cell.key);
    return !zones_.contains(name) && (name == name_ || looks_like_towns(cell.key));
}

bool PlanArea::is_zone(const Cell& cell) const {
    if (zones_.contains(name_key(cell.key))) {
        return true;
    }
    return has_zone_shape(cell) && !looks_explanatory(cell.key) &&
           !looks_like_warning_name(cell.key) &&
           std::ranges::any_of(read_zones(cell), [this](const MarkedText& zone) {
               return zone_kind_of(zone.text) || !excluded_zone(zone.text).empty() ||
                      zones_.contains(name_key(zone.text)) ||
                      ends_with_any_word(zone.text, {"部", "地方", "地域", "地区", "島", "湖", "側",
                                                     "沿岸", "その他", "そのほか"});
           });
}

} // namespace kijun
