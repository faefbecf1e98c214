// The revised plan. kijun reads a Word document as if its changes were accepted; rejecting them is
// done here, on the XML's text.
#include "audit/word_plan.h"
#include "kijun/audit/revise/revised_plan.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/pattern.h"
#include "support/catch.h"

#include <random>
#include <set>

using namespace kijun;
using namespace kijun::test;

namespace {

std::string revision_of(const std::string& plan) {
    return revised_plan(review_of(plan), plan);
}

std::vector<std::string> matches_of(const std::string& expression, std::string_view xml) {
    const Pattern pattern(expression);
    std::vector<std::string> found;
    for (std::string_view match; !(match = pattern.find_in(xml)).empty();) {
        found.emplace_back(match);
        xml.remove_prefix(static_cast<std::size_t>(match.data() - xml.data()) + match.size());
    }
    return found;
}

/// The text and each letter's boldness, without the insertions of the authors that match.
std::string text_rejecting(const std::string& authors, std::string xml) {
    for (const std::string& insertion :
         matches_of("<w:ins [^>]*author=\"(" + authors + ")\".*?</w:ins>", xml)) {
        xml = replace_all(xml, insertion, "");
    }
    std::string text;
    for (const std::string& run : matches_of("<w:r>.*?</w:r>|</w:p>", xml)) {
        text += run == "</w:p>" ? "\n" : "";
        for (const std::string& words : matches_of("(?<=>)[^<>]+(?=<)", run)) {
            for (const char32_t letter : code_points(words)) {
                text += contains(run, "<w:b/>") ? "*" : "";
                append_code_point(text, letter);
            }
        }
    }
    return text;
}

/// Cut into runs at random, of which an earlier author has inserted some, and deleted others.
std::string scattered(std::string_view text, std::mt19937& random, int& id) {
    std::string xml = "<w:p>";
    while (!text.empty()) {
        std::string words;
        for (auto count = 1 + random() % 9; count > 0 && !text.empty(); --count) {
            append_code_point(words, take_code_point(text));
        }
        const std::string run = plan_run(words, random() % 2 == 0 ? "<w:b/>" : "");
        const std::string signed_by = " w:id=\"" + std::to_string(++id) + "\" w:author=\"町\">";
        const auto kind = random() % 6;
        if (kind == 0) {
            xml.append("<w:ins").append(signed_by).append(run).append("</w:ins>");
        } else if (kind == 1) {
            xml.append(run).append("<w:del").append(signed_by);
            xml += "<w:r><w:delText>9</w:delText></w:r></w:del>";
        } else {
            xml += run;
        }
    }
    return xml + "</w:p>";
}

} // namespace

TEST_CASE("rejecting gives the plan back, and accepting leaves nothing stale",
          "[revise][property]") {
    for (unsigned seed = 0; seed < 40; ++seed) {
        std::mt19937 random(seed);
        int id = 0;
        const auto line = [&](const std::string& text) { return scattered(text, random, id); };
        const auto number = [&](unsigned least) {
            std::string digits;
            for (const char c : std::to_string(least + random() % 12)) {
                append_code_point(digits,
                                  static_cast<char32_t>(c - '0') + (seed % 2 ? U'０' : U'0'));
            }
            return digits;
        };
        const auto row = [&](const std::string& name, const std::string& words) {
            const std::string label = line(name);
            return plan_row(label, line(words));
        };
        const std::vector<std::string> numbers = {number(12), number(20), number(12), number(33)};
        std::string body =
            line("大雨警報（浸水害、土砂災害）又は洪水警報が発表されたときは、参集する。");
        body +=
            line("平成23年には、土砂災害警戒情報が発表された。記録的短時間大雨情報に留意する。");
        std::string rows = row("暴風警報", "平均風速が陸上で" + numbers[0] + "m/s、海上で" +
                                               numbers[1] + "m/s以上");
        rows += row("大雪警報",
                    "12時間降雪の深さが平地で" + numbers[2] + "cm、山地で" + numbers[3] + "cm以上");
        rows += row("波浪注意報", "有義波高が3m以上");
        const std::string plan = word_plan(body + plan_table(rows));
        const std::string revised = revision_of(plan);
        const std::string before = part_of(plan, "word/document.xml");
        const std::string after = part_of(revised, "word/document.xml");
        INFO("seed " << seed << "\n" << after);

        REQUIRE(text_rejecting("kijun", after) == text_rejecting("kijun", before));
        REQUIRE(text_rejecting("kijun|町", after) == text_rejecting("kijun|町", before));
        const auto ids = matches_of("(?<=<w:(ins|del) w:id=\")\\d+", after);
        REQUIRE(std::set(ids.begin(), ids.end()).size() == ids.size());
        for (const char* path : {"word/styles.xml", "word/top.xml", "word/footnotes.xml"}) {
            REQUIRE(part_of(revised, path) == part_of(plan, path));
        }

        const PlanReview again = review_of(revised);
        REQUIRE(again.audit.count(AuditStatus::differs) == 0);
        REQUIRE(again.audit.count(AuditStatus::same) == 5);
        REQUIRE(again.count(NameStatus::renamed) == 1);
        REQUIRE(again.edits.empty());
        REQUIRE(contains(again.grids[0].rows.at(3).cells.at(1), seed % 2 ? "で１８m" : "で18m"));
        REQUIRE(revision_of(revised) == revised);
    }
}

TEST_CASE("a new name takes the formatting and the widths of the plan", "[revise]") {
    const std::string xml =
        part_of(revision_of(word_plan(plan_line("第１節") + "<w:p>" + plan_run("町は") +
                                      plan_run("土砂災害警戒情報を", "<w:i/>") + "</w:p>")),
                "word/document.xml");
    CHECK_THAT(xml, has("<w:i/></w:rPr><w:delText xml:space=\"preserve\">土砂災害警戒情報<"));
    CHECK_THAT(xml, has("<w:i/></w:rPr><w:t xml:space=\"preserve\">レベル４土砂災害危険警報<"));
}

TEST_CASE("a criterion in other words gets JMA's, where that makes it the same", "[revise]") {
    const std::string plan =
        word_plan(plan_table(plan_row(plan_line("乾燥注意報"), plan_line("最小湿度３０％")) +
                             plan_row(plan_line("暴風警報"), plan_line("平均風速20m/s以上"))));
    const PlanReview again = review_of(revision_of(plan));
    CHECK_THAT(again.grids[0].rows.at(1).cells.at(1), has("実効湿度５５"));
    CHECK(again.audit.findings.at(0).status == AuditStatus::same);
    // No one number is right for both land and sea.
    CHECK(again.grids[0].rows.at(2).cells.at(1) == "平均風速20m/s以上");
}

TEST_CASE("what needs a person gets a comment and no edit", "[revise]") {
    const std::string revised = revision_of(word_plan(
        plan_line("洪水警報が発表されたときは、参集する。") +
        plan_table(plan_row(plan_line("大雨警報（浸水害）"), plan_line("表面雨量指数17以上")) +
                   plan_row(plan_line("低温注意報"), plan_line("-5℃以下")))));
    const std::string body = part_of(revised, "word/document.xml");
    const std::string comments = part_of(revised, "word/comments.xml");
    CHECK_THAT(body, !has("<w:ins") && !has("<w:del"));
    CHECK(matches_of("<w:commentReference ", body).size() == 4);
    CHECK_THAT(comments, has("レベル3大雨警報、レベル3氾濫警報") && has("廃止されました") &&
                             has("照合できませんでした") && has("レベル4大雨危険警報"));
    CHECK_THAT(part_of(revised, "[Content_Types].xml"), has("/word/comments.xml"));
}

TEST_CASE("both copies of a text box are edited, and comments stay in the body", "[revise]") {
    const std::string words = plan_line("土砂災害警戒情報、洪水警報");
    const std::string box = "<w:txbxContent>" + words + "</w:txbxContent>";
    const std::string revised = revision_of(word_plan(
        "<w:p><w:r><w:footnoteReference w:id='2'/><mc:AlternateContent><mc:Choice><w:drawing>" +
            box + "</w:drawing></mc:Choice><mc:Fallback><w:pict>" + box +
            "</w:pict></mc:Fallback></mc:AlternateContent></w:r></w:p>",
        words, words));
    const std::string body = part_of(revised, "word/document.xml");
    CHECK(matches_of("<w:ins ", body).size() == 2);
    CHECK(matches_of("<w:commentReference ", body).size() == 4);
    for (const std::string& apart :
         {matches_of("<mc:Choice>.*</mc:Fallback>", body).at(0), part_of(revised, "word/top.xml"),
          part_of(revised, "word/footnotes.xml")}) {
        CHECK_THAT(apart, has("土砂災害危険警報") && !has("comment"));
    }
    CHECK_THAT(part_of(revised, "word/comments.xml"), has("ヘッダーの記載"));
}
