#include "kijun/diff/annex/diff_annex.h"

#include "kijun/report/diff/annex_phrases.h"
#include "support/catch.h"

using namespace kijun;

namespace {

constexpr int first_cell = 49370000;

/// Levels 5 to 2 of each cell from the first on; a cell without values has no row.
AnnexData surface(const std::vector<std::vector<std::optional<double>>>& cells) {
    AnnexData data{"9930100", Annex::surface};
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (!cells[i].empty()) {
            MeshRow& row = data.mesh_rows.emplace_back(MeshRow{{first_cell + static_cast<int>(i)}});
            std::ranges::copy(cells[i], row.values.begin());
        }
    }
    return data;
}

AnnexPair pair_of(const AnnexData& before, const AnnexData& after) {
    return {{"", {before}}, {"", {after}}};
}

std::string annex_changes(const AnnexPair& pair, std::string_view warning = "") {
    const auto change = diff_annex(pair, WarningFilter(warning), Listing::none);
    return change ? phrase(*change) : "none";
}

} // namespace

TEST_CASE("rows of an annex are counted, with the way that they move", "[diff][annex]") {
    const AnnexData before = surface({{40, 30, 20, 10},
                                      {40, 30, 20, 10},
                                      {40, 30, 20, 10},
                                      {40, 30, 20, 10},
                                      {40, 30, 20, std::nullopt},
                                      {40, 30, 20, 10},
                                      {},
                                      {}});
    const AnnexData after = surface({{40, 30, 20, 10},
                                     {40, 30, 18, 9},
                                     {42, 30, 20, 10},
                                     {42, 30, 18, 10},
                                     {40, 30, 20, 10},
                                     {},
                                     {40, 30, 20, 10},
                                     {40, 30, 20, 10}});
    CHECK(annex_changes(pair_of(before, after)) ==
          "別紙1-1 rows: 4 changed (2 sooner, 1 later, 1 neither), 2 added, 1 removed");
    CHECK(annex_changes(pair_of(after, before)) ==
          "別紙1-1 rows: 4 changed (1 sooner, 2 later, 1 neither), 1 added, 2 removed");
    CHECK(annex_changes(pair_of(before, before)) == "none");
    CHECK(annex_changes({{}, {"", {before}}}) == "別紙1-1 rows: 6 added");
    CHECK(annex_changes(pair_of(before, after), "レベル3大雨警報") ==
          "別紙1-1 rows: 2 changed (2 sooner), 2 added, 1 removed");
    CHECK(annex_changes(pair_of(before, after), "暴風") == "none");

    const auto cells =
        diff_annex(pair_of(before, after), WarningFilter(""), Listing::full).value().rows;
    REQUIRE(cells.size() == 7);
    CHECK(phrase(cells[1]) ==
          "49370002 changed: レベル5大雨特別警報 surface_rain_index 40 → 42: reached later");
}

TEST_CASE("a レベル4 value outside its scope moves nothing", "[diff][annex]") {
    const AnnexData before = surface({{40, 30, 20, 10}, {40, 30, 20, 10}});
    const AnnexData after = surface({{40, 28, 20, 10}, {40, 28, 20, 10}});
    const AnnexData scope{"9930100", Annex::surface_scope, {}, {MeshRow{{first_cell}}}};
    CHECK(annex_changes({{"", {before, scope}}, {"", {after, scope}}}) ==
          "別紙1-1 rows: 2 changed (1 sooner, 1 neither)");
}

TEST_CASE("a changed annex gives each warning's range before and after", "[diff][annex]") {
    const AnnexData before = surface({{40, 30, 20, 10}, {40, 30, 24, 10}, {40, 30, 22, 10}});
    const AnnexData after = surface({{40, 30, 14, 10}, {40, 30, 17, 10}, {40, 30, 23, {}}});
    CHECK(
        remarks_on(diff_annex(pair_of(before, after), WarningFilter(""), Listing::none).value()) ==
        std::vector<std::string>{
            "レベル3大雨警報: surface_rain_index 20 to 24 → surface_rain_index 14 to 23; lowered "
            "in 2 meshes, raised in 1 mesh",
            "レベル2大雨注意報: surface_rain_index 10 → surface_rain_index 10; no longer set in "
            "1 mesh"});
}

TEST_CASE("rows that a file lacks are missing, and not removed", "[diff][annex]") {
    AnnexPair pair =
        pair_of(surface({{40, 30, 20, 10}, {40, 30, 20, 10}}), surface({{40, 30, 20, 10}}));
    pair.after_is_partial = true;
    CHECK(annex_changes(pair) == "別紙1-1 rows: 1 missing from the new file");
}

TEST_CASE("a landslide line is one row, whatever the number of its points", "[diff][annex]") {
    const auto line = [](double start, double end) {
        LineValues values;
        values.fill(start);
        values.back() = end;
        return AnnexData{.annex = Annex::landslide_4, .lines = {{{first_cell}, pack_line(values)}}};
    };
    const AnnexData before = line(200, 100);
    const AnnexData lower = line(190, 100);
    const AnnexData crossing = line(190, 110);
    CHECK(annex_changes(pair_of(before, lower), "レベル3土砂災害警報") ==
          "別紙2-2 rows: 1 changed (1 sooner)");
    CHECK(annex_changes(pair_of(before, crossing)) == "別紙2-2 rows: 1 changed (1 neither)");
    CHECK(phrase(diff_annex(pair_of(before, lower), WarningFilter(""), Listing::full)
                     .value()
                     .rows.at(0)) ==
          "49370000 changed: レベル4土砂災害危険警報 soil_water_index at 0 mm 200 → 190, 149 more "
          "points: reached sooner");
}
