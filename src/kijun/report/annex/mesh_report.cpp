#include "kijun/report/annex/mesh_report.h"

#include "kijun/base/strings.h"
#include "kijun/model/rule/wording.h"
#include "kijun/store/area/areas.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <map>

namespace kijun {
namespace {

constexpr std::array<Annex, 3> valued_annexes = {Annex::surface, Annex::runoff, Annex::soil};

Value text(std::string_view view) {
    return text_or_null(view);
}

struct Line {
    const AnnexData* data;
    LineValues values;
};

std::vector<Line> lines_of(const AreaAnnexes& annexes) {
    std::vector<Line> lines;
    for (const AnnexData& data : annexes.annexes) {
        if (!data.lines.empty() && !data.lines.front().line.empty()) {
            lines.push_back({&data, data.lines.front().line.values()});
        }
    }
    return lines;
}

Table thresholds_table(const AreaAnnexes& annexes) {
    Table table{
        {"annex", "as_of", "warning", "element", "river_code", "river_name", "quantity", "value"},
        {}};
    for (const Annex annex : valued_annexes) {
        for (const auto& [row, column, value, normal] : grid_thresholds(annexes, annex)) {
            table.rows.push_back({text(to_string(annex)), to_string(annexes.find(annex)->as_of),
                                  text(column->warning), text(column->element),
                                  text(river_code_text(row->river_code)), text(row->river_name),
                                  text(column->quantity), value});
        }
    }
    return table;
}

std::string river_label(const MeshRow& row) {
    const std::string code = river_code_text(row.river_code);
    const std::string name = row.river_name.empty() && code.ends_with("000")
                                 ? worded("mesh.no_channel")
                                 : row.river_name;
    return code + (name.empty() ? "" : " " + name);
}

std::string render_thresholds(const AreaAnnexes& annexes, const Terminal& terminal) {
    Table table{{worded("column.warning"), worded("column.element"), worded("mesh.river"),
                 worded("mesh.quantity"), worded("mesh.value")},
                {}};
    std::string notes;
    for (const Annex annex : valued_annexes) {
        for (const auto& [row, column, value, normal] : grid_thresholds(annexes, annex)) {
            table.rows.push_back({text(column->warning), text(column->element), river_label(*row),
                                  input_wording(column->quantity).text(), value});
        }
        const std::optional<Annex> scope = scope_of(annex);
        if (annexes.find(annex) == nullptr) {
            continue;
        }
        if (!scope) {
            notes += worded("mesh.before_2026") + "\n";
        } else if (annexes.find(*scope) == nullptr) {
            notes += worded("mesh.no_scope",
                            {{"annex", annex_name(annex)}, {"scope", annex_name(*scope)}}) +
                     "\n";
        }
    }
    return (table.rows.empty() ? "" : render_table(table, terminal)) +
           terminal.paint(notes, notes.empty() ? Color::none : Color::yellow);
}

std::string render_lines(const AreaAnnexes& annexes, const Terminal& terminal, std::size_t step) {
    const std::vector<Line> lines = lines_of(annexes);
    if (lines.empty()) {
        return {};
    }
    Table table{{worded("mesh.rain")}, {}};
    for (const Line& line : lines) {
        table.columns.emplace_back(line_warning(line.data->annex));
    }
    for (std::size_t rain = 0; rain < line_points; rain += step) {
        auto& row = table.rows.emplace_back(1, static_cast<std::int64_t>(rain));
        for (const Line& line : lines) {
            row.push_back(number_or_null(line.values[rain]));
        }
    }
    return "\n" + worded("mesh.lines") + "\n" + render_table(table, terminal);
}

std::string heading_of(const MeshInArea& part) {
    std::map<Date, std::vector<Phrase>> by_date;
    for (const AnnexData& data : part.annexes.annexes) {
        if (has_meshes(data.annex)) {
            std::vector<Phrase>& names = by_date[data.as_of];
            names.push_back(Phrase::verbatim(names.empty() ? annex_name(data.annex)
                                                           : std::string(to_string(data.annex))));
        }
    }
    std::vector<Phrase> dates;
    dates.reserve(by_date.size());
    for (const auto& [date, numbers] : by_date) {
        dates.push_back(Phrase("mesh.as_of",
                               {{"annexes", Phrase::joined(numbers)}, {"date", to_string(date)}}));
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
        result += "\n" + terminal.paint(heading_of(part), Color::bold) + "\n" +
                  render_thresholds(part.annexes, terminal) +
                  render_lines(part.annexes, terminal, rain_step);
    }
    return result;
}

Table mesh_table(const MeshLookup& lookup) {
    Table table{{"mesh", "area_code", "area_name"}, {}};
    for (const std::string& column : thresholds_table({}).columns) {
        table.columns.push_back(column);
    }
    table.columns.emplace_back("rain_1h");
    for (const MeshInArea& part : lookup.areas) {
        Table own = thresholds_table(part.annexes);
        for (const Line& line : lines_of(part.annexes)) {
            for (std::size_t rain = 0; rain < line_points; ++rain) {
                if (line.values[rain]) {
                    own.rows.push_back({text(to_string(line.data->annex)),
                                        to_string(line.data->as_of),
                                        text(line_warning(line.data->annex)), Value(), Value(),
                                        Value(), text("soil_water_index"), *line.values[rain],
                                        static_cast<std::int64_t>(rain)});
                }
            }
        }
        for (std::vector<Value>& row : own.rows) {
            row.insert(row.begin(),
                       {to_string(lookup.mesh), text(part.area.code), text(part.area.name)});
            row.resize(table.columns.size());
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

Json mesh_json(const MeshLookup& lookup) {
    Json areas = Json::array();
    for (const MeshInArea& part : lookup.areas) {
        Json lines = Json::array();
        for (const Line& line : lines_of(part.annexes)) {
            Json values = Json::array();
            for (const std::optional<double>& value : line.values) {
                values.push_back(json_of(number_or_null(value)));
            }
            lines.push_back({{"annex", to_string(line.data->annex)},
                             {"as_of", to_string(line.data->as_of)},
                             {"warning", line_warning(line.data->annex)},
                             {"soil_water_index", std::move(values)}});
        }
        Json missing = Json::array();
        // Before 2026 there was nothing but the 別添.
        const bool is_older = part.annexes.annexes.front().annex == Annex::soil;
        for (const Annex annex : all_annexes) {
            if (!is_older && has_meshes(annex) && part.annexes.find(annex) == nullptr) {
                missing.push_back(to_string(annex));
            }
        }
        areas.push_back({{"area_code", json_of(text(part.area.code))},
                         {"area_name", json_of(text(part.area.name))},
                         {"forecast_area", json_of(text(part.area.forecast_area))},
                         {"thresholds", json_of(thresholds_table(part.annexes))},
                         {"lines", std::move(lines)},
                         {"missing_annexes", std::move(missing)}});
    }
    const MeshBounds bounds = bounds_of(lookup.mesh);
    return {{"mesh", to_string(lookup.mesh)}, {"south", bounds.south}, {"west", bounds.west},
            {"north", bounds.north},          {"east", bounds.east},   {"areas", std::move(areas)}};
}

} // namespace kijun
