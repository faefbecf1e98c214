#include "kijun/model/annex/annex.h"

#include <fmt/format.h>

#include <algorithm>

namespace kijun {
namespace {

constexpr std::array<std::string_view, annexes_of_any_year.size()> annex_numbers = {
    "1-1", "1-2", "1-3", "1-4", "2-1", "2-2", "2-3", "3", "4", "別添"};

constexpr std::array<MeshColumn, 4> surface_columns = {{
    {5, "レベル5大雨特別警報", "表面雨量指数基準", "surface_rain_index"},
    {4, "レベル4大雨危険警報", "表面雨量指数基準", "surface_rain_index"},
    {3, "レベル3大雨警報", "表面雨量指数基準", "surface_rain_index"},
    {2, "レベル2大雨注意報", "表面雨量指数基準", "surface_rain_index"},
}};

constexpr std::array<MeshColumn, 8> runoff_columns = {{
    {5, "レベル5大雨特別警報", "流域雨量指数基準", "runoff_index", 10},
    {4, "レベル4大雨危険警報", "流域雨量指数基準", "runoff_index", 10},
    {3, "レベル3大雨警報", "流域雨量指数基準", "runoff_index", 10},
    {2, "レベル2大雨注意報", "流域雨量指数基準", "runoff_index", 10},
    {3, "レベル3大雨警報", "複合基準", "runoff_index", 10},
    {3, "レベル3大雨警報", "複合基準", "surface_rain_index"},
    {2, "レベル2大雨注意報", "複合基準", "runoff_index", 10},
    {2, "レベル2大雨注意報", "複合基準", "surface_rain_index"},
}};

constexpr std::array<MeshColumn, 2> soil_columns = {{
    {0, "大雨警報", "土壌雨量指数基準", "soil_water_index"},
    {0, "大雨注意報", "土壌雨量指数基準", "soil_water_index"},
}};

Phrase at_place(const Phrase& what, const std::string& place) {
    return place.empty() ? what : Phrase("annex.key.at", {{"what", what}, {"place", place}});
}

template <typename Row, typename Key>
const Row* find_row(const std::vector<Row>& rows, const Key& key) {
    const auto found = std::ranges::lower_bound(rows, key, {}, &Row::key);
    return found != rows.end() && found->key() == key ? &*found : nullptr;
}

} // namespace

std::string_view to_string(Annex annex) {
    return annex_numbers.at(static_cast<std::size_t>(annex));
}

std::string annex_name(Annex annex) {
    return (annex == Annex::soil ? "" : "別紙") + std::string(to_string(annex));
}

std::optional<Annex> parse_annex(std::string_view number) {
    const auto* found = std::ranges::find(annex_numbers, number);
    return found == annex_numbers.end()
               ? std::nullopt
               : std::optional(static_cast<Annex>(found - annex_numbers.begin()));
}

std::optional<Annex> scope_of(Annex annex) {
    return annex == Annex::surface  ? std::optional(Annex::surface_scope)
           : annex == Annex::runoff ? std::optional(Annex::runoff_scope)
                                    : std::nullopt;
}

std::string_view line_warning(Annex annex) {
    return annex == Annex::landslide_5   ? "レベル5土砂災害特別警報"
           : annex == Annex::landslide_4 ? "レベル4土砂災害危険警報"
           : annex == Annex::landslide_2 ? "レベル2土砂災害注意報"
                                         : "";
}

std::span<const MeshColumn> mesh_columns(Annex annex) {
    if (annex == Annex::surface) {
        return surface_columns;
    }
    if (annex == Annex::soil) {
        return soil_columns;
    }
    return annex == Annex::runoff ? runoff_columns : std::span<const MeshColumn>();
}

std::string river_code_text(int river_code) {
    return river_code == no_river ? "" : fmt::format("{:08}", river_code);
}

const MeshRow* AnnexData::find(Mesh mesh, int river_code) const {
    return find_row(mesh_rows, std::pair(mesh, river_code));
}

Phrase key_phrase(const MeshRow& row) {
    return row.river_code == no_river
               ? Phrase("annex.key.mesh", {{"mesh", to_string(row.mesh)}})
               : Phrase("annex.key.mesh_river", {{"mesh", to_string(row.mesh)},
                                                 {"river", river_code_text(row.river_code)}});
}

Phrase key_phrase(const LineRow& row) {
    return key_phrase(MeshRow{row.mesh});
}

Phrase key_phrase(const RiverRow& row) {
    return at_place(Phrase::verbatim(row.river), row.station);
}

Phrase key_phrase(const SurgeRow& row) {
    return at_place(Phrase("annex.key.surge", {{"quantity", row.quantity}}), row.place);
}

const AnnexData* AreaAnnexes::find(Annex annex) const {
    const auto found = std::ranges::find(annexes, annex, &AnnexData::annex);
    return found == annexes.end() ? nullptr : &*found;
}

std::vector<MeshThreshold> grid_thresholds(const AreaAnnexes& annexes, Annex annex) {
    std::vector<MeshThreshold> thresholds;
    const AnnexData* data = annexes.find(annex);
    const auto scope_annex = scope_of(annex);
    if (data == nullptr) {
        return thresholds;
    }
    const AnnexData* scope = scope_annex ? annexes.find(*scope_annex) : nullptr;
    const auto columns = mesh_columns(annex);
    for (const MeshRow& row : data->mesh_rows) {
        const bool is_listed = scope != nullptr && scope->find(row.mesh, row.river_code) != nullptr;
        const MeshRow* normal =
            data->normal ? data->normal->find(row.mesh, row.river_code) : nullptr;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            if (row.values[i] && (columns[i].level != 4 || is_listed)) {
                const bool differs = normal != nullptr && normal->values[i] != row.values[i];
                thresholds.push_back({&row, &columns[i], *row.values[i],
                                      differs ? normal->values[i] : std::nullopt});
            }
        }
    }
    return thresholds;
}

} // namespace kijun
