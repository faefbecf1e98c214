// The names in a plan, and the reports of a review.
#include "audit/word_plan.h"
#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/report/audit/audit_report.h"
#include "support/catch.h"
#include "support/program.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <filesystem>

using namespace kijun;
using namespace kijun::test;

namespace {

/// `洪水警報 choose; 土砂災害警戒情報 renamed past`. In `plan`, `|` stands for a tab.
std::string mentions_in(std::string_view plan, Date at = {2026, 12, 1}) {
    std::vector<std::string> lines;
    for (const Mention& mention : review_of(replace_all(plan, "|", "\t"), at).mentions) {
        lines.emplace_back(trim(mention.name + " " + std::string(to_string(mention.status)) + " " +
                                std::string(to_string(mention.kept))));
    }
    return join(lines, "; ");
}

std::string bracketed(const Runs& runs) {
    std::string text;
    for (const TextRun& run : runs) {
        text += run.marked ? "[" + run.text + "]" : run.text;
    }
    return text;
}

} // namespace

TEST_CASE("a name is a mention however it is spaced or broken", "[mentions]") {
    for (const char* plan :
         {"土砂災害警戒情報が出たとき", "土 砂 災 害 警 戒 情 報", "土  砂  災  害  警  戒  情  報",
          "⼟砂災害警戒情報", "町は、土砂災害警\n戒情報を伝える。",
          "土砂災害警戒\n\n－ 12 －\n\n情報", "見  ア 土砂災害警\n本  戒情報が出たとき。",
          "土砂災害\n警戒\n情報", "土砂災害警戒情\n県と気象台が共同で発表\n報",
          "町長は、避難情報を発令するかどうかを、夜間でも土砂災\n避難指示\n害警戒情報で決める。",
          "第2配備    土砂災害警戒    全職員\n           情報の発表      が参集"}) {
        INFO(plan);
        CHECK(mentions_in(plan) == "土砂災害警戒情報 renamed");
    }
    CHECK(mentions_in("大雨警報（土砂\n災害）") == "大雨警報(土砂災害) renamed");
    CHECK(mentions_in("ﾚﾍﾞﾙ３大雨警報、レベル\n3洪水警報") ==
          "レベル3大雨警報 current; レベル3洪水警報 unknown");
    CHECK(mentions_in("大雨・\n洪水警報") == "大雨警報 choose; 洪水警報 choose");
    CHECK(mentions_in("大雪\n洪水警報") == "洪水警報 choose");
    CHECK(mentions_in("洪水注意 川が増水して被害が出る\n報    おそれがある。") ==
          "洪水注意報 choose");
    CHECK(mentions_in("レベル3    大雨警報") == "大雨警報 choose");
    CHECK(mentions_in("町はレベル3\n大雨警報を伝える。") == "レベル3大雨警報 current");
    CHECK(mentions_in("洪水警報", {2026, 1, 1}) == "洪水警報 current");
}

TEST_CASE("a table's label is a mention though its class stands apart", "[mentions]") {
    CHECK(mentions_in("区分|種類|要素|基準\n警報|大雨(浸水害)|表面雨量指数基準|19\n"
                      "警報|波浪|有義波高|5.0m\n注意報|波浪|有義波高|2.5m") ==
          "大雨警報(浸水害) renamed criterion; 波浪警報 current; 波浪注意報 current");
    CHECK(mentions_in("(3) 洪水の基準\n          流域雨量指数基準   見本川流域=18.4\n"
                      "  洪水警報                     手本川流域=9\n"
                      "          指定河川洪水予報による基準   見本川[見本橋]") ==
          "洪水警報 choose criterion");
}

TEST_CASE("an old name is kept where replacing it could be wrong", "[mentions]") {
    const auto [plan, kept] = GENERATE(table<std::string, Kept>({
        {"土砂災害警戒情報が発表されたときは、避難指示を発令する。", Kept::no},
        {"令和3年の法改正により、土砂災害警戒情報が発表された場合は避難指示とする。", Kept::no},
        {"平成23年9月の台風では、土砂災害警戒情報が発表された。", Kept::past},
        {"翌朝には土砂災害警戒情報が解除された。", Kept::past},
        {"9月3日 14:10\t土砂災害警戒情報 発表", Kept::past},
        {"第2節 過去の災害\n土砂災害警戒情報の発表", Kept::past},
        {"大雨警報(土砂災害)の危険度分布を見る。", Kept::inner},
        {"レベル4土砂災害危険警報(旧:土砂災害警戒情報)", Kept::former},
        {"「大雨警報(土砂災害)」の危険度分布を見る。", Kept::inner},
        {"14:20 土砂災害警戒情報 発表", Kept::past},
        {"大雨(浸水害)・洪水警報", Kept::joined},
        {"強風や大雨警報(浸水害)に備える。", Kept::joined},
        {"平成23年9月2日\t土砂災害警戒情報の発表時に避難勧告", Kept::past},
        {"「土砂災害警戒情報の伝達に関する協定」による。", Kept::inner},
    }));
    INFO(plan);
    const PlanReview review = review_of(plan);
    CHECK(std::ranges::count(review.mentions, kept, &Mention::kept) == 1);
    CHECK(review.edits.size() == (kept == Kept::no ? 1 : 0));
}

TEST_CASE("names that share one 危険度分布 are both inside its name", "[mentions]") {
    CHECK(mentions_in("大雨警報(浸水害)及び洪水警報の危険度分布") ==
          "大雨警報(浸水害) choose inner; 洪水警報 choose inner");
    CHECK(mentions_in("土砂災害警戒情報及び洪水警報の危険度分布") ==
          "土砂災害警戒情報 renamed; 洪水警報 choose inner");
}

TEST_CASE("headers, text boxes and footnotes count, and a merged cell once", "[mentions]") {
    const std::string box = "<w:txbxContent>" + plan_line("高潮警報") + "</w:txbxContent>";
    const PlanReview review = review_of(word_plan(
        "<w:p>" + plan_run("洪水") + plan_run("警報", "<w:b/>") +
            "<w:r><w:footnoteReference w:id='2'/><mc:AlternateContent><mc:Choice><w:drawing>" +
            box + "</w:drawing></mc:Choice><mc:Fallback><w:pict>" + box +
            "</w:pict></mc:Fallback></mc:AlternateContent></w:r></w:p><w:tbl>" +
            plan_row("<w:tcPr><w:vMerge w:val='restart'/></w:tcPr>" + plan_line("大雨警報の発表時"),
                     plan_line("総務課")) +
            plan_row("<w:tcPr><w:vMerge/></w:tcPr><w:p/>", plan_line("建設課")) + "</w:tbl>",
        plan_line("竜巻注意情報"), plan_line("高潮注意報")));
    std::vector<std::string> found;
    for (const Json& mention : Json(audit_json(review)["mentions"])) {
        found.push_back(mention["name"].get<std::string>() + " " +
                        mention["where"].get<std::string>());
    }
    CHECK(found == std::vector<std::string>{
                       "洪水警報 line 1", "高潮警報 line 2", "大雨警報 table 1, row 1, line 3",
                       "高潮注意報 line 1, in a footnote", "竜巻注意情報 in a header"});
}

TEST_CASE("a review says what the plan never names, and what the area lacks", "[mentions]") {
    const PlanReview review = review_of("レベル3大雨警報又は大雨危険警報が発表されたとき");
    CHECK_FALSE(review.needs_attention());
    CHECK(std::ranges::count(review.never_named, "レベル4土砂災害危険警報") == 1);
    CHECK(std::ranges::count(review.never_named, "レベル4大雨危険警報") == 0);
    CHECK(std::ranges::count(review.never_named, "レベル3大雨警報") == 0);
    CHECK_THROWS_AS(review_of("避難所の一覧"), InputError);

    Sheet inland = read_sheet(small_sheet("警報|暴風|平均風速|20m/s"));
    inland.partial = false;
    const Mention waves =
        review_plan({inland, inland.as_of}, "波浪警報に注意する。", "plan").mentions.at(0);
    CHECK(waves.notes.at(0).english() == "小型町 has no warnings for 波浪");
}

TEST_CASE("the 新旧対照表 has the plan's own sentences, in its order", "[mentions][revise]") {
    const PlanReview review = review_of(
        "第3章 応急対策\n第1節 伝達\n町は周知する。土砂災害警戒情報と竜巻注意情報に留意する。\n"
        "第2節 基準\n種類\t発表基準\n"
        "大雨警報(浸水害)\t表面雨量指数が17以上になると予想される場合\n"
        "暴風警報\t平均風速が陸上で２０m/s、海上で２５m/s以上と予想される場合\n"
        "波浪警報\t有義波高が4.0m以上\n低温注意報\t-5℃以下\n");
    const Amendment table = amendments_of(review).at(0);
    REQUIRE(table.rows.size() == 5);
    CHECK(table.rows[0].label == "第3章 応急対策\n第1節 伝達");
    CHECK(bracketed(table.rows[0].before) == "[土砂災害警戒情報]と竜巻注意情報に留意する。");
    CHECK_THAT(bracketed(table.rows[0].after), has("土砂災害危険警報]と竜巻注意情報に留意する。"));
    CHECK_THAT(plain_text(table.rows[1].before), has("【大雨警報（浸水害）】"));
    CHECK_THAT(plain_text(table.rows[1].after), has("【レベル3大雨警報】\n表面雨量指数基準"));
    CHECK(bracketed(table.rows[2].after) ==
          "【暴風警報】\n平均風速が陸上で[１８]m/s、海上で２５m/s以上と予想される場合");
    CHECK(table.rows[2].remarks == "暴風警報（陸上）の基準の引下げ（20m/s→18m/s）");
    CHECK(table.rows[3].remarks == "波浪警報の基準の引上げ（4m→5m）");
    CHECK(table.rows[4].label == "計画全体（1か所）");

    const std::string printed = amendment_html(amendments_of(review));
    const std::string checks = amendment_html(checklist_of(review));
    for (const char* working_note : {"「plan」", "低温注意報", "照合できません"}) {
        CHECK_THAT(printed, !has(working_note));
        CHECK_THAT(checks, has(working_note));
    }
}

TEST_CASE("audit writes all of its files or none, and never the plan", "[mentions][revise]") {
    const Scratch folder;
    const std::string bytes = word_plan(plan_line("土砂災害警戒情報が発表されたとき"));
    const std::string plan = folder.write("plan.docx", bytes);
    const std::string out = folder.path("out.docx");
    const std::string table = folder.path("table.docx");
    const auto audit = [](const std::string& file, std::vector<std::string> options) {
        options.insert(options.begin(), {"audit", "見本町", file, "--at", "2026-12-01"});
        return samples().run(options);
    };
    CHECK(audit(plan, {}).status == 0);
    CHECK(audit(plan, {"--exit-code"}).status == 1);
    CHECK_THAT(audit(plan, {"--revise", plan, "--replace"}).err, has("is also named as"));
    CHECK(audit(plan, {"--revise", out, "--output", out}).status == 2);
    CHECK(audit(plan, {"--revise", folder.path("out.pdf")}).status == 2);
    CHECK_THAT(audit("samples/plans/mihon.md", {"--revise", out, "--output", table}).err,
               has("only a Word document"));
    CHECK(audit(plan, {"--revise", out}).status == 0);
    CHECK(audit(plan, {"--revise", out, "--output", table}).status == 1);
    CHECK_FALSE(std::filesystem::exists(table));
    CHECK(audit(out, {"--exit-code"}).status == 0);
    CHECK(read_file(plan) == bytes);
}

TEST_CASE("a list's items take the class of the sentence that leads into it", "[mentions]") {
    for (const char* plan :
         {"次の警報が発表されたとき。①大雨 ②洪水 ③暴風雪",
          "以下の警報のいずれかが\n出たとき\n(1) 大雨\n(2) 洪水、暴風雪\n高潮の記録",
          "第1配備|次の各警報の1以上（大雨、洪水、暴風雪）|総務課"}) {
        INFO(plan);
        CHECK(mentions_in(plan) ==
              "大雨警報 choose joined; 洪水警報 choose joined; 暴風雪警報 current");
    }
    CHECK(mentions_in("次の警報が出たとき。\nア 大雨(土砂災害)") ==
          "大雨警報(土砂災害) renamed joined");
    CHECK(mentions_in("次の警報を伝える。\n暴風警報\n(2) 洪水") == "暴風警報 current");
    CHECK(mentions_in("氾濫注意・警戒情報") == "氾濫注意情報 choose; 氾濫警戒情報 choose");
}
