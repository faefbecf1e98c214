#include "kijun/base/catalogue.h"

#include "kijun/base/embedded.h"
#include "kijun/base/strings.h"

#include <unicode/messagepattern.h>

#include <set>
#include <stdexcept>

namespace kijun {
namespace {

/// Calls `visit` with each code and the lines under it.
template <typename Visit>
void for_each_entry(const Visit& visit) {
    for (const EmbeddedFile& file : catalogue_files()) {
        const std::string_view text = file.bytes;
        for (auto at = text.find("\n["); at != std::string_view::npos;) {
            const auto close = text.find(']', at);
            const auto next = text.find("\n[", close);
            visit(text.substr(at + 2, close - at - 2), text.substr(close + 1, next - close - 1));
            at = next;
        }
    }
}

std::string_view entry_of(std::string_view code) {
    static const auto entries = [] {
        std::unordered_map<std::string_view, std::string_view> index(4096);
        for_each_entry([&](auto key, auto lines) { index.emplace(key, lines); });
        return index;
    }();
    const auto found = entries.find(code);
    return found != entries.end() ? found->second : "";
}

} // namespace

std::vector<std::string_view> catalogue_codes() {
    std::vector<std::string_view> codes;
    for_each_entry([&](auto code, auto) { codes.push_back(code); });
    return codes;
}

bool is_in_catalogue(std::string_view code) {
    return !entry_of(code).empty();
}

std::string catalogue_pattern(std::string_view code, Language language) {
    const bool is_english = language == Language::english;
    std::string pattern;
    bool is_inside = false;
    for (std::string_view line : split(entry_of(code), "\n")) {
        if (!line.starts_with(' ')) {
            is_inside = consume(line, is_english ? "en:" : "ja:");
        }
        if (is_inside) {
            pattern += is_english && !pattern.empty() ? " " : "";
            pattern += trim(line);
        }
    }
    return replace_all(replace_all(replace_all(pattern, "'", "''"), "\\n", "\n"), "\\s", " ");
}

std::vector<std::string> catalogue_arguments(std::string_view code, Language language) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::MessagePattern pattern(
        icu::UnicodeString::fromUTF8(catalogue_pattern(code, language)), nullptr, status);
    if (U_FAILURE(status) != 0) {
        throw std::logic_error("the catalogue's " + std::string(code) + " is malformed");
    }
    std::set<std::string> names;
    for (std::int32_t i = 0; i < pattern.countParts(); ++i) {
        if (pattern.getPartType(i) == UMSGPAT_PART_TYPE_ARG_NAME) {
            std::string name;
            names.insert(pattern.getSubstring(pattern.getPart(i)).toUTF8String(name));
        }
    }
    return {names.begin(), names.end()};
}

} // namespace kijun
