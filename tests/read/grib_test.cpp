#include "kijun/read/weather/grib/grib.h"

#include "kijun/base/error.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/grib.h"

#include <random>

namespace kijun::test {
namespace {

std::optional<double> analysed(const MeshAnalysis& analysis, Mesh mesh) {
    return analysis.at(mesh).value_or(MeshWeather()).soil_water_index;
}

const GribFile small_grib{.north_west = {49370010}, .columns = 3, .levels = {5, 5, 0, 7, 7, 7}};

TEST_CASE("each point of a GRIB2 file is a mesh, and its time is Japan's", "[grib]") {
    GribFile file = small_grib;
    file.minute_of_day = 15 * 60 + 10;
    const MeshAnalysis analysis = read_grib(file.bytes(), "g").at(0);
    CHECK(analysis.stamp() == "2023-06-02T00:10");
    CHECK(analysed(analysis, {49370011}) == 10);
    CHECK(analysed(analysis, {49370002}) == 14);
    CHECK(analysis.at({49370002}).value_or(MeshWeather()).soil_water_index_below == 16);
    for (const int without : {49370012, 49370013, 49370020, 48377090}) {
        CHECK_FALSE(analysis.at({without}));
    }
    CHECK(read_grib(file.bytes() + small_grib.bytes(), "g").size() == 2);
}

TEST_CASE("runs of any length and width come back as they were packed", "[grib]") {
    std::mt19937 random(20230602);
    for (int round = 0; round < 40; ++round) {
        GribFile file{.north_west = {53390000}, .columns = 50, .bits = 4 + round % 9};
        while (file.levels.size() < 2000) {
            file.levels.insert(file.levels.end(), 1 + random() % (random() % 4 == 0 ? 700 : 3),
                               static_cast<int>(random() % 12));
        }
        file.levels.resize(2000);
        const MeshAnalysis analysis = read_grib(file.bytes(), "g").at(0);
        std::vector<int> levels(file.levels.size());
        for (int point = 0; point < 2000; ++point) {
            const auto mesh = mesh_in(row_of(file.north_west) - point / 50,
                                      column_of(file.north_west) + point % 50);
            levels.at(point) =
                static_cast<int>(analysed(analysis, mesh.value_or(Mesh())).value_or(0) / 2);
        }
        REQUIRE(levels == file.levels);
    }
}

TEST_CASE("another product, grid or template is refused by name", "[grib]") {
    const auto with = [](int GribFile::*field, int value) {
        GribFile file = small_grib;
        file.*field = value;
        return read_grib(file.bytes(), "g.bin");
    };
    CHECK_THROWS_WITH(with(&GribFile::parameter, 215), has("g.bin: it holds 表面雨量指数"));
    CHECK_THROWS_WITH(with(&GribFile::parameter, 8), has("parameter 0.1.8 of centre 34"));
    CHECK_THROWS_WITH(with(&GribFile::surface, 201), has("only the tanks"));
    CHECK_THROWS_WITH(with(&GribFile::data_template, 3), has("template 5.3"));
    CHECK_THROWS_WITH(with(&GribFile::scanning_mode, 64), has("scanning mode 64"));
    CHECK_THROWS_WITH(with(&GribFile::forecast_minutes, 60), has("it is a forecast"));

    std::string shifted = small_grib.bytes();
    shifted[16 + 21 + 48] = static_cast<char>(shifted[16 + 21 + 48] ^ 8); // by a quarter of a mesh
    CHECK_THROWS_WITH(read_grib(shifted, "g"), has("not JMA's 1 km mesh"));
}

TEST_CASE("a cut or damaged GRIB2 file is an error, whatever the place", "[grib]") {
    const std::string whole = small_grib.bytes();
    for (std::size_t size = 4; size < whole.size(); ++size) {
        CHECK_THROWS_WITH(read_grib(whole.substr(0, size), "g"), has("cut off"));
    }
    std::string longer_run = whole;
    ++longer_run[whole.size() - 5];
    CHECK_THROWS_WITH(read_grib(longer_run, "g"), has("damaged"));
    CHECK_THROWS_WITH(read_grib(whole + "x", "g"), has("damaged"));
}

TEST_CASE("JMA's own analysis gives the values that ecCodes does", "[grib][real]") {
    SKIP_WITHOUT_SHARED();
    const std::vector<MeshAnalysis> analyses = read_grib(
        read_file(shared_path(
            "data/Z__C_RJTD_20230602000000_SRF_GPV_Ggis1km_Psw_Aper10min_ANAL_grib2.bin")),
        "g");
    REQUIRE(analyses.size() == 1);
    CHECK(analyses[0].stamp() == "2023-06-02T09:00");
    CHECK(analysed(analyses[0], {50357157}) == 122);
    CHECK(analysed(analyses[0], {51351184}) == 114);
}

} // namespace
} // namespace kijun::test
