// The thresholds that one row of a sheet takes from 別紙1 or 2, cell by cell, and whether a cell's
// values reach them. `--cell` and `--grid` both go by it.
#pragma once

#include "kijun/eval/engine/trace.h"
#include "kijun/model/annex/annex.h"
#include "kijun/model/weather/mesh_values.h"

namespace kijun {

/// What a cell, or one river in it, must reach.
struct CellRule {
    int river_code = no_river;
    std::string_view river_name;
    /// All must hold; 複合基準 has two.
    std::vector<Comparison> comparisons;
    /// In their place, for 別紙2.
    const LandslideLine* line = nullptr;
};

using CellRules = std::map<Mesh, std::vector<CellRule>>;

/// The rules of a warning and element, in the cells that have any. With a `scope`, only the rows
/// that it lists. The result points into `data`.
CellRules cell_rules(const AnnexData& data, const AnnexData* scope, std::string_view warning,
                     std::string_view element);

/// Whether 土壌雨量指数 is on or beyond the line. Without 60分雨量, what the whole line agrees on.
Truth reaches_line(const LandslideLine& line, std::optional<double> rain_1h,
                   std::optional<double> soil_water_index);

/// Whether the rule is about any of the values.
bool is_read(const CellRule& rule, const CellWeather& values);

struct CellVerdict {
    Truth truth = Truth::no;
    /// For each rule that the values decide, with whether it is reached.
    std::vector<std::pair<CellFinding, bool>> findings;
};

/// `values` is null for a cell that has none.
CellVerdict judge_cell(Mesh mesh, const std::vector<CellRule>& rules, const CellWeather* values);

} // namespace kijun
