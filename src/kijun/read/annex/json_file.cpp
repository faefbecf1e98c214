#include "kijun/read/annex/json_file.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/limits.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun {

bool is_json_with_key(std::string_view bytes, std::string_view key) {
    const std::string_view head = without_bom(bytes).substr(0, 4 * limits::mebibyte);
    // The zero is the other half of a character of UTF-16.
    const auto first = head.find_first_not_of(std::string_view(" \t\r\n\0", 5));
    return first != std::string_view::npos && head[first] == '{' &&
           contains(Decoder(detect_encoding(bytes)).decode_lossy(head),
                    '"' + std::string(key) + '"');
}

nlohmann::json parse_json_file(std::string_view bytes, const std::string& name,
                               const Phrase& fault) {
    const std::string text = decode(bytes, name);
    try {
        return nlohmann::json::parse(text);
    } catch (const nlohmann::json::parse_error& error) {
        const auto before = std::string_view(text).substr(0, error.byte);
        throw InputError({name, 1 + static_cast<int>(std::ranges::count(before, '\n'))}, fault);
    } catch (const nlohmann::json::exception&) {
        throw InputError({name}, fault);
    }
}

std::string json_text(const nlohmann::json& object, const char* key) {
    const auto found = object.find(key);
    return found != object.end() && found->is_string() ? normalize(found->get<std::string>()) : "";
}

} // namespace kijun
