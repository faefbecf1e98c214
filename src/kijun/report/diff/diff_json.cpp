#include "kijun/report/diff/diff_json.h"

#include "kijun/model/rule/quantity.h"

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

Json change_json(Json json, const Change& change) {
    const auto texts = [](const std::optional<CriterionVersion>& version) {
        return version ? Json(version->footnotes) : Json::array();
    };
    const bool is_added = change.kind == ChangeKind::added;
    json["warning"] = change.warning.name();
    json["hazard"] = text_json(change.hazard);
    json["element"] = text_json(change.element);
    json["zone"] = text_json(change.zone);
    json["kind"] = to_string(change.kind);
    json["before"] = change.before ? Json(change.before->rule->text) : Json();
    json["after"] = change.after ? Json(change.after->rule->text) : Json();
    json["reached"] = text_json(change.reach.name());
    json["thresholds"] = thresholds_json(change.thresholds);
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
    return json;
}

Json zones_json(Json json, const ZoneChange& change) {
    json.update({{"warning", change.warning.name()},
                 {"element", text_json(change.element)},
                 {"kind", to_string(change.kind)},
                 {"before", array_of(change.before, text_json)},
                 {"after", array_of(change.after, text_json)},
                 {"thresholds", thresholds_json(change.thresholds)}});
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

Json annex_change_json(const AnnexChange& grid) {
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
    return json;
}

} // namespace

Json thresholds_json(const std::vector<ThresholdChange>& changes) {
    return array_of(changes, threshold_json);
}

Json area_json(const Area& area) {
    return {{"area_code", text_json(area.code)},
            {"area_name", text_json(area.name)},
            {"forecast_area", text_json(area.forecast_area)}};
}

Json diff_json(const Diff& diff) {
    Json changes = Json::array();
    Json zones = Json::array();
    Json headings = Json::array();
    Json areas = Json::array();
    for (const SheetDiff& area : diff.areas) {
        Json heading = heading_json(area);
        for (const Change& change : area.changes) {
            changes.push_back(change_json(heading, change));
        }
        for (const ZoneChange& change : area.zones) {
            zones.push_back(zones_json(heading, change));
        }
        if (!area.before || !area.after) {
            headings.push_back(
                area_change_json(heading, area.after ? "first_appears" : "not_yet_there", "", ""));
        }
        for (const HeadingChange& change : area.headings) {
            headings.push_back(
                area_change_json(heading, to_string(change.kind), change.before, change.after));
        }
        heading["differs"] = area.differs();
        heading["criteria_cut_off"] = area.not_compared;
        heading["unread_rows"] = area.unread_rows;
        areas.push_back(std::move(heading));
    }
    // Every key comes first: adding one copies the values that are there already.
    Json json = {{"changes", nullptr},      {"grid_changes", nullptr}, {"zone_changes", nullptr},
                 {"area_changes", nullptr}, {"areas", nullptr},        {"not_compared", nullptr}};
    if (const auto& observed = diff.observed) {
        json["observations"] = {{"station", text_json(observed->station)},
                                {"from", observed->from},
                                {"to", observed->to}};
    }
    json["changes"] = std::move(changes);
    json["grid_changes"] = array_of(diff.grids, annex_change_json);
    json["zone_changes"] = std::move(zones);
    json["area_changes"] = std::move(headings);
    json["areas"] = std::move(areas);
    json["not_compared"] = array_of(diff.not_compared, area_json);
    return json;
}

} // namespace kijun
