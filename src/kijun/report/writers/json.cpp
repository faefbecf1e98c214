#include "kijun/report/writers/json.h"

#include "kijun/base/strings.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <set>

namespace kijun {
namespace {

/// JSON allows these raw, but a terminal may act on them.
bool needs_escape(char32_t c) {
    return (c >= 0x7F && c <= 0x9F) || (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

} // namespace

Json json_of(const Value& value) {
    constexpr double largest_exact = 9e15;
    if (const auto* real = std::get_if<double>(&value)) {
        const bool is_whole = std::abs(*real) < largest_exact && *real == std::trunc(*real);
        return is_whole ? Json(static_cast<std::int64_t>(*real)) : Json(*real);
    }
    if (const auto* integer = std::get_if<std::int64_t>(&value)) {
        return *integer;
    }
    const auto* text = std::get_if<std::string>(&value);
    return text != nullptr ? Json(*text) : Json();
}

Json json_of(const Table& table) {
    std::vector<std::string> names;
    std::set<std::string> taken;
    for (const std::string& column : table.columns) {
        std::string name = column;
        for (int n = 2; !taken.insert(name).second; ++n) {
            name = fmt::format("{}:{}", column, n);
        }
        names.push_back(std::move(name));
    }
    Json rows = Json::array();
    for (const std::vector<Value>& values : table.rows) {
        Json& row = rows.emplace_back(Json::object());
        for (std::size_t i = 0; i < values.size(); ++i) {
            row[names.at(i)] = json_of(values[i]);
        }
    }
    return rows;
}

std::string dump(const Json& json, int indent) {
    const std::string raw = json.dump(indent, ' ', false, Json::error_handler_t::replace);
    const auto may_need_escape = [](char c) { return c == '\x7F' || c == '\xC2' || c == '\xE2'; };
    std::string text;
    text.reserve(raw.size() + 1);
    for (std::string_view rest = raw; !rest.empty();) {
        const auto plain =
            static_cast<std::size_t>(std::ranges::find_if(rest, may_need_escape) - rest.begin());
        text += rest.substr(0, plain);
        rest.remove_prefix(plain);
        if (rest.empty()) {
            break;
        }
        if (const char32_t c = take_code_point(rest); needs_escape(c)) {
            text += fmt::format("\\u{:04x}", static_cast<unsigned>(c));
        } else {
            append_code_point(text, c);
        }
    }
    text += '\n';
    return text;
}

} // namespace kijun
