#include "kijun/read/annex/area_table_file.h"

#include "kijun/store/area/areas.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <algorithm>

namespace kijun::test {
namespace {

using Lines = std::vector<std::string>;

constexpr const char* table = "samples/annexes/area.json";
constexpr const char* codes = "SELECT forecast_area, area_code FROM areas ORDER BY 2";

} // namespace

TEST_CASE("the area table gives codes by hierarchy, in either order", "[annex][areas]") {
    const Workspace workspace;
    const std::string sheet = sample_text("mihon.md");
    workspace.write("in/a.md", sheet);
    workspace.write("in/b.md", edited(sheet, "架空県", "仮想地方"));
    workspace.write("in/c.md", edited(sheet, "架空県", "余所県"));
    Lines paths = {table, workspace.path("in")};
    if (GENERATE(true, false)) {
        std::swap(paths[0], paths[1]);
    }
    REQUIRE(workspace.run({"import", paths[0]}).status == 0);
    CHECK_THAT(workspace.run({"import", paths[1]}).err,
               has("余所県/見本町 has no code: the area table lists the name only elsewhere"));
    CHECK(workspace.rows(codes) == Lines{"余所県|", "仮想地方|9830100", "架空県|9930100"});

    const Database database(workspace.database());
    for (const char* name :
         {"みほんちょう", "ミホンチョウ", "Kaku/Mihon Town", "架空県/mihon", "9930100"}) {
        CHECK(resolve_area(database, name).code == "9930100");
    }
    CHECK_THROWS_WITH(resolve_area(database, "Mihon"), has("ambiguous"));
    CHECK(areas_with_revisions(database, "Kaso").at(0).code == "9830100");
}

TEST_CASE("the area table never overrides a code that the user gave", "[annex][areas]") {
    const Workspace workspace;
    REQUIRE(workspace.import_text(sample_text("mihon.md"), {"--code", "9999900"}).status == 0);
    CHECK_THAT(workspace.run({"import", table}).err,
               has("has the code 9999900, but the area table gives 9930100"));
    CHECK(workspace.rows(codes) == Lines{"架空県|9999900"});
    CHECK_THAT(workspace.run({"check"}).out, has("the area table gives 9930100"));
}

TEST_CASE("namesakes that the hierarchy does not part stay unsettled", "[annex][areas]") {
    const std::vector<ListedArea> twins = {{"1", "甲町", "", "", "東部", "北部", "乙・丙地方"},
                                           {"2", "甲町", "", "", "西部", "北部", "乙・丙地方"},
                                           {"3", "甲町", "", "", "南部", "離島地方", "離島地方"}};
    CHECK(matching_namesakes(twins, "乙・丙・丁地方", "北部", "").size() == 2);
    CHECK(matching_namesakes(twins, "乙・丙地方", "北部", "西部").at(0).code == "2");
    CHECK(matching_namesakes(twins, "戊県", "離島地方", "").at(0).code == "3");
    CHECK(matching_namesakes(twins, "戊県", "北部", "西部").empty());
}

TEST_CASE("a damaged area table is refused, and other JSON is no area table", "[annex][areas]") {
    const std::string text = read_file(table);
    CHECK_THROWS_WITH(read_area_table(text.substr(0, text.size() - 9), "a.json"),
                      has("not valid JSON"));
    CHECK_THROWS_WITH(read_area_table(edited(text, "\"990021\":", "\"x\":"), "a.json"),
                      has("class15s lack '990021'"));
    CHECK_THROWS_WITH(read_area_table(R"({"class20s": {"9930100": []}})", "a.json"),
                      has("and a name"));
    CHECK_FALSE(read_area_table(R"({"name": "kijun"})", "package.json"));
}

TEST_CASE("JMA's real table gives the real sheets their codes", "[annex][areas][real]") {
    SKIP_WITHOUT_SHARED();
    const Workspace workspace;
    const std::string path = shared_path("data/area.json").string();
    REQUIRE(workspace.run({"import", path, shared_path("sheets").string()}).status == 0);
    CHECK(workspace.rows(codes) == Lines{"石狩・空知・後志地方|0143600", "福島県|0754100",
                                         "兵庫県|2822400", "和歌山県|3036200", "広島県|3420900"});
    CHECK(resolve_area(Database(workspace.database()), "hirogawa").code == "3036200");

    const std::vector<ListedArea> areas = read_area_table(read_file(path), path).value();
    for (const ListedArea& listed : areas) {
        const std::string forecast_area =
            listed.code.starts_with("46") ? "鹿児島県"
            : listed.region == "十勝地方" || listed.region == "釧路・根室地方"
                ? "釧路・根室・十勝地方"
                : listed.region;
        std::vector<ListedArea> namesakes;
        std::ranges::copy_if(
            areas, std::back_inserter(namesakes),
            [&listed](const ListedArea& other) { return other.name == listed.name; });
        const auto found = matching_namesakes(namesakes, forecast_area, listed.primary_division,
                                              listed.municipal_group);
        REQUIRE(found.size() == 1);
        REQUIRE(found[0].code == listed.code);
    }
}

} // namespace kijun::test
