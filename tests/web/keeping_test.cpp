#include "support/catch.h"
#include "web/calls.h"

namespace kijun::test {
namespace {

struct StockedSite : ImportingSite {
    StockedSite() { REQUIRE(workspace.run({"import", "samples/sheets"}).status == 0); }
};

TEST_CASE("a change needs the token, and is a dry run unless it says to store", "[web]") {
    const auto [target, view] = GENERATE(table<std::string, std::string>({
        {"/api/remove?area=見本町&as_of=2026-11-26", "revisions"},
        {"/api/retire?area=模擬町&as_of=2027-04-01&into=見本町", "areas"},
        {"/api/provisional?area=見本町&ratio=7割&from=2026-08-01", "provisionals"},
    }));
    CAPTURE(target);
    const StockedSite server;
    const std::string file = read_file(server.site.database_path);
    const auto rows = server.workspace.rows("SELECT * FROM " + view);
    web::Request stranger = request_for(target + "&store=1", {});
    stranger.method = "POST";
    CHECK(refusal(web::respond(stranger, server.site)) == "403 token");
    const Json proposal = answer_of(server.post(target));
    CHECK(proposal.at("written") == false);
    CHECK(refusal(server.post(target + "&store=1&version=1")) == "409 changed");
    CHECK((read_file(server.site.database_path) == file));

    Json done = answer_of(
        server.post(target + "&store=1&version=" + proposal.at("version").get<std::string>()));
    CHECK(done.at("written") == true);
    done["written"] = false;
    CHECK(done == proposal);
    CHECK(server.workspace.rows("SELECT * FROM " + view) != rows);
}

TEST_CASE("a prefecture's towns that have one ratio share a sentence", "[web]") {
    const StockedSite server;
    REQUIRE(server.workspace.run({"import", "samples/annexes"}).status == 0);
    REQUIRE(server.workspace
                .run({"provisional", "見本町", "試験市", "--ratio", "0.7", "--from", "2026-08-01"})
                .status == 0);
    const Json lines =
        answer_of(server.get("/api/region?area=架空県&at=2026-08-01")).at("provisionals");
    REQUIRE(lines.size() == 1);
    CHECK_THAT(lines.at(0).get<std::string>(), has("見本町") && has("試験市"));
}

TEST_CASE("only the token shows what was imported, where, or gives a backup", "[web]") {
    const StockedSite server;
    for (const char* path : {"/api/imports", "/api/token", "/api/backup"}) {
        CHECK(refusal(web::respond(request_for(path, {}), server.site)) == "403 token");
    }
    CHECK(answer_of(server.get("/api/imports")).at("imports").size() == 7);
    const Workspace copy;
    copy.write("kijun.db", server.get("/api/backup").body);
    CHECK(copy.rows("SELECT * FROM criteria") == server.workspace.rows("SELECT * FROM criteria"));
}

} // namespace
} // namespace kijun::test
