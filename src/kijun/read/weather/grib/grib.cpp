#include "kijun/read/weather/grib/grib.h"

#include "kijun/read/weather/grib/run_lengths.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace kijun {
namespace {

/// By their numbers. Each holds for the fields after it, until another of its number comes.
using GribSections = std::array<GribSection, 8>;

constexpr int tokyo_centre = 34;
constexpr int moisture_category = 1;
constexpr int soil_water_parameter = 206;
/// The same parameter on surface 201 is one of the tanks that the index adds up.
constexpr int whole_soil_surface = 200;
constexpr std::size_t indicator_octets = 16;
constexpr std::string_view end_marker = "7777";

/// JMA's other 1 km products, which a user may well have beside the right one.
constexpr std::pair<int, std::string_view> other_products[] = {
    {200, "解析雨量"},         {208, "土砂災害警戒判定値"}, {215, "表面雨量指数"},
    {216, "浸水危険度判定値"}, {217, "洪水危険度判定値"},
};

void require_template(int section, int found, int known) {
    if (found != known) {
        throw Error(Phrase("grib.template", {{"found", fmt::format("{}.{}", section, found)},
                                             {"known", fmt::format("{}.{}", section, known)}}));
    }
}

bool is_of_jma_moisture(const GribSections& sections) {
    return sections[0].octet(7) == 0 && sections[1].pair(6) == tokyo_centre &&
           sections[4].octet(10) == moisture_category;
}

bool is_soil_water_index(const GribSections& sections) {
    if (!is_of_jma_moisture(sections) || sections[4].octet(11) != soil_water_parameter) {
        return false;
    }
    require_template(4, sections[4].pair(8), 0);
    return sections[4].octet(23) == whole_soil_surface;
}

Phrase product_of(const GribSections& sections) {
    const int parameter = sections[4].octet(11);
    if (is_of_jma_moisture(sections) && parameter == soil_water_parameter) {
        return Phrase("grib.tank", {{"surface", sections[4].octet(23)}});
    }
    Phrase numbers("grib.product", {{"centre", sections[1].pair(6)},
                                    {"discipline", sections[0].octet(7)},
                                    {"category", sections[4].octet(10)},
                                    {"number", parameter}});
    for (const auto& [number, name] : other_products) {
        if (number == parameter && is_of_jma_moisture(sections)) {
            return Phrase("grib.named_product", {{"name", name}, {"numbers", numbers}});
        }
    }
    return numbers;
}

Minute analysis_time(const GribSections& sections) {
    const GribSection& identity = sections[1];
    if (identity.octet(20) != 0) {
        throw Error(Phrase("grib.not_operational", {{"status", identity.octet(20)}}));
    }
    if (sections[4].number(19, 22) != 0) {
        throw Error(Phrase("grib.forecast"));
    }
    const Date day{identity.pair(13), identity.octet(15), identity.octet(16)};
    const Minute hour = identity.octet(17);
    const Minute minute = identity.octet(18);
    identity.require(is_valid(day) && hour < 24 && minute < 60);
    constexpr Minute japan_after_utc = 9;
    return Minute{day_number(day)} * minutes_per_day + (hour + japan_after_utc) * 60 + minute;
}

/// The stored steps are rounded, so the points are placed by the corners, which must be the centres
/// of meshes as far apart as there are points.
void place_points(const GribSection& layout, MeshAnalysis& analysis) {
    require_template(3, layout.pair(13), 0);
    const auto degrees = [&](std::size_t first) {
        return static_cast<double>(layout.signed_number(first, first + 3)) / 1e6;
    };
    const auto mesh_centred_at = [&](std::size_t first) {
        constexpr double tolerance = 1e-4; // a hundredth of a mesh
        // Not mesh_at, since the corners of JMA's grid lie far from Japan.
        const auto mesh = mesh_in(static_cast<int>(degrees(first) * 120),
                                  static_cast<int>((degrees(first + 4) - 100) * 80));
        const MeshBounds box = mesh ? bounds_of(*mesh) : MeshBounds();
        const bool is_centre = std::abs((box.south + box.north) / 2 - degrees(first)) < tolerance &&
                               std::abs((box.west + box.east) / 2 - degrees(first + 4)) < tolerance;
        return is_centre ? mesh : std::nullopt;
    };
    const auto first = mesh_centred_at(47);
    const auto last = mesh_centred_at(56);
    const auto columns = static_cast<std::int64_t>(layout.number(31, 34));
    const auto rows = static_cast<std::int64_t>(layout.number(35, 38));
    if (!first || !last || layout.octet(72) != 0 || layout.octet(11) != 0 || rows == 0 ||
        columns == 0 || row_of(*first) - row_of(*last) + 1 != rows ||
        column_of(*last) - column_of(*first) + 1 != columns) {
        throw Error(Phrase("grib.other_grid", {{"columns", columns},
                                               {"rows", rows},
                                               {"north", degrees(47)},
                                               {"west", degrees(51)},
                                               {"south", degrees(56)},
                                               {"east", degrees(60)},
                                               {"scan", layout.octet(72)}}));
    }
    layout.require(layout.number(7, 10) == static_cast<std::uint64_t>(rows * columns));
    analysis.first_row = row_of(*first);
    analysis.first_column = column_of(*first);
    analysis.rows = static_cast<int>(rows);
    analysis.columns = static_cast<int>(columns);
}

MeshAnalysis read_analysis(const GribSections& sections) {
    constexpr int no_bitmap = 255;
    constexpr int run_length_template = 200;
    MeshAnalysis analysis{.time = analysis_time(sections)};
    place_points(sections[3], analysis);
    require_template(5, sections[5].pair(10), run_length_template);
    if (sections[6].octet(6) != no_bitmap) {
        throw Error(Phrase("grib.bitmap"));
    }
    unpack_run_lengths(sections[5], sections[7], analysis);
    return analysis;
}

/// Calls `visit` with the sections of each field of the message at `start`, and gives its end.
template <typename Visit>
std::size_t walk_message(std::string_view bytes, std::size_t start, const Visit& visit) {
    const std::string_view rest = bytes.substr(start);
    GribSections sections = {GribSection(rest.substr(0, indicator_octets), start)};
    sections[0].require(is_grib(rest));
    if (rest.size() >= indicator_octets && sections[0].octet(8) != 2) {
        throw Error(Phrase("grib.edition", {{"edition", sections[0].octet(8)}}));
    }
    if (rest.size() < indicator_octets || sections[0].number(9, 16) > rest.size()) {
        throw Error(Phrase("grib.cut", {{"size", bytes.size()}}));
    }
    const std::string_view message = rest.substr(0, sections[0].number(9, 16));
    sections[0].require(message.size() > indicator_octets + end_marker.size() &&
                        message.ends_with(end_marker));
    const std::size_t end = message.size() - end_marker.size();
    constexpr int data_section = 7;
    int previous = 0;
    for (std::size_t at = indicator_octets; at < end;) {
        const GribSection head(message.substr(at, end - at), start + at);
        const std::size_t length = head.number(1, 4);
        const int number = head.octet(5);
        // Section 2 may be left out, and a further field begins again at 2, 3 or 4.
        const bool is_next = previous == data_section
                                 ? number >= 2 && number <= 4
                                 : number == previous + 1 || (previous == 1 && number == 3);
        head.require(is_next && length >= 5 && length <= end - at);
        sections.at(static_cast<std::size_t>(number)) = {message.substr(at, length), start + at};
        if (number == data_section) {
            visit(sections);
        }
        previous = number;
        at += length;
    }
    sections[0].require(previous == data_section);
    return start + message.size();
}

} // namespace

bool is_grib(std::string_view bytes) {
    return bytes.starts_with("GRIB");
}

std::vector<MeshAnalysis> read_grib(std::string_view bytes, const std::string& name) {
    // A run takes eight bytes of memory, and may be one bit of the file.
    constexpr std::size_t most_runs = 30'000'000;
    std::vector<MeshAnalysis> analyses;
    std::size_t runs = 0;
    Phrase other;
    const auto take_field = [&](const GribSections& sections) {
        if (is_soil_water_index(sections)) {
            runs += analyses.emplace_back(read_analysis(sections)).runs.size();
        } else if (other.empty()) {
            other = product_of(sections);
        }
        if (runs > most_runs) {
            throw Error(Phrase("grib.too_large", {{"most", most_runs}}));
        }
    };
    try {
        std::size_t at = 0;
        do {
            at = walk_message(bytes, at, take_field);
        } while (at < bytes.size());
    } catch (const Error& error) {
        throw InputError({name}, error.phrase());
    }
    if (analyses.empty()) {
        throw InputError({name}, Phrase("grib.other_product", {{"product", other}}));
    }
    return analyses;
}

} // namespace kijun
