// What was found at one node of a trace, in the current language: a value against its threshold,
// or the meshes that reach theirs.
#pragma once

#include "kijun/eval/engine/trace.h"

#include <string>

namespace kijun {

/// `wind_speed 22 m/s`, `snowfall_12h at least 45 cm`. At least one end is known.
Phrase bounds_wording(const std::string& input, Bounds bounds);

/// Whether a comparison's value is given, or bounded by what is.
bool has_value(const Trace& trace);

/// `wind_speed 22 m/s ≥ 20`, or `wind_speed 18 m/s is 2 below 20`. For a comparison's node.
std::string comparison_phrase(const Trace& trace);

/// `3 of 48 meshes: 53394611 ...`. For a node with a grid.
std::string area_finding_phrase(const Trace& trace);
/// `150 ≥ 142`
std::string readings_phrase(const MeshFinding& found);
std::string mesh_phrase(const MeshFinding& found);

/// `text [lead time 3~6 h]`, if the node points into an annex with a lead time.
std::string with_lead_time(const std::string& text, const Trace& trace);

} // namespace kijun
