// What a user asks a sheet: weather values, and the place and season that they are for.
// The command line, a table of areas and the web page all fill it through set().
#pragma once

#include "kijun/base/date.h"
#include "kijun/model/rule/condition.h"
#include "kijun/model/rule/input.h"
#include "kijun/model/weather/mesh_values.h"
#include "kijun/read/weather/forecast_words.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

struct MeshAnalysis;

struct Question {
    Values values;
    /// Places calendar seasons. A replay goes by its time stamps instead.
    Date day = today();
    /// The user gave no day, and today stands in.
    bool is_day_assumed = false;
    std::vector<std::string> zones;
    /// The named seasons that are on, or the dates of some. With nothing here it is unknown which
    /// are on; with an empty list none is.
    std::optional<std::vector<Period>> seasons;
    std::vector<std::string> rivers;
    std::string station;
    /// Hours until the value is reached.
    std::optional<double> lead_time;
    /// The 1 km mesh that the question is about, in place of the whole area.
    std::optional<Mesh> mesh;
    /// The values of a file, mesh by mesh.
    std::shared_ptr<const MeshValues> mesh_values;
    /// The words of a forecast that were typed, each with the values that it gave.
    std::vector<ForecastWord> words;
    /// Values for the meshes that `mesh_values` lacks, which is then not null.
    std::shared_ptr<const MeshAnalysis> analysis;

    /// The value that was typed for this input, and not one that follows from others.
    std::optional<double> given(std::string_view input) const {
        const auto found = values.find(input);
        return found == values.end() ? std::nullopt : std::optional(found->second);
    }

    /// Takes an input by any of its names, or `zone`, `season`, `river`, `station`, `lead_time` or
    /// `cell`. Throws Error for an unknown name, a bad value, or a second value that differs.
    void set(std::string_view name, std::string_view text);
    /// Takes `NAME=VALUE`. Throws UsageError for text of another shape.
    void set(std::string_view assignment);
};

/// Gives `question` the values and settings of `common` that it lacks.
void fill_from(const Question& common, Question& question);

/// The name under which Question::set takes something that is not a weather value: `zone` for
/// `区域`. Empty for any other name.
std::string_view setting_name(std::string_view name);

} // namespace kijun
