#include "kijun/eval/annex/mesh_rules.h"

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

Truth judge_line(const LandslideLine& line, const MeshWeather& values, MeshFinding& finding) {
    const Truth truth = reaches_line(line, values);
    // Without 60分雨量, a value is beyond the line's highest point or short of its lowest.
    std::optional<double> threshold;
    if (values.rain_1h) {
        threshold = line.at(*values.rain_1h);
    } else if (values.soil_water_index) {
        threshold =
            truth == Truth::yes ? std::ranges::max(line.values()) : std::ranges::min(line.values());
    }
    if (threshold && values.soil_water_index) {
        finding.readings.push_back({"soil_water_index", *values.soil_water_index, *threshold});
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
            finding.readings.push_back({comparison.quantity, *value, comparison.value});
        }
    }
    return truth;
}

} // namespace

MeshRules mesh_rules(const AnnexData& data, const AnnexData* scope, std::string_view warning,
                     std::string_view element) {
    MeshRules rules;
    for (const LineRow& row : data.lines) {
        if (!row.line.empty()) {
            rules[row.mesh].push_back({.line = &row.line});
        }
    }
    const auto columns = mesh_columns(data.annex);
    for (const MeshRow& row : data.mesh_rows) {
        MeshRule rule{row.river_code, row.river_name};
        bool is_whole = !scope || scope->find(row.mesh, row.river_code);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            if (columns[i].warning == warning && columns[i].element == element) {
                is_whole = is_whole && row.values.at(i);
                // 表面雨量指数 first, as JMA writes a pair.
                rule.comparisons.insert(
                    rule.comparisons.begin(),
                    {std::string(columns[i].quantity), Op::at_least, row.values.at(i).value_or(0)});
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
        MeshFinding finding{to_string(mesh), river_code_text(rule.river_code),
                            std::string(rule.river_name)};
        const auto own = runoff_of(given, rule.river_code);
        const auto runoff = own ? own : runoff_of(given, no_river);
        const Truth truth = rule.line ? judge_line(*rule.line, given, finding)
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
    verdict.needs_river = verdict.truth == Truth::unknown && has_unnamed_yes;
    return verdict;
}

} // namespace kijun
