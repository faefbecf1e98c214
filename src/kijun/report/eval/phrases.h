// A trace in a few words: why a criterion is reached, how far it is from that, and what it lacks.
#pragma once

#include "kijun/eval/evaluate.h"
#include "kijun/report/writers/terminal.h"

#include <string>

namespace kijun {

/// `暴風警報 陸上`, with the element only where the warning has several.
std::string short_label(const Criterion& criterion, const Sheet& sheet);

/// JMA's colour for the class, as far as a terminal has it.
Color color_of(const Warning& warning);

/// `wind_speed 22 m/s ≥ 20`, or `wind_speed 18 m/s, 2 short of 20`. For a comparison's node.
std::string comparison_phrase(const Trace& trace);

/// `3 of 48 cells: 53394611 ...`. For a node with a grid.
std::string area_finding_phrase(const Trace& trace);
std::string mesh_phrase(const MeshFinding& cell);

/// Why a met criterion is met, how far one that is not met falls short, or what an unknown one
/// needs.
std::string reason_of(const Result& result);

/// `snowing=yes|no`, `--zone 平地|山地`, `min_temp`: how the input is typed.
std::string request_for(const std::string& input, const Trace* trace = nullptr);

/// `wind_speed 22 m/s, zone 陸上`
std::string question_phrase(const Question& question);

/// Many criteria in one line: a phenomenon stands for all its warnings where all are meant.
std::string names_of(const std::vector<const Criterion*>& criteria, const Sheet& sheet);

/// `text` after `indent` spaces, wrapped to the terminal, with a line feed.
std::string paragraph(std::string_view text, const Terminal& terminal, Color color = Color::none,
                      std::size_t indent = 0);

/// The marks of the criterion's footnotes, each after a space; adds the footnotes to `shown`.
std::string footnote_marks(const Criterion& criterion, const Sheet& sheet,
                           std::vector<std::string>& shown);

} // namespace kijun
