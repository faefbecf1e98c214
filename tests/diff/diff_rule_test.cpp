#include "kijun/base/strings.h"
#include "kijun/model/change/diff_sheets.h"
#include "kijun/report/diff/diff_phrases.h"
#include "support/catch.h"
#include "support/sheets.h"

using namespace kijun;
using namespace kijun::test;

namespace {

/// The kind of change between two rules of one 注意報, and every remark on it.
std::string between(const std::string& labels, const std::string& before,
                    const std::string& after) {
    const auto sheet = [&](const std::string& rule) {
        return read_sheet(small_sheet("注意報|" + labels + "|" + rule));
    };
    const SheetDiff diff = diff_sheets(sheet(before), sheet(after));
    if (diff.changes.empty()) {
        return "none";
    }
    REQUIRE(diff.changes.size() == 1);
    std::vector<std::string> parts = remarks_on(diff.changes[0]);
    parts.insert(parts.begin(), std::string(to_string(diff.changes[0].kind)));
    return join(parts, "; ");
}

std::string after_edit(const std::string& from, const std::string& to) {
    const std::string text = sample_text("mihon.md");
    const SheetDiff diff = diff_sheets(read_sheet(text), read_sheet(edited(text, from, to)));
    REQUIRE(diff.changes.size() == 1);
    return join(remarks_on(diff.changes[0]), "; ");
}

} // namespace

TEST_CASE("form is no change, and other words are a rewording", "[diff]") {
    CHECK(between("強風|平均風速", "12m/s", "１２ ｍ／秒") == "none");
    CHECK(between("低温", "最低気温-4℃以下", "最低気温 氷点下4度以下") == "none");
    CHECK(between("乾燥", "最小湿度30%で実効湿度55%", "実効湿度55%以下で最小湿度30%以下") ==
          "reworded");
    CHECK(between("なだれ", "①降雪の深さ40cm以上 ②積雪の深さ50cm以上あり最高気温10℃以上",
                  "①積雪の深さ50cm以上あり最高気温10℃以上 ②降雪の深さ40cm以上") == "reworded");
    CHECK(between("波浪|有義波高", "3.0m", "3m") == "none");
}

TEST_CASE("a number is reached sooner or later by the way that it points", "[diff]") {
    CHECK(between("強風|平均風速", "12m/s", "10m/s") ==
          "changed; wind_speed 12 → 10 m/s: reached sooner");
    CHECK(between("濃霧|視程", "100m", "200m") ==
          "changed; visibility 100 → 200 m: reached sooner");
    CHECK(between("低温", "最低気温-4℃以下", "最低気温-5℃以下") ==
          "changed; min_temp -4 → -5 ℃: reached later");
    CHECK(between("低温", "最低気温-4℃以下", "最低気温-4℃未満") ==
          "changed; min_temp <= -4 → < -4 ℃: reached later");
    CHECK(between("低温", "最低気温が平年より4~5℃以上低い", "最低気温が平年より4~6℃以上低い") ==
          "changed; min_temp_anomaly -4~-5 → -4~-6 ℃: reached later");
    CHECK(between("着雪", "気温:-2℃~2℃", "気温:-1℃~3℃") ==
          "changed; temp -2 → -1 ℃: reached later; temp 2 → 3 ℃: reached sooner");
}

TEST_CASE("numbers of one quantity are paired by what stands around them", "[diff]") {
    CHECK(between("着雪", "24時間降雪の深さ:平地20cm以上、山地40cm以上",
                  "24時間降雪の深さ:山地20cm以上、平地10cm以上") ==
          "changed; snowfall_24h (山地) 40 → 20 cm: reached sooner; snowfall_24h (平地) 20 → 10 "
          "cm: reached sooner");
    CHECK(between("低温", "夏期:最低気温16℃以下 冬期:最低気温-5℃以下",
                  "冬期:最低気温-6℃以下 夏期:最低気温16℃以下") ==
          "changed; min_temp (冬期) -5 → -6 ℃: reached later");
    CHECK(between(
              "なだれ",
              "①積雪の深さ70cm以上あり降雪の深さ20cm以上 ②積雪の深さ50cm以上あり最高気温9℃以上",
              "①積雪の深さ40cm以上あり最高気温9℃以上 ②積雪の深さ50cm以上あり降雪の深さ20cm以上") ==
          "changed; snow_depth 50 → 40 cm: reached sooner; snow_depth 70 → 50 cm: reached sooner");
    CHECK(between("低温", "最低気温が-8℃以下、又は-5℃以下の日が数日続くとき",
                  "最低気温が-5℃以下、又は-3℃以下の日が数日続くとき") ==
          "changed; min_temp -8 → -5 ℃: reached sooner; min_temp -5 → -3 ℃: reached sooner");
    CHECK(between("洪水|流域雨量指数基準", "甲川流域=16, 乙川流域=9", "乙川流域=16, 甲川流域=9") ==
          "changed; runoff_index (乙川) 9 → 16: reached later; runoff_index (甲川) 16 → 9: reached "
          "sooner");
}

TEST_CASE("a number for everywhere pairs with each zone that it is split into", "[diff]") {
    CHECK(between("着雪", "24時間降雪の深さ:20cm以上",
                  "24時間降雪の深さ:平地20cm以上、山地40cm以上") ==
          "changed; snowfall_24h (山地) 20 → 40 cm: reached later; zone added: 平地, 山地");
}

TEST_CASE("numbers that have nothing to do with each other are not paired", "[diff]") {
    CHECK_THAT(between("洪水|流域雨量指数基準", "甲川流域=16", "乙川流域=9"),
               !has("reached") && has("river: 甲川 → 乙川"));
    for (const auto& [before, after] :
         {std::pair("夏期:最低気温16℃以下", "冬期:最低気温-5℃以下"),
          std::pair("沿岸部で最低気温-3℃以下", "内陸部で最低気温-6℃以下"),
          std::pair("冬期:最低気温-3℃以下", "12月~3月:最低気温-6℃以下"),
          std::pair("11月~2月:最低気温-3℃以下", "12月~3月:最低気温-6℃以下"),
          std::pair("気温2℃以下", "気温2℃以上"), std::pair("最低気温2℃以下", "平均気温4℃以下")}) {
        const std::string found = between("低温", before, after);
        CHECK_THAT(found, !has("reached") && has("threshold removed") && has("threshold added"));
    }
}

TEST_CASE("what is no threshold is a change too, and is named", "[diff]") {
    CHECK_THAT(
        between("なだれ", "積雪の深さ50cm以上で最高気温10℃以上",
                "積雪の深さ50cm以上又は最高気温10℃以上"),
        has("changed; logic: snow_depth >= 50 cm and max_temp >= 10 ℃ → snow_depth >= 50 cm or"));
    CHECK(between("低温", "平均気温が平年より5℃以上低い日が2日以上継続",
                  "平均気温が平年より5℃以上低い日が3日以上継続") ==
          "changed; duration: 2 days → 3 days: reached later");
    CHECK(between("霜", "4月10日~5月15日 最低気温2℃以下", "4月1日~5月15日 最低気温3℃以下") ==
          "changed; min_temp (4月10日~5月15日) 2 → 3 ℃: reached sooner; season: 4月10日~5月15日 → "
          "4月1日~5月15日");
    CHECK_THAT(between("大雪|降雪の深さ", "12時間降雪の深さ30cm", "6時間降雪の深さ30cm"),
               has("period: 12 h → 6 h"));
    CHECK(between("風雪|平均風速", "12m/s 雪を伴う", "12m/s") ==
          "changed; judgement removed: snowing");
    CHECK(between("霜", "最低気温2℃以下", "おおむね最低気温2℃以下") ==
          "changed; threshold: min_temp <= 2 ℃ → min_temp <= about 2 ℃");
    CHECK(after_edit("おおむね30個", "おおむね25個") == "cell count: 30 → 25: reached sooner");
    CHECK(after_edit("おおむね2時間先", "おおむね3時間先") ==
          "lead time: within 2 h → within 3 h: reached sooner");
    CHECK(after_edit("おおむね12時間前", "おおむね9時間前") ==
          "lead time: before 12 h → before 9 h: reached later");
    CHECK(after_edit("50年に一度", "30年に一度") == "remark added: 30年に一度");
}

TEST_CASE("a blank that gains a rule is added, and the reverse removed", "[diff]") {
    CHECK(between("霜", "", "最低気温3℃以下") == "added");
    CHECK(between("霜", "最低気温3℃以下", "") == "removed");
    CHECK(between("霜", "", "-") == "none");
}

TEST_CASE("cells that are not understood compare by text", "[diff]") {
    CHECK(between("霜", "桜が3分咲きの頃", "桜が ３分咲きの頃") == "none");
    CHECK(between("霜", "桜が3分咲きの頃", "桜が5分咲きの頃") ==
          "changed; unparsed: compared by text only");
    CHECK(between("霜", "最低気温3℃以下", "桜が5分咲きの頃") ==
          "changed; unparsed: compared by text only");
}

TEST_CASE("a footnote counts by its text and not by its mark", "[diff]") {
    const std::string rule = "最低気温-4℃以下";
    CHECK(between("低温", rule + "*1\n*1 気温は甲気象台の値。",
                  rule + "*4\n*4 気温は 甲気象台の値") == "none");
    CHECK(between("低温", rule + "*1\n*1 気温は甲気象台の値。",
                  rule + "*1\n*1 気温は乙気象台の値。") ==
          "changed; footnote: 気温は甲気象台の値。 → 気温は乙気象台の値。");
    CHECK(between("低温", rule, rule + "*1\n*1 気温は甲気象台の値。") ==
          "changed; footnote added: 気温は甲気象台の値。");
    CHECK_THAT(between("強風|平均風速", "12m/s*1\n*1 甲岬(アメダス)の観測値は15m/sを目安とする。",
                       "12m/s*1\n*1 甲岬(アメダス)の観測値は17m/sを目安とする。"),
               has("changed; wind_speed (甲岬(アメダス)) 15 → 17 m/s: reached later; footnote"));
}
