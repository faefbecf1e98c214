// What the readers of JMA's JSON files share: telling them from other files, and parsing them.
#pragma once

#include "kijun/base/phrase.h"

#include <nlohmann/json_fwd.hpp>

namespace kijun {

/// Whether the bytes open a JSON object, in any encoding, and have this key in their first 4 MiB.
bool is_json_with_key(std::string_view bytes, std::string_view key);

/// Throws InputError with `fault`, and the line where it is known.
nlohmann::json parse_json_file(std::string_view bytes, const std::string& name,
                               const Phrase& fault);

/// Normalized; empty where the object has no such text.
std::string json_text(const nlohmann::json& object, const char* key);

} // namespace kijun
