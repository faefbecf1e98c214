#include "kijun/model/sheet/doubts.h"

#include "kijun/base/strings.h"
#include "kijun/model/rule/wording.h"

#include <algorithm>
#include <functional>

namespace kijun {
namespace {

struct PlacedNumber {
    const Criterion* criterion;
    const Comparison* comparison;
    Scope scope;
};

/// Wide enough for any office's value, narrow enough to catch a lost digit or decimal point.
struct UsualRange {
    std::string_view quantity;
    double from;
    double to;
};

constexpr UsualRange usual_ranges[] = {
    {"wind_speed", 5, 40},          {"wave_height", 0.5, 10},
    {"visibility", 50, 1000},       {"min_humidity", 15, 70},
    {"effective_humidity", 35, 80}, {"snowfall_12h", 1, 100},
    {"snowfall_24h", 1, 150},       {"tide_level", 0.3, 8},
    {"central_pressure", 880, 980}, {"max_wind_speed", 30, 80},
    {"snowfall_3h", 1, 60},         {"snowfall_6h", 1, 80},
    {"snow_depth", 1, 600},         {"rain_1h", 5, 150},
    {"humidity", 10, 100},          {"min_temp", -40, 25},
    {"surface_rain_index", 1, 100}, {"soil_water_index", 20, 600},
};

std::string_view advisory_for(std::string_view phenomenon) {
    return phenomenon == "暴風" ? "強風" : phenomenon == "暴風雪" ? "風雪" : phenomenon;
}

/// 複合基準 trades one index against the other, so its numbers need not be in order.
bool is_out_of_order(const PlacedNumber& advisory, const PlacedNumber& warning) {
    const Criterion& low = *advisory.criterion;
    const Criterion& high = *warning.criterion;
    const Comparison& a = *advisory.comparison;
    const Comparison& w = *warning.comparison;
    if (low.warning.warning_class != WarningClass::advisory ||
        high.warning.warning_class != WarningClass::warning || a.quantity != w.quantity) {
        return false;
    }
    const bool zones_meet = advisory.scope.zone == warning.scope.zone ||
                            advisory.scope.zone.empty() || warning.scope.zone.empty();
    return low.warning.phenomenon == advisory_for(high.warning.phenomenon) &&
           low.element == high.element && low.element != "複合基準" && zones_meet &&
           advisory.scope.season == warning.scope.season &&
           advisory.scope.river == warning.scope.river &&
           (is_lower_bound(a.op) ? a.value >= w.value : a.value <= w.value);
}

bool has_criterion_for(const Sheet& sheet, const std::string& name) {
    return std::ranges::any_of(sheet.criteria, [&name](const Criterion& criterion) {
        return contains(name, criterion.warning.phenomenon) && criterion.warning.name() == name &&
               criterion.rule->status() != Status::blank;
    });
}

void doubt_number(const PlacedNumber& number, const std::vector<PlacedNumber>& all,
                  std::vector<Doubt>& doubts) {
    const Criterion& criterion = *number.criterion;
    const Comparison& comparison = *number.comparison;
    const auto* usual = std::ranges::find(usual_ranges, comparison.quantity, &UsualRange::quantity);
    if (usual != std::end(usual_ranges) &&
        (comparison.value < usual->from || comparison.value > usual->to)) {
        doubts.push_back(
            {criterion.source_line, Phrase("check.unusual", {{"criterion", criterion.label()},
                                                             {"value", node_wording(comparison)},
                                                             {"least", usual->from},
                                                             {"most", usual->to}})});
    }
    for (const PlacedNumber& other : all) {
        if (is_out_of_order(number, other)) {
            doubts.push_back({criterion.source_line,
                              Phrase(comparison.value == other.comparison->value ? "check.as_hard"
                                                                                 : "check.harder",
                                     {{"advisory", criterion.label()},
                                      {"value", node_wording(comparison)},
                                      {"warning", other.criterion->label()},
                                      {"other", node_wording(*other.comparison)}})});
        }
    }
}

} // namespace

std::vector<Doubt> doubts_about(const Sheet& sheet) {
    std::vector<Doubt> doubts;
    std::vector<PlacedNumber> numbers;
    numbers.reserve(sheet.criteria.size());
    const Criterion* criterion = nullptr;
    const std::function<void(const Condition&, const Scope&)> look = [&](const Condition& condition,
                                                                         const Scope& scope) {
        if (const auto* comparison = condition.as<Comparison>()) {
            numbers.push_back({criterion, comparison, scope});
        } else if (const auto* reference = condition.as<Reference>();
                   reference != nullptr && !has_criterion_for(sheet, reference->warning)) {
            doubts.push_back({criterion->source_line,
                              Phrase("check.lost_reference", {{"criterion", criterion->label()},
                                                              {"warning", reference->warning}})});
        }
    };
    for (const Criterion& each : sheet.criteria) {
        criterion = &each;
        if (each.rule->condition) {
            walk(*each.rule->condition, look, {.zone = each.zone});
        }
    }
    for (const PlacedNumber& number : numbers) {
        doubt_number(number, numbers, doubts);
    }
    return doubts;
}

} // namespace kijun
