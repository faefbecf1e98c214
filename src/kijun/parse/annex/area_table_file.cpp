#include "kijun/parse/annex/area_table_file.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/limits.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun {
namespace {

using nlohmann::json;

constexpr Limit table_bytes{4 * limits::mebibyte, "area.table_limit"};

bool opens_an_object(std::string_view bytes) {
    // The zero is the other half of a character of UTF-16.
    const auto first = bytes.find_first_not_of(std::string_view(" \t\r\n\0", 5));
    return first != std::string_view::npos && bytes[first] == '{';
}

json parse_json(const std::string& text, const std::string& name) {
    try {
        return json::parse(text);
    } catch (const json::parse_error& error) {
        const auto before = std::string_view(text).substr(0, error.byte);
        throw InputError({name, 1 + static_cast<int>(std::ranges::count(before, '\n'))},
                         Phrase("area.table_cut"));
    } catch (const json::exception&) {
        throw InputError({name}, Phrase("area.table_not_json"));
    }
}

std::string text_of(const json& entry, const char* field) {
    const auto found = entry.find(field);
    return found != entry.end() && found->is_string() ? normalize(found->get<std::string>()) : "";
}

const json& parent_of(const json& entry, const json& table, const char* level,
                      const std::string& name) {
    const std::string code = text_of(entry, "parent");
    if (!table.contains(level) || !table[level].contains(code)) {
        throw InputError(
            {name}, Phrase("area.table_no_parent", {{"level", level},
                                                    {"code", abbreviate(code)},
                                                    {"name", abbreviate(text_of(entry, "name"))}}));
    }
    return table[level][code];
}

} // namespace

std::optional<std::vector<ListedArea>> read_area_table(std::string_view bytes,
                                                       const std::string& name) {
    if (!opens_an_object(without_bom(bytes))) {
        return std::nullopt;
    }
    const std::string text = Decoder(detect_encoding(bytes))
                                 .decode_lossy(without_bom(bytes).substr(0, table_bytes.most));
    if (!contains(text, "\"class20s\"") && !contains(text, "\"officeName\"")) {
        return std::nullopt;
    }
    table_bytes.check(bytes.size(), name);
    const json table = parse_json(decode(bytes, name), name);
    if (!table.contains("class20s") || !table["class20s"].is_object()) {
        return std::nullopt;
    }
    std::vector<ListedArea> areas;
    for (const auto& item : table["class20s"].items()) {
        const json& entry = item.value();
        if (item.key().size() != 7 || !parse_count(item.key()) || text_of(entry, "name").empty()) {
            throw InputError({name},
                             Phrase("area.table_bad_entry", {{"code", abbreviate(item.key())}}));
        }
        const json& group = parent_of(entry, table, "class15s", name);
        const json& division = parent_of(group, table, "class10s", name);
        const json& region = parent_of(division, table, "offices", name);
        areas.push_back({item.key(), text_of(entry, "name"), text_of(entry, "kana"),
                         text_of(entry, "enName"), text_of(group, "name"),
                         text_of(division, "name"), text_of(region, "name"),
                         text_of(region, "enName")});
    }
    return areas;
}

} // namespace kijun
