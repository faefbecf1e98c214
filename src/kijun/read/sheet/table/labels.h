// The words that label a sheet's rows, and the misprints known in sheets. A new misprint is one row
// of a table in labels.cpp, and a new phenomenon or element is one in model/warning.cpp.
#pragma once

#include "kijun/model/sheet/misprint.h"
#include "kijun/model/warning.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// What a cell's words say when they are a label. One cell can say several things:
/// `レベル3大雨警報`, `大雨(浸水害)`, `着氷・着雪`.
struct Label {
    std::optional<WarningClass> warning_class;
    std::optional<int> level;
    std::vector<const Phenomenon*> phenomena;
    std::string_view hazard;
    std::string_view element;
    /// The warnings that the river row's long label lists.
    std::vector<Warning> river_warnings;
    /// The area that the river row's label names.
    std::string river_area;
};

/// `key` is normalized, without spaces or footnote marks. Nothing if it is not a label.
/// A label that needed a repair adds it to `repairs`.
std::optional<Label> read_label(std::string_view key, std::vector<Misprint>& repairs);

/// `text` with the known misprints of rules put right, each of which is added to `repairs`.
std::string repair_misprints(std::string text, std::vector<Misprint>& repairs);

} // namespace kijun
