#include "audit/plans.h"

#include "support/catch.h"

#include <algorithm>
#include <tuple>

using namespace kijun;
using namespace kijun::test;

TEST_CASE("a plan's table is found under any header, with its class in any place", "[audit]") {
    check_plans({
        {"種 類|発 表 基 準\n波浪警報|有義波高5m以上", "波浪警報 same"},
        {"波浪警報|6m", "波浪警報 differs later"},
        {"発表基準|種類\n5m|波浪警報\n2.5m|波浪注意報", "波浪警報 same; 波浪注意報 same"},
        {"(2) 気象注意報\n種類|発表基準\n波浪|2m", "波浪注意報 differs sooner"},
        {"1 警報の発表基準\n波浪|5m\n2 注意報の発表基準\n波浪|2.5m",
         "波浪警報 same; 波浪注意報 same"},
        {"種類|発表基準\n気象警報|波浪|5m\n気象注意報|波浪|2.5m\n|乾燥|最小湿度30%で実効湿度55%",
         "波浪警報 same; 波浪注意報 same; 乾燥注意報 same"},
        {"注意報名|基準\n波浪(有義波高)|2.5m\n雪崩|積雪の深さ60cm以上",
         "波浪注意報 same; なだれ注意報 differs sooner"},
        {"種類|発表基準\n一般の利用に適合するもの|1|波 浪 警 報|5m", "波浪警報 same"},
        {"種類|発表基準\n波浪|5m", "波浪 unread"},
        {"種類|発表基準\n雷警報|5m\n異常乾燥注意報|最小湿度30%以下",
         "雷警報 unread; 異常乾燥注意報 unread"},
        {"種類|発表基準\n大雨警報・洪水警報|1時間雨量50mm以上",
         "大雨警報 abolished; 洪水警報 abolished"},
        {"種類|発表基準\n乾燥注意報|最小湿度|30%\n|実効湿度|55%", "乾燥注意報 same"},
        {"種類|発表基準\n波浪警報|5m\n波浪警報|6m", "波浪警報 unread"},
    });
}

TEST_CASE("警報 and 注意報 may be two columns of one table", "[audit]") {
    check_plans({
        {"種類|警報|注意報\n波浪|5m|3m\n雷||落雷等により被害が予想される場合",
         "波浪警報 same; 波浪注意報 differs later; 雷注意報 same"},
        {"種類|注意報基準|警報基準\n暴風(強風)|陸上|13m/s|18m/s",
         "強風注意報 陸上 same; 暴風警報 陸上 same"},
        {"|警報|注意報\n風|陸上18m/s|陸上12m/s",
         "暴風警報 陸上 same; 強風注意報 陸上 differs sooner"},
        {"警報|基準|注意報|基準\n波浪|5m|波浪|2.5m\n||霜|晩霜期 最低気温3℃以下",
         "波浪警報 same; 波浪注意報 same; 霜注意報 same"},
        {"波浪警報|5m|波浪注意報|2.5m", "波浪警報 same; 波浪注意報 same"},
        {"種類|警報|注意報\n波浪|5m", "波浪注意報 unread; 波浪警報 same"},
        {"種類|注意報|警報\n乾燥|最小湿度30%で実効湿度55%|", "乾燥注意報 same"},
        {"種類|警報|注意報\n暴風|陸上18m/s|", "暴風警報 陸上 same"},
        {"種類|注意報|警報\n暴風|13m/s|", "暴風警報 unread; 暴風注意報 unread"},
        {"種類|説明|注意報|警報\n乾燥|湿度20%で火災|最小湿度30%で実効湿度55%|",
         "乾燥注意報 unread"},
        {"種類|説明|注意報|警報\n乾燥|最小湿度20%||", "乾燥注意報 unread"},
        {"警報|注意報\n種類|基準|種類|基準\n波浪|5m|波浪|3m",
         "波浪警報 same; 波浪注意報 differs later"},
        {"種類|警報|注意報\n種類|陸上|海上|陸上|海上\n暴風・強風|18m/s|25m/s|13m/s|16m/s",
         "暴風警報 陸上 same; 暴風警報 海上 same; 強風注意報 陸上 same; "
         "強風注意報 海上 differs later"},
        {"種類|警報|注意報\n乾燥|最小湿度30%で実効湿度55%", "乾燥注意報 unread; 乾燥警報 unread"},
    });
}

TEST_CASE("a column of explanation is not the criterion, and must be understood too", "[audit]") {
    check_plans({
        {"種類|概要|発表基準\n波浪警報|波高3m以上|6m", "波浪警報 differs later"},
        {"種類|発表基準|備考\n波浪警報|5m|6m以上で港を閉じる", "波浪警報 unread"},
        {"波浪警報|高さ3mの波でも防波堤を越えることがある。|有義波高5m以上", "波浪警報 unread"},
        {"種類|概要|発表基準\n波浪警報|高波による災害|有義波高|5m", "波浪警報 unread"},
        {"種類|概要|発表基準\n波浪警報|有義波高5m以上|だいたい5mかそこら", "波浪警報 unread"},
        {"波浪警報|5m|6m", "波浪警報 unread"},
        {"波浪警報|3mで危険|5m", "波浪警報 unread"},
        {"種類|地域|発令基準\n波浪警報|町内全域|5m", "波浪警報 same"},
        {"種類|改正前|改正後\n波浪警報|6m|5m", "波浪警報 same"},
    });
}

TEST_CASE("a column of explanation never names a warning", "[audit]") {
    check_plans({
        {"種類|概要|発表基準\n強風注意報|風|陸上13m/s", "強風注意報 陸上 unread"},

        {"種類|概要|発表基準\n波浪注意報|波浪警報|2.5m", "波浪注意報 unread"},
        {"種類|発表基準|備考\n波浪警報|5m|波浪注意報 2m", "波浪警報 unread"},
        {"種類|概要|発表基準\n注意報|波浪|2.5m", "波浪注意報 same"},
        {"種類|概要|発表基準\n波浪|波浪注意報|2.5m", "波浪注意報 same"},
    });
}

TEST_CASE("a row is a finding though its warning is gone or it has no number", "[audit]") {
    check_plans({
        {"種類|発表基準\n浸水注意報|浸水によって被害が予想される場合\n波浪警報|5m\n"
         "地面現象警報|山崩れのおそれがある場合",
         "浸水注意報 unread; 波浪警報 same; 地面現象警報 unread"},
        {"浸水警報|他の警報に含めて行う\n波浪警報|5m\n濃霧注意報|気象台が定める",
         "浸水警報 unread; 波浪警報 same; 濃霧注意報 unread"},
    });
}

TEST_CASE("a table may be drawn with box characters", "[audit]") {
    check_plans({
        {"┌──┬──┐\n│種類│発表基準│\n├──┼──┤\n│波浪警報│5m│\n│波浪注意報│3m│\n└──┴──┘",
         "波浪警報 same; 波浪注意報 differs later"},
        {"種類 │ 発表基準\n──┼──\n波浪警報 │ 6m", "波浪警報 differs later"},
        {"│波浪警報│5m│\n├──┼──┤\n│　│最小湿度30%で│\n│乾燥注意報│実効湿度55%│",
         "波浪警報 unread; 乾燥注意報 unread"},

        {"│警報│波浪│5m│\n├─┼─┼─┤\n│ │波浪│2.5m│\n│注意報├─┼─┤\n│ │乾燥│最小湿度30%で実効湿度55%│",
         "波浪警報 same; 波浪 unread; 乾燥注意報 same"},
    });
}

TEST_CASE("a plan may join the winds in one row, and write its numbers in kanji", "[audit]") {
    check_plans({
        {"暴風・暴風雪警報|陸上18m/s(暴風雪は雪を伴う)", "暴風警報 unread; 暴風雪警報 unread"},
        {"暴風警報|陸上十八メートル、海上二十メートル",
         "暴風警報 陸上 same; 暴風警報 海上 differs sooner"},
        {"波浪警報|有義波高六メートル以上", "波浪警報 differs later"},
    });
}

TEST_CASE("a plan's zones are held against the sheet's row for each", "[audit]") {
    check_plans({
        {"暴風警報|平均風速が陸上で20m/s、海上で25m/s以上",
         "暴風警報 陸上 differs later; 暴風警報 海上 same"},
        {"暴風警報|平均風速18m/s以上", "暴風警報 陸上 same; 暴風警報 海上 unread"},
        {"暴風警報|陸上|18m/s\n|海上|20m/s", "暴風警報 陸上 same; 暴風警報 海上 differs sooner"},
        {"種類|陸上|海上\n強風注意報|13m/s|15m/s", "強風注意報 陸上 same; 強風注意報 海上 same"},
        {"暴風警報|陸上|18m/s|海上|25m/s", "暴風警報 陸上 same; 暴風警報 海上 same"},
        {"強風注意報|陸上及び見本湾13m/s以上、そのほかの海上15m/s以上",
         "強風注意報 陸上 same; 強風注意報 海上 same; 強風注意報 見本湾 differs sooner"},
        {"大雪警報|平地は6時間に20センチの降雪、山間部は12時間に40センチの降雪が予想されるとき",
         "大雪警報 平地 differs later; 大雪警報 山地 same"},
        {"大雪警報|北部|12時間降雪の深さ20cm", "大雪警報 北部 unread"},
        {"大雪警報|海上|12時間降雪の深さ20cm", "大雪警報 海上 unread"},

        {"着雪注意報|24時間降雪の深さ:平地15cm以上、山地35cm以上 気温:-1℃~2℃",
         "着雪注意報 differs later"},
    });
}

TEST_CASE("a plan is taken to say no more and no less than its words", "[audit]") {
    check_plans({{"霜注意報|早霜、晩霜等により農作物に被害が予想される場合。最低気温2℃以下",
                  "霜注意報 same"},
                 {"霜注意報|晩霜期 最低気温2℃以下", "霜注意報 differs later"}},
                read_sheet(small_sheet("注意報|霜|最低気温2℃以下")));
    check_plans({{"風雪注意報|平均風速11m/s以上", "風雪注意報 differs sooner"}},
                read_sheet(small_sheet("注意報|風雪|平均風速|11m/s 雪による視程障害を伴う")));
    check_plans({{"種類|基準\n大雪特別警報|数十年に一度の降雪量となる大雪が予想される場合",
                  "大雪特別警報 unread"}});
}

TEST_CASE("a value for one station is held against the sheet's footnote", "[audit]") {
    const Sheet sheet = read_sheet(small_sheet(
        "注意報|強風|平均風速|12m/s*1\n*1 見本(アメダス)の観測値は15m/sを目安とする。"));
    check_plans(
        {{"強風注意報|平均風速が12m/s(見本15m/s)以上", "強風注意報 same"},
         {"強風注意報|平均風速が12m/s(見本14m/s)以上", "強風注意報 differs sooner"},
         {"強風注意報|平均風速が12m/s(手本は17m/s)以上", "強風注意報 differs later"},
         {"強風注意報|12m/s※\n※ 見本の観測値は16m/sを目安とする。", "強風注意報 differs later"},
         {"強風注意報|12m/s※\n※ 見本の観測値は15m/sを目安とする。冬は別に定める。",
          "強風注意報 unread"},
         {"強風注意報|12m/s※\n※ 冬はなんとなく10m/sにする。", "強風注意報 unread"}},
        sheet);
}

TEST_CASE("a footnote is passed over only where it explains", "[audit]") {
    check_plans({
        {"波浪警報|有義波高※5m\n※ 有義波高とは、高い波の平均である。", "波浪警報 same"},
        {"波浪警報|有義波高5m※\n※ 当分の間、この七割とする。", "波浪警報 unread"},

        {"波浪警報|\"有義波高※5m\n※うねりについては対象外\"", "波浪警報 unread"},
        {"大雪警報|平地 12時間降雪の深さ※120cm", "大雪警報 unread"},
        {"乾燥注意報|最小湿度*30%で実効湿度注2)55%", "乾燥注意報 same"},
    });
    // A note inside a cell is that cell's alone.
    check_plans({{"強風注意報|\"12m/s※\n※見本の観測値は16m/sを目安とする。\"\n暴風警報|20m/s※",
                  "強風注意報 differs later; 暴風警報 same"}},
                read_sheet(small_sheet("警報|暴風|平均風速|20m/s\n注意報|強風|平均風速|12m/s")));
}

TEST_CASE("an explanation is not passed over where it says how a list is joined", "[audit]") {
    check_plans({
        {"乾燥注意報|火災のおそれがあり、どちらかに当たるとき。最小湿度30% 実効湿度55%",
         "乾燥注意報 unread"},
        {"乾燥注意報|火災のおそれがあり、両方そろうとき。①最小湿度30% ②実効湿度55%",
         "乾燥注意報 unread"},
    });
}

TEST_CASE("other numbers in a criterion's own cell leave it unread", "[audit]") {
    check_plans({
        {"波浪警報|平成5年には8mの波を記録した。警報は、有義波高5m以上のとき", "波浪警報 unread"},
        {"波浪注意報|有義波高2.5m以上(5m以上は波浪警報)", "波浪注意報 unread"},
        {"波浪警報|有義波高6m以上(5m以上は波浪注意報)", "波浪警報 unread"},

        {"波浪警報・注意報|警報は、有義波高5m以上", "波浪警報 unread; 波浪注意報 unread"},
        {"波浪警報|沖は有義波高8m以上。警報は、有義波高5m以上のとき", "波浪警報 unread"},
        {"暴風警報|陸上18m/s、海上25m/s。瞬間的には30m/sになることもある。", "暴風警報 unread"},
        {"暴風警報|陸上18m/s、海上25m/s。瞬間風速30m/sで発表することもある。", "暴風警報 unread"},
    });
}

TEST_CASE("rivers' values are not taken for a date, a label or each other", "[audit]") {
    check_plans(
        {{"洪水注意報|複合基準 甲川流域=(7, 9)※\n※(表面雨量指数, 流域雨量指数)の組合せによる基準値",
          "洪水注意報 same"},
         {"洪水注意報|複合基準 甲川流域=(7, 9)※\n※(流域雨量指数, 表面雨量指数)の組合せによる基準値",
          "洪水注意報 unread"}},
        read_sheet(small_sheet("注意報|洪水|複合基準|甲川流域=(7, 9)")));
    const Sheet sheet =
        read_sheet(small_sheet("注意報|洪水|流域雨量指数基準|甲川流域=8.4, 乙川流域=5.1"));
    check_plans(
        {{"種類|基準\n洪水注意報|流域雨量指数 甲川 8.4 乙川 5.1", "洪水注意報 same"},
         {"種類|基準\n洪水注意報|流域雨量指数(甲川 8.4、乙川 6)", "洪水注意報 differs later"}},
        sheet);
}

TEST_CASE("criteria are found in lines of text", "[audit]") {
    check_plans({
        {"(1) 波浪警報:有義波高5m以上\n(2) 波浪注意報 有義波高3m以上",
         "波浪警報 same; 波浪注意報 differs later"},
        {"・暴風警報\n陸上 18m/s\n海上 25m/s\n町は住民に周知する。",
         "暴風警報 陸上 same; 暴風警報 海上 same"},
        {"【波浪警報】高波により重大な災害が起こるおそれがあると予想され\nる場合。具体的には次の条"
         "件に該当する場合。\n"
         "有義波高が5m以上と予想される場合。",
         "波浪警報 same"},
        {"波浪警報は、有義波高が6m以上と予想されるときに発表されます。", "波浪警報 differs later"},
        {"有義波高が5m以上と予想される場合に波浪警報が発表される。", "波浪警報 same"},
        {"波浪警報 5m、波浪注意報 2.5m", "波浪警報 unread"},
        {"ア 注意報\n波浪 2.5m\n火災気象通報\n平均風速10m/s以上", "波浪注意報 same"},
        {"波浪警報 有義波高5m以上\nただし、冬はこれより低くする。", "波浪警報 unread"},
    });
}

TEST_CASE("of several towns, only the one that is asked about counts", "[audit]") {
    check_plans({
        {"種類|試験市|見本町|模擬町\n波浪警報|6m|5m|7m", "波浪警報 same"},
        {"市町村|波浪警報|波浪注意報\n試験市|6m|3m\n見本町|5m|2m",
         "波浪警報 same; 波浪注意報 differs sooner"},
        {"試験市|波浪警報|6m\n|波浪注意報|3m\n見本町、模擬町|波浪警報|5m", "波浪警報 same"},
        {"(1) 試験市\n波浪警報|6m\n(2) 見本町の警報基準\n波浪|5m", "波浪警報 same"},
        {"区域|北部|南部\n波浪警報|6m|5m", "波浪警報 北部 unread; 波浪警報 same"},
        {"種類|試験市|模擬町\n波浪警報|5m|5m", "refused"},
    });
    CHECK_THROWS_WITH(audit_of(sample_text("shiken.tsv")), has("only those of 試験市"));
    const Audit both = audit_file(
        basis_of(sheet_in_force()),
        sample_text("shiken.tsv") + read_file("samples/sheets/2026-11-26/mihon.md"), "a");
    CHECK_FALSE(both.needs_attention());
    CHECK_THAT(both.warnings.at(0).english(), has("試験市"));
}

TEST_CASE("what merely mentions a warning is no finding", "[audit]") {
    check_plans({
        {"町は、暴風警報が発表されたときは、風速20m/s以上に備える。", "none"},
        {"配備区分|配備基準|要員\n第1配備|暴風警報|風速25m/s以上", "none"},
        {"警報|配備体制\n波浪警報|波高5m以上で第2配備", "none"},
        {"年月日|種類|記録\n平成30年9月4日|暴風警報|平均風速30m/s", "none"},
        {"2018/9/4|暴風警報|平均風速30m/s", "none"},
        {"警報|発表時の動き\n暴風警報|風速が25m/sを超えたら船を上げる", "none"},
        {"種類|回数\n暴風警報|12", "none"},
        {"種類|概要\n大雨警報|"
         "大雨により重大な災害が発生するおそれがあると予想されたときに発表される。",
         "none"},
        {"暴風警報 ……… 12\n大雪 積雪50cm以上", "none"},
        {"種類|発表基準\n波浪警報|5m\n津波警報|1m以上\n火災気象通報|平均風速10m/"
         "s以上",
         "波浪警報 same"},
    });
    CHECK(audit_of("").findings.empty());
}

TEST_CASE("what is not understood is unread, and never the same", "[audit]") {
    check_plans({
        {"低温注意報|-5℃以下", "低温注意報 unread"},
        {"波浪警報|夜間|5m", "波浪警報 unread"},
        {"波浪警報|~~6m~~ 5m", "波浪警報 unread"},
        {"種類|発表基準\n波浪警報|高波により重大な災害が起こるおそれがある場合", "波浪警報 unread"},
        {"レベル3大雨警報|表面雨量指数14以上", "レベル3大雨警報 unread"},
        {"波浪警報|区域内の市町村で別表1の基準に到達することが予想される場合", "波浪警報 unread"},
        {"記録的短時間大雨情報|1時間雨量110mm", "記録的短時間大雨情報 unread"},
    });
    const Grid grid{"a.docx", {{1, {"波浪警報", "5m"}}}, {{1, Phrase::verbatim("hidden")}}};
    CHECK(audit_plan(basis_of(sheet_in_force()), {grid}, "a.docx").warnings.at(0).english() ==
          "a.docx:1: hidden");
}

TEST_CASE("the old warnings are abolished, or compared element by element at their date",
          "[audit]") {
    const std::string plan = "大雨警報|(浸水害)表面雨量指数が17以上になると予想される場合\n"
                             "大雨警報|(土砂災害)土壌雨量指数が140以上になると予想される場合\n"
                             "高潮警報|潮位:TP上 見本港 1.9m\n洪水警報|1時間雨量50mm以上";
    const Audit now = audit_of(plan);
    CHECK(join(now.findings.at(0).replaced_by, " ") == "レベル3大雨警報");
    CHECK(join(now.findings.at(1).replaced_by, " ") == "レベル3土砂災害警報");
    CHECK(std::ranges::find(now.findings, "高潮警報", &AuditFinding::warning)->replaced_by ==
          std::vector<std::string>{"レベル4高潮危険警報", "レベル3高潮警報"});
    CHECK(
        verdicts_of(audit_of(plan, read_sheet(read_file("samples/sheets/2025-05-29/mihon.tsv")))) ==
        "大雨警報 same; 大雨警報 differs sooner; 高潮警報 same; 洪水警報 abolished");
}

TEST_CASE("a table runs over pages, and each finding has its place", "[audit]") {
    const Grid grid{"plan.pdf",
                    {{1, {"第3章 気象警報の基準"}, 7},
                     {2, {"2 注意報"}, 7},
                     {3, {"種類", "発表基準"}, 7, 1},
                     {4, {"乾燥", "最小湿度30%以下で、"}, 7, 1},
                     {5, {"第3章 気象警報の基準"}, 8},
                     {6, {"種類", "発表基準"}, 8, 2},
                     {7, {"", "実効湿度55%以下"}, 8, 2},
                     {8, {"波浪", "3m"}, 8, 2},
                     {9, {"資料2 基準一覧"}, 30},
                     {10, {"波浪注意報", "2.5m"}, 30, 3}}};
    const Audit audit = audit_plan(basis_of(sheet_in_force()), {grid}, "plan.pdf");
    CHECK(verdicts_of(audit) == "乾燥注意報 same; 波浪注意報 differs later; 波浪注意報 same");
    const PlanPlace place = audit.findings.at(1).place.value_or(PlanPlace());
    CHECK(std::tuple(place.page, place.table, place.row, place.heading) ==
          std::tuple(8, 1, 3, "2 注意報"));
    CHECK(audit.warnings.at(0).english() == "the document disagrees with itself on 波浪注意報");
}
