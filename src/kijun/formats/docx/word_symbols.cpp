#include "kijun/formats/docx/word_symbols.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"

#include <utility>

namespace kijun {
namespace {

constexpr std::pair<unsigned, char32_t> symbol_font[] = {{0x7E, U'~'}, {0xA3, U'≦'}, {0xAE, U'→'},
                                                         {0xB0, U'°'}, {0xB1, U'±'}, {0xB3, U'≧'},
                                                         {0xB4, U'×'}, {0xB7, U'・'}};

/// `\o\ac(○,1)`, `\o\ad(\s\up 9(しも),霜)` and `\o\ad(大雨,　　　)` print one text over another.
std::string overstruck_text(std::string_view inside) {
    const std::size_t comma = inside.rfind(',');
    if (comma == inside.npos) {
        return "";
    }
    const std::string_view first = trim(inside.substr(0, comma));
    const std::string_view second = trim(inside.substr(comma + 1));
    std::string text;
    if (const auto number = parse_count(normalize(second));
        (first == "○" || first == "◯") && number && *number >= 1 && *number <= 20) {
        append_code_point(text, U'①' + static_cast<char32_t>(*number - 1));
    } else if (first.starts_with("\\s\\up")) {
        text = second;
    } else if (normalize(second).empty()) {
        text = first;
    }
    return contains(text, "\\") ? "" : text;
}

} // namespace

std::string word_symbol(std::string_view font, unsigned code) {
    const bool is_of_font = code < 0x100 || (code >> 8U) == 0xF0;
    const unsigned low = code & 0xFFU;
    char32_t character = is_of_font || code >= 0xD800 ? U'\uFFFD' : static_cast<char32_t>(code);
    if (is_of_font && font == "Symbol") {
        character = low >= ' ' && low <= '?' ? static_cast<char32_t>(low) : character;
        for (const auto& [known, meaning] : symbol_font) {
            character = low == known ? meaning : character;
        }
    } else if (is_of_font && font == "Wingdings" && low >= 0x81 && low <= 0x8A) {
        character = U'①' + (low - 0x81);
    }
    std::string text;
    append_code_point(text, character);
    return text;
}

std::string word_field_text(std::string_view instruction) {
    instruction = trim(instruction);
    const std::string name = ascii_lower(instruction.substr(0, instruction.find_first_of(" \\")));
    if (name != "eq" && name != "symbol" && name != "ref" && !name.starts_with('=')) {
        return "";
    }
    const std::size_t open = instruction.find('(', instruction.find("\\o"));
    const std::string text =
        open != instruction.npos && instruction.ends_with(')')
            ? overstruck_text(instruction.substr(open + 1, instruction.size() - open - 2))
            : "";
    return text.empty() ? "{" + std::string(instruction) + "}" : text;
}

} // namespace kijun
