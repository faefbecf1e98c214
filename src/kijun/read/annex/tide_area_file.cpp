#include "kijun/read/annex/tide_area_file.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/limits.h"
#include "kijun/read/annex/json_file.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <map>
#include <set>

namespace kijun {
namespace {

using nlohmann::json;

constexpr Limit tide_bytes{4 * limits::mebibyte, "tide_file.limit.bytes"};

/// No coast's level is outside these, so such a number is in another unit.
constexpr double least_centimetres = 20;
constexpr double most_centimetres = 3000;

/// `函館`, or `函館・大間` for a part with several stations.
std::string station_names(const json& part) {
    std::vector<std::string> names;
    if (const auto stations = part.find("stations");
        stations != part.end() && stations->is_array()) {
        for (const json& station : *stations) {
            if (const std::string name = json_text(station, "name"); !name.empty()) {
                names.push_back(name);
            }
        }
    }
    return join(names, "・");
}

class TideAreaReader {
public:
    TideAreaReader(const std::string& name, Date as_of) : file_{name, Annex::surge, as_of} {}

    void add_area(const std::string& code, const json& entry) {
        code_ = code;
        const auto parts = entry.find("class30s");
        if (code.size() != 7 || !parse_count(code) || parts == entry.end() || !parts->is_array()) {
            refuse(Phrase("tide_file.bad_area"));
        }
        std::map<std::string, SurgeRow> rows;
        std::map<std::string, std::string> names;
        for (const json& part : *parts) {
            const SurgeRow row = row_of(part);
            if ((row.level_4 || row.level_5) && rows.emplace(row.place, row).first->second != row) {
                refuse(Phrase("tide_file.part_twice", {{"part", abbreviate(row.place)}}));
            }
            if (rows.contains(row.place)) {
                names[row.place] = station_names(part);
            }
        }
        if (rows.empty()) {
            return;
        }
        AnnexData& data = file_.areas.emplace_back(AnnexData{code, Annex::surge, file_.as_of});
        for (auto& [part, row] : rows) {
            // Two stretches of coast may be measured at one station.
            const std::string& name = names[part];
            if (!name.empty() && std::ranges::count_if(names, [&name](const auto& each) {
                                     return each.second == name;
                                 }) == 1) {
                row.place = name;
            } else if (!name.empty()) {
                row.place = fmt::format("{}({})", name, part);
            }
            data.surges.push_back(std::move(row));
        }
        std::ranges::sort(data.surges, {}, &SurgeRow::place);
        file_.listed.push_back({0, json_text(entry, "name")});
    }

    AnnexFile finish() {
        if (file_.areas.empty()) {
            throw InputError({file_.name}, Phrase("tide_file.no_levels"));
        }
        if (!unknown_.empty()) {
            const std::string keys =
                abbreviate(join({unknown_.begin(), unknown_.end()}, ", "), 200);
            file_.notices.push_back({0, Phrase("tide_file.unknown_levels", {{"keys", keys}})});
        }
        return std::move(file_);
    }

private:
    [[noreturn]] void refuse(const Phrase& fault) const {
        throw InputError({file_.name}, Phrase("tide_file.in_area",
                                              {{"code", abbreviate(code_)}, {"fault", fault}}));
    }

    std::optional<double> metres_of(const json& standard, const char* key) const {
        if (!standard.contains(key) || standard[key].is_null()) {
            return std::nullopt;
        }
        const json& value = standard[key];
        const std::optional<double> number =
            value.is_number() ? value.get<double>() : parse_number(json_text(standard, key));
        if (number == -1) {
            return std::nullopt;
        }
        if (!number || *number < least_centimetres || *number > most_centimetres) {
            const std::string shown = value.is_primitive() ? abbreviate(value.dump()) : "…";
            refuse(Phrase("tide_file.bad_level", {{"key", key}, {"value", shown}}));
        }
        return *number / 100;
    }

    SurgeRow row_of(const json& part) {
        const auto standard = part.find("standard");
        if (!part.is_object() ||
            (standard != part.end() && !standard->is_object() && !standard->is_null())) {
            refuse(Phrase("tide_file.bad_area"));
        }
        if (standard == part.end() || standard->is_null()) {
            return {};
        }
        if ((standard->contains("advisory") || standard->contains("warning")) &&
            !standard->contains("level4") && !standard->contains("level5")) {
            refuse(Phrase("tide_file.before_2026"));
        }
        for (const auto& item : standard->items()) {
            if (item.key() != "level4" && item.key() != "level5") {
                unknown_.insert(item.key());
            }
        }
        const auto code = part.find("code");
        return {code != part.end() && code->is_number() ? code->dump() : json_text(part, "code"),
                "tide_level", metres_of(*standard, "level5"), metres_of(*standard, "level4")};
    }

    AnnexFile file_;
    /// Of the area in hand.
    std::string code_;
    std::set<std::string> unknown_;
};

} // namespace

std::optional<AnnexFile> read_tide_areas(std::string_view bytes, const std::string& name,
                                         std::optional<Date> as_of) {
    if (!is_json_with_key(bytes, "class30s") || !is_json_with_key(bytes, "standard")) {
        return std::nullopt;
    }
    tide_bytes.check(bytes.size(), name);
    const json table = parse_json_file(bytes, name, Phrase("tide_file.not_json"));
    TideAreaReader reader(name, as_of.value_or(Date()));
    for (const auto& item : table.items()) {
        reader.add_area(item.key(), item.value());
    }
    // Last, so that nobody looks up the date of a file that is of no use.
    AnnexFile file = reader.finish();
    if (!as_of) {
        throw InputError({name}, Phrase("tide_file.no_date"));
    }
    return file;
}

} // namespace kijun
