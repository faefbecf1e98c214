// The annexes (別紙) as plain values, in real units. An annex read from a file and one loaded from
// the database are the same thing.
#pragma once

#include "kijun/base/date.h"
#include "kijun/base/phrase.h"
#include "kijun/model/annex/landslide_line.h"
#include "kijun/model/annex/mesh.h"
#include "kijun/model/provisional/provisional.h"

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace kijun {

enum class Annex {
    surface,       ///< 1-1: 表面雨量指数 of each cell
    runoff,        ///< 1-2: 流域雨量指数 and 複合基準 of each cell and river
    surface_scope, ///< 1-3: the cells where レベル4 of 1-1 applies
    runoff_scope,  ///< 1-4: the cells and rivers where レベル4 of 1-2 applies
    landslide_5,   ///< 2-1
    landslide_4,   ///< 2-2, which レベル3 uses too
    landslide_2,   ///< 2-3
    rivers,        ///< 3: river forecast areas and their gauges
    surge,         ///< 4: storm surge levels
    soil,          ///< 別添: 土壌雨量指数 of each mesh, from before 2026
};

/// The numbered annexes (別紙), which the sheets from 2026 on point into.
constexpr std::array<Annex, 9> all_annexes = {
    Annex::surface,      Annex::runoff,      Annex::surface_scope,
    Annex::runoff_scope, Annex::landslide_5, Annex::landslide_4,
    Annex::landslide_2,  Annex::rivers,      Annex::surge};

/// all_annexes, and the 別添 from before 2026.
constexpr std::array<Annex, 10> annexes_of_any_year = {
    Annex::surface,     Annex::runoff,      Annex::surface_scope, Annex::runoff_scope,
    Annex::landslide_5, Annex::landslide_4, Annex::landslide_2,   Annex::rivers,
    Annex::surge,       Annex::soil};

/// `1-1` to `2-3`, `3`, `4` or `別添`, as in AnnexReference.
std::string_view to_string(Annex annex);
/// `別紙1-1` or `別添`
std::string annex_name(Annex annex);
std::optional<Annex> parse_annex(std::string_view number);

/// Which of AnnexData's lists the annex fills: `mesh_rows` for 別紙1 and 別添, and `lines` for
/// 別紙2.
constexpr bool has_mesh_rows(Annex annex) {
    return annex <= Annex::runoff_scope || annex == Annex::soil;
}
constexpr bool has_lines(Annex annex) {
    return annex >= Annex::landslide_5 && annex <= Annex::landslide_2;
}
constexpr bool has_meshes(Annex annex) {
    return has_mesh_rows(annex) || has_lines(annex);
}
/// The annex that lists where this one's レベル4 applies, if there is one.
std::optional<Annex> scope_of(Annex annex);
/// `レベル4土砂災害危険警報` for 2-2; empty unless the annex has lines.
std::string_view line_warning(Annex annex);

/// What one column of 別紙1-1, 1-2 or 別添 holds.
struct MeshColumn {
    /// 0 in 別添, whose warnings have no level.
    int level = 0;
    /// As the sheets' rows have them: `レベル3大雨警報` and `複合基準`.
    std::string_view warning;
    std::string_view element;
    /// `surface_rain_index`, `runoff_index` or `soil_water_index`
    std::string_view quantity;
    /// Files have the value times this.
    int scale = 1;
};

/// The columns in the order of MeshRow::values; none for the other annexes.
std::span<const MeshColumn> mesh_columns(Annex annex);

constexpr int no_river = -1;

/// The 8 digits of a 河川番号; empty for no_river.
std::string river_code_text(int river_code);

/// A row of 別紙1 or 別添. 1-3 and 1-4 have no values.
struct MeshRow {
    Mesh mesh;
    /// 河川番号, in 1-2 and 1-4. One that ends in 000 is a cell with no channel.
    int river_code = no_river;
    std::string river_name;
    /// Nothing where there is no criterion. レベル4 stands here whether or not it applies.
    std::array<std::optional<double>, 8> values;

    std::pair<Mesh, int> key() const { return {mesh, river_code}; }
    bool operator==(const MeshRow&) const = default;
};

/// A row of 別紙2.
struct LineRow {
    Mesh mesh;
    LandslideLine line;

    Mesh key() const { return mesh; }
    bool operator==(const LineRow&) const = default;
};

/// A row of 別紙3.
struct RiverRow {
    /// 河川予報区名
    std::string river;
    /// 基準観測所名; may be empty.
    std::string station;

    std::pair<std::string_view, std::string_view> key() const { return {river, station}; }
    bool operator==(const RiverRow&) const = default;
};

/// A row of 別紙4, in metres. レベル3 and レベル2 use the value of レベル4.
struct SurgeRow {
    /// The coast or 高潮予報区間; empty for the whole area.
    std::string place;
    /// `tide_level` or `water_level`
    std::string quantity;
    std::optional<double> level_5;
    std::optional<double> level_4;

    std::pair<std::string_view, std::string_view> key() const { return {place, quantity}; }
    bool operator==(const SurgeRow&) const = default;
};

/// One annex of one area at one date. It fills one of the lists, in the order of the rows' keys
/// and with no key twice.
struct AnnexData {
    /// The code that the file gives. A 別添 gives none, and has an Area::annex_key here.
    std::string area_code;
    Annex annex = Annex::surface;
    Date as_of;
    std::vector<MeshRow> mesh_rows;
    std::vector<LineRow> lines;
    std::vector<RiverRow> rivers;
    std::vector<SurgeRow> surges;
    /// Its title says 暫定.
    bool is_provisional = false;
    /// The normal rows, where provisional criteria have put these in their place; else null.
    std::shared_ptr<const AnnexData> normal;

    std::size_t size() const {
        return mesh_rows.size() + lines.size() + rivers.size() + surges.size();
    }
    /// Null where there is no such row.
    const MeshRow* find(Mesh mesh, int river_code = no_river) const;

    bool operator==(const AnnexData&) const = default;
};

/// Calls `visit` with a pointer to the member of AnnexData that this annex fills.
template <typename Visit>
auto with_rows(Annex annex, const Visit& visit) {
    return has_mesh_rows(annex)     ? visit(&AnnexData::mesh_rows)
           : has_lines(annex)       ? visit(&AnnexData::lines)
           : annex == Annex::rivers ? visit(&AnnexData::rivers)
                                    : visit(&AnnexData::surges);
}

/// `cell 51350123, river 86060001`, for messages.
Phrase key_phrase(const MeshRow& row);
Phrase key_phrase(const LineRow& row);
Phrase key_phrase(const RiverRow& row);
Phrase key_phrase(const SurgeRow& row);

/// The annexes of one area that are in force at some date. Each has its own `as_of`.
struct AreaAnnexes {
    std::string area_code;
    std::vector<AnnexData> annexes;
    /// The ratios that have been applied.
    std::vector<Provisional> provisionals;

    /// Null where the annex is not there, which is not the same as one without rows.
    const AnnexData* find(Annex annex) const;
};

/// A value of 別紙1 or 別添 that applies: a row of the view `grid_thresholds`.
struct MeshThreshold {
    const MeshRow* row = nullptr;
    const MeshColumn* column = nullptr;
    double value = 0;
    /// The normal value, where `value` is a provisional one.
    std::optional<double> normal;
};

/// The values of 1-1, 1-2 or 別添, by mesh, river and column. It has レベル4 only where 1-3 or 1-4
/// lists the row, and so none where that annex is not there. The result points into `annexes`.
std::vector<MeshThreshold> grid_thresholds(const AreaAnnexes& annexes, Annex annex);

} // namespace kijun
