#include "kijun/read/sheet/table/rule_probe.h"

#include "kijun/model/rule/quantity.h"

#include <algorithm>

namespace kijun {

const Condition* RuleProbe::read(std::string_view text) const {
    return rules_.try_read(text, {labels_.warnings().front().phenomenon, labels_.element()});
}

bool RuleProbe::is_rule_without_zone(std::string_view text) const {
    const Condition* condition = read(text);
    if (condition == nullptr) {
        return false;
    }
    bool has_zone = false;
    walk(*condition, [&has_zone](const Condition&, const Scope& scope) {
        has_zone = has_zone || !scope.zone.empty();
    });
    return !has_zone;
}

std::set<std::string> RuleProbe::compared_in(std::string_view text) const {
    const Condition* condition = read(text);
    auto names = condition == nullptr ? std::set<std::string>() : quantities_of(*condition);
    std::erase_if(names, [](const std::string& name) {
        return std::ranges::any_of(quantities(), [&name](const Quantity& each) {
            return each.is_flag && each.name == name;
        });
    });
    return names;
}

} // namespace kijun
