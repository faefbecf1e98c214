#include "kijun/store/area/area_search.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/area_table.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/statement.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::size_t most_words = 8;

// Each name stands between line feeds, which no key has, so that one search can ask for a part of
// any of them, the start of any, or the whole.
constexpr const char* listed_names_sql = R"(
    SELECT t.kana, t.english, (SELECT max(as_of) FROM _revision WHERE area_id = ?1),
           printf('%s%s%s%s%s%s%s%s%s', char(10), a.name_key, char(10), t.kana_key, char(10),
                  t.english_key, char(10),
                  (SELECT group_concat(name_key, char(10)) FROM _former_name WHERE area_id = ?1),
                  char(10)),
           printf('%s %s %s', a.forecast_area_key, lower(t.region_english),
                  (SELECT group_concat(forecast_area_key, ' ') FROM _former_name WHERE area_id = ?1))
    FROM (SELECT 1) LEFT JOIN _area a ON a.id = ?1 LEFT JOIN _area_table t ON t.code = ?2)";

class AreaMatcher {
public:
    AreaMatcher(const Database& database, std::string_view query)
        : annexes_(database), listed_(database, listed_names_sql) {
        const std::string text = replace_all(normalize(query), "/", " ");
        for (const std::string_view word : split(text, " ")) {
            if (!word.empty() && keys_.size() < most_words) {
                keys_.push_back(name_key(word));
            }
        }
    }

    /// How well the area's own names fit; nothing unless every word fits somewhere.
    std::optional<int> nearness(const StoredArea& area) {
        listed_.with(area.id, area.code).next();
        std::string names = listed_.text(3) + join(area.codes, "\n") + "\n";
        const std::string prefecture = prefecture_of(area);
        std::string regions =
            listed_.text(4) + " " + prefecture + (prefecture == "北海道" ? " hokkaido" : "");
        if (area.id == 0) {
            names += name_key(area.name) + "\n";
            regions += " " + name_key(area.forecast_area + area.annex_key);
        }
        int sum = 0;
        for (const std::string& key : keys_) {
            if (!contains(names, key) && !contains(regions, key)) {
                return std::nullopt;
            }
            for (const std::string& form : {key, "\n" + key, "\n" + key + "\n"}) {
                sum += contains(names, form) ? 1 : 0;
            }
        }
        return sum;
    }

    /// The area that nearness() was last asked about.
    FoundArea found(const StoredArea& area) {
        FoundArea result{area, listed_.text(0), listed_.text(1)};
        if (area.has_sheet) {
            result.latest_as_of = listed_.date(2);
        } else {
            for (const AnnexRevision& revision : annexes_.revisions(area)) {
                result.latest_as_of = std::max(result.latest_as_of, revision.as_of);
            }
        }
        return result;
    }

private:
    AnnexLoader annexes_;
    Statement listed_;
    std::vector<std::string> keys_;
};

} // namespace

std::vector<FoundArea> search_areas(const Database& database, std::string_view query) {
    AreaMatcher matcher(database, query);
    std::vector<std::pair<int, FoundArea>> ranked;
    for (const StoredArea& area : areas_with_revisions(database, "")) {
        if (const auto nearness = matcher.nearness(area)) {
            ranked.emplace_back(-*nearness, matcher.found(area));
        }
    }
    std::ranges::stable_sort(ranked, {}, [](const auto& each) { return each.first; });
    std::vector<FoundArea> areas;
    areas.reserve(ranked.size());
    for (auto& each : ranked) {
        areas.push_back(std::move(each.second));
    }
    return areas;
}

FoundArea with_listed_names(const Database& database, const StoredArea& area) {
    AreaMatcher matcher(database, "");
    matcher.nearness(area);
    return matcher.found(area);
}

} // namespace kijun
