// What all of kijun's JSON has in common. Include <nlohmann/json.hpp> as well to build or read a
// value; this header leaves it out because it is slow to compile.
#pragma once

#include "kijun/model/table.h"

#include <nlohmann/json_fwd.hpp>

#include <string>

namespace kijun {

/// Keeps its fields in the order in which they were added.
using Json = nlohmann::ordered_json;

/// A whole number has no decimal point: `20`, not `20.0`.
Json json_of(const Value& value);

/// An array with an object for each row. A repeated column name gets `:2`, `:3` after it.
Json json_of(const Table& table);

/// With a line feed at the end, and every control character escaped. An `indent` below zero gives
/// one line.
std::string dump(const Json& json, int indent = 2);

} // namespace kijun
