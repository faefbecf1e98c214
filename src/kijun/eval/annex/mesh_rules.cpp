#include "kijun/eval/annex/mesh_rules.h"

#include <cmath>

namespace kijun {
namespace {

/// No index is negative, so a threshold of zero is reached whatever the value.
Truth reaches(std::optional<double> value, double threshold) {
    return compare(value ? Bounds{*value, *value} : Bounds{.low = 0}, Op::at_least, threshold);
}

std::optional<double> runoff_of(const MeshWeather& values, int river_code) {
    const auto found =
        std::ranges::find(values.runoff_index, river_code, &std::pair<int, double>::first);
    return found == values.runoff_index.end() ? std::nullopt : std::optional(found->second);
}

Truth judge_line(const MeshRule& rule, const MeshWeather& values, MeshFinding& finding) {
    const Truth truth = reaches_line(*rule.line, values);
    if (!values.soil_water_index) {
        return truth;
    }
    // Without 60分雨量, a value is beyond the line's highest point or short of its lowest.
    double rain = values.rain_1h.value_or(0);
    if (!values.rain_1h) {
        const LineValues points = rule.line->values();
        const auto lowest = std::ranges::min_element(
            points, {}, [](std::optional<double> point) { return point.value_or(Bounds{}.high); });
        rain = static_cast<double>(
            (truth == Truth::yes ? std::ranges::max_element(points) : lowest) - points.begin());
    }
    if (const auto point = line_at(rule, rain)) {
        finding.readings.push_back(
            {point->quantity, *values.soil_water_index, point->value, point->normal});
    }
    return truth;
}

Truth judge_indices(const MeshRule& rule, const MeshWeather& values, std::optional<double> runoff,
                    MeshFinding& finding) {
    Truth truth = Truth::yes;
    for (const Comparison& comparison : rule.comparisons) {
        const bool is_soil = comparison.quantity == "soil_water_index";
        const auto value = comparison.quantity == "runoff_index" ? runoff
                           : is_soil                             ? values.soil_water_index
                                                                 : values.surface_rain_index;
        truth = both(truth, reaches(value, comparison.value));
        if (value) {
            finding.readings.push_back(
                {comparison.quantity, *value, comparison.value, comparison.normal});
        }
    }
    return truth;
}

/// Whether a value that falls short would not at the top of the step for which it stands.
bool is_within_step(const MeshRule& rule, MeshWeather values) {
    if (!values.soil_water_index_below) {
        return false;
    }
    values.soil_water_index = std::nextafter(*values.soil_water_index_below, 0.0);
    MeshFinding unused;
    return (rule.line ? reaches_line(*rule.line, values)
                      : judge_indices(rule, values, {}, unused)) != Truth::no;
}

} // namespace

const LandslideLine* normal_line_of(const AnnexData& data, const LineRow& row) {
    if (!data.normal) {
        return nullptr;
    }
    const auto found = std::ranges::lower_bound(data.normal->lines, row.mesh, {}, &LineRow::mesh);
    return found != data.normal->lines.end() && found->mesh == row.mesh ? &found->line : nullptr;
}

std::optional<Comparison> line_at(const MeshRule& rule, double rain_1h) {
    const auto value = rule.line->at(rain_1h);
    if (!value) {
        return std::nullopt;
    }
    const auto normal = rule.normal_line ? rule.normal_line->at(rain_1h) : value;
    return Comparison{.quantity = "soil_water_index",
                      .value = *value,
                      .normal = normal == value ? std::nullopt : normal};
}

MeshRules mesh_rules(const AnnexData& data, const AnnexData* scope, std::string_view warning,
                     std::string_view element) {
    MeshRules rules;
    for (const LineRow& row : data.lines) {
        if (!row.line.empty()) {
            rules[row.mesh].push_back(
                {.line = &row.line, .normal_line = normal_line_of(data, row)});
        }
    }
    const auto columns = mesh_columns(data.annex);
    for (const MeshRow& row : data.mesh_rows) {
        MeshRule rule{row.river_code, row.river_name};
        const MeshRow* normal = data.normal ? data.normal->find(row.mesh, row.river_code) : nullptr;
        bool is_whole = !scope || scope->find(row.mesh, row.river_code);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            if (columns[i].warning == warning && columns[i].element == element) {
                is_whole = is_whole && row.values.at(i);
                // 表面雨量指数 first, as JMA writes a pair.
                rule.comparisons.insert(
                    rule.comparisons.begin(),
                    Comparison{.quantity = std::string(columns[i].quantity),
                               .value = row.values.at(i).value_or(0),
                               .normal = normal && normal->values.at(i) != row.values.at(i)
                                             ? normal->values.at(i)
                                             : std::nullopt});
            }
        }
        if (is_whole && !rule.comparisons.empty()) {
            rules[row.mesh].push_back(std::move(rule));
        }
    }
    return rules;
}

Truth reaches_line(const LandslideLine& line, const MeshWeather& values) {
    const auto at = [&](std::optional<double> threshold) {
        return threshold ? reaches(values.soil_water_index, *threshold) : Truth::no;
    };
    if (values.rain_1h) {
        return at(line.at(*values.rain_1h));
    }
    const LineValues thresholds = line.values();
    Truth truth = at(thresholds.front());
    for (const auto& threshold : thresholds) {
        truth = agreed(truth, at(threshold));
    }
    return truth;
}

bool is_read(const MeshRule& rule, const MeshWeather& values) {
    if (rule.line) {
        return values.rain_1h || values.soil_water_index;
    }
    return std::ranges::any_of(rule.comparisons, [&](const Comparison& comparison) {
        if (comparison.quantity == "soil_water_index") {
            return values.soil_water_index.has_value();
        }
        return comparison.quantity == "runoff_index" ? !values.runoff_index.empty()
                                                     : values.surface_rain_index.has_value();
    });
}

MeshVerdict judge_mesh(Mesh mesh, const std::vector<MeshRule>& rules,
                       const std::optional<MeshWeather>& values) {
    static const MeshWeather none;
    const MeshWeather& given = values ? *values : none;
    MeshVerdict verdict;
    // A value that names no river is for one of the mesh's, so they must agree about it.
    std::optional<Truth> unnamed;
    bool has_unnamed_yes = false;
    for (const MeshRule& rule : rules) {
        MeshFinding finding{mesh, river_code_text(rule.river_code), std::string(rule.river_name)};
        const auto own = runoff_of(given, rule.river_code);
        const auto runoff = own ? own : runoff_of(given, no_river);
        const Truth truth = rule.line ? judge_line(rule, given, finding)
                                      : judge_indices(rule, given, runoff, finding);
        if (runoff && !own && rule.river_code != no_river) {
            unnamed = agreed(unnamed.value_or(truth), truth);
            has_unnamed_yes = has_unnamed_yes || truth == Truth::yes;
        } else {
            verdict.truth = either(verdict.truth, truth);
        }
        if (truth == Truth::yes || (truth == Truth::no && !finding.readings.empty())) {
            verdict.findings.emplace_back(std::move(finding), truth == Truth::yes);
        }
    }
    verdict.truth = either(verdict.truth, unnamed.value_or(Truth::no));
    if (verdict.truth == Truth::unknown) {
        const bool lacks_rain = rules.front().line && given.soil_water_index;
        verdict.doubt = has_unnamed_yes ? MeshDoubt::which_river
                        : lacks_rain    ? MeshDoubt::no_rain
                                        : MeshDoubt::no_value;
    } else if (verdict.truth == Truth::no && is_within_step(rules.front(), given)) {
        verdict.doubt = MeshDoubt::within_step;
    }
    return verdict;
}

} // namespace kijun
