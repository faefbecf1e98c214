#include "kijun/report/diff/diff_json.h"

#include "kijun/model/rule/input.h"
#include "kijun/report/annex/annex_summary.h"
#include "kijun/report/diff/annex_phrases.h"
#include "kijun/report/diff/diff_caveats.h"
#include "kijun/report/diff/diff_phrases.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace kijun {
namespace {

Json text_json(std::string_view text) {
    return json_of(text_or_null(text));
}

template <typename Named>
Json name_json(const std::optional<Named>& value) {
    return value ? Json(to_string(*value)) : Json();
}

template <typename Item, typename Convert>
Json array_of(const std::vector<Item>& items, Convert convert) {
    Json array = Json::array();
    for (const Item& item : items) {
        array.push_back(convert(item));
    }
    return array;
}

Json threshold_json(const ThresholdChange& change) {
    return {{"quantity", change.after.quantity},
            {"before", json_of(change.before.value)},
            {"after", json_of(change.after.value)},
            {"reached", to_string(change.reached)},
            {"unit", text_json(unit_of(change.after.quantity))},
            {"op_before", to_string(change.before.op)},
            {"op_after", to_string(change.after.op)},
            {"value_to_before", json_of(number_or_null(change.before.value_to))},
            {"value_to_after", json_of(number_or_null(change.after.value_to))},
            {"zone", text_json(change.scope.zone)},
            {"season", text_json(change.scope.season)},
            {"station", text_json(change.scope.station)},
            {"river", text_json(change.scope.river)}};
}

Json detail_json(const Detail& detail) {
    return {{"kind", to_string(detail.kind)},
            {"before", text_json(detail.before.english())},
            {"after", text_json(detail.after.english())},
            {"reached", name_json(detail.reached)}};
}

/// With only what makes a difference. `values` can be given to `eval` as they are.
Json example_json(std::string_view side, const Example& example) {
    Json json = {{"reaches", side}, {"values", Json::object()}};
    for (const auto& [input, value] : example.values) {
        const auto known = find_input(input);
        json["values"][input] =
            known && known->is_flag ? Json(format_input(input, value)) : json_of(value);
    }
    for (const auto& [annex, meshes] : example.annex_meshes) {
        json["annex_meshes"][annex] = json_of(meshes);
    }
    if (!example.zones.empty()) {
        json["zones"] = example.zones;
    }
    if (example.seasons) {
        json["seasons"] = *example.seasons;
    }
    if (example.day) {
        json["day"] = fmt::format("{:02}-{:02}", example.day->month, example.day->day);
    }
    if (!example.river.empty()) {
        json["river"] = example.river;
    }
    if (!example.station.empty()) {
        json["station"] = example.station;
    }
    if (example.lead_time) {
        json["lead_time"] = json_of(*example.lead_time);
    }
    return json;
}

Json examples_json(const std::optional<Reach>& reach) {
    Json examples = Json::array();
    if (reach && reach->only_before) {
        examples.push_back(example_json("before", *reach->only_before));
    }
    if (reach && reach->only_after) {
        examples.push_back(example_json("after", *reach->only_after));
    }
    return examples;
}

Json tally_json(const std::optional<Tally>& tally) {
    return tally ? Json{{"spans", tally->spans},
                        {"met_steps", tally->met_steps},
                        {"unknown_steps", tally->unknown_steps},
                        {"missing", tally->missing}}
                 : Json();
}

/// The area and the dates, with which every item begins.
Json dated_area_json(const Area& area, const DatePair& dates) {
    Json json = area_json(area);
    json["from"] = name_json(dates.before);
    json["to"] = name_json(dates.after);
    return json;
}

Json change_json(Json json, const Change& change, Phrases phrases) {
    const auto texts = [](const std::optional<CriterionVersion>& version) {
        return version ? Json(version->footnotes) : Json::array();
    };
    const bool is_added = change.kind == ChangeKind::added;
    // An object that grows copies what it holds.
    json.get_ref<Json::object_t&>().reserve(28);
    json["warning"] = change.warning.name();
    json["hazard"] = text_json(change.hazard);
    json["element"] = text_json(change.element);
    json["zone"] = text_json(change.zone);
    json["kind"] = to_string(change.kind);
    json["before"] = change.before ? Json(change.before->rule->text) : Json();
    json["after"] = change.after ? Json(change.after->rule->text) : Json();
    add_effect_json(change, phrases, json);
    json["details"] = array_of(change.details, detail_json);
    json["footnotes_before"] = texts(change.before);
    json["footnotes_after"] = texts(change.after);
    json["replaces"] = is_added ? Json(change.counterparts) : Json::array();
    json["replaced_by"] = is_added ? Json::array() : Json(change.counterparts);
    json["outside_other_layout"] = change.outside_other_layout;
    json["affects"] = change.affects;
    json["unparsed"] = change.by_text();
    if (const auto& effect = change.effect) {
        json["effect"] = {{"before", tally_json(effect->before)},
                          {"after", tally_json(effect->after)},
                          {"steps", effect->steps},
                          {"step", effect->step_name}};
    }
    if (phrases == Phrases::with) {
        Change parts = change;
        parts.reach.reset();
        json["lines"] = remarks_on(parts);
    }
    return json;
}

Json zones_json(Json json, const ZoneChange& change, Phrases phrases) {
    json.update({{"warning", change.warning.name()},
                 {"element", text_json(change.element)},
                 {"kind", to_string(change.kind)},
                 {"before", array_of(change.before, text_json)},
                 {"after", array_of(change.after, text_json)},
                 {"thresholds", array_of(change.thresholds, threshold_json)}});
    if (phrases == Phrases::with) {
        json["lines"] = Json::array({phrase(change)});
        for (const ThresholdChange& threshold : change.thresholds) {
            json["lines"].push_back(phrase(threshold));
        }
    }
    return json;
}

Json area_change_json(Json json, std::string_view kind, std::string_view before,
                      std::string_view after) {
    json.update({{"kind", kind}, {"before", text_json(before)}, {"after", text_json(after)}});
    return json;
}

Json value_json(const ValueChange& value) {
    return {{"warning", value.warning},
            {"element", text_json(value.element)},
            {"quantity", value.quantity},
            {"rain_1h", json_of(number_or_null(value.rain_1h))},
            {"before", json_of(number_or_null(value.before))},
            {"after", json_of(number_or_null(value.after))}};
}

Json annex_row_change_json(const AnnexRowChange& row) {
    return {{"mesh", text_json(row.mesh)},       {"river_code", text_json(row.river_code)},
            {"name", text_json(row.name)},       {"kind", to_string(row.kind)},
            {"reached", name_json(row.reached)}, {"values", array_of(row.values, value_json)}};
}

Json move_json(const WarningMove& move) {
    return {{"warning", move.warning},
            {"element", text_json(move.element)},
            {"before", ranges_json(move.before)},
            {"after", ranges_json(move.after)},
            {"lowered", move.lowered},
            {"raised", move.raised},
            {"both", move.both},
            {"gained", move.gained},
            {"lost", move.lost}};
}

Json annex_change_json(const Area& area, const AnnexChange& change, Phrases phrases) {
    Json json = dated_area_json(area, {change.before, change.after});
    json.update({{"annex", to_string(change.annex)},
                 {"added", change.added},
                 {"removed", change.removed},
                 {"changed", change.changed},
                 {"sooner", change.sooner},
                 {"later", change.later},
                 {"missing", change.missing},
                 {"ranges", array_of(change.moves, move_json)}});
    if (!change.rows.empty()) {
        json["cells"] = array_of(change.rows, annex_row_change_json);
    }
    if (phrases == Phrases::with) {
        std::vector<std::string> lines = remarks_on(change);
        lines.insert(lines.begin(), phrase(change));
        json["lines"] = lines;
    }
    return json;
}

Json provisional_change_json(const Area& area, const ProvisionalStep& step, Phrases phrases) {
    Json json = area_json(area);
    json.update({{"date", to_string(step.day)},
                 {"quantity", step.quantity},
                 {"before", json_of(step.before)},
                 {"after", json_of(step.after)},
                 {"reason", text_json(step.reason)}});
    if (phrases == Phrases::with) {
        json["lines"] = Json::array({provisional_wording(step).text()});
    }
    return json;
}

Json compared_area_json(const AreaDiff& area, Phrases phrases) {
    const SheetDiff none{area.area};
    const SheetDiff& sheet = area.sheet ? *area.sheet : none;
    Json json = dated_area_json(sheet.area, area.dates());
    json.get_ref<Json::object_t&>().reserve(13);
    json["differs"] = area.differs();
    json["criteria_cut_off"] = sheet.not_compared;
    json["unread_rows"] = sheet.unread_rows;
    json["notes_before"] = sheet.before ? Json(sheet.before->notes) : Json::array();
    json["notes_after"] = sheet.after ? Json(sheet.after->notes) : Json::array();
    json["predecessor"] = sheet.predecessor ? area_json(*sheet.predecessor) : Json();
    json["retired"] = name_json(sheet.retired);
    if (phrases == Phrases::with) {
        json["lines"] = caveats_of(area);
    }
    return json;
}

void add_sheet_lists(const SheetDiff& sheet, Phrases phrases, Json& lists) {
    const Json heading = dated_area_json(sheet.area, dates_of(sheet));
    for (const Change& change : sheet.changes) {
        lists["changes"].push_back(change_json(heading, change, phrases));
    }
    for (const ZoneChange& change : sheet.zones) {
        lists["zone_changes"].push_back(zones_json(heading, change, phrases));
    }
    Json& headings = lists["area_changes"];
    if (!sheet.before || !sheet.after) {
        headings.push_back(
            area_change_json(heading, sheet.after ? "first_appears" : "not_yet_there", "", ""));
    }
    for (const HeadingChange& change : sheet.headings) {
        headings.push_back(
            area_change_json(heading, to_string(change.kind), change.before, change.after));
        if (phrases == Phrases::with) {
            headings.back()["lines"] = Json::array({phrase(change)});
        }
    }
}

void add_omitted_lists(const AreaDiff& area, Json& lists) {
    if (area.has_one_sheet) {
        lists["not_compared"].push_back(area_json(area.area));
    }
    for (const AnnexGap& gap : area.gaps) {
        Json& json = lists["annexes_not_compared"].emplace_back(area_json(area.area));
        json["annex"] = gap.annex;
        json["reason"] = to_string(gap.reason);
    }
    for (const Annex annex : area.annexes_left_out) {
        lists["annexes_left_out"].emplace_back(area_json(area.area))["annex"] = to_string(annex);
    }
}

/// For the page, all that is not a change.
std::vector<std::string> page_notes(const Diff& diff) {
    std::vector<std::string> notes;
    for (const AreaDiff& area : diff.areas) {
        for (const std::string& caveat : caveats_of(area)) {
            notes.push_back(
                diff.areas.size() == 1
                    ? caveat
                    : worded("diff.colon", {{"first", area.area.name}, {"second", caveat}}));
        }
    }
    std::ranges::move(omissions_of(diff), std::back_inserter(notes));
    return notes;
}

} // namespace

Json area_json(const Area& area) {
    return {{"area_code", text_json(area.code)},
            {"area_name", text_json(area.name)},
            {"forecast_area", text_json(area.forecast_area)}};
}

void add_effect_json(const Change& change, Phrases phrases, Json& json) {
    json["reached"] = text_json(change.reach ? change.reach->name() : "");
    json["examples"] = examples_json(change.reach);
    json["thresholds"] = array_of(change.thresholds, threshold_json);
    if (phrases == Phrases::with) {
        json["reached_phrase"] = text_json(verdict_phrase(change).text());
        json["example_phrase"] = text_json(examples_phrase(change.reach.value_or(Reach())).text());
    }
}

Json diff_json(const Diff& diff, Phrases phrases) {
    Json json = {{"differs", diff.differs()}};
    for (const char* list : {"changes", "grid_changes", "provisional_changes", "zone_changes",
                             "area_changes", "areas", "not_compared", "annexes_not_compared"}) {
        json[list] = Json::array();
    }
    if (phrases == Phrases::with) {
        json["notes"] = page_notes(diff);
    }
    if (const auto& observed = diff.observed) {
        json["observations"] = {{"station", text_json(observed->station)},
                                {"from", observed->from},
                                {"to", observed->to}};
    }
    for (const AreaDiff& area : diff.areas) {
        if (area.sheet) {
            add_sheet_lists(*area.sheet, phrases, json);
        }
        for (const AnnexChange& change : area.annexes) {
            json["grid_changes"].push_back(annex_change_json(area.area, change, phrases));
        }
        for (const ProvisionalStep& step : area.provisionals) {
            json["provisional_changes"].push_back(
                provisional_change_json(area.area, step, phrases));
        }
        if (area.is_compared()) {
            json["areas"].push_back(compared_area_json(area, phrases));
        }
        add_omitted_lists(area, json);
    }
    return json;
}

} // namespace kijun
