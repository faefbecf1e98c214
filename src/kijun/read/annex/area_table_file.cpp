#include "kijun/read/annex/area_table_file.h"

#include "kijun/base/number.h"
#include "kijun/base/unicode/display.h"
#include "kijun/formats/limits.h"
#include "kijun/read/annex/json_file.h"

#include <nlohmann/json.hpp>

namespace kijun {
namespace {

using nlohmann::json;

constexpr Limit table_bytes{4 * limits::mebibyte, "area.table_limit"};

const json& parent_of(const json& entry, const json& table, const char* level,
                      const std::string& name) {
    const std::string code = json_text(entry, "parent");
    if (!table.contains(level) || !table[level].contains(code)) {
        throw InputError({name}, Phrase("area.table_no_parent",
                                        {{"level", level},
                                         {"code", abbreviate(code)},
                                         {"name", abbreviate(json_text(entry, "name"))}}));
    }
    return table[level][code];
}

} // namespace

std::optional<std::vector<ListedArea>> read_area_table(std::string_view bytes,
                                                       const std::string& name) {
    if (!is_json_with_key(bytes, "class20s") && !is_json_with_key(bytes, "officeName")) {
        return std::nullopt;
    }
    table_bytes.check(bytes.size(), name);
    const json table = parse_json_file(bytes, name, Phrase("area.table_cut"));
    if (!table.contains("class20s") || !table["class20s"].is_object()) {
        return std::nullopt;
    }
    std::vector<ListedArea> areas;
    for (const auto& item : table["class20s"].items()) {
        const json& entry = item.value();
        if (item.key().size() != 7 || !parse_count(item.key()) ||
            json_text(entry, "name").empty()) {
            throw InputError({name},
                             Phrase("area.table_bad_entry", {{"code", abbreviate(item.key())}}));
        }
        const json& group = parent_of(entry, table, "class15s", name);
        const json& division = parent_of(group, table, "class10s", name);
        const json& region = parent_of(division, table, "offices", name);
        areas.push_back({item.key(), json_text(entry, "name"), json_text(entry, "kana"),
                         json_text(entry, "enName"), json_text(group, "name"),
                         json_text(division, "name"), json_text(region, "name"),
                         json_text(region, "enName")});
    }
    return areas;
}

} // namespace kijun
