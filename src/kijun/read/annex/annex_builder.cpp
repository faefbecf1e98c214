#include "kijun/read/annex/annex_builder.h"

#include "kijun/base/number.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/limits.h"
#include "kijun/model/annex/row_sets.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace kijun {
namespace {

using Role = AnnexColumn::Role;

constexpr Limit annex_rows{2'000'000, "annex_file.limit.rows"};
constexpr Limit annex_lines{2 * annex_rows.most, "annex_file.limit.lines"};
constexpr Limit annex_areas{20'000, "annex_file.limit.areas"};

std::optional<double> real_value(std::int64_t scaled, int column_scale = 1) {
    return scaled < 0 ? std::nullopt
                      : std::optional(static_cast<double>(scaled) / (finest_scale * column_scale));
}

/// A row that begins with a spreadsheet's `#N/A`, `#REF!` or `#######` only looks like a comment.
bool has_lost_its_code(std::span<const std::string_view> fields) {
    const std::string_view first = trim(fields.front());
    const bool is_error =
        first == "#N/A" || first.ends_with('!') || first.ends_with('?') ||
        (first.size() > 1 && first.find_first_not_of('#') == std::string_view::npos);
    return is_error && std::ranges::any_of(fields.subspan(1), [](std::string_view field) {
               return !trim(field).empty();
           });
}

/// Whether two rows with one key say the same. A repeat may leave out the river's name.
template <typename Kind>
bool absorb(Kind& kept, Kind& repeat) {
    if constexpr (std::is_same_v<Kind, MeshRow>) {
        kept.river_name = kept.river_name.empty() ? repeat.river_name : kept.river_name;
        repeat.river_name = repeat.river_name.empty() ? kept.river_name : repeat.river_name;
    }
    return kept == repeat;
}

/// Puts the rows in the order of their keys, each once, and gives the number of repeats dropped.
template <typename Kind>
std::size_t settle(std::vector<Kind>& rows, const std::vector<int>& lines, const std::string& area,
                   const std::string& name) {
    if (std::ranges::adjacent_find(rows, std::greater_equal(), &Kind::key) == rows.end()) {
        return 0;
    }
    std::vector<std::size_t> order(rows.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&rows](std::size_t i) { return rows[i].key(); });
    std::vector<Kind> kept;
    kept.reserve(rows.size());
    int kept_line = 0;
    for (const std::size_t i : order) {
        if (kept.empty() || kept.back().key() != rows[i].key()) {
            kept.push_back(std::move(rows[i]));
            kept_line = lines[i];
        } else if (!absorb(kept.back(), rows[i])) {
            throw InputError({name, lines[i]},
                             Phrase("annex_file.repeat", {{"row", key_phrase(rows[i])},
                                                          {"area", area},
                                                          {"line", std::to_string(kept_line)}}));
        }
    }
    rows = std::move(kept);
    return lines.size() - rows.size();
}

} // namespace

AnnexBuilder::AnnexBuilder(AnnexHeader header, const std::string& name, Encoding encoding,
                           char delimiter)
    : header_(std::move(header)), name_(name), fields_(header_, name, encoding, delimiter),
      area_column_(header_.find(Role::area)), name_column_(header_.find(Role::area_name)),
      group_column_(header_.find(Role::group)), file_{.name = name,
                                                      .annex = header_.annex,
                                                      .as_of = header_.as_of,
                                                      .notices = header_.notices} {}

void AnnexBuilder::enter_area(int code, std::string_view written_name, int line) {
    annex_rows.check(++rows_, name_, line);
    if (code != code_) {
        code_ = code;
        area_ = &areas_[code];
        annex_areas.check(areas_.size(), name_, line);
    }
    area_->lines.push_back(line);
    if (written_name == area_->written_name) {
        return;
    }
    area_->written_name = written_name;
    const std::string& name = fields_.text(name_column_.value_or(0));
    std::string& known = area_->listed.name;
    if (known.empty()) {
        known = name;
    } else if (!name.empty() && name_key(name) != name_key(known)) {
        throw InputError({name_, line},
                         Phrase("annex_file.two_names", {{"code", fmt::format("{:07}", code)},
                                                         {"first", abbreviate(known)},
                                                         {"second", abbreviate(name)}}));
    }
}

int AnnexBuilder::number_of_named_area() {
    const std::string name = fields_.name(name_column_.value());
    if (name.empty()) {
        fields_.refuse(name_column_.value(), Phrase("annex_file.no_area_name"));
    }
    const std::string group = group_column_ ? fields_.text(*group_column_) : "";
    const auto [entry, is_new] =
        numbers_.try_emplace({group, name}, static_cast<int>(numbers_.size()));
    if (is_new) {
        areas_[entry->second].listed.group = group;
    }
    return entry->second;
}

void AnnexBuilder::note_mesh(Mesh mesh, int line) {
    if (!is_near_japan(mesh) && !std::exchange(has_far_mesh_, true)) {
        file_.notices.push_back({line, Phrase("annex_file.far_mesh", {{"mesh", to_string(mesh)}})});
    }
}

bool AnnexBuilder::add(std::span<const std::string_view> fields, int line) {
    annex_lines.check(static_cast<std::size_t>(line), name_, line);
    if (std::ranges::all_of(fields, [](std::string_view field) { return trim(field).empty(); }) ||
        (fields_.is_comment(fields.front()) && !has_lost_its_code(fields))) {
        return false;
    }
    fields_.set_row(fields, line);
    enter_area(area_column_ ? fields_.area_code(*area_column_) : number_of_named_area(),
               name_column_ ? fields[*name_column_] : "", line);
    if (has_mesh_rows(header_.annex)) {
        add_mesh_row(line);
    } else if (has_lines(header_.annex)) {
        add_line_row(line);
    } else {
        add_place_row(line);
    }
    return true;
}

void AnnexBuilder::add_mesh_row(int line) {
    MeshRow& row = area_->data.mesh_rows.emplace_back();
    const auto meanings = mesh_columns(header_.annex);
    for (std::size_t i = 0; i < header_.columns.size(); ++i) {
        const auto [role, index] = header_.columns[i];
        if (role == Role::surface_value || role == Role::runoff_value || role == Role::soil_value) {
            const std::int64_t value = fields_.value(i);
            if (meanings[index].scale != 1 && value > 0 && value % finest_scale != 0) {
                fields_.refuse(i, Phrase("annex_file.decimals"));
            }
            row.values[index] = real_value(value, meanings[index].scale);
        } else if (role == Role::mesh) {
            row.mesh = fields_.mesh(i);
        } else if (role == Role::river_code) {
            row.river_code = fields_.river_code(i);
        } else if (role == Role::river_name) {
            row.river_name = fields_.name(i);
        }
    }
    note_mesh(row.mesh, line);
}

void AnnexBuilder::add_line_row(int line) {
    Mesh mesh;
    ScaledLine values{};
    for (std::size_t i = 0; i < header_.columns.size(); ++i) {
        if (header_.columns[i].role == Role::line_value) {
            values[header_.columns[i].index] = fields_.value(i);
        } else if (header_.columns[i].role == Role::mesh) {
            mesh = fields_.mesh(i);
        }
    }
    note_mesh(mesh, line);
    // Neighbouring meshes often have the same line.
    if (values != last_values_) {
        last_values_ = values;
        last_line_ = pack_line(values, finest_scale);
    }
    area_->data.lines.push_back({mesh, last_line_});
}

void AnnexBuilder::add_place_row(int line) {
    RiverRow river;
    SurgeRow surge{.quantity = "tide_level"};
    for (std::size_t i = 0; i < header_.columns.size(); ++i) {
        const auto [role, index] = header_.columns[i];
        if (role <= Role::unknown) {
            continue;
        }
        const std::string text = fields_.name(i);
        if (role == Role::forecast_river) {
            river.river = text;
        } else if (role == Role::station) {
            river.station = text;
        } else if (role == Role::place) {
            surge.place = text;
        } else if (role == Role::surge_value) {
            (index == 5 ? surge.level_5 : surge.level_4) = real_value(fields_.value(i));
        } else if (role == Role::surge_quantity && (text == "水位" || text == "water_level")) {
            surge.quantity = "water_level";
        } else if (role == Role::surge_quantity && text != "潮位" && text != "tide_level") {
            fields_.refuse(i, Phrase("annex_file.bad_surge_kind"));
        }
    }
    AnnexData& data = area_->data;
    if (header_.annex == Annex::surge) {
        data.surges.push_back(std::move(surge));
    } else if (!river.river.empty()) {
        data.rivers.push_back(std::move(river));
    } else if (river.station.empty()) {
        area_->lines.back() = -line; // the area has no river; finish() passes over this line
    } else {
        throw InputError({name_, line},
                         Phrase("annex_file.lone_gauge", {{"gauge", river.station}}));
    }
}

/// The values that show how large the one in this column of the last row can be: the point
/// beside it on a critical line, or else the rest of its row and of its column.
std::vector<double> AnnexBuilder::values_around(const AnnexColumn& column) const {
    std::vector<double> around;
    const auto add_value = [&around](const std::optional<double>& value) {
        if (value) {
            around.push_back(*value);
        }
    };
    if (column.role == Role::line_value) {
        add_value(last_line_.values().at(column.index > 0 ? column.index - 1 : 1));
    } else if (has_mesh_rows(header_.annex)) {
        const auto meanings = mesh_columns(header_.annex);
        const MeshRow& last = area_->data.mesh_rows.back();
        for (std::size_t i = 0; i < meanings.size(); ++i) {
            if (i != column.index && meanings[i].quantity == meanings[column.index].quantity) {
                add_value(last.values.at(i));
            }
        }
        for (const auto& entry : areas_) {
            for (const MeshRow& row : entry.second.data.mesh_rows) {
                add_value(&row == &last ? std::nullopt : row.values.at(column.index));
            }
        }
    }
    return around;
}

/// Whether a further digit would make the value over twice as large as any around it, none of which
/// has decimals.
bool AnnexBuilder::is_plainly_whole(const AnnexColumn& column, std::string_view text) const {
    const std::optional<int> written = parse_count(text);
    const std::vector<double> around = written ? values_around(column) : std::vector<double>();
    if (!written || around.empty()) {
        return false;
    }
    const int scale =
        column.role == Role::line_value ? 1 : mesh_columns(header_.annex)[column.index].scale;
    return std::ranges::all_of(around, [&](double other) {
        return (scale != 1 || other == std::floor(other)) &&
               (*written == 0 || 10.0 * *written > 2 * other * scale);
    });
}

void AnnexBuilder::check_uncut(std::size_t fields, int line) {
    const std::size_t last = std::min(fields, header_.columns.size()) - 1;
    const Role role = header_.columns[last].role;
    const std::string& text = fields_.text(last);
    // What is left of a mesh's code is refused as such, and no value is left of a dash.
    const bool is_whole = fields > header_.columns.size() || role <= Role::unknown ||
                          role == Role::mesh || text == "-" || text == "-1" ||
                          (role == Role::river_code && text.size() == 8) ||
                          (role == Role::station && area_->lines.back() < 0) ||
                          (role != Role::river_code && role != Role::river_name &&
                           is_plainly_whole(header_.columns[last], text));
    // No other annex can show that 1-3 or 1-4 lacks rows, so there any sign of a cut counts.
    if (is_whole && !is_scope(header_.annex)) {
        return;
    }
    throw InputError({name_, line}, Phrase("annex_file.no_line_end", {{"text", abbreviate(text)}}));
}

AnnexFile AnnexBuilder::finish() {
    for (auto& entry : areas_) {
        AnnexData& data = entry.second.data;
        std::vector<int>& lines = entry.second.lines;
        AnnexFileArea& listed = entry.second.listed;
        data.area_code = area_column_ ? fmt::format("{:07}", entry.first) : "";
        data.annex = header_.annex;
        data.as_of = header_.as_of;
        data.is_provisional = header_.is_provisional;
        listed.line = std::abs(lines.front());
        std::erase_if(lines, [](int line) { return line < 0; });
        file_.repeats += with_rows(data.annex, [&](auto list) {
            return settle(data.*list, lines, area_column_ ? data.area_code : listed.name, name_);
        });
        file_.areas.push_back(std::move(data));
        file_.listed.push_back(std::move(listed));
    }
    return std::move(file_);
}

} // namespace kijun
