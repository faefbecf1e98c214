#include "kijun/read/weather/place.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/read/weather/user_table.h"

#include <algorithm>

namespace kijun {
namespace {

std::optional<double> parse_degrees(std::string_view written) {
    if (const auto plain = parse_number(written)) {
        return plain;
    }
    const std::string text = number_text(written);
    std::string_view rest = text;
    for (const std::string_view side : {"北緯", "東経", "N", "E"}) {
        consume(rest, side);
        consume_back(rest, side);
    }
    // Normalization makes two primes of a double one.
    constexpr std::string_view signs[3][4] = {
        {"°", "度"}, {"'", "′", "’", "分"}, {"\"", "′′", "”", "秒"}};
    double degrees = 0;
    double parts = 1;
    for (const auto& own : signs) {
        const std::size_t end = std::min(rest.find_first_not_of("0123456789."), rest.size());
        const auto number = parse_number(rest.substr(0, end));
        const bool has_decimals = contains(rest.substr(0, end), ".");
        rest.remove_prefix(end);
        const bool has_sign = std::ranges::any_of(
            own, [&](std::string_view sign) { return !sign.empty() && consume(rest, sign); });
        if (!number || (parts > 1 && *number >= 60) ||
            (!rest.empty() && (!has_sign || has_decimals))) {
            return std::nullopt;
        }
        degrees += *number / parts;
        parts *= 60;
        if (rest.empty()) {
            return degrees;
        }
    }
    return std::nullopt;
}

} // namespace

Mesh parse_coordinates(std::string_view latitude, std::string_view longitude) {
    const auto north = parse_degrees(latitude);
    const auto east = parse_degrees(longitude);
    if (const auto mesh = north && east ? mesh_at(*north, *east) : std::nullopt) {
        return *mesh;
    }
    const std::string text = abbreviate(std::string(latitude) + " " + std::string(longitude));
    if (!north || !east) {
        throw UsageError(Phrase("mesh.bad_degrees", {{"text", text}}));
    }
    throw UsageError(mesh_at(*east, *north) ? Phrase("mesh.swapped", {{"text", text}})
                                            : Phrase("mesh.far", {{"text", text}}));
}

Mesh parse_place(const std::vector<std::string>& words) {
    const std::string text = normalize(replace_all(normalize(join(words, " ")), ",", " "));
    const std::vector<std::string_view> parts = split(text, " ");
    if (const auto mesh = parts.size() == 1 ? parse_mesh(text) : std::nullopt) {
        return *mesh;
    }
    if (parts.size() != 2 || !parse_degrees(parts.front()) || !parse_degrees(parts.back())) {
        throw UsageError(Phrase("mesh.bad_place", {{"text", abbreviate(text)}}));
    }
    return parse_coordinates(parts.front(), parts.back());
}

Mesh parse_mesh_field(std::string_view text) {
    if (const auto mesh = parse_mesh(code_text(text))) {
        return *mesh;
    }
    throw Error(Phrase("mesh_eval.bad_cell", {{"text", abbreviate(text)}}));
}

bool is_mesh_heading(const std::string& name) {
    constexpr std::string_view headings[] = {"mesh",
                                             "mesh_code",
                                             "meshcode",
                                             "格子番号",
                                             "格子",
                                             "メッシュ",
                                             "メッシュコード",
                                             "メッシュ番号",
                                             "地域メッシュコード",
                                             "3次メッシュ",
                                             "3次メッシュコード"};
    return std::ranges::count(headings, name) > 0;
}

} // namespace kijun
