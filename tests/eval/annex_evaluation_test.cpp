#include "kijun/base/strings.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/read/weather/mesh_values_file.h"
#include "support/annexes.h"
#include "support/catch.h"
#include "support/evaluation.h"
#include "support/program.h"
#include "support/sheets.h"

using namespace kijun;
using namespace kijun::test;

namespace {

constexpr std::string_view surface_5 = "レベル5大雨特別警報 表面雨量指数基準";
constexpr std::string_view surface_4 = "レベル4大雨危険警報 表面雨量指数基準";
constexpr std::string_view surface_3 = "レベル3大雨警報 表面雨量指数基準";
constexpr std::string_view runoff_4 = "レベル4大雨危険警報 流域雨量指数基準";
constexpr std::string_view runoff_3 = "レベル3大雨警報 流域雨量指数基準";
constexpr std::string_view pair_3 = "レベル3大雨警報 複合基準";

Evaluation ask(const Workspace& workspace, std::string_view words, const std::string& grid = "") {
    Question asked = question(words);
    if (!grid.empty()) {
        asked.mesh_values = std::make_shared<MeshValues>(read_mesh_values(grid, "grid.csv"));
    }
    const Sheet sheet = stored_sheet(workspace, "見本町", asked.day);
    const Database database(workspace.database());
    return evaluate(sheet, asked, stored_annexes(database, sheet, asked));
}

std::string at_cell(std::string_view row, const std::string& words) {
    return answer(ask(samples(), words), row);
}

/// A row for each cell of a picture of the samples' cells, south first. 見本町 has the first six
/// lines, and 試験市 the seventh. `#` is a value of 99, `.` one of 0, and `?` none.
std::string picture(std::string_view lines, const std::string& column = "surface_rain_index") {
    std::string csv = "mesh," + column + "\n";
    int code = 49370000;
    for (const std::string_view line : split(lines, " ")) {
        for (std::size_t x = 0; x < line.size(); ++x) {
            const char* value = line[x] == '#' ? ",99\n" : line[x] == '.' ? ",0\n" : ",\n";
            csv += std::to_string(code + static_cast<int>(x)) + value;
        }
        code += 10;
    }
    return csv;
}

const AreaFinding& finding(const Evaluation& evaluation, std::string_view row) {
    const auto result = std::ranges::find(
        evaluation.results, row, [](const Result& each) { return each.criterion.label(); });
    if (result == evaluation.results.end() || !result->trace) {
        throw std::logic_error("no such row");
    }
    const Trace& trace = *result->trace;
    return *(trace.finding ? trace.finding : trace.children.at(0).finding);
}

/// 見本町 with the code of the samples, and no annex.
void import_town(const Workspace& workspace) {
    REQUIRE(workspace.import_text(sample_text("mihon.md"), {"--code", "9930100"}).status == 0);
}

} // namespace

TEST_CASE("one cell is held against its own thresholds", "[eval][grid]") {
    CHECK(at_cell(surface_3, "surface_rain_index=99") == "unknown: grid");
    CHECK(at_cell(surface_3, "cell=49370000") == "unknown: surface_rain_index");
    CHECK(at_cell(surface_3, "cell=49370000 surface_rain_index=17") == "met");
    CHECK(at_cell(surface_3, "cell=49370020 surface_rain_index=17") == "not_met");
    CHECK(at_cell(surface_3, "cell=49370000 surface_rain_index=15 at=2026-12-01") == "met");
    CHECK(at_cell(surface_4, "cell=49370000 surface_rain_index=26") == "met");
    CHECK(at_cell(surface_4, "cell=49370003 surface_rain_index=99") == "not_met");
    CHECK(at_cell(surface_5, "cell=49370000 surface_rain_index=37 heavy_rain_continues=yes") ==
          "unknown: grid");
    CHECK(at_cell(surface_5, "cell=49370000 surface_rain_index=36") == "not_met");

    CHECK(at_cell(runoff_3, "cell=49370001 runoff_index=18.4") == "met");
    CHECK(at_cell(runoff_3, "cell=49370001 runoff_index=18.3") == "not_met");
    CHECK(at_cell(runoff_3, "cell=49370000 runoff_index=99") == "not_met");
    CHECK(at_cell(runoff_3, "cell=49370011 runoff_index=9") == "unknown: river");
    CHECK(at_cell(runoff_3, "cell=49370011 runoff_index=9 river=手本川") == "met");
    CHECK(at_cell(runoff_3, "cell=49370011 runoff_index=9 river=89010001") == "not_met");
    CHECK(at_cell(runoff_4, "cell=49370011 runoff_index=20 river=手本川") == "not_met");
    CHECK(at_cell(pair_3, "cell=49370001 runoff_index=16.5") == "unknown: surface_rain_index");
    CHECK(at_cell(pair_3, "cell=49370001 runoff_index=16.5 surface_rain_index=9") == "met");
    CHECK_THROWS_WITH(at_cell(pair_3, "cell=49370060"), has("it lies in 架空県/試験市 (9920100)"));
}

TEST_CASE("a cell reaches its line at its rain rounded down", "[eval][grid]") {
    const Workspace workspace;
    import_town(workspace);
    const std::string line = line_text("9930100,49370000", {"200", "190", "-1"}, "100");
    REQUIRE(workspace.import_text(annex_text(Annex::landslide_4, line)).status == 0);
    const auto result = [&](const std::string& words,
                            std::string_view level = "4土砂災害危険警報") {
        return answer(ask(workspace, "cell=49370000 " + words), "レベル" + std::string(level));
    };
    CHECK(result("rain_1h=0.9 soil_water_index=199") == "not_met");
    CHECK(result("rain_1h=1 soil_water_index=190") == "met");
    CHECK(result("rain_1h=2 soil_water_index=999") == "not_met");
    CHECK(result("rain_1h=300 soil_water_index=100") == "met");
    CHECK(result("soil_water_index=99") == "not_met");
    CHECK(result("soil_water_index=150") == "unknown: rain_1h");
    CHECK(result("rain_1h=5") == "unknown: soil_water_index");

    const std::string reached = "rain_1h=5 soil_water_index=100 ";
    CHECK(result(reached, "3土砂災害警報") == "met");
    for (const auto& [hours, urgent, warning] : {std::tuple{"2", "met", "not_met"},
                                                 {"2.5", "not_met", "met"},
                                                 {"6", "not_met", "met"},
                                                 {"7", "not_met", "not_met"}}) {
        CHECK(result(reached + "lead_time=" + hours) == urgent);
        CHECK(result(reached + "lead_time=" + hours, "3土砂災害警報") == warning);
    }
    const auto on_grid = [&](const std::string& values) {
        return answer(ask(workspace, "", "mesh,rain_1h,soil_water_index\n49370000," + values),
                      "レベル4土砂災害危険警報");
    };
    CHECK(on_grid("1.9,190") == "met");
    CHECK(on_grid("1.9,189") == "not_met");
    CHECK(on_grid(",189") == "unknown: rain_1h");
}

TEST_CASE("cells without a value leave a result unknown unless others settle it", "[eval][grid]") {
    const std::string calm = "....... ....... ....... ....... ....... ";
    CHECK(answer(ask(samples(), "", picture(calm + ".......")), surface_3) == "not_met");
    CHECK(answer(ask(samples(), "", picture(calm + "......?")), surface_3) == "unknown: grid");
    const Evaluation one = ask(samples(), "", picture(calm + "#?????? #######"));
    CHECK(answer(one, surface_3) == "met");
    CHECK(answer(one, surface_4) == "not_met");
    CHECK(answer(one, runoff_3) == "unknown: grid");
    REQUIRE(finding(one, surface_3).reaching.size() == 1);
    CHECK(finding(one, surface_3).reaching[0].mesh == Mesh{49370050});
    CHECK(finding(one, surface_3).undecided == 6);
    CHECK_THAT(ask(samples(), "", "mesh,rain_1h\n53394611,5").warnings.at(0).english(),
               has("threshold for the cells given"));
}

TEST_CASE("複合基準 needs both indices in one cell, and rivers keep their own values",
          "[eval][grid]") {
    const std::string header = "mesh,river_code,surface_rain_index,runoff_index\n";
    const auto result = [&](std::string_view row, const std::string& rows, const char* words = "") {
        return answer(ask(samples(), words, header + rows), row);
    };
    CHECK(result(pair_3, "49370001,89010001,9,16.5") == "met");
    CHECK(result(pair_3, "49370001.0,89010001.0,9,16.5") == "met");
    CHECK(result(pair_3, "49370001,,9,\n49370001,89010001,,16.5") == "met");
    CHECK(result(pair_3, "49370001,89010001,8,16.5\n49370011,89010001,9,1") == "unknown: grid");
    CHECK(result(runoff_3, "49370011,89010002,,9") == "met");
    CHECK(result(runoff_3, "49370011,89010002,,9", "river=見本川") == "unknown: grid");
    CHECK(result(runoff_3, "49370011,89010001,,9") == "unknown: grid");
    CHECK(result(runoff_3, "49370011,,,9") == "unknown: grid");
    CHECK(result(runoff_3, "49370011,,,17.8") == "met");
    CHECK(result(runoff_4, "49370011,89010002,,99") == "unknown: grid");
    CHECK(result(runoff_4, "49370011,89010001,,21.3") == "met");
    CHECK(finding(ask(samples(), "", header + "49370011,89010002,,9"), runoff_3)
              .reaching.at(0)
              .river_name == "手本川");
}

TEST_CASE("レベル5 needs enough cells that touch, across area borders too", "[eval][grid]") {
    const auto result = [](std::string_view lines, const char* words = "heavy_rain_continues=yes") {
        // 模擬町 lies to the east.
        const std::string east = "49370007,0\n49370017,0\n49370027,0\n";
        return answer(ask(samples(), words, picture(lines) + east), surface_5);
    };
    const std::string block = "####### ####### ####### ####### ";
    CHECK(result(block + "##..... .......") == "met");
    CHECK(result(block + "##..... .......", "") == "unknown: heavy_rain_continues");
    CHECK(result(block + "#...... .......") == "not_met");
    CHECK(result(block + "#?..... .......") == "unknown: grid");
    CHECK(result(block + "#...... .#.....") == "met");
    CHECK(result(block + "....... ####### .......") == "not_met");

    const std::string north = "....... ....... ####### ####### ####### ####### ";
    CHECK(result(north + "##.....") == "met");
    CHECK(result(north + ".......") == "not_met");
    CHECK(result(north) == "unknown: grid");
    CHECK(finding(ask(samples(), "", picture(north + "###....")), surface_5).largest_group == 31);
    CHECK(result("....... ....... ....... ....... ....... .......") == "not_met");
}

TEST_CASE("without the list of cells, レベル4 can only be ruled out", "[eval][grid]") {
    const Workspace workspace;
    import_town(workspace);
    CHECK_THAT(ask(workspace, "").results.at(0).gaps.obstacles.at(0).english(),
               has("別紙1-1 is not imported"));
    REQUIRE(workspace.import_text(annex_text(Annex::surface, "9930100,49370000,40,30,20,10\n"))
                .status == 0);
    CHECK(answer(ask(workspace, "", picture(".")), surface_4) == "not_met");
    CHECK(answer(ask(workspace, "", picture("#")), surface_4) == "unknown");
    CHECK(answer(ask(workspace, "", picture("#")), surface_3) == "met");
}

TEST_CASE("高潮 goes by 別紙4, and its levels by lead time", "[eval][surge]") {
    const auto levels = [](const Workspace& workspace, std::string_view words) {
        const Evaluation evaluation = ask(workspace, words);
        std::vector<std::string> answers;
        for (const char* row : {"レベル5高潮特別警報", "レベル4高潮危険警報", "レベル3高潮警報",
                                "レベル2高潮注意報"}) {
            answers.push_back(answer(evaluation, row));
        }
        return join(answers, ", ");
    };
    CHECK(levels(samples(), "tide_level=1.9") == "unknown: water_level, met, met, met");
    CHECK(levels(samples(), "tide_level=1.89 water_level=4") ==
          "not_met, not_met, not_met, not_met");
    CHECK(levels(samples(), "water_level=4.8") == "met, met, met, met");
    const std::string port = "tide_level=2 station=見本港 lead_time=";
    CHECK(levels(samples(), port + "6") == "not_met, met, met, met");
    CHECK(levels(samples(), port + "12") == "not_met, not_met, met, met");
    CHECK(levels(samples(), port + "13h") == "not_met, not_met, not_met, met");
    CHECK(levels(samples(), port + "19") == "not_met, not_met, not_met, not_met");

    const Workspace bare;
    import_town(bare);
    CHECK(levels(bare, "surge_reaches_level_4=yes lead_time=10") ==
          "unknown: surge_reaches_level_5, not_met, met, met");
    CHECK_THAT(ask(bare, "tide_level=2").warnings.at(0).english(),
               has("別紙4, which is not imported"));
}

TEST_CASE("a bad grid file is refused with its place", "[eval][grid]") {
    for (const auto& [csv, message] : {
             std::pair{"a,b\n1,2", "g.csv: found no header row with a mesh column"},
             {"mesh\n49370000", "g.csv:1:1: it needs one of the columns"},
             {"mesh,rain_1hr\n", "g.csv:1:2: 'rain_1hr' is not the name of an input; did you mean"},
             {"mesh,wind_speed\n", "give it as wind_speed=VALUE"},
             {"mesh,rain_1h\n", "a header and no cells"},
             {"mesh,rain_1h\n49379900,1", "g.csv:2:1: '49379900' is not the 8-digit code"},
             {"mesh,rain_1h\n#REF!,1", "g.csv:2:1: '#REF!' is not"},
             {"mesh,rain_1h\n49370000,-1", "g.csv:2:2: rain_1h cannot be -1"},
             {"mesh,rain_1h\n49370000,1,5", "g.csv:2:3: the row has more values"},
             {"mesh,river_code,rain_1h\n49370000,甲川,1", "g.csv:2:2: '甲川' is not a 河川番号"},
             {"mesh,runoff_index\n49370000,1\n49370000,2", "g.csv:3:2: cell 49370000 has"},
         }) {
        CHECK_THROWS_WITH(read_mesh_values(csv, "g.csv"), has(message));
    }
}
