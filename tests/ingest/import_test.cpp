#include "cli/run.h"
#include "kijun/base/strings.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

#include <sstream>

namespace kijun::test {
namespace {

using Lines = std::vector<std::string>;

const std::string storm = "SELECT value FROM thresholds WHERE warning = '暴風警報' ORDER BY as_of";

std::string town(std::string_view wind = "20m/s") {
    return edited(sample_text("shiken.tsv"), "20m/s", wind);
}

TEST_CASE("the samples give the thresholds that their sheets show", "[import]") {
    CHECK(samples().rows("SELECT phenomenon, zone, season, quantity, op, value, unit, value_to "
                         "FROM thresholds WHERE area_name = '試験市' AND as_of = '2026-05-28' "
                         "AND class = '注意報' ORDER BY position, node") ==
          Lines{"強風|||wind_speed|>=|12|m/s|",
                "風雪|||wind_speed|>=|12|m/s|",
                "大雪|平地||snowfall_12h|>=|15|cm|",
                "大雪|山沿い||snowfall_12h|>=|25|cm|",
                "濃霧|||visibility|<=|100|m|",
                "乾燥|||min_humidity|<=|45|%|",
                "乾燥|||effective_humidity|<=|65|%|",
                "乾燥|||wind_speed|>=|7|m/s|",
                "乾燥|||min_humidity|<=|35|%|",
                "乾燥|||effective_humidity|<=|60|%|",
                "なだれ|||snowfall_24h|>=|35|cm|",
                "なだれ|||snow_depth|>=|60|cm|",
                "なだれ|||mean_temp|>=|4|℃|",
                "低温||夏期|max_temp_anomaly|<=|-3|℃|-4",
                "低温||夏期|min_temp_anomaly|<=|-3|℃|-4",
                "低温||夏期|mean_temp_anomaly|<=|-3|℃|-4",
                "低温||冬期|min_temp|<=|-7|℃|",
                "霜||早霜、晩霜期|min_temp|<=|3|℃|",
                "着氷|||temp|>|-3|℃|",
                "着雪|||temp|>|-3|℃|"});
    CHECK(samples().rows("SELECT count(*) FROM criteria WHERE status = 'unparsed'") == Lines{"0"});
    CHECK(samples().rows("SELECT zone, zone_kind FROM criteria WHERE area_name = '模擬町' AND "
                         "warning = '暴風警報' ORDER BY position") ==
          Lines{"陸上|land", "模擬湾|sea", "模擬湾を除く地域|sea"});
}

TEST_CASE("a sheet comes back from the database as it went in", "[import]") {
    for (const std::string& path : sheet_paths()) {
        CAPTURE(path);
        const Workspace workspace;
        REQUIRE(workspace.run({"import", path}).status == 0);
        const Sheet read = read_sheet(read_file(path));
        const Database database(workspace.database());
        const Sheet loaded = SheetLoader(database).load(all_areas(database).at(0), read.as_of);
        REQUIRE(readings(loaded) == readings(read));
        for (std::size_t i = 0; i < read.criteria.size(); ++i) {
            CHECK(*loaded.criteria[i].rule == *read.criteria[i].rule);
            CHECK(loaded.criteria[i].original == read.criteria[i].original);
            CHECK(loaded.criteria[i].source_line == read.criteria[i].source_line);
        }
        CHECK(loaded.footnotes == read.footnotes);
        CHECK(loaded.notices == read.notices);
    }
}

TEST_CASE("revisions may arrive in any order", "[import]") {
    const Workspace workspace;
    workspace.import_text(edited(town("18m/s"), "令和8年", "令和9年"));
    workspace.import_text(town());
    CHECK(workspace.rows("SELECT as_of, is_latest FROM revisions ORDER BY as_of") ==
          Lines{"2026-05-28|0", "2027-05-28|1"});
    CHECK(workspace.rows(storm) == Lines{"20", "18"});
}

TEST_CASE("the same criteria again change nothing, and others need --replace", "[import]") {
    const Workspace workspace;
    workspace.import_text(town());
    const Lines before = workspace.rows("SELECT * FROM revisions");
    CHECK_THAT(workspace.import_text(town("２０ ｍ／ｓ")).out,
               has("0 added, 0 replaced, 1 unchanged"));
    const Run conflict = workspace.import_text(town("18m/s"));
    CHECK(conflict.status == 1);
    CHECK_THAT(conflict.err, has("file3.txt:26:") && has("18m/s") && has("--replace"));
    CHECK(workspace.rows("SELECT * FROM revisions") == before);

    CHECK(workspace.import_text(town("18m/s"), {"--replace"}).status == 0);
    CHECK(workspace.rows(storm) == Lines{"18"});
    CHECK(workspace.rows("SELECT count(*) FROM _source") == Lines{"1"});
    CHECK(workspace.rows("SELECT * FROM _rule WHERE text = '20m/s'").empty());
}

TEST_CASE("one refused file stops all, unless --keep-going", "[import]") {
    const Workspace workspace;
    workspace.write("in/good.tsv", town());
    workspace.write("in/cut.md",
                    sample_text("mihon.md").substr(0, sample_text("mihon.md").find("| 注意報")));
    workspace.write("in/deep/undated.tsv",
                    edited(sample_text("mogi.tsv"), "令和8年5月28日現在", ""));
    workspace.write("in/notes.txt", "nothing to do with it\n");
    const Run refused = workspace.run({"import", workspace.path("in")});
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, has("cut.md:") && has("undated.tsv:1:") && has("nothing was written"));
    CHECK_FALSE(std::filesystem::exists(workspace.database()));

    const Run kept = workspace.run({"import", workspace.path("in"), "--keep-going"});
    CHECK(kept.status == 1);
    CHECK_THAT(kept.out, has("1 read, 1 skipped, 2 refused"));
    CHECK(workspace.rows("SELECT area_name FROM areas") == Lines{"試験市"});
}

TEST_CASE("two files of one import that disagree are refused even with --replace", "[import]") {
    const Workspace workspace;
    const Run import = workspace.run({"import", workspace.write("a.tsv", town()),
                                      workspace.write("b.tsv", town("18m/s")), "--replace"});
    CHECK(import.status == 1);
    CHECK_THAT(import.err, has("a.tsv") && has("b.tsv"));
}

TEST_CASE("a named file that is no sheet, or is absent, is refused", "[import]") {
    const Workspace workspace;
    CHECK_THAT(workspace.import_text("hello\n").err, has("file1.txt:1: not a criteria sheet"));
    CHECK(workspace.import_text("").status == 1);
    CHECK_THAT(workspace.run({"import", workspace.path("absent")}).err,
               has("absent: cannot be read"));
    CHECK_FALSE(std::filesystem::exists(workspace.database()));
}

TEST_CASE("a file with a name of JMA's is refused in a folder, and others are listed as skipped",
          "[import]") {
    const auto [name, bytes, cause] = GENERATE(table<std::string, std::string, std::string>({
        {"kijun_3036200.pdf", "", "is empty"},
        {"kijun_3036200.pdf", "<html><body>404 Not Found</body></html>", "error page"},
        {"kijun_3036200.txt", "特別警報の", "not a criteria sheet"},
        {"1_2_x.csv", "", "is empty"},
        {"3_x.csv", "<!DOCTYPE html><html>503</html>", "error page"},
        {"area.json", "\n", "is empty"},
    }));
    const Workspace workspace;
    workspace.write("in/good.tsv", town());
    const Lines others = {workspace.write("in/1-1 メモ.txt", "memo"),
                          workspace.write("in/3_sites.csv", "name,mesh\n"),
                          workspace.write("in/empty.txt", "")};
    const Run skipping = workspace.run({"import", workspace.path("in"), "--format", "json"});
    CHECK(skipping.json().at("skipped_files").get<Lines>() == others);
    CHECK_THAT(workspace.run({"import", workspace.path("in"), "--verbose"}).err,
               has("skipped: " + others[0]));

    workspace.write("in/" + name, bytes);
    const Run refused = workspace.run({"import", workspace.path("in")});
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, has(name) && has(cause));
}

TEST_CASE("a repaired misprint is told only on request", "[import]") {
    const std::string misprinted = edited(town(), "関係する", "關係する");
    const Run quiet = Workspace().import_text(misprinted);
    CHECK(quiet.err.empty());
    CHECK_THAT(quiet.out, has("warnings:    0"));
    CHECK_THAT(Workspace().import_text(misprinted, {"--verbose"}).err, has("關係"));
}

TEST_CASE("--replace drops stored rows only after a yes", "[import]") {
    const Workspace workspace;
    workspace.import_text(town());
    const std::string path =
        workspace.write("short.tsv", edited(town(), "\t濃霧\t視程\t100m\t\n", ""));
    const auto has_fog = [&workspace] {
        return !workspace.rows("SELECT 1 FROM criteria WHERE phenomenon = '濃霧'").empty();
    };
    const Run unattended = workspace.run({"import", path, "--replace"});
    CHECK(unattended.status == 1);
    CHECK_THAT(unattended.err, has("濃霧注意報 視程") && has("--yes"));
    CHECK(has_fog());

    const auto answering = [&](const std::string& answer) {
        std::istringstream in(answer);
        std::ostringstream out;
        const int status = cli::run({"import", path, "--replace", "--db", workspace.database()},
                                    {.out = out, .err = out, .answers = &in});
        CHECK_THAT(out.str(), has("濃霧注意報 視程") && has("[y/N]"));
        return status;
    };
    CHECK(answering("n\n") == 1);
    CHECK(has_fog());
    const bool is_asked = GENERATE(false, true);
    CHECK((is_asked ? answering("y\n")
                    : workspace.run({"import", path, "--replace", "--yes"}).status) == 0);
    CHECK_FALSE(has_fog());
}

TEST_CASE("an old sheet that ends before the last row of its earlier revision is cut off",
          "[import]") {
    const std::string rows = "警報|波浪|有義波高|6.0m\n注意報|波浪|有義波高|3.0m";
    const std::string cut = edited(small_sheet(rows), "令和7年5月", "令和7年6月");
    const Workspace workspace;
    workspace.import_text(small_sheet(rows + "\n記録的短時間大雨情報|1時間雨量|110mm"));
    CHECK_THAT(workspace.import_text(cut).err, has("cut off") && has("記録的短時間大雨情報"));
    CHECK(workspace.import_text(cut, {"--partial"}).status == 0);
    CHECK(workspace.run({"reparse"}).status == 0);
    CHECK(workspace.rows("SELECT is_partial FROM _revision ORDER BY as_of") == Lines{"0", "1"});
}

TEST_CASE("--dry-run writes nothing", "[import]") {
    const Workspace workspace;
    CHECK_THAT(workspace.import_text(town(), {"--dry-run"}).out, has("1 added"));
    CHECK_FALSE(std::filesystem::exists(workspace.database()));
}

TEST_CASE("an unparsed cell is stored with a warning, or refused with --strict", "[import]") {
    const Workspace workspace;
    CHECK(workspace.import_text(town("20m/s 満月の夜"), {"--strict"}).status == 1);
    const Run import = workspace.import_text(town("20m/s 満月の夜"));
    CHECK(import.status == 0);
    CHECK_THAT(import.err, has("file2.txt:26: 暴風警報 平均風速 is unparsed"));
    CHECK(workspace.rows("SELECT text FROM criteria WHERE status = 'unparsed'") ==
          Lines{"20m/s 満月の夜"});
    CHECK(workspace.rows(storm).empty());
}

TEST_CASE("a correction applies in any order, is shown, and can be withdrawn", "[import]") {
    const Workspace workspace;
    Lines files = {town("二十メートルほど"),
                   "text,wording,note\n二十メートルほど,20m/s,確認済み\n"};
    if (GENERATE(false, true)) {
        std::swap(files[0], files[1]);
    }
    CHECK(workspace.import_text(files[0]).status == 0);
    CHECK(workspace.import_text(files[1]).status == 0);
    CHECK(workspace.rows(storm) == Lines{"20"});
    CHECK_THAT(workspace.run({"show", "試験市"}).out,
               has("二十メートルほど") && has("corrected to: 20m/s"));
    CHECK(workspace.import_text("text,wording\n二十メートルほど,\n").status == 0);
    CHECK(workspace.rows(storm).empty());
    CHECK_THAT(workspace.import_text("text,wording\n甲,満月の夜\n").err, has(".txt:2"));
}

TEST_CASE("an area's code comes from JMA's file name or from --code", "[import]") {
    const Workspace workspace;
    workspace.run({"import", workspace.write("kijun_9920100.txt", town())});
    CHECK(workspace.import_text(sample_text("mogi.tsv"), {"--code", "9920100"}).status == 1);
    CHECK(workspace.import_text(sample_text("mogi.tsv"), {"--code", "99"}).status == 2);
    CHECK(workspace.import_text(sample_text("mogi.tsv"), {"--code", "0930200"}).status == 0);
    CHECK(workspace.rows("SELECT area_code, area_name FROM areas ORDER BY 1") ==
          Lines{"0930200|模擬町", "9920100|試験市"});
}

TEST_CASE("--code with several sheets writes nothing, even with --keep-going", "[import]") {
    const Workspace workspace;
    CHECK(workspace.run({"import", "samples/sheets", "--code", "9920100", "--keep-going"}).status ==
          1);
    CHECK_FALSE(std::filesystem::exists(workspace.database()));
}

TEST_CASE("a rule that areas share is stored once", "[import]") {
    const Workspace workspace;
    workspace.import_text(town());
    const Lines rules = workspace.rows("SELECT count(*) FROM _rule");
    workspace.import_text(replace_all(town(), "架空県", "別の県"));
    CHECK(workspace.rows("SELECT count(*) FROM areas") == Lines{"2"});
    CHECK(workspace.rows("SELECT count(*) FROM _rule") == rules);
}

} // namespace
} // namespace kijun::test
