#include "kijun/read/weather/mesh_values_file.h"

#include "kijun/base/number.h"
#include "kijun/base/unicode/display.h"
#include "kijun/formats/limits.h"
#include "kijun/model/annex/annex.h"
#include "kijun/read/weather/input.h"
#include "kijun/read/weather/place.h"
#include "kijun/read/weather/user_table.h"

#include <algorithm>

namespace kijun {
namespace {

/// The whole country, several times over.
constexpr Limit mesh_rows{2'000'000, "mesh_eval.rows_limit"};

using Member = std::optional<double> MeshWeather::*;

/// Null for runoff_index, which is kept by river.
constexpr std::pair<std::string_view, Member> members[] = {
    {"surface_rain_index", &MeshWeather::surface_rain_index},
    {"rain_1h", &MeshWeather::rain_1h},
    {"soil_water_index", &MeshWeather::soil_water_index},
    {"runoff_index", nullptr},
};

struct MeshFileColumn {
    std::size_t column = 0;
    Quantity input;
    Member member = nullptr;
};

struct MeshFileLayout {
    std::size_t mesh = 0;
    std::optional<std::size_t> river;
    std::vector<MeshFileColumn> values;
};

MeshFileLayout read_header(const UserTable& table, std::vector<std::string>* unused) {
    MeshFileLayout layout;
    for (std::size_t i = 0; i < table.header().size(); ++i) {
        const std::string name = split_heading(table.header()[i]).name;
        if (is_mesh_heading(name)) {
            layout.mesh = i;
        } else if (name == "river_code" || name == "rivercode" || name == "河川番号") {
            layout.river = i;
        } else if (const auto column =
                       table.at(i, [&] { return try_parse_input_column(table.header()[i]); })) {
            const Quantity& input = column->input;
            const auto* found =
                std::ranges::find(members, input.name, &std::pair<std::string_view, Member>::first);
            if (found == std::end(members)) {
                table.fail(i, Phrase("mesh_eval.not_by_cell", {{"input", input.name}}));
            }
            layout.values.push_back({i, input, found->second});
        } else if (unused && !name.empty()) {
            unused->push_back(table.header()[i]);
        }
    }
    if (layout.values.empty()) {
        table.fail(0, Phrase("mesh_eval.no_value_column"));
    }
    return layout;
}

int parse_river_code(std::string_view cell) {
    if (is_no_value(cell)) {
        return no_river;
    }
    const std::string text = code_text(cell);
    const auto code = text.size() <= 8 ? parse_count(text) : std::nullopt;
    if (!code) {
        throw Error(Phrase("mesh_eval.bad_river", {{"text", abbreviate(cell)}}));
    }
    return *code;
}

/// The value that the mesh then has, which is an earlier row's if there was one.
double keep(MeshWeather& weather, Member member, int river, double value) {
    if (member) {
        return *(weather.*member = (weather.*member).value_or(value));
    }
    const auto found =
        std::ranges::find(weather.runoff_index, river, &std::pair<int, double>::first);
    return found == weather.runoff_index.end()
               ? weather.runoff_index.emplace_back(river, value).second
               : found->second;
}

} // namespace

MeshValues read_mesh_values(std::string_view bytes, const std::string& name,
                            std::vector<std::string>* unused) {
    constexpr Limit mesh_rivers{100, "mesh_eval.rivers_limit"};
    UserTable table(bytes, name, is_mesh_heading, Phrase("mesh_eval.expected_header"));
    const MeshFileLayout layout = read_header(table, unused);
    MeshValues values;
    for (const MeshFileColumn& column : layout.values) {
        values.quantities.insert(column.input.name);
    }
    for (std::size_t rows = 1; table.next(); ++rows) {
        mesh_rows.check(rows, name, table.line());
        const Mesh mesh =
            table.at(layout.mesh, [&] { return parse_mesh_field(table.cell(layout.mesh)); });
        const int river =
            layout.river ? table.at(*layout.river,
                                    [&] { return parse_river_code(table.cell(*layout.river)); })
                         : no_river;
        MeshWeather& weather = values.meshes[mesh];
        mesh_rivers.check(weather.runoff_index.size(), name, table.line());
        for (const MeshFileColumn& column : layout.values) {
            const std::string_view text = table.cell(column.column);
            if (is_no_value(text)) {
                continue;
            }
            const double value =
                table.at(column.column, [&] { return parse_input_value(column.input, text); });
            if (const double kept = keep(weather, column.member, river, value); kept != value) {
                const Phrase hint =
                    column.member || river != no_river ? Phrase() : Phrase("mesh_eval.name_rivers");
                table.fail(column.column,
                           Phrase("mesh_eval.two_values", {{"mesh", to_string(mesh)},
                                                           {"input", column.input.name},
                                                           {"value", value},
                                                           {"earlier", kept},
                                                           {"hint", hint}}));
            }
        }
    }
    if (values.meshes.empty()) {
        throw InputError({name}, Phrase("mesh_eval.no_cells"));
    }
    return values;
}

} // namespace kijun
