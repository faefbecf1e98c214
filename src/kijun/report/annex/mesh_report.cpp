#include "kijun/report/annex/mesh_report.h"

#include "kijun/base/strings.h"
#include "kijun/eval/evaluate.h"
#include "kijun/model/provisional/in_force.h"
#include "kijun/model/rule/wording.h"
#include "kijun/report/eval/phrases.h"
#include "kijun/store/area/areas.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <map>

namespace kijun {
namespace {

bool is_replaced(Annex annex, Date day) {
    return annex == Annex::soil && day >= levels_begin;
}

Table thresholds_table(const std::vector<AnnexThreshold>& thresholds, Date day) {
    Table table{{"annex", "as_of", "warning", "element", "river_code", "river_name", "quantity",
                 "value", "rain_1h", "normal", "superseded"},
                {}};
    for (const AnnexThreshold& own : thresholds) {
        table.rows.push_back({text_or_null(to_string(own.annex)), to_string(own.as_of),
                              text_or_null(own.warning), text_or_null(own.element),
                              text_or_null(river_code_text(own.river_code)),
                              text_or_null(own.river_name), text_or_null(own.quantity), own.value,
                              number_or_null(own.rain_1h), number_or_null(own.normal),
                              std::int64_t{is_replaced(own.annex, day) ? 1 : 0}});
    }
    return table;
}

std::string river_of(const AnnexThreshold& threshold) {
    const std::string code = river_code_text(threshold.river_code);
    const std::string name = threshold.river_name.empty() && code.ends_with("000")
                                 ? worded("mesh.no_channel")
                                 : std::string(threshold.river_name);
    return code + (name.empty() ? "" : " " + name);
}

Value shown_value(const AnnexThreshold& threshold) {
    if (!threshold.normal) {
        return threshold.value;
    }
    return worded("reason.provisional",
                  {{"finding", threshold.value}, {"normal", *threshold.normal}});
}

/// Those of the 別添, or else those of 別紙1.
std::string render_thresholds(const std::vector<AnnexThreshold>& thresholds, bool of_soil,
                              const Terminal& terminal) {
    Table table{{worded("column.warning"), worded("column.element"), worded("mesh.river"),
                 worded("mesh.quantity"), worded("mesh.value")},
                {}};
    for (const AnnexThreshold& own : thresholds) {
        if (!own.rain_1h && (own.annex == Annex::soil) == of_soil) {
            table.rows.push_back({text_or_null(own.warning), text_or_null(own.element),
                                  river_of(own), input_wording(own.quantity).text(),
                                  shown_value(own)});
        }
    }
    return table.rows.empty() ? "" : render_table(table, terminal);
}

std::string render_lines(const std::vector<AnnexThreshold>& thresholds, const Terminal& terminal) {
    Table table{{worded("mesh.rain")}, {}};
    std::map<int, std::vector<Value>> by_rain;
    for (const AnnexThreshold& own : thresholds) {
        if (own.rain_1h) {
            add_once(table.columns, own.warning);
            std::vector<Value>& row =
                by_rain.try_emplace(*own.rain_1h, 1, std::int64_t{*own.rain_1h}).first->second;
            row.resize(table.columns.size() - 1);
            row.push_back(shown_value(own));
        }
    }
    for (auto& [rain, row] : by_rain) {
        table.rows.emplace_back(std::move(row)).resize(table.columns.size());
    }
    return table.rows.empty() ? ""
                              : "\n" + worded("mesh.lines") + "\n" + render_table(table, terminal);
}

/// What is lowered, and what is not there.
std::vector<Phrase> notes_of_mesh(const MeshInArea& part) {
    std::vector<Phrase> notes = provisional_lines(part.annexes);
    if (part.may_be_lowered) {
        notes.emplace_back("provisional.may_be_lowered");
    }
    for (const AnnexData& data : part.annexes.annexes) {
        if (const auto scope = scope_of(data.annex); scope && !part.annexes.find(*scope)) {
            notes.push_back(Phrase("mesh.no_scope", {{"annex", annex_name(data.annex)},
                                                     {"scope", annex_name(*scope)}}));
        }
    }
    return notes;
}

Json lines_json(const std::vector<AnnexThreshold>& thresholds) {
    Json lines = Json::array();
    const std::vector<Json> blank(line_points);
    for (const AnnexThreshold& own : thresholds) {
        if (!own.rain_1h) {
            continue;
        }
        if (lines.empty() || lines.back()["annex"] != std::string(to_string(own.annex))) {
            lines.push_back({{"annex", to_string(own.annex)},
                             {"as_of", to_string(own.as_of)},
                             {"warning", own.warning},
                             {"soil_water_index", blank},
                             {"normal", nullptr}});
        }
        const auto rain = static_cast<std::size_t>(*own.rain_1h);
        lines.back()["soil_water_index"][rain] = json_of(own.value);
        if (Json& normal = lines.back()["normal"]; own.normal) {
            normal = normal.is_null() ? Json(blank) : normal;
            normal[rain] = json_of(*own.normal);
        }
    }
    return lines;
}

std::string heading_of(const MeshInArea& part) {
    // The 別添 comes after what has replaced it.
    std::map<std::pair<bool, Date>, std::vector<Phrase>> by_date;
    for (const AnnexData& data : part.annexes.annexes) {
        if (has_meshes(data.annex)) {
            std::vector<Phrase>& names = by_date[{data.annex == Annex::soil, data.as_of}];
            names.push_back(Phrase::verbatim(names.empty() ? annex_name(data.annex)
                                                           : std::string(to_string(data.annex))));
        }
    }
    std::vector<Phrase> dates;
    dates.reserve(by_date.size());
    for (const auto& [key, numbers] : by_date) {
        dates.push_back(Phrase(
            "mesh.as_of", {{"annexes", Phrase::joined(numbers)}, {"date", to_string(key.second)}}));
    }
    const Area& area = part.area;
    return (area.name.empty() ? worded("mesh.area", {{"code", area.code}}) : area_label(area)) +
           ": " + Phrase::joined(dates, "mesh.dates").text();
}

} // namespace

std::string render_mesh(const MeshLookup& lookup, const Terminal& terminal, std::size_t rain_step) {
    const MeshBounds bounds = bounds_of(lookup.mesh);
    std::string result = worded("mesh.heading", {{"mesh", to_string(lookup.mesh)},
                                                 {"south", fmt::format("{:.5f}", bounds.south)},
                                                 {"north", fmt::format("{:.5f}", bounds.north)},
                                                 {"west", fmt::format("{:.4f}", bounds.west)},
                                                 {"east", fmt::format("{:.4f}", bounds.east)}}) +
                         "\n";
    for (const MeshInArea& part : lookup.areas) {
        const std::vector<AnnexThreshold> thresholds =
            thresholds_in(part.annexes, static_cast<int>(rain_step));
        result += "\n" + terminal.paint(heading_of(part), Color::bold) + "\n" +
                  paragraphs(notes_of_mesh(part), terminal, Color::yellow) +
                  render_thresholds(thresholds, false, terminal) +
                  render_lines(thresholds, terminal);
        if (part.annexes.find(Annex::soil)) {
            result += (is_replaced(Annex::soil, lookup.day)
                           ? "\n" + paragraph(worded("mesh.before_2026"), terminal, Color::yellow)
                           : "") +
                      render_thresholds(thresholds, true, terminal);
        }
    }
    return result;
}

Table mesh_table(const MeshLookup& lookup) {
    Table table{{"mesh", "area_code", "area_name"}, {}};
    std::ranges::copy(thresholds_table({}, lookup.day).columns, std::back_inserter(table.columns));
    for (const MeshInArea& part : lookup.areas) {
        for (std::vector<Value>& row :
             thresholds_table(thresholds_in(part.annexes, 1), lookup.day).rows) {
            row.insert(row.begin(), {to_string(lookup.mesh), text_or_null(part.area.code),
                                     text_or_null(part.area.name)});
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

Json mesh_json(const MeshLookup& lookup) {
    Json areas = Json::array();
    for (const MeshInArea& part : lookup.areas) {
        std::vector<AnnexThreshold> thresholds = thresholds_in(part.annexes, 1);
        Json lines = lines_json(thresholds);
        std::erase_if(thresholds,
                      [](const AnnexThreshold& own) { return own.rain_1h.has_value(); });
        Json values = json_of(thresholds_table(thresholds, lookup.day));
        for (Json& value : values) {
            value.erase("rain_1h");
            value["superseded"] = value["superseded"] == 1;
        }
        std::vector<Phrase> notes = notes_of_mesh(part);
        if (part.annexes.find(Annex::soil) && is_replaced(Annex::soil, lookup.day)) {
            notes.emplace_back("mesh.before_2026");
        }
        Json missing = Json::array();
        // Before 2026 there was nothing but the 別添.
        const bool is_older = part.annexes.annexes.front().annex == Annex::soil;
        for (const Annex annex : all_annexes) {
            if (!is_older && has_meshes(annex) && part.annexes.find(annex) == nullptr) {
                missing.push_back(to_string(annex));
            }
        }
        areas.push_back({{"area_code", json_of(text_or_null(part.area.code))},
                         {"area_name", json_of(text_or_null(part.area.name))},
                         {"forecast_area", json_of(text_or_null(part.area.forecast_area))},
                         {"thresholds", std::move(values)},
                         {"notes", texts_of(notes)},
                         {"lines", std::move(lines)},
                         {"missing_annexes", std::move(missing)}});
    }
    const MeshBounds bounds = bounds_of(lookup.mesh);
    return {{"mesh", to_string(lookup.mesh)}, {"south", bounds.south}, {"west", bounds.west},
            {"north", bounds.north},          {"east", bounds.east},   {"areas", std::move(areas)}};
}

} // namespace kijun
