#include "kijun/model/rule/wording.h"

#include "kijun/base/strings.h"
#include "kijun/model/rule/describe.h"
#include "kijun/web/routes.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

#include <random>

using namespace kijun;
using namespace kijun::test;

namespace {

/// Three or four comparisons of different quantities, with `|` where they are joined.
std::string generated_terms(std::mt19937& random) {
    std::vector<std::string> terms = {"積雪の深さ#cm以上", "12時間降雪の深さ#cm以上",
                                      "最高気温#℃以上",    "最低気温-#℃以下",
                                      "湿度#%未満",        "24時間雨量おおむね#mm以上"};
    std::ranges::shuffle(terms, random);
    terms.resize(3 + random() % 2);
    for (std::string& term : terms) {
        term = replace_all(term, "#", std::to_string(1 + random() % 30));
    }
    return join(terms, "|");
}

void collect_api_phrases(const Json& node, std::vector<std::string>& phrases) {
    phrases.push_back(node.at("phrase"));
    for (const Json& child : node.value("children", Json::array())) {
        collect_api_phrases(child, phrases);
    }
}

} // namespace

TEST_CASE("a rule is said in the names that one types, or in the sheets' words", "[wording]") {
    const Condition rule{
        AllOf{},
        {{Comparison{"wind_speed", Op::at_least, 21}},
         {AnyOf{},
          {{InZone{"山地", {"山地"}}, {{Comparison{"min_temp_anomaly", Op::at_most, -4, -5}}}},
           {Judgement{"considerable_rain"}}}}}};
    CHECK(describe(rule) == "wind_speed >= 21 m/s and ([in 山地] min_temp_anomaly <= -4~-5 ℃ or "
                            "judged considerable_rain)");
    CHECK(rule_wording(rule).in(Language::japanese) ==
          "平均風速 21m/s以上 かつ （［山地］最低気温の平年差 -4~-5℃以下 又は "
          "かなりの降雨（予報官の判断））");
}

TEST_CASE("the terminal, the API and the reports say a rule alike", "[wording][property]") {
    std::mt19937 random(11);
    for (int round = 0; round < 6; ++round) {
        const std::string terms = generated_terms(random);
        const std::string text = small_sheet("注意報|なだれ|" + replace_all(terms, "|", "又は"));
        const std::string fewer = replace_all(terms.substr(0, terms.rfind('|')), "|", "又は");
        const std::string earlier =
            edited(small_sheet("注意報|なだれ|" + fewer), "令和7年", "令和6年");
        const std::string lang = round % 2 == 0 ? "ja" : "en";
        const Language language = round % 2 == 0 ? Language::japanese : Language::english;
        INFO(terms << " in " << lang);
        const Condition rule =
            read_sheet(text).criteria.at(0).rule->condition.value_or(Condition());
        REQUIRE(rule.children.size() > 1);
        const Workspace workspace;
        workspace.import_text(earlier);
        workspace.import_text(text);

        const std::string whole = rule_wording(rule).in(language);
        CHECK_THAT(workspace.run({"show", "小型町", "--lang", lang}).out, has(whole));
        std::vector<std::string> diff = {"diff", "小型町",     "--from", "2024-06-01",
                                         "--to", "2025-06-01", "--lang", lang};
        const Phrase added = node_wording(rule.children.back().node);
        CHECK_THAT(workspace.run(diff).out, has(added.in(language)));

        const std::string explained =
            workspace.run({"eval", "小型町", "--explain", "--lang", lang}).out;
        std::vector<std::string> nodes;
        walk(rule, [&](const Condition& node, const Scope&) {
            nodes.push_back(node_heading(node.node).in(language));
            CHECK_THAT(explained, has(nodes.back()));
        });
        const auto ask = [&](const std::string& path) {
            const web::Request request{"GET", path, {{"area", "小型町"}, {"lang", lang}}};
            return Json::parse(web::respond(request, web::Site{workspace.database()}).body);
        };
        for (const Json& tree : {Json(ask("/api/sheet").at("criteria").at(0).at("condition")),
                                 Json(ask("/api/eval").at("results").at(0).at("trace"))}) {
            std::vector<std::string> phrases;
            collect_api_phrases(tree, phrases);
            CHECK(phrases == nodes);
        }
    }
}
