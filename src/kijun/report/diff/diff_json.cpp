#include "kijun/report/diff/diff_json.h"

#include "kijun/model/rule/input.h"
#include "kijun/model/rule/wording.h"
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
            {"before", text_json(detail.before)},
            {"after", text_json(detail.after)},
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

/// The area and the dates, with which every item of a sheet's diff begins.
Json heading_json(const SheetDiff& diff) {
    Json json = area_json(diff.area);
    json["from"] = diff.before ? Json(to_string(diff.before->as_of)) : Json();
    json["to"] = diff.after ? Json(to_string(diff.after->as_of)) : Json();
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
    json["reached"] = text_json(change.reach ? change.reach->name() : "");
    json["examples"] = examples_json(change.reach);
    json["thresholds"] = thresholds_json(change.thresholds, phrases);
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
        const Reach reach = change.reach.value_or(Reach());
        const bool has_verdict = !reach.name().empty() || needs_verdict(change);
        json["reached_phrase"] =
            text_json(has_verdict ? relation_phrase(reach.relation).text() : "");
        json["example_phrase"] = text_json(examples_phrase(reach).text());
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
                 {"thresholds", thresholds_json(change.thresholds, phrases)}});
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

Json annex_row_change_json(const AnnexRowChange& cell) {
    return {{"mesh", text_json(cell.mesh)},       {"river_code", text_json(cell.river_code)},
            {"name", text_json(cell.name)},       {"kind", to_string(cell.kind)},
            {"reached", name_json(cell.reached)}, {"values", array_of(cell.values, value_json)}};
}

Json annex_change_json(const AnnexChange& grid, Phrases phrases) {
    Json json = area_json(grid.area);
    json.update({{"from", name_json(grid.before)},
                 {"to", name_json(grid.after)},
                 {"annex", grid.annex},
                 {"added", grid.added},
                 {"removed", grid.removed},
                 {"changed", grid.changed},
                 {"sooner", grid.sooner},
                 {"later", grid.later}});
    if (!grid.cells.empty()) {
        json["cells"] = array_of(grid.cells, annex_row_change_json);
    }
    if (phrases == Phrases::with) {
        json["lines"] = Json::array({phrase(grid)});
        for (const AnnexRowChange& row : grid.cells) {
            if (row.mesh.empty()) {
                json["lines"].push_back(phrase(row));
            }
        }
    }
    return json;
}

Json compared_area_json(Json json, const SheetDiff& area, Phrases phrases) {
    json.get_ref<Json::object_t&>().reserve(13);
    json["differs"] = area.differs();
    json["criteria_cut_off"] = area.not_compared;
    json["unread_rows"] = area.unread_rows;
    json["notes_before"] = area.before ? Json(area.before->notes) : Json::array();
    json["notes_after"] = area.after ? Json(area.after->notes) : Json::array();
    json["predecessor"] = area.predecessor ? area_json(*area.predecessor) : Json();
    json["retired"] = name_json(area.retired);
    if (phrases == Phrases::with) {
        json["lines"] = caveats_of(area);
    }
    return json;
}

Json gaps_json(const Diff& diff) {
    Json gaps = Json::array();
    const auto add = [&gaps](const Area& area, const std::string& annex, std::string_view reason) {
        Json& json = gaps.emplace_back(Json::object());
        // A country without annexes has 16,000 of these, and an object that grows copies itself.
        json.get_ref<Json::object_t&>().reserve(5);
        json["area_code"] = text_json(area.code);
        json["area_name"] = text_json(area.name);
        json["forecast_area"] = text_json(area.forecast_area);
        json["annex"] = annex;
        json["reason"] = reason;
    };
    for (const SheetDiff& area : diff.areas) {
        for (const AnnexGap& gap : area.annexes_not_compared) {
            add(area.area, gap.annex, to_string(gap.reason));
        }
    }
    return gaps;
}

/// For the page, all that is not a change.
std::vector<std::string> page_notes(const Diff& diff) {
    std::vector<std::string> notes;
    for (const SheetDiff& area : diff.areas) {
        for (const std::string& caveat : caveats_of(area)) {
            notes.push_back(
                diff.areas.size() == 1
                    ? caveat
                    : worded("diff.colon", {{"first", area.area.name}, {"second", caveat}}));
        }
    }
    std::ranges::move(annex_caveats_of(diff), std::back_inserter(notes));
    if (!diff.not_compared.empty()) {
        notes.push_back(one_sheet_caveat(diff.not_compared).text());
    }
    return notes;
}

} // namespace

Json thresholds_json(const std::vector<ThresholdChange>& changes, Phrases phrases) {
    return array_of(changes, [phrases](const ThresholdChange& change) {
        Json json = threshold_json(change);
        if (phrases == Phrases::with) {
            json["subject"] = subject_phrase(change).text();
            json["before_phrase"] = threshold_wording(change.before).text();
            json["after_phrase"] = threshold_wording(change.after).text();
            json["reached_phrase"] = reached_phrase(change.reached).text();
        }
        return json;
    });
}

Json area_json(const Area& area) {
    return {{"area_code", text_json(area.code)},
            {"area_name", text_json(area.name)},
            {"forecast_area", text_json(area.forecast_area)}};
}

Json diff_json(const Diff& diff, Phrases phrases) {
    Json changes = Json::array();
    Json zones = Json::array();
    Json headings = Json::array();
    Json areas = Json::array();
    for (const SheetDiff& area : diff.areas) {
        Json heading = heading_json(area);
        for (const Change& change : area.changes) {
            changes.push_back(change_json(heading, change, phrases));
        }
        for (const ZoneChange& change : area.zones) {
            zones.push_back(zones_json(heading, change, phrases));
        }
        if (!area.before || !area.after) {
            headings.push_back(
                area_change_json(heading, area.after ? "first_appears" : "not_yet_there", "", ""));
        }
        for (const HeadingChange& change : area.headings) {
            headings.push_back(
                area_change_json(heading, to_string(change.kind), change.before, change.after));
            if (phrases == Phrases::with) {
                headings.back()["lines"] = Json::array({phrase(change)});
            }
        }
        areas.push_back(compared_area_json(std::move(heading), area, phrases));
    }
    // Every key comes first: adding one copies the values that are there already.
    Json json = {{"changes", nullptr},
                 {"grid_changes", nullptr},
                 {"zone_changes", nullptr},
                 {"area_changes", nullptr},
                 {"areas", nullptr},
                 {"not_compared", nullptr},
                 {"annexes_not_compared", nullptr}};
    if (phrases == Phrases::with) {
        json["notes"] = page_notes(diff);
    }
    for (const auto& [area, annex] : diff.left_out) {
        Json& entry = json["annexes_left_out"].emplace_back(area_json(area));
        entry["annex"] = annex;
    }
    if (const auto& observed = diff.observed) {
        json["observations"] = {{"station", text_json(observed->station)},
                                {"from", observed->from},
                                {"to", observed->to}};
    }
    json["changes"] = std::move(changes);
    json["grid_changes"] = array_of(diff.grids, [phrases](const AnnexChange& grid) {
        return annex_change_json(grid, phrases);
    });
    json["zone_changes"] = std::move(zones);
    json["area_changes"] = std::move(headings);
    json["areas"] = std::move(areas);
    json["not_compared"] = array_of(diff.not_compared, area_json);
    json["annexes_not_compared"] = gaps_json(diff);
    return json;
}

} // namespace kijun
