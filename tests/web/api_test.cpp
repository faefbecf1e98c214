#include "kijun/base/strings.h"
#include "kijun/web/cookbook.h"
#include "kijun/web/limits.h"
#include "kijun/web/routes.h"
#include "support/catch.h"
#include "web/calls.h"

#include <nlohmann/json.hpp>

#include <map>

namespace kijun::test {
namespace {

Json json_at(std::string_view target, const std::vector<web::Upload>& uploads = {}) {
    return answer_of(call(target, uploads));
}

Json printed(std::vector<std::string> command) {
    const PageScope as_the_api;
    command.insert(command.end(), {"--format", "json"});
    return samples().run(command).json();
}

std::string found(const std::string& query) {
    std::vector<std::string> names;
    const Json json = json_at("/api/areas?q=" + query);
    for (const Json& area : json.at("areas")) {
        names.push_back(area.at("area_name"));
    }
    return join(names, " ");
}

TEST_CASE("the API answers as the commands do", "[web]") {
    const std::string at = "2026-06-01";
    CHECK(json_at("/api/sheet?area=見本町&at=R8.6.1") == printed({"show", "見本町", "--at", at}));
    CHECK(json_at("/api/eval?area=9930100&at=2026-06-01&wind_speed=21&zone=山地&snowing=") ==
          printed({"eval", "見本町", "wind_speed=21", "--zone", "山地", "--at", at}));
    CHECK(json_at("/api/diff?area=見本町&from=2026-06-01&to=2026-12-01") ==
          printed({"diff", "見本町", "--from", at, "--to", "2026-12-01"}));
    // The page gets the same in words too.
    const Json compared = printed({"compare", "見本町", "試験市", "--at", at});
    for (const Json& step :
         Json::diff(compared, json_at("/api/compare?area=見本町&area=試験市&at=2026-06-01"))) {
        CHECK(step.at("op") == "add");
    }
    const std::string sites = "samples/observations/sites.csv";
    CHECK(json_at("/api/sites?at=2026-06-01", {upload(sites)}) ==
          printed({"sites", sites, "--at", at}));
    CHECK(json_at("/api/cell?mesh=49370011&at=2026-06-01") ==
          printed({"cell", "49370011", "--at", at}));

    const std::string grid = "samples/observations/grid.csv";
    CHECK(json_at("/api/eval?area=見本町&at=2026-06-01", {upload(grid)}) ==
          printed({"eval", "見本町", "--grid", grid, "--at", at}));

    const std::string hourly = "samples/observations/hourly.csv";
    Json replay = json_at("/api/replay?area=見本町&at=2026-06-01", {upload(hourly)});
    CHECK(replay.erase("chart") == 1);
    CHECK(replay == printed({"replay", "見本町", hourly, "--at", at}));
}

TEST_CASE("areas are found by any part of any name", "[web]") {
    for (const char* query : {"見本", "みほん", "ミホン", "ﾐﾎﾝ", "MIHON t", "９９３０１",
                              "架空県/見本町", "架空　みほ"}) {
        CAPTURE(query);
        CHECK(found(query) == "見本町");
    }
    CHECK(found("") == "例示村 試験市 見本町 模擬町");
    CHECK(found("架空県") == "試験市 見本町 模擬町");
    CHECK(found("し").starts_with("試験市"));
    for (const char* query : {"%", "_", "'", "仮想 見本"}) {
        CHECK(found(query).empty());
    }
}

TEST_CASE("each refusal has a status and a code", "[web]") {
    const auto [target, expected] = GENERATE(table<std::string, std::string>({
        {"/nothing", "404 request"},
        {"/../web.cmake", "404 request"},
        {"/api/sql", "405 request"},
        {"/api/sheet", "400 request"},
        {"/api/sheet?area=見本町&date=2026-06-01", "400 request"},
        {"/api/sheet?area=見本町&area=試験市", "400 request"},
        {"/api/sheet?area=見本市", "404 area"},
        {"/api/sheet?area=\xff\xfe", "404 area"},
        {"/api/sheet?area=見本町&at=2026-02-30", "400 date"},
        {"/api/sheet?area=見本町&at=2001-01-01", "404 revision"},
        {"/api/export?area=見本町&format=pdf", "400 request"},
        {"/api/eval?area=見本町&wind_sped=20", "400 input"},
        {"/api/eval?area=見本町&wind_speed=-1", "400 input"},
        {"/api/eval?area=見本町&zone=月面", "400 input"},
        {"/api/compare?area=見本町", "400 request"},
        {"/api/cells?area=見本町&at=2025-06-01", "404 cell"},
        {"/api/cell?mesh=53394611", "404 cell"},
    }));
    CAPTURE(target);
    CHECK(refusal(call(target)) == expected);
}

TEST_CASE("a bad upload is refused by its name", "[web]") {
    const web::Response response = call("/api/replay?area=見本町", {{"冬.csv", "a,b\n1,2\n"}});
    CHECK(refusal(response) == "400 observations");
    CHECK(refusal(call("/api/audit?area=見本町", {{"計画.txt", "基準なし\n"}})) == "400 plan");
    CHECK_THAT(response.body, has("冬.csv"));
}

TEST_CASE("a database that has gone is an error, and one that is back is served", "[web]") {
    const Workspace workspace;
    CHECK(refusal(call("/api/areas", {}, workspace)) == "503 database");
    CHECK(std::filesystem::is_empty(workspace.path()));
    workspace.run({"import", "samples/sheets/2026-05-28/reiji.md"});
    CHECK_THAT(call("/api/areas", {}, workspace).body, has("例示村"));
}

TEST_CASE("SQL is held to reading and to its limits", "[web]") {
    const auto sql = [](const std::string& text, const std::string& format = "json") {
        return call("/api/sql?format=" + format, {{"", text}});
    };
    const std::string endless = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) ";
    const Json some = Json::parse(sql(endless + "SELECT i FROM n").body);
    CHECK(some.at("rows").size() == limits::shown_rows);
    CHECK(some.at("truncated") == true);
    CHECK_THAT(sql(endless + "SELECT i FROM n", "csv").body, has("more than 200000 rows"));
    CHECK_THAT(sql(endless + "SELECT printf('%.99999c', 'x') FROM n ORDER BY -i").body,
               has("bytes of memory"));
    CHECK_THAT(sql("SELECT zeroblob(999999)").body, has("too big"));
    CHECK(refusal(sql("DELETE FROM _notice")) == "400 sql");
    CHECK(refusal(sql(std::string(limits::sql_text_bytes + 1, ' '))) == "413 too_large");
    CHECK(sql("SELECT '=1+1' AS 式, -2 AS n", "csv").body == "\xEF\xBB\xBF式,n\r\n'=1+1,-2\r\n");
}

TEST_CASE("the SQL box has every question of the cookbook, in Japanese too", "[web]") {
    const Json questions = json_at("/api/cookbook").at("questions");
    CHECK(questions.size() == split(read_file("docs/cookbook.md"), "```sql").size() - 1);
    for (const Json& question : questions) {
        CAPTURE(question.dump());
        CHECK(question.at("japanese_title") != question.at("title"));
        CHECK(!json_at("/api/sql", {{"", question.at("sql")}}).at("columns").empty());
    }
    CHECK(web::read_cookbook("# Title\n## Prose only\ntext\n## Cut off\n```sql\nSELECT").empty());
}

TEST_CASE("the questions name what the database has", "[web]") {
    const Workspace workspace;
    workspace.run({"import", "samples/sheets/2026-05-28/reiji.md"});
    const Json questions = Json::parse(call("/api/cookbook", {}, workspace).body).at("questions");
    for (const char* absent : {"見本町", "模擬町", "試験市", "架空県"}) {
        CHECK_THAT(questions.dump(), !has(absent));
    }
    const web::Response first = call("/api/sql", {{"", questions[0].at("sql")}}, workspace);
    CHECK_THAT(first.body, has("暴風警報"));
    CHECK_THAT(json_at("/api/cookbook?area=試験市")["questions"][0].dump(), has("'試験市'"));
}

TEST_CASE("the questions about a town leave its namesake out", "[web]") {
    const Workspace workspace;
    const std::string sheet = read_file("samples/sheets/2026-05-28/shiken.tsv");
    workspace.import_text(sheet);
    workspace.import_text(replace_all(replace_all(sheet, "架空県", "遠方県"), "20m/s", "77m/s"));
    const auto answers = [&workspace](const std::string& area) {
        std::string all;
        const Json cookbook = answer_of(call("/api/cookbook?area=" + area, {}, workspace));
        for (const Json& question : cookbook.at("questions")) {
            const std::string sql = question.at("sql");
            const Json answer = answer_of(call("/api/sql", {{"", sql}}, workspace));
            all += contains(sql, "'試験市'") ? answer.at("rows").dump() : "";
        }
        return all;
    };
    CHECK_THAT(answers("架空県/試験市"), has(",20,") && !has("77"));
    CHECK_THAT(answers("遠方県/試験市"), has(",77,"));
}

TEST_CASE("SQL reads the documented views only, and its files keep codes whole", "[web]") {
    for (const char* sql : {"SELECT hex(zstd) FROM _source", "SELECT * FROM _area"}) {
        CHECK(refusal(call("/api/sql", {{"", sql}})) == "400 sql");
    }
    const web::Upload sql{"", "SELECT '0143600' AS code, area_name FROM areas LIMIT 1"};
    CHECK_THAT(call("/api/sql?format=csv", {sql}).body, has(R"("=""0143600""")"));
    CHECK(call("/api/sql?format=xlsx", {sql}).file_name == "kijun.xlsx");
    const Json labels = json_at("/api/sql?lang=ja", {sql}).at("labels");
    CHECK(labels.at(0) == "code");
    CHECK(labels.at(1) ==
          samples().rows("SELECT label_ja FROM dictionary WHERE \"column\" = 'area_name'").at(0));
}

/// Of one area's meshes on a map, how many have each verdict.
std::map<std::string, int> verdicts_in(const Json& map, const std::string& area) {
    std::map<std::string, int> counts;
    for (const Json& each : map.at("areas")) {
        for (const Json& mesh : each.at("meshes")) {
            counts[mesh.at("verdict").get<std::string>()] += each.at("area_name") == area ? 1 : 0;
        }
    }
    std::erase_if(counts, [](const auto& entry) { return entry.second == 0; });
    return counts;
}

TEST_CASE("a mesh without a value is not judged on the map", "[web]") {
    const web::Upload values{"値.csv", "mesh,surface_rain_index\n49370011,99\n49370012,1\n"};
    const Json map = json_at("/api/map?area=架空県&at=2026-06-01", {values});
    CHECK(verdicts_in(map, "見本町") ==
          std::map<std::string, int>{{"met", 1}, {"not_met", 1}, {"unknown", 40}});
    CHECK(verdicts_in(map, "模擬町").size() == 1);
    CHECK(verdicts_in(map, "模擬町").contains("unknown"));
}

TEST_CASE("the map's changes are those of the diff", "[web]") {
    const Json diff = json_at("/api/diff?area=見本町&from=2026-05-28&to=2026-11-26");
    const Json& surface = diff.at("grid_changes").at(0);
    REQUIRE(surface.at("annex") == "1-1");
    const std::string query = "/api/changed-meshes?area=見本町&at=2026-11-26&annex=1-1&from=";
    const Json map = json_at(query + "2026-05-28");
    auto counts = verdicts_in(map, "見本町");
    CHECK(counts["sooner"] > 0);
    CHECK(surface.at("sooner") == counts["sooner"]);
    CHECK(surface.at("later") == counts["later"]);
    CHECK(map.at("areas").at(0).at("others") == "same");
    CHECK(json_at(query + "2025-05-29").at("areas").at(0).at("others") == "not_compared");
}

TEST_CASE("a refusal is English unless Japanese is asked for", "[web]") {
    CHECK_THAT(call("/api/sheet").body, has("area is required"));
    CHECK_THAT(call("/api/sheet?lang=ja").body, has("area を指定してください"));
    CHECK(refusal(call("/api/sheet?area=見本市&lang=ja")) == "404 area");
    CHECK(refusal(call("/api/eval?area=見本町&lang=fr")) == "400 request");
    CHECK(json_at("/api/eval?area=見本町&at=2026-06-01&lang=ja").at("results").size() ==
          json_at("/api/eval?area=見本町&at=2026-06-01").at("results").size());
}

TEST_CASE("the page is given its own part of the catalogue", "[web]") {
    const std::string script = call("/messages.js").body;
    CHECK_THAT(script, has("警報・注意報の発表基準") && has("Weather warning criteria"));
    CHECK_THAT(script, !has("web.busy"));
}

TEST_CASE("a whole forecast area is found and diffed", "[web]") {
    CHECK(json_at("/api/areas?q=架空").at("forecast_areas") == Json::array({"架空県"}));
    CHECK(json_at("/api/areas?q=ミホン").at("forecast_areas").empty());
    CHECK(json_at("/api/areas?q=架空県").at("names_several") == true);
    CHECK(json_at("/api/areas?q=見本町").at("names_several") == false);
    CHECK(json_at("/api/region?area=架空県").at("areas").size() == 3);
    const std::string query = "?area=架空県&from=2026-06-01&to=2026-12-01";
    CHECK(json_at("/api/amendment" + query).at("tables").size() >= 2);
    CHECK(call("/api/amendment" + query + "&format=docx").file_name == "架空県_新旧対照表.docx");
    CHECK(refusal(call("/api/diff?area=月面県")) == "404 area");
}

TEST_CASE("a download's name cannot break its header", "[web]") {
    CHECK(web::attachment("../町\r\n\"a.csv") ==
          "attachment; filename*=UTF-8''.._%E7%94%BA%0D%0A%22a.csv");
}

TEST_CASE("every route is documented, with its parameters", "[web]") {
    const std::string page = read_file("docs/web.md");
    for (const web::Route& route : web::routes()) {
        const std::string start =
            "\n| `" + std::string(route.method) + " " + std::string(route.path) + "` |";
        CAPTURE(start);
        const auto parts = split(page, start);
        REQUIRE(parts.size() == 2);
        for (const std::string_view parameter : route.parameters) {
            CHECK_THAT(std::string(split(parts[1], "|").front()),
                       has("`" + std::string(parameter) + "`"));
        }
    }
    CHECK(split(page, "\n| `GET ").size() + split(page, "\n| `POST ").size() - 2 ==
          web::routes().size());
}

} // namespace
} // namespace kijun::test
