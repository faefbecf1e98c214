#include "cli/command.h"
#include "kijun/base/strings.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

namespace kijun::test {
namespace {

TEST_CASE("every command has help with an example", "[cli]") {
    for (const cli::Command& command : cli::commands()) {
        const Run help = run({command.name, "--help"});
        CHECK(help.status == 0);
        CHECK_THAT(help.out, has("Examples:\n  kijun " + command.name));
        CHECK_THAT(run({"--help"}).out, has("  " + command.name + "  "));
    }
}

TEST_CASE("wrong usage is status 2, with the cause", "[cli]") {
    using Case = std::pair<std::vector<std::string>, std::string>;
    for (const Case& wrong :
         {Case{{}, "Usage"}, Case{{"imprt"}, "did you mean import"},
          Case{{"show"}, "AREA is required"}, Case{{"show", "甲", "乙"}, "one argument too many"},
          Case{{"show", "甲", "--fromat", "json"}, "did you mean --format"},
          Case{{"show", "甲", "--format", "xml"}, "table, json, csv"},
          Case{{"show", "甲", "--at", "2026-02-30"}, "--at"}, Case{{"show", "甲", "--at"}, "--at"},
          Case{{"--db", "x", "list"}, "the command comes first"}}) {
        const Run result = run(wrong.first);
        CHECK(result.status == 2);
        CHECK(result.out.empty());
        CHECK_THAT(result.err, has(wrong.second));
    }
}

TEST_CASE("--at picks the revision in force, in any spelling of a date", "[cli]") {
    const auto as_of = [](const std::string& date) {
        return samples().run({"show", "見本町", "--at", date, "--format", "json"}).json()["as_of"];
    };
    CHECK(as_of("2026/11/25") == "2026-05-28");
    CHECK(as_of("令和８年１１月２６日") == "2026-11-26");
    CHECK(as_of("R8.5.27") == "2025-05-29");
    const Run early = samples().run({"show", "見本町", "--at", "平成30年1月1日"});
    CHECK(early.status == 1);
    CHECK_THAT(early.err, has("2025-05-29"));
}

TEST_CASE("an ambiguous area lists its candidates, and an unknown one the near names", "[cli]") {
    const Workspace workspace;
    workspace.import_text(sample_text("shiken.tsv"));
    workspace.import_text(replace_all(sample_text("shiken.tsv"), "架空県", "別の県"));
    CHECK_THAT(workspace.run({"show", "試験市"}).err, has("架空県/試験市") && has("別の県/試験市"));
    CHECK_THAT(workspace.run({"show", "別の県／試験市"}).out,
               has("別の県/試験市 as of 2026-05-28"));
    CHECK_THAT(workspace.run({"show", "試験町"}).err, has("did you mean") && has("架空県/試験市"));
    CHECK(workspace.run({"list", "別の県", "--format", "json"}).json().size() == 1);
}

TEST_CASE("show gives each rule's words, its reading and its footnotes", "[cli]") {
    CHECK_THAT(samples().run({"show", "見本町", "--at", "2026-06-01"}).out,
               has("沿岸部で最低気温-5℃以下 *2") && has("[in 沿岸部] min_temp <= -5 ℃") &&
                   has("*2  気温は架空地方気象台の値。") && has("令和8年5月28日現在"));
    CHECK_THAT(samples().run({"show", "見本町"}, {.width = 80}).out, has("[平均風速 陸上] 18m/s"));
    const Json sheet = samples().run({"show", "例示村", "--format", "json"}).json();
    CHECK(sheet["criteria"][0]["condition"]["children"][0]["min_cells"] == 30);
}

} // namespace
} // namespace kijun::test
