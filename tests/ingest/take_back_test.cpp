#include "kijun/base/strings.h"
#include "support/annexes.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <map>

namespace kijun::test {
namespace {

/// Every row of every documented view, and of the tables that only lookups read.
std::map<std::string, std::vector<std::string>> whole_content(const Workspace& workspace) {
    std::map<std::string, std::vector<std::string>> content;
    for (const std::string& name : workspace.rows(
             "SELECT DISTINCT view FROM dictionary UNION VALUES ('_area'), ('_area_table'), "
             "('_former_listing'), ('_former_name'), ('_area_table_edition'), ('_annex_key')")) {
        content[name] = workspace.rows("SELECT * FROM " + name);
        std::ranges::sort(content[name]);
    }
    return content;
}

TEST_CASE("taking a file back leaves the database as it was", "[import][keeping]") {
    const std::string table = read_file("samples/annexes/area.json");
    const std::string sheet = sample_text("mihon.md");
    const std::string revised_sheet = edited(sheet, "令和8年", "令和9年");
    const std::string annex = annex_text(Annex::surface, "9930100,49370010,40,30,20,10\n");
    const bool has_table = GENERATE(false, true);
    const Workspace workspace;
    REQUIRE(workspace.import_text(sheet).status == 0);
    REQUIRE(workspace.import_text(annex).status == 0);
    REQUIRE((!has_table || workspace.import_text(table).status == 0));
    const auto before = whole_content(workspace);

    for (const auto& [name, text] : std::map<std::string, std::string>{
             {"new_area.tsv", sample_text("mogi.tsv")},
             {"kijun_9930100.md", revised_sheet},
             {"annex.csv",
              annex_text(Annex::surface, "9930100,49370010,40,30,19,10\n9930200,49370011,4,3,2,1\n",
                         "令和9年5月28日")},
             {"table.json", replace_all(table, "模擬町", "改名町")}}) {
        CAPTURE(has_table, name);
        const std::string path = workspace.write(name, text);
        REQUIRE(workspace.run({"import", path}).status == 0);
        REQUIRE(whole_content(workspace) != before);
        const Run removal = workspace.run({"remove", "--file", path, "--yes"});
        CHECK_THAT(removal.out, has(name));
        REQUIRE(removal.status == 0);
        for (const auto& [view, rows] : whole_content(workspace)) {
            CAPTURE(view);
            CHECK(rows == before.at(view));
        }
    }
}

TEST_CASE("corrections may have their columns in any order, and be taken back",
          "[import][keeping]") {
    const Workspace workspace;
    workspace.import_text(edited(sample_text("shiken.tsv"), "20m/s", "強い風のとき"));
    const std::string unparsed = "SELECT text FROM criteria WHERE status = 'unparsed'";
    REQUIRE(workspace.import_text("備考,読み替え,原文\n確認済み,20m/s,強い風のとき\n").status == 0);
    CHECK(workspace.rows(unparsed).empty());
    CHECK(workspace.rows("SELECT wording, note FROM corrections").at(0) == "20m/s|確認済み");
    CHECK(workspace.run({"remove", "--file", "c1", "--yes"}).status == 0);
    CHECK(workspace.rows(unparsed).at(0) == "強い風のとき");
    CHECK(workspace.rows("SELECT * FROM corrections").empty());
}

TEST_CASE("imported files are listed, and taken back by id or by folder", "[import][keeping]") {
    const Workspace workspace;
    workspace.write("in/both.tsv", sample_text("shiken.tsv") + "\n" + sample_text("mogi.tsv"));
    workspace.write("in/4.csv", annex_text(Annex::surge, "9930100,港,潮位,4,2\n"));
    workspace.write("in/area.json", read_file("samples/annexes/area.json"));
    REQUIRE(workspace.run({"import", workspace.path("in")}).status == 0);
    const auto listed = [&workspace] {
        std::vector<std::string> lines;
        for (const Json& file : workspace.run({"list", "--imports", "--format", "json"}).json()) {
            lines.push_back(file.at("id").get<std::string>() + " " +
                            file.at("kind").get<std::string>() + " " +
                            file.at("first_as_of").dump());
        }
        std::ranges::sort(lines);
        return join(lines, "; ");
    };
    CHECK(listed() == R"(a1 別紙4 "2026-05-28"; s1 sheet "2026-05-28"; t1 area_table null)");

    const Run unasked = workspace.run({"remove", "--file", "s1"});
    CHECK(unasked.status == 1);
    CHECK_THAT(unasked.out, has("試験市") && has("模擬町"));
    CHECK(workspace.run({"remove", "試験市", "--file", "s1", "--yes"}).status == 2);
    CHECK_THAT(workspace.run({"remove", "--file", "s9", "--yes"}).err, has("nothing from s9"));
    CHECK(workspace.run({"remove", "--file", "s1", "--yes"}).status == 0);
    CHECK_THAT(listed(), !has("s1") && has("a1"));
    CHECK(workspace.run({"remove", "--file", workspace.path("in"), "--yes"}).status == 0);
    CHECK(listed().empty());
}

TEST_CASE("area tables are taken back from the newest", "[import][keeping]") {
    const Workspace workspace;
    const std::string table = read_file("samples/annexes/area.json");
    workspace.import_text(table);
    workspace.import_text(replace_all(table, "模擬町", "改名町"));
    CHECK_THAT(workspace.run({"remove", "--file", "t1", "--yes"}).err, has("that one back first"));
    CHECK(workspace.run({"remove", "--file", "t2", "--yes"}).status == 0);
    CHECK(workspace.run({"remove", "--file", "t1", "--yes"}).status == 0);
    CHECK(workspace.rows("SELECT * FROM _area_table").empty());
}

} // namespace
} // namespace kijun::test
