#include "kijun/base/strings.h"
#include "support/catch.h"
#include "support/program.h"

#include <algorithm>
#include <map>

namespace kijun::test {
namespace {

using Lines = std::vector<std::string>;

bool matches(std::string_view expected, std::string_view row) {
    return std::ranges::equal(split(expected, "\t"), split(row, "|"),
                              [](auto want, auto got) { return want == "*" || want == got; });
}

/// Pairs each line of a TSV with a row of the view, and fails on any that is left on either side.
void check_view(const Workspace& workspace, const std::string& view, std::string_view tsv,
                std::size_t count) {
    std::vector<std::string_view> expected = split(tsv, "\n");
    std::erase(expected, "");
    Lines rows = workspace.rows("SELECT " + replace_all(expected[0], "\t", ",") + " FROM " + view);
    expected.erase(expected.begin());
    REQUIRE(expected.size() == count);
    std::stable_partition(expected.begin(), expected.end(),
                          [](auto line) { return !contains(line, "*"); });
    Lines missing;
    for (const std::string_view line : expected) {
        const auto row = std::ranges::find_if(rows, [line](auto& r) { return matches(line, r); });
        if (row == rows.end()) {
            missing.emplace_back(line);
        } else {
            rows.erase(row);
        }
    }
    CAPTURE(missing, rows);
    CHECK(missing.empty());
    CHECK(rows.empty());
}

TEST_CASE("the real sheets give exactly the expected rows", "[real]") {
    SKIP_WITHOUT_SHARED();
    check_view(real_sheets(), "criteria", read_file(shared_path("expected/criteria.tsv")), 245);
    check_view(real_sheets(), "thresholds", read_file(shared_path("expected/thresholds.tsv")), 156);
    CHECK(real_sheets().run({"check"}).status == 0);
    CHECK(real_sheets().rows("SELECT DISTINCT kind FROM import_warnings") == Lines{"repair"});
}

TEST_CASE("the real sheets with other names and numbers give those names and numbers", "[real]") {
    SKIP_WITHOUT_SHARED();
    const auto renamed = [](std::string text) {
        const std::map<std::string, std::string> names = {
            {"広川町", "霧ヶ丘村"},     {"三次市", "波浪市東部"}, {"南あわじ市", "さんぷる市"},
            {"淡路島南部", "甲島北部"}, {"高野山", "乙ヶ岳"},     {"雨竜町", "大雪町"}};
        for (const auto& [from, to] : names) {
            text = replace_all(text, from, to);
        }
        return text;
    };
    const Workspace workspace;
    for (const auto& entry : std::filesystem::directory_iterator(shared_path("sheets"))) {
        const std::string text = renamed(read_file(entry.path()));
        workspace.write("in/" + entry.path().filename().string(),
                        replace_all(replace_all(text, "0cm", "7cm"), "m/s", ".5m/s"));
    }
    REQUIRE(workspace.run({"import", workspace.path("in"), "--strict"}).status == 0);
    check_view(workspace, "criteria", renamed(read_file(shared_path("expected/criteria.tsv"))),
               245);
    std::string thresholds = renamed(read_file(shared_path("expected/thresholds.tsv")));
    thresholds = replace_all(replace_all(thresholds, "0\t\tcm", "7\t\tcm"), "\t\tm/s", ".5\t\tm/s");
    check_view(workspace, "thresholds", thresholds, 156);
}

} // namespace
} // namespace kijun::test
