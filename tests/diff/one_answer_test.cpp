// The diff of files and of the database, compare, the import summary and the SQL view must answer
// alike.
#include "kijun/base/strings.h"
#include "support/annexes.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <filesystem>
#include <random>
#include <set>

using namespace kijun;
using namespace kijun::test;

namespace {

/// Rows of a sheet, each in the ways that a revision may put it. `#` is a number.
const std::vector<std::vector<std::string>> revised_rows = {
    {"警報|暴風|平均風速|陸上|2#m/s",
     "警報|暴風|平均風速|平地|2#m/s\n警報|暴風|平均風速|山地|2#m/s"},
    {"警報|大雪|降雪の深さ|12時間降雪の深さ3#cm", "警報|大雪|降雪の深さ|6時間降雪の深さ3#cm"},
    {"注意報|強風|平均風速|1#m/s", "注意報|強風|平均風速|1#m/s以上",
     "注意報|強風|平均風速|十数メートルほど"},
    {"注意報|なだれ|積雪の深さ5#cm以上で最高気温#℃以上",
     "注意報|なだれ|①最高気温#℃以上 ②積雪の深さ5#cm以上あり降雪の深さ2#cm以上"},
    {"注意報|低温|最低気温-#℃以下", "注意報|低温|冬期:最低気温-#℃以下",
     "注意報|低温|沿岸部で最低気温-#℃以下", "注意報|低温|内陸部で最低気温-#℃以下"},
    {"注意報|霜|", "注意報|霜|晩霜期 最低気温#℃以下", "注意報|霜|早霜・晩霜期 最低気温#℃以下"},
};

class RevisionMaker {
public:
    explicit RevisionMaker(unsigned seed) : random_(seed) {}

    std::size_t pick(std::size_t count) { return random_() % count; }

    std::string sheet(const std::string& town, std::size_t month) {
        std::string rows;
        for (const auto& ways : revised_rows) {
            rows += numbered(ways[pick(ways.size())]) + "\n";
        }
        return edited(edited(small_sheet(rows), "小型町", town), "7年5月",
                      fmt::format("7年{}月", month));
    }

    /// A folder with a sheet or two, a 別紙1-1 in two files, and a 別紙1-3 that may leave an area
    /// out.
    std::string folder(const Scratch& scratch, std::size_t month) {
        const std::string name = std::to_string(month);
        std::filesystem::create_directory(scratch.path(name));
        const std::string date = fmt::format("令和7年{}月29日", month);
        scratch.write(name + "/a.tsv", sheet("一町", month));
        scratch.write(name + "/b.tsv", sheet("二町", month));
        if (pick(2) == 0) {
            scratch.write(name + "/corrections.csv", "text,wording\n十数メートルほど,13m/s\n");
        }
        if (month == 6 || pick(2) == 0) {
            scratch.write(
                name + "/c.csv",
                annex_text(Annex::surface,
                           numbered("9930100,49370000,40,30,2#,10\n9930200,49370001,40,3#,20,10\n"),
                           date));
            scratch.write(
                name + "/d.csv",
                annex_text(Annex::surface, numbered("9930100,49370002,4#,30,20,10\n"), date));
        }
        const std::string second = pick(2) == 0 ? "9930200,49370001\n" : "";
        scratch.write(name + "/e.csv",
                      annex_text(Annex::surface_scope, "9930100,49370000\n" + second, date));
        return scratch.path(name);
    }

private:
    std::string numbered(std::string text) {
        for (char& letter : text) {
            letter = letter == '#' ? static_cast<char>('1' + pick(3)) : letter;
        }
        return text;
    }

    std::mt19937 random_;
};

std::string number_key(const Json& change, const Json& number) {
    return Json{change["to"],
                change["warning"],
                number["zone"].is_null() ? change["zone"] : number["zone"],
                number["season"],
                number["quantity"],
                number["before"],
                number["after"],
                number["reached"]}
        .dump();
}

void require_view_to_match_diff(const Workspace& work, const std::string& town) {
    std::multiset<std::string> pairs;
    std::size_t lone = 0;
    const Json history = work.run({"history", town, "--format", "json"}).json();
    for (const Json& revision : history["revisions"]) {
        for (const Json& change : revision["changes"]) {
            if (change["area_name"] != town) {
                continue;
            }
            for (const Json& number : change["thresholds"]) {
                pairs.insert(number_key(change, number));
            }
            lone += static_cast<std::size_t>(std::count_if(
                change["details"].begin(), change["details"].end(), [](const Json& detail) {
                    return detail["kind"] == "threshold" &&
                           (detail["before"].is_null() || detail["after"].is_null());
                }));
        }
    }
    const Json rows =
        work.run({"sql",
                  "SELECT *, as_of AS 'to' FROM threshold_changes WHERE area_name = '" + town + "'",
                  "--format", "json"})
            .json();
    std::multiset<std::string> viewed;
    std::size_t viewed_lone = 0;
    for (const Json& row : rows) {
        if (row["kind"] == "changed") {
            viewed.insert(number_key(row, row));
        } else if (row["warning"] != "暴風警報" && row["warning"] != "霜注意報") {
            ++viewed_lone; // those two have whole rules that come and go, and no lone numbers
        }
    }
    REQUIRE(viewed == pairs);
    REQUIRE(viewed_lone == lone);
}

} // namespace

TEST_CASE("threshold_changes answers as diff does, whatever was done to the database",
          "[diff][sql][property]") {
    for (unsigned seed = 0; seed < 6; ++seed) {
        CAPTURE(seed);
        RevisionMaker maker(seed);
        const Workspace work;
        REQUIRE(work.import_text(maker.sheet("一町", 1)).status == 0);
        for (int step = 0; step < 8; ++step) {
            const std::size_t month = 3 + maker.pick(4);
            switch (maker.pick(6)) {
            case 0:
                work.run({"remove", "一町", "--as-of", fmt::format("2025-0{}-29", month), "--yes"});
                break;
            case 1:
                REQUIRE(work.run({"reparse"}).status == 0);
                break;
            default:
                REQUIRE(
                    work.import_text(maker.sheet("一町", month), {"--replace", "--yes"}).status ==
                    0);
            }
            require_view_to_match_diff(work, "一町");
        }
        REQUIRE(work.import_text(maker.sheet("二町", 9)).status == 0);
        REQUIRE(work.run({"retire", "一町", "--as-of", "2025-09-01", "--into", "二町"}).status ==
                0);
        require_view_to_match_diff(work, "二町");
    }
}

TEST_CASE("two folders differ as their import does", "[diff][property]") {
    std::size_t annex_changes = 0;
    for (unsigned seed = 0; seed < 10; ++seed) {
        CAPTURE(seed);
        RevisionMaker maker(seed);
        const Workspace work;
        const std::array folders{maker.folder(work, 6), maker.folder(work, 9)};
        const Json of_files = work.run({"diff", folders[0], folders[1], "--cells", "--accept-loss",
                                        "--format", "json"})
                                  .json();
        for (const std::string& folder : folders) {
            REQUIRE(work.run({"import", folder, "--accept-loss"}).status == 0);
        }
        const Json stored =
            work.run({"diff", "--from", "2025-06-29", "--cells", "--format", "json"}).json();
        for (const char* list :
             {"changes", "zone_changes", "area_changes", "grid_changes", "areas"}) {
            REQUIRE(of_files[list] == stored[list]);
        }
        annex_changes += stored["grid_changes"].size();
    }
    CHECK(annex_changes >= 5);
}

TEST_CASE("compare, diff and the import summary agree on any two sheets", "[diff][property]") {
    const auto verdict = [](const Json& row, const Json& reached) {
        return Json{row["warning"], row["zone"], reached}.dump();
    };
    const auto verdicts = [&verdict](const Json& changes) {
        std::multiset<std::string> found;
        for (const Json& change : changes) {
            if (change["kind"] != "reworded") {
                found.insert(verdict(change, change["reached"]));
            }
        }
        return found;
    };
    std::set<Json> directions;
    for (unsigned seed = 0; seed < 20; ++seed) {
        RevisionMaker maker(seed);
        const std::string older = maker.sheet("一町", 1);
        const std::string newer = maker.sheet("一町", 9);
        CAPTURE(seed, older, newer);
        const Workspace work;
        REQUIRE(work.run({"import", work.write("a.tsv", older),
                          work.write("b.tsv", edited(older, "一町", "二町"))})
                    .status == 0);
        const Json summary = work.import_text(newer, {"--format", "json"}).json()["changes"][0];
        const Json diff = work.run({"diff", "一町", "--format", "json"}).json();
        const Json comparison = work.run({"compare", "二町", "一町", "--format", "json"}).json();
        std::multiset<std::string> compared;
        for (const Json& row : comparison["criteria"]) {
            if (row["differs"] == true) {
                compared.insert(verdict(row, row["cells"][1]["reached"]));
                directions.insert(row["cells"][1]["reached"]);
            }
        }
        REQUIRE(verdicts(diff["changes"]) == compared);
        REQUIRE(verdicts(summary["criteria"]) == compared);
        REQUIRE(summary["differs"] == diff["differs"]);
    }
    CHECK(directions == std::set<Json>{nullptr, "later", "mixed", "sooner"});
}
