#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/provisional/in_force.h"
#include "kijun/report/diff/diff_json.h"
#include "kijun/report/sheet/sheet_json.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/area/area_search.h"
#include "kijun/store/provisional/provisionals.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <iterator>
#include <map>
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

/// Whether the query is the whole name of several areas: 田辺市, 紀中 or 北海道.
bool names_several(const Database& database, const std::string& query) {
    try {
        return !trim(query).empty() && areas_with_revisions(database, query).size() > 1;
    } catch (const Error&) {
        return false; // most of what is typed is only a part of a name
    }
}

Response areas(Call& call) {
    const std::string query = call.value("q");
    const std::vector<FoundArea> found = call.site().awaits_first_import()
                                             ? std::vector<FoundArea>()
                                             : search_areas(call.database(), query);
    Json json = {{"areas", Json::array()}, {"forecast_areas", regions_meant(query, found)}};
    json["names_several"] =
        !call.site().awaits_first_import() && names_several(call.database(), query);
    for (const FoundArea& each : found) {
        json["areas"].push_back(names_json(each));
    }
    return json_response(json);
}

Json annex_dates_json(const std::vector<AnnexRevision>& revisions) {
    std::set<std::pair<Annex, Date>> distinct;
    for (const AnnexRevision& revision : revisions) {
        distinct.emplace(revision.annex, revision.as_of);
    }
    Json json = Json::array();
    for (const auto& [annex, as_of] : distinct) {
        json.push_back({{"annex", to_string(annex)}, {"as_of", to_string(as_of)}});
    }
    return json;
}

/// The days on which the area's provisional criteria begin, change or end.
std::set<std::string> provisional_days(const Database& database, const StoredArea& area) {
    std::set<std::string> days;
    for (const ProvisionalStep& step : provisional_steps(provisionals_of(database, area))) {
        days.insert(to_string(step.day));
    }
    for (const ProvisionalRevision& revision : provisional_revisions(database, area)) {
        days.insert(to_string(revision.as_of));
        days.insert(to_string(revision.ends.value_or(revision.as_of)));
    }
    return days;
}

/// What is said of provisional criteria above any of the area's numbers. `sheet` may be null.
std::vector<std::string> provisional_texts(AnnexLoader& annexes, const StoredArea& area,
                                           const Sheet* sheet, Date day) {
    // No mesh has the code 0, so this reads which annexes hold, and none of their rows.
    std::vector<Phrase> lines = provisional_lines(annexes.load(area, day, Mesh()));
    if (sheet != nullptr) {
        std::ranges::copy(provisional_lines(*sheet), std::back_inserter(lines));
    }
    std::vector<std::string> texts;
    for (const Phrase& line : lines) {
        if (std::ranges::count(texts, line.text()) == 0) {
            texts.push_back(line.text());
        }
    }
    return texts;
}

Response area(Call& call) {
    const StoredArea stored = call.area();
    const Date day = call.at();
    SheetLoader sheets(call.database());
    AnnexLoader annexes(call.database());
    Json json = names_json(with_listed_names(call.database(), stored));
    json.update({{"at", to_string(day)},
                 {"today", to_string(today())},
                 {"revisions", Json::array()},
                 {"annexes", annex_dates_json(annexes.revisions(stored))},
                 {"predecessors", keyed_json(stored.predecessors)},
                 {"earlier_revisions", Json::array()},
                 {"provisional_days", provisional_days(call.database(), stored)}});
    bool has_sheet_then = false;
    for (const Revision& revision : sheets.lineage(stored)) {
        const bool is_own = revision.area_id == stored.id;
        json[is_own ? "revisions" : "earlier_revisions"].push_back(to_string(revision.as_of));
        has_sheet_then =
            has_sheet_then || (is_own && revision.as_of <= day && !revision.has_ended_by(day));
    }
    std::optional<Sheet> sheet;
    if (has_sheet_then && !stored.is_retired_at(day)) {
        sheet = sheets.load(stored, day);
    }
    json.update(
        {{"as_of", sheet ? Json(to_string(sheet->as_of)) : Json()},
         {"notes", sheet ? notes_json(*sheet) : Json::array()},
         {"provisionals", provisional_texts(annexes, stored, sheet ? &*sheet : nullptr, day)}});
    return json_response(json);
}

Response region(Call& call) {
    const std::vector<StoredArea> members = call.areas();
    SheetLoader sheets(call.database());
    AnnexLoader annexes(call.database());
    Json listed = Json::array();
    std::set<std::string> dates;
    std::vector<AnnexRevision> revisions;
    // An earthquake gives dozens of towns the same sentence.
    std::map<std::string, std::vector<Phrase>> names_by_text;
    for (const StoredArea& member : members) {
        listed.push_back(names_json(with_listed_names(call.database(), member)));
        for (const Revision& revision : sheets.revisions(member)) {
            dates.insert(to_string(revision.as_of));
        }
        for (const AnnexRevision& revision : annexes.revisions(member)) {
            dates.insert(to_string(revision.as_of));
            revisions.push_back(revision);
        }
        dates.merge(provisional_days(call.database(), member));
        for (const std::string& text : provisional_texts(annexes, member, nullptr, call.at())) {
            names_by_text[text].push_back(
                Phrase::verbatim(member.name.empty() ? member.code : member.name));
        }
    }
    std::vector<std::string> provisionals;
    provisionals.reserve(names_by_text.size());
    for (const auto& [text, names] : names_by_text) {
        provisionals.push_back(Phrase::joined(names).text() + ": " + text);
    }
    return json_response({{"areas", std::move(listed)},
                          {"at", to_string(call.at())},
                          {"dates", dates},
                          {"annexes", annex_dates_json(revisions)},
                          {"provisionals", provisionals}});
}

} // namespace

std::vector<Route> area_routes() {
    return {
        {"GET", "/api/areas", {"q"}, areas},
        {"GET", "/api/area", {"area", "at"}, area},
        {"GET", "/api/region", {"area", "at"}, region},
    };
}

} // namespace kijun::web
