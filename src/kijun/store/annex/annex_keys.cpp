#include "kijun/store/annex/annex_keys.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/model/annex/namesakes.h"
#include "kijun/model/annex/row_sets.h"
#include "kijun/store/annex/mesh_tables.h"
#include "kijun/store/area/area_table.h"
#include "kijun/store/area/areas.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace kijun {
namespace {

/// In meshes. The closest namesakes, the two 池田町, are further apart than this.
constexpr int nearby = 20;

/// Whether the rectangles around two sets of meshes come near each other.
bool lie_near(const std::vector<Mesh>& first, const std::vector<Mesh>& second) {
    const auto are_near_along = [&](int (*place_of)(Mesh)) {
        const auto [least, most] = std::ranges::minmax(first, {}, place_of);
        const auto [other_least, other_most] = std::ranges::minmax(second, {}, place_of);
        return place_of(least) <= place_of(other_most) + nearby &&
               place_of(other_least) <= place_of(most) + nearby;
    };
    return !first.empty() && !second.empty() && are_near_along(row_of) && are_near_along(column_of);
}

/// What the database knows of the areas that have the names of those in a 別添.
class NamesakeFinder {
public:
    explicit NamesakeFinder(const Database& database)
        : database_(database), statements_(database), tables_(database) {
        Statement& sheets = statements_[R"(
            SELECT r.area_name, r.forecast_area, coalesce(r.code, a.code), r.municipal_group,
                   coalesce(a.code, '@' || a.id)
            FROM _revision r JOIN _area a ON a.id = r.area_id ORDER BY r.as_of)"];
        for (sheets.with(); sheets.next();) {
            mentions_.emplace(name_key(sheets.text(0)),
                              Mention{{sheets.text(0), sheets.text(1), sheets.text(2)},
                                      sheets.text(3),
                                      sheets.text(4)});
        }
        Statement& annexes = statements_[R"(
            SELECT name_key, min(name), key FROM _annex_revision
            WHERE annex <> '別添' AND name <> '' GROUP BY 1, 3)"];
        for (annexes.with(); annexes.next();) {
            mentions_.emplace(
                annexes.text(0),
                Mention{{annexes.text(1), "", annexes.text(2)}, "", owner_of(annexes.text(2))});
        }
    }

    /// `groups` are name_keys.
    std::vector<Namesake> find(const NamedArea& area, const std::set<std::string>& groups) {
        std::vector<Namesake> found;
        const auto add = [&](const Mention& mention) -> Namesake& {
            auto known = std::ranges::find(found, mention.owner, &Namesake::owner);
            if (known == found.end()) {
                known = found.insert(known,
                                     {mention.owner, mention.area.code, area_label(mention.area)});
            }
            known->regions.insert(
                {name_key(mention.area.forecast_area), mention.area.code.substr(0, 2)});
            known->regions.erase("");
            known->is_in_group |=
                !mention.group.empty() && groups.contains(name_key(mention.group));
            return *known;
        };
        const std::string key = name_key(area.name);
        for (const ListedArea& listed : namesakes_of(database_, key)) {
            add({{listed.name, listed.region, listed.code},
                 listed.municipal_group,
                 owner_of(listed.code)})
                .is_listed = true;
        }
        for (auto [mention, end] = mentions_.equal_range(key); mention != end; ++mention) {
            add(mention->second);
        }
        const std::vector<Mesh> meshes = tables_.meshes_under(area.key);
        for (Namesake& namesake : found) {
            const std::vector<Mesh> own = tables_.meshes_under(namesake.code);
            namesake.shares_meshes = share_a_mesh(meshes, own);
            namesake.is_far = !own.empty() && !lie_near(meshes, own);
        }
        return found;
    }

private:
    struct Mention {
        Area area;
        std::string group;
        std::string owner;
    };

    std::string owner_of(const std::string& code) const { return codes_of(database_, code).back(); }

    const Database& database_;
    StatementCache statements_;
    MeshTables tables_;
    /// By name_key.
    std::multimap<std::string, Mention> mentions_;
};

std::vector<NamedArea> named_areas(const Database& database) {
    Statement select(database, R"(
        SELECT key, r.name, municipal_group, source_id FROM _annex_source s
        JOIN _annex_part ON source_id = s.id JOIN _annex_revision r ON r.id = revision_id
        WHERE s.annex = '別添' ORDER BY key, r.as_of)");
    std::vector<NamedArea> areas;
    std::vector<std::set<std::string>> groups;
    while (select.next()) {
        if (areas.empty() || areas.back().key != select.text(0)) {
            areas.push_back({select.text(0), select.text(1)});
            groups.emplace_back();
        }
        groups.back().insert(name_key(select.text(2)));
        areas.back().files.insert(select.id(3));
    }
    if (!areas.empty()) {
        NamesakeFinder finder(database);
        for (std::size_t i = 0; i < areas.size(); ++i) {
            areas[i].namesakes = finder.find(areas[i], groups[i]);
        }
    }
    return areas;
}

} // namespace

std::string key_of_named_area(const Database& database, const std::string& group,
                              const std::string& name, const std::vector<Mesh>& meshes,
                              const std::set<std::string>& taken) {
    MeshTables tables(database);
    Statement select(database, R"(
        SELECT key, max(municipal_group = ?1) FROM _annex_revision
        WHERE annex = '別添' AND name_key = ?2 GROUP BY key ORDER BY 2 DESC, 1)");
    for (select.with(group, name_key(name)); select.next();) {
        // A group may be renamed, and two far places may have both names in common.
        const std::vector<Mesh> stored = tables.meshes_under(select.text(0));
        if (!taken.contains(select.text(0)) &&
            (select.integer(1) != 0 ? lie_near(meshes, stored) : share_a_mesh(meshes, stored))) {
            return select.text(0);
        }
    }
    Statement exists(database, "SELECT 1 FROM _annex_key WHERE key = ?");
    std::string key = group + "/" + name;
    for (int number = 2; taken.contains(key) || exists.find(key); ++number) {
        key = fmt::format("{}({})/{}", group, number, name);
    }
    return key;
}

std::vector<UncodedArea> tie_annex_areas(const Database& database) {
    const std::vector<NamedArea> areas = named_areas(database);
    const std::vector<const Namesake*> chosen = choose_namesakes(areas);
    StatementCache statements(database);
    std::vector<UncodedArea> uncoded;
    for (std::size_t i = 0; i < areas.size(); ++i) {
        const Namesake none{areas[i].key};
        const Namesake& tied = chosen[i] != nullptr ? *chosen[i] : none;
        statements[R"(
            UPDATE _annex_key SET code = ?2, owner = ?3, area_id = iif(
                ?3 = key, NULL, iif(?2 IS NULL, CAST(substr(?3, 2) AS INTEGER), area_id))
            WHERE key = ?1 AND (code IS NOT ?2 OR owner <> ?3))"]
            .run(areas[i].key, or_null(tied.code), tied.owner);
        if (tied.code.empty()) {
            UncodedArea& area = uncoded.emplace_back(
                UncodedArea{areas[i].key, areas[i].name, areas[i].files, chosen[i] != nullptr});
            std::ranges::transform(areas[i].namesakes, std::back_inserter(area.namesakes),
                                   &Namesake::label);
        }
    }
    execute(database, R"(
        UPDATE _annex_key SET area_id = t.area_id, owner = t.owner
        FROM (SELECT k.key, a.id AS area_id, coalesce(a.code, k.code) AS owner FROM _annex_key k
              LEFT JOIN _area a ON a.id = coalesce((SELECT id FROM _area WHERE code = k.code),
                                                  (SELECT area_id FROM _former_code WHERE code = k.code))
              WHERE k.code IS NOT NULL) t
        WHERE t.key = _annex_key.key
          AND (_annex_key.area_id IS NOT t.area_id OR _annex_key.owner <> t.owner))");
    return uncoded;
}

} // namespace kijun
