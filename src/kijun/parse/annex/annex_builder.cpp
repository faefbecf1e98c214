#include "kijun/parse/annex/annex_builder.h"

#include "kijun/base/number.h"
#include "kijun/formats/limits.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace kijun {
namespace {

using Role = AnnexColumn::Role;

constexpr Limit annex_rows{2'000'000, "rows in one annex"};
constexpr Limit annex_lines{2 * annex_rows.most, "lines in one annex"};
constexpr Limit annex_areas{20'000, "areas in one annex"};

std::optional<double> real_value(std::int64_t scaled, int column_scale = 1) {
    return scaled < 0 ? std::nullopt
                      : std::optional(static_cast<double>(scaled) / (finest_scale * column_scale));
}

/// Reads the digits at `at`. The text must end in something else.
const char* take_digits(const char* at, std::uint64_t& number) {
    number = 0;
    for (unsigned digit = 0; (digit = static_cast<unsigned char>(*at) - unsigned{'0'}) < 10; ++at) {
        number = number * 10 + digit;
    }
    return at;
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
std::size_t settle(std::vector<Kind>& rows, const std::vector<int>& lines,
                   const std::string& area_code, const std::string& name) {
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
                             fmt::format("{} of area {} is repeated with other values: this row "
                                         "and line {} disagree; delete the one that is wrong",
                                         describe_key(rows[i]), area_code, kept_line));
        }
    }
    rows = std::move(kept);
    return lines.size() - rows.size();
}

} // namespace

AnnexBuilder::AnnexBuilder(AnnexHeader header, const std::string& name, Encoding encoding,
                           char delimiter)
    : header_(std::move(header)), name_(name), delimiter_(delimiter),
      fields_(header_, name, encoding, delimiter), file_{name, header_.annex, header_.as_of} {
    const std::vector<AnnexColumn>& columns = header_.columns;
    area_column_ = static_cast<std::size_t>(
        std::ranges::find(columns, Role::area, &AnnexColumn::role) - columns.begin());
    is_plain_ = has_lines(header_.annex) && columns.size() == line_points + 2 &&
                std::ranges::is_sorted(columns);
}

AnnexData& AnnexBuilder::area(int code, int line) {
    annex_rows.check(++rows_, name_, line);
    if (code != last_code_) {
        last_code_ = code;
        last_area_ = &areas_[code];
        annex_areas.check(areas_.size(), name_, line);
    }
    last_area_->lines.push_back(line);
    return last_area_->data;
}

void AnnexBuilder::note_mesh(Mesh mesh, int line) {
    if (!is_near_japan(mesh) && !std::exchange(has_far_mesh_, true)) {
        file_.notices.push_back({line, "the cell " + to_string(mesh) + " lies far outside Japan"});
    }
}

void AnnexBuilder::add(std::span<const std::string_view> fields, int line) {
    annex_lines.check(static_cast<std::size_t>(line), name_, line);
    if (std::ranges::all_of(fields, [](std::string_view field) { return trim(field).empty(); }) ||
        (fields_.is_comment(fields.front()) && !has_lost_its_code(fields))) {
        return;
    }
    fields_.set_row(fields, line);
    const int code = fields_.area_code(area_column_);
    if (has_grid(header_.annex)) {
        add_mesh_row(code, line);
    } else if (has_lines(header_.annex)) {
        add_line_row(code, line);
    } else {
        add_place_row(code, line);
    }
}

void AnnexBuilder::add_mesh_row(int code, int line) {
    MeshRow& row = area(code, line).grid.emplace_back();
    const auto meanings = mesh_columns(header_.annex);
    for (std::size_t i = 0; i < header_.columns.size(); ++i) {
        const auto [role, index] = header_.columns[i];
        if (role == Role::surface_value || role == Role::runoff_value) {
            const std::int64_t value = fields_.value(i);
            if (meanings[index].scale != 1 && value > 0 && value % finest_scale != 0) {
                fields_.refuse(i,
                               "has decimals, but the annex writes 流域雨量指数 as ten times its "
                               "value: 136 for 13.6");
            }
            row.values[index] = real_value(value, meanings[index].scale);
        } else if (role == Role::mesh) {
            row.mesh = fields_.mesh(i);
        } else if (role == Role::river_code) {
            row.river_code = fields_.river_code(i);
        } else if (role == Role::river_name && fields_.text(i) != "-" && fields_.text(i) != "-1") {
            row.river_name = fields_.text(i);
        }
    }
    note_mesh(row.mesh, line);
}

void AnnexBuilder::add_line_row(int code, int line) {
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
    area(code, line).lines.push_back({mesh, pack_line(values, finest_scale)});
}

void AnnexBuilder::add_place_row(int code, int line) {
    RiverRow river;
    SurgeRow surge{.quantity = "tide_level"};
    for (std::size_t i = 0; i < header_.columns.size(); ++i) {
        const auto [role, index] = header_.columns[i];
        const std::string text = fields_.text(i) == "-" ? "" : fields_.text(i);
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
            fields_.refuse(i, "is neither 潮位 nor 水位");
        }
    }
    AnnexData& data = area(code, line);
    if (header_.annex == Annex::surge) {
        data.surges.push_back(std::move(surge));
    } else if (!river.river.empty()) {
        data.rivers.push_back(std::move(river));
    } else if (river.station.empty()) {
        last_area_->lines.back() = -line; // the area has no river; finish() passes over this line
    } else {
        throw InputError({name_, line}, "the gauge " + river.station + " has no 河川予報区名");
    }
}

const char* AnnexBuilder::take_plain_values(const char* at, const char* end,
                                            ScaledLine& values) const {
    const char delimiter = delimiter_;
    for (std::int64_t& value : values) {
        if (*at != delimiter) {
            return nullptr;
        }
        const char* const begin = ++at;
        std::uint64_t number = 0;
        at = take_digits(at, number);
        value = static_cast<std::int64_t>(number);
        if (static_cast<std::size_t>(at - begin) - 1 < most_value_digits) [[likely]] {
            continue;
        }
        const std::string_view rest(begin, static_cast<std::size_t>(end - begin));
        const auto& marks = fields_.missing_marks();
        const auto mark = std::ranges::find_if(marks, [&](const std::string& each) {
            return rest.size() > each.size() && rest.starts_with(each) &&
                   !is_digit(rest[each.size()]);
        });
        if (mark == marks.end()) {
            return nullptr;
        }
        at = begin + mark->size();
        value = -1;
    }
    return at;
}

bool AnnexBuilder::take_plain_line(std::string_view& text, int line) {
    if (!is_plain_ || (!text.ends_with('\n') && !text.ends_with('\r'))) {
        return false;
    }
    const char* const end = text.data() + text.size();
    std::uint64_t code = 0;
    std::uint64_t cell = 0;
    const char* const gap = take_digits(text.data(), code);
    if (gap - text.data() < 6 || gap - text.data() > 7 || *gap != delimiter_) {
        return false;
    }
    const char* at = take_digits(gap + 1, cell);
    if (at - gap != 9 || !is_valid(Mesh{static_cast<int>(cell)})) {
        return false;
    }
    ScaledLine values; // NOLINT: filled below
    at = take_plain_values(at, end, values);
    while (at != nullptr && *at == delimiter_) {
        ++at;
    }
    if (at == nullptr || (*at != '\n' && *at != '\r')) {
        return false;
    }
    text = {at, static_cast<std::size_t>(end - at)};
    text.remove_prefix(text.starts_with("\r\n") ? 2 : 1);
    const Mesh mesh{static_cast<int>(cell)};
    note_mesh(mesh, line);
    area(static_cast<int>(code), line).lines.push_back({mesh, pack_line(values)});
    return true;
}

AnnexFile AnnexBuilder::finish() {
    for (auto& entry : areas_) {
        AnnexData& data = entry.second.data;
        std::vector<int>& lines = entry.second.lines;
        data.area_code = fmt::format("{:07}", entry.first);
        data.annex = header_.annex;
        data.as_of = header_.as_of;
        file_.first_lines.push_back(std::abs(lines.front()));
        std::erase_if(lines, [](int line) { return line < 0; });
        file_.repeats += with_rows(data.annex, [&](auto list) {
            return settle(data.*list, lines, data.area_code, name_);
        });
        file_.areas.push_back(std::move(data));
    }
    if (fields_.empty_values() > 0) {
        file_.notices.push_back({fields_.first_empty_line(),
                                 counted(fields_.empty_values(), "empty value") +
                                     " taken as missing; JMA writes a missing value as -1"});
    }
    return std::move(file_);
}

} // namespace kijun
