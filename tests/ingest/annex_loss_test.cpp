// An annex that is cut off, filtered or cut down never turns a criterion into "not reached".
#include "support/annexes.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <filesystem>
#include <random>

namespace kijun::test {
namespace {

using Words = std::vector<std::string>;

constexpr const char* revised_on = "令和9年5月28日";

/// `count` meshes of each of two areas, with `rest` after each.
std::string two_towns(int count, std::string_view rest, int second_count = -1) {
    std::string rows;
    for (int i = 0; i < count; ++i) {
        rows += fmt::format("9930100,{}{}\n", 49370000 + i, rest);
    }
    for (int i = 0; i < (second_count < 0 ? count : second_count); ++i) {
        rows += fmt::format("9930200,{}{}\n", 49370050 + i, rest);
    }
    return rows;
}

void copy_database(const Workspace& from, const Workspace& to) {
    std::filesystem::remove(to.database()); // MinGW takes any two files for one, and would refuse
    std::filesystem::copy_file(from.database(), to.database());
}

Words stored_counts(const Workspace& workspace) {
    return workspace.rows("SELECT area_code, annex, as_of, row_count FROM annex_revisions "
                          "ORDER BY 1, 2, 3");
}

/// Each criterion of each town, under weather that lies among the samples' thresholds.
Words verdicts_after_revision(const Workspace& workspace) {
    Words results;
    for (const char* town : {"試験市", "見本町", "模擬町"}) {
        const Json answer =
            workspace
                .run({"eval", town, "--grid", "samples/observations/grid.csv", "tide_level=1.85",
                      "--lead-time", "1", "--at", "2026-12-01", "--format", "json"})
                .json();
        for (const Json& criterion : answer.at("results")) {
            results.push_back(criterion.at("result").get<std::string>());
        }
    }
    return results;
}

} // namespace

TEST_CASE("an annex that has lost meshes is refused until the user says that it has",
          "[annex][loss]") {
    const Workspace workspace;
    REQUIRE(
        workspace.import_text(annex_text(Annex::surface, two_towns(9, ",37,26,17,11"))).status ==
        0);
    const Words before = stored_counts(workspace);
    const std::string cut = annex_text(Annex::surface, two_towns(9, ",37,26,16,11", 1), revised_on);
    const Run refused = workspace.import_text(cut, {"--keep-going"});
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, has("別紙1-1 of 9930200 keeps 1 of the 9 meshes"));
    CHECK(workspace.import_text(cut, {"--replace"}).status == 1);
    CHECK(stored_counts(workspace) == before);

    REQUIRE(workspace.import_text(cut, {"--accept-loss"}).status == 0);
    CHECK(stored_counts(workspace).back() == "9930200|1-1|2027-05-28|1");
}

TEST_CASE("an annex that is cut off between two areas is refused", "[annex][loss]") {
    const Workspace workspace;
    REQUIRE(
        workspace.import_text(annex_text(Annex::surface, two_towns(3, ",37,26,17,11"))).status ==
        0);
    const Run refused = workspace.import_text(
        annex_text(Annex::surface, two_towns(3, ",37,26,16,11", 0), revised_on));
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, has("lacks 1 area of the earlier file") && has("9930200"));
}

TEST_CASE("an area's first annex is held against its others, in either order", "[annex][loss]") {
    const Workspace workspace;
    std::string lines;
    for (int i = 0; i < 9; ++i) {
        lines += line_text(fmt::format("9930100,{}", 49370000 + i), {}, "200");
    }
    const bool is_first = GENERATE(true, false);
    workspace.write(is_first ? "in/a.csv" : "in/c.csv",
                    annex_text(Annex::surface, two_towns(2, ",37,26,17,11", 0)));
    workspace.write("in/b.csv", annex_text(Annex::landslide_4, lines));
    const Run run = workspace.run({"import", workspace.path("in"), "--keep-going"});
    CHECK(run.status == 1);
    CHECK_THAT(run.err, has("has only 2 of the 9 meshes of its 別紙2-2"));
    CHECK(stored_counts(workspace) == Words{"9930100|2-2|2026-05-28|9"});
}

TEST_CASE("a 1-3 that is cut down to one town ends レベル4 in the others only if confirmed",
          "[annex][loss]") {
    const Workspace workspace;
    workspace.write("in/a.csv", annex_text(Annex::surface, two_towns(3, ",37,26,17,11")));
    workspace.write("in/b.csv", annex_text(Annex::surface_scope, two_towns(2, "")));
    REQUIRE(workspace.run({"import", workspace.path("in")}).status == 0);
    const char* date = GENERATE("令和8年5月28日", "令和8年6月1日");
    const std::string one_town = annex_text(Annex::surface_scope, two_towns(3, "", 0), date);
    const Run refused = workspace.import_text(one_town, {"--replace"});
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, has("別紙1-3 of 9930200 keeps 0 of the 2 rows"));
    const std::string level_4 =
        "SELECT area_code, count(*) FROM grid_thresholds WHERE level = 4 AND is_latest GROUP BY 1";
    CHECK(workspace.rows(level_4) == Words{"9930100|2", "9930200|2"});
    REQUIRE(workspace.import_text(one_town, {"--replace", "--accept-loss"}).status == 0);
    CHECK(workspace.rows(level_4) == Words{"9930100|3"});
}

TEST_CASE("a file with one of JMA's names and nothing in it is refused", "[annex][loss]") {
    const Workspace workspace;
    workspace.write("in/1_1_x.csv", annex_text(Annex::surface, two_towns(1, ",37,26,17,11")));
    workspace.write("in/1_2_x.csv", GENERATE("", "<html><body>404 Not Found</body></html>\n"));
    const Run run = workspace.run({"import", workspace.path("in")});
    CHECK(run.status == 1);
    CHECK_THAT(run.err, has("1_2_x.csv"));
}

TEST_CASE("no 別添 is current from 2026-05-28, not even that of an area that was split",
          "[annex][soil]") {
    const Workspace workspace;
    workspace.write("in/a.csv", soil_text("湾岸,見本町,49370011,108,142\n"));
    workspace.write("in/b.csv",
                    annex_text(Annex::landslide_4, line_text("9930101,49370011", {}, "200")));
    REQUIRE(workspace.run({"import", workspace.path("in")}).status == 0);
    CHECK(workspace.rows("SELECT annex, is_current FROM annex_revisions ORDER BY 1") ==
          Words{"2-2|1", "別添|0"});
}

TEST_CASE("an annex or an export that is cut at any byte is refused, or changes no verdict",
          "[annex][loss][property]") {
    const Workspace earlier;
    REQUIRE(earlier
                .run({"import", "samples/sheets/2026-05-28", "samples/annexes/area.json",
                      "samples/annexes/2026-05-28"})
                .status == 0);
    const std::string name = GENERATE("1_1_kakuu.csv", "1_2_kakuu.csv", "1_3_kakuu.csv",
                                      "2_2_kakuu.csv", "4.csv", "export.xlsx");
    std::string whole =
        name == "export.xlsx"
            ? samples().run({"export", "架空県", "--at", "2026-12-01", "--format", "xlsx"}).out
            : read_file("samples/annexes/2026-11-26/" + name);
    if (name == "1_3_kakuu.csv") {
        // Its last rows are new, and a file without them is as good a revision as any. So it gets
        // an old row at its end.
        const std::size_t begin = whole.find("9920100");
        const std::string row = whole.substr(begin, whole.find('\n', begin) + 1 - begin);
        whole = edited(whole, row, "") + row;
    }
    const Workspace trial;
    const auto imports = [&](std::size_t size) {
        copy_database(earlier, trial);
        return trial.run({"import", trial.write(name, whole.substr(0, size))}).status == 0;
    };
    REQUIRE(imports(whole.size()));
    const Words right = verdicts_after_revision(trial);

    // The last bytes and the ends of lines are where a cut leaves a well-formed file.
    std::mt19937 random(20261126);
    std::vector<std::size_t> sizes;
    for (std::size_t i = 0; i < 6; ++i) {
        const std::size_t anywhere = random() % whole.size();
        sizes.insert(sizes.end(),
                     {anywhere, whole.rfind('\n', anywhere) + 1, whole.size() - 1 - i});
    }
    sizes.push_back(whole.rfind('\n', whole.size() - 2) + 1);
    for (const std::size_t size : sizes) {
        CAPTURE(name, size);
        if (!imports(size)) {
            continue;
        }
        const Words verdicts = verdicts_after_revision(trial);
        REQUIRE(verdicts.size() == right.size());
        for (std::size_t i = 0; i < right.size(); ++i) {
            CHECK((verdicts[i] == right[i] || verdicts[i] == "unknown"));
        }
    }
}

} // namespace kijun::test
