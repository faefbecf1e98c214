#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/report/diff/diff_json.h"
#include "kijun/report/sheet/sheet_json.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/area/area_search.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>

namespace kijun::web {
namespace {

Json keyed_json(const Area& area) {
    Json json = area_json(area);
    json["key"] = key_of(area);
    return json;
}

Json keyed_json(const std::vector<Area>& list) {
    Json json = Json::array();
    for (const Area& area : list) {
        json.push_back(keyed_json(area));
    }
    return json;
}

Json names_json(const FoundArea& area) {
    Json json = keyed_json(area);
    json["kana"] = json_of(text_or_null(area.kana));
    json["english"] = json_of(text_or_null(area.english));
    json["latest_as_of"] = to_string(area.latest_as_of);
    json["has_sheet"] = area.has_sheet;
    json["retired"] = area.retired ? Json(to_string(*area.retired)) : Json();
    json["successors"] = keyed_json(area.successors);
    return json;
}

/// The 府県予報区 of what one word found, unless it is a part of some area's own name.
std::vector<std::string> regions_meant(const std::string& query,
                                       const std::vector<FoundArea>& found) {
    const std::string word(trim(normalize(query)));
    if (word.empty() || contains(word, " ") || contains(word, "/")) {
        return {};
    }
    const std::string key = name_key(word);
    std::vector<std::string> regions;
    for (const FoundArea& area : found) {
        if (contains(name_key(join({area.name, area.kana, area.english, area.code}, "|")), key)) {
            return {};
        }
        if (!area.forecast_area.empty() && std::ranges::count(regions, area.forecast_area) == 0) {
            regions.push_back(area.forecast_area);
        }
    }
    return regions;
}

Response areas(Call& call) {
    const std::string query = call.value("q");
    const std::vector<FoundArea> found = call.site().awaits_first_import()
                                             ? std::vector<FoundArea>()
                                             : search_areas(call.database(), query);
    Json json = {{"areas", Json::array()}, {"forecast_areas", regions_meant(query, found)}};
    for (const FoundArea& each : found) {
        json["areas"].push_back(names_json(each));
    }
    return json_response(json);
}

Response area(Call& call) {
    const StoredArea stored = call.area();
    Json json = names_json(with_listed_names(call.database(), stored));
    json.update({{"at", to_string(call.at())},
                 {"today", to_string(today())},
                 {"revisions", Json::array()},
                 {"annexes", Json::array()},
                 {"predecessors", keyed_json(stored.predecessors)},
                 {"earlier_revisions", Json::array()}});
    SheetLoader loader(call.database());
    std::optional<Revision> in_view;
    for (const Revision& revision : loader.lineage(stored)) {
        const bool is_own = revision.area_id == stored.id;
        json[is_own ? "revisions" : "earlier_revisions"].push_back(to_string(revision.as_of));
        if (is_own && revision.as_of <= call.at()) {
            in_view = revision;
        }
    }
    json["notes"] = in_view ? notes_json(loader.load(in_view->id)) : Json::array();
    for (const AnnexRevision& revision : AnnexLoader(call.database()).revisions(stored)) {
        json["annexes"].push_back(
            {{"annex", to_string(revision.annex)}, {"as_of", to_string(revision.as_of)}});
    }
    return json_response(json);
}

Response region(Call& call) {
    const std::vector<StoredArea> members = call.areas();
    SheetLoader sheets(call.database());
    AnnexLoader annexes(call.database());
    Json listed = Json::array();
    std::set<std::string> dates;
    for (const StoredArea& member : members) {
        listed.push_back(names_json(with_listed_names(call.database(), member)));
        for (const Revision& revision : sheets.revisions(member)) {
            dates.insert(to_string(revision.as_of));
        }
        for (const AnnexRevision& revision : annexes.revisions(member)) {
            dates.insert(to_string(revision.as_of));
        }
    }
    return json_response({{"areas", std::move(listed)}, {"dates", dates}});
}

} // namespace

std::vector<Route> area_routes() {
    return {
        {"GET", "/api/areas", {"q"}, areas},
        {"GET", "/api/area", {"area", "at"}, area},
        {"GET", "/api/region", {"area"}, region},
    };
}

} // namespace kijun::web
