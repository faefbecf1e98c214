#include "kijun/model/change/diff_layouts.h"

#include <algorithm>

namespace kijun {
namespace {

struct Succession {
    std::string_view phenomenon;
    /// The hazard or element of the legacy row; empty for the rows that no earlier line takes.
    std::string_view row;
    std::string_view successor;
    /// The highest level that takes the place of the legacy 警報.
    int top_level = 3;
};

constexpr Succession successions[] = {
    {"大雨", "土砂災害", "土砂災害"},
    {"大雨", "土壌雨量指数基準", "土砂災害"},
    {"大雨", "", "大雨"},
    {"洪水", "指定河川洪水予報による基準", "氾濫"},
    {"洪水", "", "大雨"},
    {"高潮", "", "高潮", 4},
};

bool succeeds(const Criterion& newer, const Criterion& legacy) {
    if (!newer.warning.level || legacy.warning.level) {
        return false;
    }
    const auto* line = std::ranges::find_if(successions, [&](const Succession& succession) {
        return succession.phenomenon == legacy.warning.phenomenon &&
               (succession.row.empty() || succession.row == legacy.hazard ||
                succession.row == legacy.element);
    });
    if (line == std::end(successions) || line->successor != newer.warning.phenomenon) {
        return false;
    }
    const int level = *newer.warning.level;
    return legacy.warning.warning_class == WarningClass::warning
               ? level >= 3 && level <= line->top_level
               : legacy.warning.warning_class == newer.warning.warning_class;
}

} // namespace

std::vector<std::string> counterparts_in(const Sheet& other, const Criterion& criterion) {
    std::vector<std::string> names;
    for (const Criterion& candidate : other.criteria) {
        if (candidate.rule->status() != Status::blank &&
            (succeeds(candidate, criterion) || succeeds(criterion, candidate))) {
            std::string name = name_with_hazard(candidate.warning, candidate.hazard);
            if (std::ranges::count(names, name) == 0) {
                names.push_back(std::move(name));
            }
        }
    }
    return names;
}

bool is_outside(Layout layout, const Warning& warning) {
    return warning.warning_class ==
           (layout == Layout::legacy ? WarningClass::emergency : WarningClass::information);
}

} // namespace kijun
