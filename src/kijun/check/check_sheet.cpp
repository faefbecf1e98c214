// The half of check.h that looks at one sheet.
#include "kijun/base/number.h"
#include "kijun/check/check.h"
#include "kijun/model/rule/describe.h"

#include <fmt/core.h>

#include <algorithm>

namespace kijun {
namespace {

struct Threshold {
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
    {"wind_speed", 5, 40},      {"wave_height", 0.5, 10},       {"visibility", 50, 1000},
    {"min_humidity", 15, 70},   {"effective_humidity", 35, 80}, {"snowfall_12h", 1, 100},
    {"snowfall_24h", 1, 150},   {"tide_level", 0.3, 8},         {"central_pressure", 880, 980},
    {"max_wind_speed", 30, 80},
};

std::vector<Threshold> thresholds_of(const Sheet& sheet) {
    std::vector<Threshold> thresholds;
    for (const Criterion& criterion : sheet.criteria) {
        const auto collect = [&](const Condition& condition, const Scope& scope) {
            if (const auto* comparison = condition.as<Comparison>()) {
                thresholds.push_back({&criterion, comparison, scope});
            }
        };
        if (criterion.rule->condition) {
            walk(*criterion.rule->condition, collect, {.zone = criterion.zone});
        }
    }
    return thresholds;
}

std::string_view advisory_for(std::string_view phenomenon) {
    return phenomenon == "暴風" ? "強風" : phenomenon == "暴風雪" ? "風雪" : phenomenon;
}

/// 複合基準 trades one index against the other, so its numbers need not be in order.
bool is_out_of_order(const Threshold& advisory, const Threshold& warning) {
    const Criterion& low = *advisory.criterion;
    const Criterion& high = *warning.criterion;
    const Comparison& a = *advisory.comparison;
    const Comparison& w = *warning.comparison;
    const bool zones_meet = advisory.scope.zone == warning.scope.zone ||
                            advisory.scope.zone.empty() || warning.scope.zone.empty();
    return low.warning.warning_class == WarningClass::advisory &&
           high.warning.warning_class == WarningClass::warning &&
           low.warning.phenomenon == advisory_for(high.warning.phenomenon) &&
           low.element == high.element && low.element != "複合基準" && zones_meet &&
           advisory.scope.season == warning.scope.season &&
           advisory.scope.river == warning.scope.river && a.quantity == w.quantity &&
           (is_lower_bound(a.op) ? a.value >= w.value : a.value <= w.value);
}

bool has_warning(const Sheet& sheet, const std::string& name) {
    return std::ranges::any_of(sheet.criteria, [&name](const Criterion& criterion) {
        return criterion.warning.name() == name && criterion.rule->status() != Status::blank;
    });
}

} // namespace

std::vector<Finding> check_sheet(const Sheet& sheet) {
    std::vector<Finding> findings;
    const auto add = [&](std::string_view kind, int line, std::string message) {
        findings.push_back({std::string(kind), std::move(message), sheet.area, sheet.as_of,
                            sheet.source.name, line});
    };
    for (const Notice& notice : sheet.notices) {
        if (notice.kind != Notice::Kind::repair && notice.kind != Notice::Kind::unparsed) {
            add(to_string(notice.kind), notice.source_line, notice.message);
        }
    }
    for (const Criterion& criterion : sheet.criteria) {
        const Rule& rule = *criterion.rule;
        const auto check_reference = [&](const Condition& condition, const Scope&) {
            const auto* reference = condition.as<Reference>();
            if (reference != nullptr && !has_warning(sheet, reference->warning)) {
                add("suspicious", criterion.source_line,
                    fmt::format("{} refers to {}, for which the sheet has no criterion",
                                criterion.label(), reference->warning));
            }
        };
        if (rule.condition) {
            walk(*rule.condition, check_reference);
        } else if (rule.status() == Status::unparsed) {
            add("unparsed", criterion.source_line,
                fmt::format("{}: '{}': {}", criterion.label(), rule.text, rule.problem));
        }
    }
    const std::vector<Threshold> thresholds = thresholds_of(sheet);
    for (const Threshold& threshold : thresholds) {
        const Criterion& criterion = *threshold.criterion;
        const Comparison& comparison = *threshold.comparison;
        const auto* usual =
            std::ranges::find(usual_ranges, comparison.quantity, &UsualRange::quantity);
        if (usual != std::end(usual_ranges) &&
            (comparison.value < usual->from || comparison.value > usual->to)) {
            add("suspicious", criterion.source_line,
                fmt::format("{} has {}, outside the usual {} to {}", criterion.label(),
                            describe(Node(comparison)), format_number(usual->from),
                            format_number(usual->to)));
        }
        for (const Threshold& other : thresholds) {
            if (is_out_of_order(threshold, other)) {
                add("suspicious", criterion.source_line,
                    fmt::format("{} ({}) is {} to reach {} {} ({})", criterion.label(),
                                describe(Node(comparison)),
                                comparison.value == other.comparison->value ? "as hard" : "harder",
                                comparison.value == other.comparison->value ? "as" : "than",
                                other.criterion->label(), describe(Node(*other.comparison))));
            }
        }
    }
    std::ranges::stable_sort(findings, {}, &Finding::source_line);
    return findings;
}

} // namespace kijun
