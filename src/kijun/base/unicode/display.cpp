#include "kijun/base/unicode/display.h"

#include "kijun/base/strings.h"

#include <fmt/format.h>
#include <unicode/uchar.h>

namespace kijun {
namespace {

std::size_t width_of(char32_t c) {
    if (c < 0x300) {
        return 1;
    }
    const auto code = static_cast<UChar32>(c);
    if ((U_GET_GC_MASK(code) & (U_GC_MN_MASK | U_GC_ME_MASK | U_GC_CF_MASK)) != 0) {
        return 0;
    }
    const auto width = u_getIntPropertyValue(code, UCHAR_EAST_ASIAN_WIDTH);
    return width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
}

bool is_word_byte(char c) {
    return c > ' ' && c < 0x7F;
}

/// The length in bytes of the first line that `text` breaks into.
std::size_t first_line(std::string_view text, std::size_t width) {
    std::size_t used = 0;
    std::size_t end = 0;
    for (std::string_view rest = text; !rest.empty(); end = text.size() - rest.size()) {
        used += width_of(take_code_point(rest));
        if (used > width && end > 0) {
            std::size_t cut = end;
            while (cut > 0 && is_word_byte(text[cut]) && is_word_byte(text[cut - 1])) {
                --cut;
            }
            const auto space = text.rfind(' ', cut);
            const bool space_is_near = space != std::string_view::npos && cut - space < 18;
            cut = space_is_near ? space : cut;
            return cut > 0 ? cut : end;
        }
    }
    return text.size();
}

} // namespace

std::size_t display_width(std::string_view text) {
    std::size_t width = 0;
    while (!text.empty()) {
        width += width_of(take_code_point(text));
    }
    return width;
}

std::string printable(std::string_view text) {
    std::string out;
    out.reserve(text.size());
    while (!text.empty()) {
        const char32_t c = take_code_point(text);
        if ((c < 0x20 && c != '\n') || (c >= 0x7F && c < 0xA0)) {
            out += fmt::format("\\x{:02x}", static_cast<unsigned>(c));
        } else if ((c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
            out += fmt::format("\\u{:04x}", static_cast<unsigned>(c));
        } else {
            // XML cannot hold these two, however they are escaped.
            append_code_point(out, c == 0xFFFE || c == 0xFFFF ? U'\uFFFD' : c);
        }
    }
    return out;
}

std::vector<std::string> wrap(std::string_view text, std::size_t width) {
    std::vector<std::string> lines;
    for (std::string_view line : split(text, "\n")) {
        do {
            const std::size_t length = first_line(line, width);
            lines.emplace_back(line.substr(0, length));
            line.remove_prefix(length);
            consume(line, " ");
        } while (!line.empty());
    }
    return lines;
}

std::string point_at(std::string_view text, std::size_t offset) {
    constexpr std::size_t context = 24;
    offset = std::min(offset, text.size());
    const std::u32string before = code_points(text.substr(0, offset));
    std::string head = before.size() > context ? "…" : "";
    for (const char32_t c : before.substr(before.size() - std::min(before.size(), context))) {
        append_code_point(head, c);
    }
    return head + abbreviate(text.substr(offset), context) + '\n' +
           std::string(display_width(head), ' ') + '^';
}

std::string abbreviate(std::string_view text, std::size_t characters) {
    std::string_view rest = text;
    for (std::size_t i = 0; i < characters && !rest.empty(); ++i) {
        take_code_point(rest);
    }
    return std::string(text.substr(0, text.size() - rest.size())) + (rest.empty() ? "" : "…");
}

} // namespace kijun
