#include "kijun/report/sheet/sheet_json.h"

#include "kijun/model/provisional/in_force.h"
#include "kijun/model/rule/describe.h"
#include "kijun/model/rule/quantity.h"
#include "kijun/model/rule/wording.h"
#include "kijun/model/sheet/misprint.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace kijun {
namespace {

Json optional_text(std::string_view text) {
    return json_of(text_or_null(text));
}

Json day_json(const std::optional<MonthDay>& day) {
    return day ? Json(fmt::format("{:02}-{:02}", day->month, day->day)) : Json();
}

Json annex_json(const AnnexReference& annex) {
    Json lead;
    if (annex.lead_time) {
        lead = {{"kind", to_string(annex.lead_time->kind)},
                {"from_hours", json_of(annex.lead_time->from_hours)},
                {"to_hours", json_of(annex.lead_time->to_hours)}};
    }
    return {{"annex", annex.annex},
            {"warning", optional_text(annex.warning)},
            {"scope", optional_text(annex.scope)},
            {"min_cells", json_of(number_or_null(annex.min_cells))},
            {"lead_time", lead}};
}

Json season_json(const InSeason& season) {
    Json periods = Json::array();
    for (const Period& period : season.periods) {
        periods.push_back({{"name", optional_text(period.name)},
                           {"from", day_json(period.from)},
                           {"to", day_json(period.to)}});
    }
    return {{"season", season.label}, {"periods", periods}};
}

Json node_fields(const Node& node) {
    return std::visit(Overloaded{
                          [](const Comparison& c) -> Json {
                              return {{"quantity", c.quantity},
                                      {"op", to_string(c.op)},
                                      {"value", json_of(c.value)},
                                      {"value_to", json_of(number_or_null(c.value_to))},
                                      {"unit", optional_text(unit_of(c.quantity))},
                                      {"approximate", c.approximate},
                                      {"normal", json_of(number_or_null(c.normal))}};
                          },
                          [](const Flag& flag) -> Json {
                              return {{"quantity", flag.quantity}};
                          },
                          [](const Judgement& judgement) -> Json {
                              return {{"judgement", judgement.name}};
                          },
                          [](const Reference& reference) -> Json {
                              return {{"warning", reference.warning}};
                          },
                          [](const AnnexReference& annex) { return annex_json(annex); },
                          [](const InSeason& season) { return season_json(season); },
                          [](const InZone& in) -> Json {
                              return {{"zone", in.label}, {"zones", in.zones}};
                          },
                          [](const AtStation& at) -> Json {
                              return {{"station", at.station}};
                          },
                          [](const OnRiver& on) -> Json {
                              return {{"river", on.river}};
                          },
                          [](const Lasting& lasting) -> Json {
                              return {{"count", json_of(number_or_null(lasting.count))},
                                      {"unit", to_string(lasting.unit)},
                                      {"judgement", optional_text(lasting.judgement)}};
                          },
                          [](const Remark& remark) -> Json {
                              return {{"text", remark.text}};
                          },
                          [](const auto&) { return Json::object(); },
                      },
                      node);
}

Json criterion_json(const Criterion& criterion, const Sheet& sheet) {
    const Rule& rule = *criterion.rule;
    Json marks = Json::array();
    for (const std::size_t footnote : criterion.footnotes) {
        marks.push_back(sheet.footnotes[footnote].mark);
    }
    Json json = labels_json(criterion);
    json.update({{"status", to_string(rule.status())},
                 {"text", rule.text},
                 {"normal_text", criterion.normal ? Json(criterion.normal->text) : Json()},
                 {"may_be_lowered", criterion.may_be_lowered},
                 {"original", criterion.original},
                 {"source_line", criterion.source_line},
                 {"reading", rule.condition ? Json(describe(*rule.condition)) : Json()},
                 {"problem", optional_text(rule.cause.text())},
                 {"correction", optional_text(rule.correction)},
                 {"footnotes", marks},
                 {"condition", rule.condition ? condition_json(*rule.condition) : Json()}});
    return json;
}

Json footnote_json(const Footnote& footnote) {
    Json stations = Json::array();
    for (const StationValue& value : footnote.station_values) {
        stations.push_back({{"station", value.station},
                            {"quantity", value.quantity},
                            {"value", json_of(value.value)}});
    }
    return {{"mark", footnote.mark},
            {"text", footnote.text},
            {"source_line", footnote.source_line},
            {"station_values", stations}};
}

} // namespace

Json heading_json(const Sheet& sheet) {
    return {{"area_code", optional_text(sheet.area.code)},
            {"area_name", sheet.area.name},
            {"forecast_area", sheet.area.forecast_area},
            {"as_of", to_string(sheet.as_of)}};
}

Json labels_json(const Criterion& criterion) {
    const Warning& warning = criterion.warning;
    return {{"class", to_string(warning.warning_class)},
            {"level", json_of(number_or_null(warning.level))},
            {"phenomenon", warning.phenomenon},
            {"warning", warning.name()},
            {"hazard", optional_text(criterion.hazard)},
            {"element", optional_text(criterion.element)},
            {"zone", optional_text(criterion.zone)},
            {"zone_kind", criterion.zone_kind ? Json(to_string(*criterion.zone_kind)) : Json()}};
}

Json condition_json(const Condition& condition) {
    Json json = {{"kind", kind_name(condition.node)}};
    json.update(node_fields(condition.node));
    json["words"] = condition.words;
    json["phrase"] = node_heading(condition.node).text();
    for (const Condition& child : condition.children) {
        json["children"].push_back(condition_json(child));
    }
    return json;
}

Json notes_json(const Sheet& sheet) {
    Json notes = Json::array();
    for (const Footnote* note : sheet.general_notes()) {
        notes.push_back({{"mark", optional_text(note->mark)},
                         {"text", note->text},
                         {"source_line", note->source_line}});
    }
    return notes;
}

Json provisionals_json(const std::vector<Provisional>& periods) {
    Json list = Json::array();
    for (const Provisional& period : periods) {
        list.push_back({{"quantity", period.quantity},
                        {"ratio", json_of(period.ratio)},
                        {"starts", to_string(period.starts)},
                        {"ends", period.ends ? Json(to_string(*period.ends)) : Json()},
                        {"reason", optional_text(period.reason)}});
    }
    return list;
}

Json sheet_json(const Sheet& sheet) {
    Json json = heading_json(sheet);
    json.update({{"layout", to_string(sheet.layout)},
                 {"office", optional_text(sheet.office)},
                 {"primary_division", optional_text(sheet.primary_division)},
                 {"municipal_group", optional_text(sheet.municipal_group)},
                 {"is_partial", sheet.partial},
                 {"is_provisional", sheet.is_provisional},
                 {"provisionals", provisionals_json(sheet.provisionals)},
                 {"provisional_lines", Json::array()},
                 {"source", sheet.source.name},
                 {"sha256", optional_text(sheet.source.sha256)},
                 {"imported_at", optional_text(sheet.source.imported_at)},
                 {"criteria", Json::array()},
                 {"footnotes", Json::array()},
                 {"import_warnings", Json::array()}});
    for (const Criterion& criterion : sheet.criteria) {
        json["criteria"].push_back(criterion_json(criterion, sheet));
    }
    for (const Phrase& line : provisional_lines(sheet)) {
        json["provisional_lines"].push_back(line.text());
    }
    for (const Footnote& footnote : sheet.footnotes) {
        json["footnotes"].push_back(footnote_json(footnote));
    }
    for (const Notice& notice : sheet.notices) {
        json["import_warnings"].push_back({{"source_line", notice.source_line},
                                           {"kind", to_string(notice.kind)},
                                           {"message", notice.cause.text()}});
    }
    json["notes"] = notes_json(sheet);
    json["misprints"] = Json::array();
    for (const Misprint& misprint : misprints_of(sheet)) {
        json["misprints"].push_back(
            {{"written", misprint.written}, {"read_as", misprint.standard}});
    }
    return json;
}

} // namespace kijun
