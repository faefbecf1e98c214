#include "kijun/model/change/diff_sheets.h"

#include "kijun/base/strings.h"
#include "kijun/report/diff/diff_phrases.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/sheets.h"

#include <algorithm>

using namespace kijun;
using namespace kijun::test;

namespace {

using Lines = std::vector<std::string>;

SheetDiff diff_rows(const std::string& before, const std::string& after) {
    return diff_sheets(read_sheet(small_sheet(before)), read_sheet(small_sheet(after)));
}

Lines lines_of(const SheetDiff& diff) {
    Lines lines;
    for (const HeadingChange& change : diff.headings) {
        lines.push_back(phrase(change));
    }
    for (const Change& change : diff.changes) {
        lines.push_back(std::string(to_string(change.kind)) + " " + change.label());
    }
    for (const ZoneChange& change : diff.zones) {
        lines.push_back(phrase(change));
        for (const ThresholdChange& threshold : change.thresholds) {
            lines.push_back(phrase(threshold));
        }
    }
    return lines;
}

const Change& change_of(const SheetDiff& diff, const std::string& label) {
    const auto found = std::ranges::find(diff.changes, label, &Change::label);
    REQUIRE(found != diff.changes.end());
    return *found;
}

} // namespace

TEST_CASE("zones are split, merged and renamed", "[diff]") {
    const std::string land = "注意報|強風|平均風速|陸上|12m/s\n";
    const std::string one = land + "|||海上|15m/s";
    const std::string two = land + "|||外海|15m/s\n|||内海|13m/s";
    CHECK(lines_of(diff_rows(one, two)) ==
          Lines{"removed 強風注意報 平均風速 海上", "added 強風注意報 平均風速 外海",
                "added 強風注意報 平均風速 内海", "zones split: 海上 → 外海, 内海",
                "wind_speed (内海) 15 → 13 m/s: reached sooner"});
    CHECK(lines_of(diff_rows(two, one)).back() == "wind_speed (内海) 13 → 15 m/s: reached later");
    CHECK(phrase(diff_rows(two, one).zones.at(0)) == "zones merged: 外海, 内海 → 海上");
    CHECK(lines_of(diff_rows(one, land + "|||外海|15m/s")).back() == "zones renamed: 海上 → 外海");
    CHECK(phrase(diff_rows("注意報|強風|平均風速|12m/s", one).zones.at(0)) ==
          "zones split: the whole area → 陸上, 海上");
    CHECK(diff_rows(land, "注意報|強風|平均風速|海上|12m/s").zones.empty());
    CHECK(diff_rows(land, one).zones.empty());
}

TEST_CASE("the rows that went and came stay together, warning by warning", "[diff]") {
    const auto rows = [](const std::string& a, const std::string& b) {
        const std::string zones = "|平均風速|陸上|12m/s\n|||" + a + "|15m/s\n|||" + b + "|15m/s\n";
        return "注意報|強風" + zones + "|風雪" + zones;
    };
    const SheetDiff diff = diff_rows(rows("甲湾", "乙湾"), rows("外海", "内海"));
    Lines order;
    for (const Change& change : diff.changes) {
        order.push_back(change.warning.phenomenon + change.zone);
    }
    CHECK(join(order, " ") ==
          "強風甲湾 強風乙湾 強風外海 強風内海 風雪甲湾 風雪乙湾 風雪外海 風雪内海");
}

TEST_CASE("a row that is left out is the same as a blank one", "[diff]") {
    const std::string frost = "注意報|霜|最低気温3℃以下";
    CHECK_FALSE(diff_rows(frost, frost + "\n|着氷|").differs());
    CHECK_FALSE(diff_rows(frost + "\n|着氷|", frost).differs());
}

TEST_CASE("an element that one sheet leaves out does not hide a number", "[diff]") {
    const SheetDiff diff =
        diff_rows("注意報|大雪|12時間降雪の深さ10cm", "注意報|大雪|降雪の深さ|12時間降雪の深さ5cm");
    REQUIRE(diff.changes.size() == 1);
    CHECK(diff.changes[0].thresholds.at(0).reached == Reached::sooner);
}

TEST_CASE("a change names the criteria that refer to it", "[diff]") {
    const std::string rows = "注意報|大雪|降雪の深さ|12時間降雪の深さ10cm\n|着雪|"
                             "大雪注意報の条件下で気温が-2℃より高い場合";
    const SheetDiff diff = diff_rows(rows, edited(rows, "10cm", "5cm"));
    REQUIRE(diff.changes.size() == 1);
    CHECK(diff.changes[0].affects == Lines{"着雪注意報"});
}

TEST_CASE("the office, the hierarchy and notes without a row are compared", "[diff]") {
    const std::string text = sample_text("mihon.md");
    const auto after = [&](const std::string& other) {
        return lines_of(diff_sheets(read_sheet(text), read_sheet(other)));
    };
    CHECK(after(edited(edited(text, "発表官署 架空地方", "発表官署 架空管区"), "南部", "中部")) ==
          Lines{"office: 架空地方気象台 → 架空管区気象台", "primary division: 南部 → 中部"});
    CHECK(after(text + "\n*9 暫定基準を適用しています。\n") ==
          Lines{"note added: 暫定基準を適用しています。"});
    CHECK(after(edited(text, "発表官署 架空地方気象台", "")).empty());
}

TEST_CASE("what a partial revision lacks is neither removed nor added", "[diff]") {
    const std::string text = sample_text("mihon.md");
    const Sheet whole = read_sheet(text);
    const std::string changed = edited(text, "20m/s", "18m/s");
    const Sheet cut = read_sheet(changed.substr(0, changed.rfind('\n', changed.find("濃霧")) + 1),
                                 {.partial = true});
    for (const SheetDiff& diff : {diff_sheets(whole, cut), diff_sheets(cut, whole)}) {
        CHECK(lines_of(diff) == Lines{"changed 暴風警報 平均風速 陸上"});
        // Seven rules and four river rows, and the footnote of two 複合基準.
        CHECK(diff.not_compared == 13);
    }
}

TEST_CASE("across the change of layout, old warnings name their successors", "[diff]") {
    const Sheet legacy = read_sheet(read_file("samples/sheets/2025-05-29/mihon.tsv"));
    const SheetDiff diff = diff_sheets(legacy, read_sheet(sample_text("mihon.md")));
    const std::pair<std::string, Lines> successors[] = {
        {"大雨警報(浸水害) 表面雨量指数基準", {"レベル3大雨警報"}},
        {"大雨警報(土砂災害) 土壌雨量指数基準", {"レベル3土砂災害警報"}},
        {"大雨注意報 土壌雨量指数基準", {"レベル2土砂災害注意報"}},
        {"洪水警報 流域雨量指数基準", {"レベル3大雨警報"}},
        {"洪水警報 指定河川洪水予報による基準", {"レベル3氾濫警報"}},
        {"高潮警報 潮位", {"レベル4高潮危険警報", "レベル3高潮警報"}},
        {"高潮注意報 潮位", {"レベル2高潮注意報"}},
    };
    for (const auto& [label, names] : successors) {
        CHECK(change_of(diff, label).kind == ChangeKind::removed);
        CHECK(change_of(diff, label).counterparts == names);
    }
    CHECK(change_of(diff, "レベル3大雨警報 複合基準").counterparts ==
          Lines{"大雨警報(浸水害)", "洪水警報"});
    CHECK(change_of(diff, "暴風特別警報").outside_other_layout);
    CHECK(change_of(diff, "記録的短時間大雨情報 1時間雨量").outside_other_layout);
    CHECK(remarks_on(change_of(diff, "大雪警報 降雪の深さ 平地")) ==
          Lines{"snowfall_12h 25 → 20 cm: reached sooner"});
    CHECK(std::ranges::count(diff.changes, ChangeKind::changed, &Change::kind) == 1);
    CHECK(std::ranges::count(diff.changes, ChangeKind::reworded, &Change::kind) == 0);
}
