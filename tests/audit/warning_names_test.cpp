#include "kijun/audit/mentions/succession.h"
#include "kijun/base/strings.h"
#include "support/catch.h"

#include <string>
#include <vector>

using namespace kijun;

namespace {

std::string names_found_in(std::string_view key) {
    std::vector<std::string> names;
    for (const NameInText& name : find_warning_names(key)) {
        names.push_back(name.name);
    }
    return join(names, " ");
}

std::string standing_on(std::string_view key, Date at = {2026, 11, 26}) {
    const std::vector<NameInText> names = find_warning_names(key);
    REQUIRE(names.size() == 1);
    const NameStanding standing = standing_of(names[0], at);
    CHECK(standing.advice.empty() ==
          (standing.status == NameStatus::current || standing.status == NameStatus::renamed));
    return std::string(to_string(standing.status)) + ":" + join(standing.successors, " ");
}

} // namespace

TEST_CASE("names are found, however they are joined", "[names]") {
    CHECK(names_found_in("町は暴風雪警報又は雪崩注意報を受けたとき") == "暴風雪警報 なだれ注意報");
    CHECK(names_found_in("大雨・洪水警報") == "大雨警報 洪水警報");
    CHECK(names_found_in("大雨洪水注意報") == "大雨注意報 洪水注意報");
    CHECK(names_found_in("大雨、洪水、又は高潮のいずれかの警報") == "大雨警報 洪水警報 高潮警報");
    CHECK(names_found_in("大雨・強風注意報・警報") == "大雨注意報 大雨警報 強風注意報");
    CHECK(names_found_in("大雨(特別)警報") == "大雨警報 大雨特別警報");
    CHECK(names_found_in("暴風(雪)警報") == "暴風警報 暴風雪警報");
    CHECK(names_found_in("警報(大雨、洪水)、注意報(高潮)") == "大雨警報 洪水警報 高潮注意報");
    CHECK(names_found_in("洪水警報、注意報(高潮)") == "洪水警報 高潮注意報");
    CHECK(names_found_in("大雨(浸水害)・洪水警報") == "大雨警報(浸水害) 洪水警報");
    CHECK(names_found_in("大雨警報【土砂災害、浸水害】") == "大雨警報(土砂災害) 大雨警報(浸水害)");
    CHECK(names_found_in("大雨警報(浸水害)及び(土砂災害)") ==
          "大雨警報(浸水害) 大雨警報(土砂災害)");
    CHECK(names_found_in("大雨警報(土砂災害警戒情報を含む)") == "大雨警報 土砂災害警戒情報");
    CHECK(names_found_in("レベル3大雨・土砂災害警報") == "レベル3大雨警報 レベル3土砂災害警報");
    CHECK(names_found_in("警戒レベル3大雨警報") == "大雨警報");
    for (const char* key :
         {"大雨あるいは洪水警報", "大雨又は洪水に関する警報", "「大雨」「洪水」警報",
          "大雨、洪水等の気象警報", "大雨、洪水その他の警報", "大雨(洪水)警報", "大雨、洪水両警報",
          "大雨、洪水の各種警報", "大雨、洪水のうちいずれかの警報",
          "警報(大雨・洪水のうち1つ以上)"}) {
        CHECK(names_found_in(key) == "大雨警報 洪水警報");
    }
    CHECK(names_found_in("「顕著な大雨に関する○○県気象情報」と府県気象情報") ==
          "顕著な大雨に関する気象情報");
    CHECK(names_found_in("はん濫警戒情報") == "氾濫警戒情報");
    CHECK(
        names_found_in("気象警報・注意報、津波警報、水防警報、海上強風警報、強風等の警報").empty());
}

TEST_CASE("a name's place is all of its words", "[names]") {
    const std::string key = "町は、大雨警報(土砂災害)、又は避難";
    const NameInText name = find_warning_names(key).at(0);
    CHECK(key.substr(name.begin, name.end - name.begin) == "大雨警報(土砂災害)");

    CHECK(find_warning_names("土砂災害や大雨警報(浸水害)").at(0).begin ==
          std::string_view("土砂災害や").size());
    CHECK(find_warning_names("レベル4土砂災害警戒情報").at(0).begin == 0);
}

TEST_CASE("a name inside another is told from one that stands alone", "[names]") {
    const auto outer = [](std::string_view key) {
        return outer_name(key, find_warning_names(key).at(0));
    };
    CHECK(outer("町は水防活動用洪水警報を") == "水防活動用洪水警報");
    CHECK(outer("大雨警報(浸水害)の危険度分布で") == "大雨警報(浸水害)の危険度分布");
    CHECK(outer("高潮氾濫発生情報") == "高潮氾濫発生情報");
    CHECK(outer("洪水警報の発表").empty());
}

TEST_CASE("a name is judged on a day", "[names]") {
    CHECK(standing_on("暴風警報") == "current:");
    CHECK(standing_on("レベル4大雨危険警報") == "current:");
    CHECK(standing_on("土砂災害警報") == "current:");
    CHECK(standing_on("気象防災速報(記録的短時間大雨)") == "current:");
    CHECK(standing_on("土砂災害警戒情報") == "renamed:レベル4土砂災害危険警報");
    CHECK(standing_on("大雨特別警報(浸水害)") == "renamed:レベル5大雨特別警報");
    CHECK(standing_on("記録的短時間大雨情報") == "renamed:気象防災速報(記録的短時間大雨)");
    CHECK(standing_on("洪水警報") == "choose:レベル3大雨警報 レベル3氾濫警報");
    CHECK(standing_on("氾濫危険情報") == "choose:レベル4氾濫危険警報");
    CHECK(standing_on("レベル3洪水警報") == "unknown:レベル3大雨警報 レベル3氾濫警報");
    CHECK(standing_on("レベル3大雨警報(土砂災害)") == "unknown:レベル3土砂災害警報");
    CHECK(standing_on("レベル4大雨警報").starts_with("unknown"));
    CHECK(standing_on("強風警報") == "unknown:");
    CHECK(standing_on("土砂災害警報情報") == "unknown:レベル4土砂災害危険警報");

    CHECK(standing_on("洪水警報", {2026, 5, 27}) == "current:");
    CHECK(standing_on("洪水警報", {2026, 5, 28}).starts_with("choose"));
    CHECK(standing_on("レベル3大雨警報", {2026, 5, 27}) == "unknown:");
}
