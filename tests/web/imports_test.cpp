#include "support/catch.h"
#include "web/calls.h"

#include <filesystem>

namespace kijun::test {
namespace {

constexpr const char* older_sheet = "samples/sheets/2026-05-28/mihon.md";

TEST_CASE("without the token, no route writes", "[web]") {
    const ImportingSite server;
    const std::string& token = server.site.import_token;
    web::Request request = request_for("/api/import?store=1", {upload(older_sheet)});
    for (const std::string& wrong :
         {std::string(), token.substr(1), token + "0", "x" + token.substr(1), web::new_token()}) {
        request.token = wrong;
        CHECK(refusal(web::respond(request, server.site)) == "403 token");
        CHECK(refusal(web::respond(request, {server.site.database_path})) == "403 read_only");
        CHECK(!web::wants_body(request, server.site));
    }
    for (const web::Route& route : web::routes()) {
        request.method = route.method;
        request.path = route.path;
        request.parameters.clear();
        web::respond(request, server.site);
    }
    CHECK(std::filesystem::is_empty(server.workspace.path()));
}

TEST_CASE("an upload is a dry run unless it says to store", "[web]") {
    const ImportingSite server;
    const web::Response none = web::respond(request_for("/api/areas", {}), server.site);
    CHECK(Json::parse(none.body).at("areas").empty());
    const Json dry = server.send("", {upload(older_sheet)});
    CHECK(dry.at("written") == false);
    CHECK(dry.at("counts").at("added") == 1);
    CHECK(std::filesystem::is_empty(server.workspace.path()));
    CHECK(server.send("?store=1", {upload(older_sheet)}).at("written") == true);
    CHECK(server.send("", {upload(older_sheet)}).at("counts").at("unchanged") == 1);
}

TEST_CASE("a refused upload stops the others, unless told not to", "[web]") {
    const ImportingSite server;
    const std::vector<web::Upload> files = {upload(older_sheet), {"memo.txt", "hello\n"}};
    const Json refused = server.send("?store=1", files);
    CHECK(refused.at("accepted") == false);
    CHECK_THAT(refused.at("refusals").dump(), has("memo.txt"));
    CHECK(std::filesystem::is_empty(server.workspace.path()));
    const Json folder = server.send("", {upload(older_sheet), {"folder/memo.txt", "hello\n"}});
    CHECK(folder.at("counts").at("skipped") == 1);
    CHECK(server.send("?store=1&keep_going=1", files).at("written") == true);
}

TEST_CASE("a replacement's dry run shows what it would change", "[web]") {
    const ImportingSite server;
    server.send("?store=1", {upload(older_sheet)});
    const web::Upload corrected{"訂正.md", replace_all(read_file(older_sheet), "20m/s", "17m/s")};
    const Json refused = server.send("?lang=ja", {corrected});
    CHECK_THAT(refused.at("refusals").dump(), has("差し替え") && !has("--"));
    CHECK(refused.at("remedies") == Json::array({"replace"}));
    CHECK_THAT(server.send("?replace=1", {corrected}).at("overwritten").dump(), has("17m/s"));
    CHECK_THAT(call("/api/sheet?area=見本町&at=2026-06-01", {}, server.workspace).body,
               !has("17m/s"));
}

TEST_CASE("an annex that lacks rows is stored only when the loss is accepted", "[web]") {
    const ImportingSite server;
    const std::string head = "#(別紙1-3),更新日:令和8年";
    const std::string columns = "\n二次細分区域コード,市町村等,格子番号\n9930100,見本町,49370011\n";
    server.send("?store=1",
                {upload(older_sheet),
                 {"1_3.csv", head + "5月28日" + columns + "9930100,見本町,49370012\n"}});
    const web::Upload fewer{"1_3.csv", head + "7月1日" + columns};
    const std::string before = read_file(server.site.database_path);
    CHECK(server.send("?store=1", {fewer}).at("written") == false);
    CHECK(server.send("?store=1&replace=1", {fewer}).at("written") == false);
    CHECK_THAT(server.send("?accept_loss=1", {fewer}).at("losses").dump(), has("見本町"));
    CHECK((read_file(server.site.database_path) == before));
    CHECK(server.send("?store=1&accept_loss=1", {fewer}).at("written") == true);
}

TEST_CASE("an upload's name is a label, and never a path", "[web]") {
    const ImportingSite server;
    const std::filesystem::path folder(server.workspace.path());
    for (const std::string& name :
         {std::string("-"), (folder / "out.md").string(), server.site.database_path}) {
        const Json report = server.send("?store=1", {{name, read_file(older_sheet)}});
        CHECK(report.at("sheets").at(0).at("file") == name);
    }
    CHECK(std::distance(std::filesystem::directory_iterator(folder), {}) == 1);
}

TEST_CASE("each route has its own limit on the body", "[web]") {
    const ImportingSite server;
    for (const auto& [path, most] : {std::pair{"/api/sql", limits::upload_bytes},
                                     {"/api/audit", limits::plan_bytes},
                                     {"/api/import", limits::import_bytes}}) {
        web::Request request{.method = "POST", .path = path, .token = server.site.import_token};
        request.body_bytes = most;
        CHECK(web::wants_body(request, server.site));
        request.body_bytes = most + 1;
        CHECK(refusal(web::respond(request, server.site)) == "413 too_large");
    }
}

} // namespace
} // namespace kijun::test
