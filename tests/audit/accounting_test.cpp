// Nothing that a plan says of a criterion is passed over unseen.
#include "audit/plans.h"

#include "kijun/formats/document.h"
#include "support/catch.h"

#include <algorithm>

using namespace kijun;
using namespace kijun::test;

namespace {

/// `old>new` for each stale number, as the document has it.
std::string stale_numbers_in(const std::string& plan) {
    std::vector<std::string> changes;
    const std::vector<Grid> grids = read_document(replace_all(plan, "|", "\t"), "plan.txt");
    for (const AuditFinding& finding : audit_of(plan).findings) {
        for (const StaleNumber& number : finding.stale) {
            const PlanSpan& at = number.span;
            const std::string written =
                grids[at.grid].rows[at.row].cells[at.cell].substr(at.begin, at.end - at.begin);
            CHECK(finding.plan.substr(number.offset, written.size()) == written);
            changes.push_back(written + ">" + number.replacement);
        }
    }
    return join(changes, " ");
}

Audit audit_with_annexes(const std::string& plan) {
    AuditBasis basis = basis_of(sheet_in_force());
    AnnexData surge{.annex = Annex::surge, .surges = {{"見本港", "tide_level", 2.6, 1.8}}};
    AnnexData surface{.annex = Annex::surface};
    for (const double level_3 : {14, 20}) {
        surface.mesh_rows.push_back({.values = {40, 30, level_3, 9}});
    }
    basis.annexes.annexes = {surge, surface};
    return audit_file(basis, replace_all(plan, "|", "\t"), "plan.txt");
}

} // namespace

TEST_CASE("a side cell, a heading or a note that is not understood leaves a row unread",
          "[audit]") {
    check_plans({
        {"種類|発表基準|備考\n波浪警報|有義波高5.0m以上|冬期は4.0m以上", "波浪警報 unread"},
        {"種類|発表基準|備考\n波浪警報|有義波高5.0m以上|-", "波浪警報 same"},
        {"種類|発表基準(冬期)\n波浪警報|有義波高5.0m以上", "波浪警報 unread"},
        {"種類|発表基準(未満)\n波浪警報|有義波高5.0m", "波浪警報 unread"},
        {"種類|基準(最大瞬間風速)\n暴風警報|陸上18m/s", "暴風警報 陸上 unread"},
        {"種類|発表基準(令和8年5月28日現在)\n波浪警報|5m", "波浪警報 same"},
        {"種類|基準(m)\n波浪警報|5", "波浪警報 same"},
        {"(1) 満潮時の警報基準\n波浪警報|5m", "波浪警報 unread"},
        {"第2節 災害時の役割と復旧\n波浪警報|5m", "波浪警報 same"},
        {"波浪警報|5m\nこれは台風が近いころの値である。", "波浪警報 unread"},
        {"波浪警報|5m\n・うねりは含めない", "波浪警報 unread"},
        {"種類|発表基準(山地)\n暴風警報|18m/s", "暴風警報 山地 unread"},
        {"波浪警報|5m\n(注)2 *印は、その警報事項を気象警報に含めて行う。", "波浪警報 same"},
        {"2 水防活動用の警報\n種類|発表基準\n洪水警報|一般のものに同じ", "none"},
        {"区分   発令基準\n1 大雨警報(土砂災害)\nが発表された場合", "none"},
        {"3 冬期の発表基準\n波浪警報|5m", "波浪警報 unread"},
        {"波浪警報|5m\n強風注意報|陸上13m/s\n※ 波浪警報は冬期のみ発表する。",
         "波浪警報 unread; 強風注意報 陸上 same"},
        {"波浪警報|5m\n(注) 当分の間、通常基準の7割で運用する。", "波浪警報 unread"},
        {"波浪警報|5m\n当分の間、通常基準の7割で運用する。", "波浪警報 unread"},
        {"波浪警報|5m\n(注)\n1 有義波高とは、高い波の平均である。\n2 うねりは含まない。",
         "波浪警報 unread"},
        {"波浪警報|5m\n(資料:架空地方気象台)\n町は、これを住民に周知する。", "波浪警報 same"},
        {"波浪警報|5m\n第2節 避難\n※ 夜間は早めに避難する。", "波浪警報 same"},
        {"波浪警報|6m\n※ 詳しくは総務課に尋ねること。", "波浪警報 differs later"},
    });
}

TEST_CASE("a sentence is the rule, or boilerplate, or unknown", "[audit]") {
    check_plans({
        {"波浪警報|"
         "高い波により重大な災害が発生するおそれがあると予想されたときに発表される。有義波高5."
         "0m以上",
         "波浪警報 same"},
        {"波浪警報|"
         "夜間に高い波により重大な災害が発生するおそれがあると予想されたときに発表される。有義波高5"
         ".0m以上",
         "波浪警報 unread"},
        {"波浪警報|有義波高5.0m以上。冬期はこの8割に相当する値とする", "波浪警報 unread"},
        {"波浪警報|有義波高5.0m以上。危険な場所からの避難が必要とされる警戒レベル4に相当。",
         "波浪警報 same"},
        {"暴風雪警報|陸上18m/s以上。雪がなくても発表する。", "暴風雪警報 unread"},
        {"暴風雪警報|陸上18m/s以上", "暴風雪警報 陸上 unread"},
        {"暴風雪警報|雪を伴う暴風により重大な災害が発生するおそれがある場合。陸上18m/s以上",
         "暴風雪警報 陸上 same"},
        {"大雪特別警報|"
         "府県程度の広がりをもって30年に一度の積雪深となり、かつ、その後も警報級の降雪が丸一日程度"
         "以上続くと予想される場合",
         "大雪特別警報 unread"},
        {"波浪警報|1 5.0m", "波浪警報 unread"},
        {"大雪警報|平地 降雪の深さ20cm", "大雪警報 平地 unread"},
    });
}

TEST_CASE("a row without a value or a known name is still a finding", "[audit]") {
    check_plans({
        {"種類|発表基準\n波浪警報|基準なし", "波浪警報 differs"},
        {"種類|発表基準\n波浪警報|\n波浪注意報|2.5m", "波浪警報 unread; 波浪注意報 same"},
        {"種類|発表基準\n着氷注意報|-\n波浪注意報|2.5m", "波浪注意報 same"},
        {"種類|発表基準\n波狼警報|6m\n波浪注意報|2.5m", "波狼警報 unread; 波浪注意報 same"},
        {"波浪警法|6m\n波浪注意報|2.5m", "波浪警法 unread; 波浪注意報 same"},
        {"低温注意報|最低気温の平年差が-7下", "低温注意報 unread"},
        {"レベル3洪水警報|流域雨量指数 見本川流域=9", "レベル3洪水警報 unread"},
    });
    Sheet inland = sheet_in_force();
    std::erase_if(inland.criteria,
                  [](const Criterion& row) { return row.warning.phenomenon == "波浪"; });
    CHECK(verdicts_of(audit_of("波浪警報|6m", inland)) == "波浪警報 unread");
    CHECK_THAT(reasons_of(audit_of("波浪警報|6m", inland)), has("does not list this"));
    inland.criteria.push_back({.warning = {WarningClass::warning, std::nullopt, "波浪"},
                               .rule = std::make_shared<Rule>()});
    CHECK_THAT(reasons_of(audit_of("波浪警報|6m", inland)), !has("does not list this"));
}

TEST_CASE("criteria are read in prose, and quoted as the document has them", "[audit]") {
    check_plans({
        {"本町の暴風警報の発表基準は、陸上で平均風速25m/s以上である。",
         "暴風警報 陸上 differs later"},
        {"暴風警報（陸上で平均風速25m/s以上）が発表されたときは、バスを止める。",
         "暴風警報 陸上 differs later"},
        {"町は、暴風警\n報（陸上で平均風速18m/s以上）が発表されたときは、バスを止める。",
         "暴風警報 陸上 same"},
        {"波浪警報は有義波高5m以上、波浪注意報は有義波高3m以上で発表される。",
         "波浪警報 same; 波浪注意報 differs later"},
        {"6 波浪警報について\n本町では、有義波高が6m以上になると予想されるときに発表される。",
         "波浪警報 differs later"},
        {"・波浪警報:有義波高5m\n・波浪注意報(有義波高3m)",
         "波浪警報 same; 波浪注意報 differs later"},
        {"町は、波浪警報の基準である6mに達したときは、警戒体制をとる。", "波浪警報 unread"},
        {"町は、波浪警報が発表された場合(有義波高6m以上)は、港を閉じる。", "波浪警報 unread"},
        {"冬は、波浪警報は有義波高5m以上で発表される。", "波浪警報 unread"},
        {"波浪警報は有義波高5m以上で発表される。ただし、冬は低くする。", "波浪警報 unread"},
        {"波浪警報の目安となる波はだいたい6mほどだ。", "波浪警報 unread"},
        {"乾燥注意報（最小湿度30%以下）が発表されたときは、火の用心を呼びかける。",
         "乾燥注意報 unread"},
    });
    const std::string sentence = "有義波高が６ｍ以上と予想される場合に、波浪警報が発表されます。";
    const AuditFinding finding = audit_of("前の文。" + sentence).findings.at(0);
    CHECK(finding.plan == sentence);
    CHECK(audit_of("波浪警報|夜は６ｍ、昼は7m").findings.at(0).numbers ==
          std::vector<std::string>{"6m", "7m"});
}

TEST_CASE("a number that is no criterion is listed with the reason", "[audit]") {
    const std::pair<const char*, const char*> cases[] = {
        {"暴風警報が発表され、風速25m/s以上となったときは、船を上げる。", "plan.aside.own_rule"},
        {"平成30年9月4日には暴風警報が出て、風速30m/sを記録した。", "plan.aside.past"},
        {"配備区分|配備基準|要員\n第1配備|暴風警報|風速25m/s以上", "plan.aside.business"},
        {"種類|発表基準\n波浪警報|5m\n津波警報|1m以上", "plan.aside.not_in_sheets"},
        {"種類|見本町|試験市\n波浪警報|5m|6m", "plan.aside.column"},
        {"見本町|波浪警報|5m\n試験市|波浪警報|6m", "plan.aside.other_town"},
        {"波浪警報の旗は、30cm四方とする。", "plan.aside.other_unit"},
    };
    for (const auto& [plan, reason] : cases) {
        INFO(plan);
        const Audit audit = audit_of(plan);
        CHECK_FALSE(audit.needs_attention());
        REQUIRE(audit.other_numbers.size() == 1);
        CHECK(audit.other_numbers.front().reason.code() == reason);
    }
}

TEST_CASE("a stale number has its place and its replacement", "[audit]") {
    CHECK(stale_numbers_in("波浪警報|有義波高６．０ｍ以上") == "６．０>5.0");
    CHECK(stale_numbers_in("暴風警報|陸上で25m/s、海上で25m/s以上") == "25>18");
    CHECK(stale_numbers_in("大雪警報|平地|24時間降雪の深さ30cm") == "24>12 30>20");
    CHECK(stale_numbers_in("低温注意報|沿岸部で最低気温－３℃以下") == "３>5");
    CHECK(stale_numbers_in("霜注意報|晩霜期 最低気温-1℃以下") == "-1>3");
    CHECK(stale_numbers_in("強風注意報（陸上で平均風速※1 12m/s）が出たら知らせる。") == "12>13");
    // One numeral for two zones cannot be right for both, and a bound is no number.
    CHECK(stale_numbers_in("暴風警報|陸上及び海上で25m/s以上").empty());
    CHECK(stale_numbers_in("波浪警報|有義波高6mを超える").empty());
}

TEST_CASE("a number is held against the annex that has it", "[audit]") {
    const std::pair<const char*, const char*> cases[] = {
        {"レベル4高潮危険警報|潮位9.9m", "レベル4高潮危険警報 differs later"},
        {"レベル4高潮危険警報|潮位1.8m", "レベル4高潮危険警報 same"},
        {"レベル5高潮特別警報|見本港で潮位2.6m以上", "レベル5高潮特別警報 same"},
        {"レベル4高潮危険警報|手本港で潮位1.8m以上", "レベル4高潮危険警報 unread"},
        {"レベル3大雨警報|表面雨量指数13以上", "レベル3大雨警報 differs sooner"},
        {"レベル3大雨警報|表面雨量指数17以上", "レベル3大雨警報 unread"},
        {"レベル3大雨警報|表面雨量指数21以上", "レベル3大雨警報 differs later"},
        {"レベル2大雨注意報|表面雨量指数9以上", "レベル2大雨注意報 same"},
        {"レベル5大雨特別警報|表面雨量指数40以上", "レベル5大雨特別警報 unread"},
    };
    for (const auto& [plan, expected] : cases) {
        INFO(plan);
        CHECK(verdicts_of(audit_with_annexes(plan)) == expected);
    }
    CHECK(audit_with_annexes("レベル3大雨警報|表面雨量指数17").findings.at(0).current ==
          "別紙1-1: 表面雨量指数 14~20");
    CHECK(
        audit_with_annexes("レベル4高潮危険警報|潮位9.9m").findings.at(0).stale.at(0).replacement ==
        "1.8");
}

TEST_CASE("a provisional value is the one in force, and is not written into the plan", "[audit]") {
    Sheet sheet = read_sheet(small_sheet("警報|大雨|(土砂災害)|土壌雨量指数基準|98"));
    sheet.criteria.at(0).normal = std::make_shared<Rule>(Rule{.text = "140"});
    const AuditFinding finding = audit_of("大雨警報|土壌雨量指数140", sheet).findings.at(0);
    CHECK(finding.status == AuditStatus::differs);
    CHECK(finding.current == "98");
    CHECK(finding.normal == "140");
    CHECK(finding.stale.empty());
}

TEST_CASE("another town's plan is refused, and only the area table says what is a town",
          "[audit]") {
    CHECK_THROWS_WITH(audit_of("架空県試験市地域防災計画\n波浪警報|6m"), has("the plan of 試験市"));
    check_plans({{"見本町地域防災計画\n試験市地域防災計画との調整\n波浪警報|5m", "波浪警報 same"},
                 {"に発表する。本町の発表基準は次のとおり\n(1) 沿岸の漁師町\n波浪警報|5m",
                  "波浪警報 same"}});
}

TEST_CASE("in text from a PDF, a label owns the lines around it where the text shows that",
          "[audit]") {
    check_plans(
        {{"(1) 注意報の基準\n   陸上   13m/s\n強風   平均風速\n   海上   15m/s\n   平地   "
          "12時間降雪の深さ10cm\n"
          "大雪   降雪の深さ\n   山地   12時間降雪の深さ25cm\n－ 3 －\n第2章 応急対策\n霜   晩霜期 "
          "最低気温 3℃以下",
          "強風注意報 陸上 same; 強風注意報 海上 same; 大雪注意報 平地 same; 大雪注意報 山地 "
          "differs later; 霜注意報 same"},
         {"     見本川流域=18.4\n洪水警報   流域雨量指数基準\n     手本川流域=9\n"
          "洪水注意報   流域雨量指数基準   見本川流域=14.7, 手本川流域=7.2",
          "洪水警報 same; 洪水注意報 same"},
         {"警報・注意報の発表基準\n警   暴風   平均風速   陸上 20m/s\n報   波浪   有義波高   5.0m\n"
          "注   強風   平均風速   陸上 13m/s\n意   波浪   有義波高   2.5m\n報   雷   "
          "落雷等により被害が予想される場合",
          "暴風警報 陸上 same; 波浪警報 same; 強風注意報 陸上 same; 波浪注意報 same; 雷注意報 "
          "same"},
         {"洪水警報   見本川流域=18.4\n   手本川流域=9\n洪水注意報\n   架空川流域=5",
          "洪水警報 unread; 洪水注意報 unread"},
         {"記録的短時間\n    1時間雨量    110mm\n大雨情報\n   表面雨量指数基\n大雨注意報    11\n   "
          "準",
          "記録的短時間大雨情報 same; 大雨注意報 same"},
         {"暴風警報   中心気圧930hPa以下", "暴風警報 陸上 unread; 暴風警報 海上 unread"},
         {"(1) 警報の基準と伝達体制\n波浪   2.5m\n高潮   1.8m",
          "波浪警報 unread; 高潮警報 differs sooner"},
         {"種類|基準|町の対応\n波浪警報|6m|港を閉じる", "波浪警報 differs later"},
         {"(1) 見本川の水位\n種 類    水 位    町の対応\n氾濫警戒情報   4.20m   "
          "避難所を開く\n（洪水警報）",
          "none"}},
        legacy_sheet());
}

TEST_CASE("the warnings may be a table's columns or its title", "[audit]") {
    check_plans({{"|波浪|高潮\n警報|5m|潮位1.9m\n注意報|3m|潮位1.4m",
                  "波浪警報 same; 高潮警報 same; 波浪注意報 differs later; 高潮注意報 same"},
                 {"別表1 "
                  "大雨警報基準\n市町村等をまとめた地域|市町村等|表面雨量指数基準|"
                  "土壌雨量指数基準\n山側|試験市|19|150\n見本湾岸|見本町|17|140",
                  "大雨警報 same; 大雨警報 differs sooner"},
                 {"霜注意報|3月20日以降の晩霜 最低気温3℃以下", "霜注意報 unread"}},
                legacy_sheet());
}

TEST_CASE("the plans of the shared cases", "[audit][real]") {
    SKIP_WITHOUT_SHARED();
    const auto audited = [](const Sheet& sheet, const std::string& name) {
        return audit_file({sheet, sheet.as_of}, read_file(shared_path("cases/plans/" + name)),
                          name);
    };
    const Audit layout = audited(legacy_sheet(), "layout.txt");
    INFO(verdicts_of(layout) << reasons_of(layout));
    CHECK_FALSE(layout.needs_attention());
    CHECK(layout.count(AuditStatus::same) == 13);
    CHECK(layout.other_numbers.size() == 1);

    const Sheet town = read_sheet(read_file(shared_path("sheets/hirogawa.txt")));
    const auto differing = [](const Audit& audit) {
        std::vector<std::string> names;
        for (const AuditFinding& finding : audit.findings) {
            if (finding.status == AuditStatus::differs) {
                names.emplace_back(trim(finding.warning + " " + finding.zone));
            }
        }
        return join(names, ", ");
    };
    const Audit wrapped = audited(town, "wrapped_line.pdf");
    INFO(verdicts_of(wrapped) << reasons_of(wrapped));
    CHECK(differing(wrapped) == "波浪警報");
    CHECK(wrapped.count(AuditStatus::unread) == 0);
    const Audit word = audited(town, "hirogawa_2023.docx");
    INFO(verdicts_of(word) << reasons_of(word));
    CHECK(differing(word) ==
          "大雪警報 平地, 大雪警報 山地, 大雪注意報 山地, 暴風警報 陸上, 大雪注意報 平地");
    CHECK(word.count(AuditStatus::same) == 18);
}

TEST_CASE("what was observed in a past disaster is no criterion", "[audit]") {
    for (const char* plan : {"昨年は波浪警報(有義波高8m)が3回発表された。",
                             "年月日|災害名|概要\nH30.9.4|台風21号|波浪警報(有義波高8m)",
                             "第3節 主な風水害\n高波 波浪警報(有義波高8m)",
                             "台風第12号により大雨警報(総雨量820mm)が発表され、被害を受けた。"}) {
        INFO(plan);
        const Audit audit = audit_of(plan);
        CHECK(verdicts_of(audit) == "none");
        REQUIRE(audit.other_numbers.size() == 1);
        CHECK(audit.other_numbers[0].reason.english() == "it is a record of the past");
    }
    check_plans({{"令和3年から、波浪警報(有義波高6m以上)が発表されたときは、港を閉じている。",
                  "波浪警報 differs later"}});
}

TEST_CASE("a number that only stands near an old name abolishes nothing", "[audit]") {
    check_plans({
        {"大雨警報が見込まれ、時間雨量が30mmを超えるとき", "大雨警報 unread"},
        {"大雨・強風の各注意報の1以上が発表されたとき\n\n第2節 基準\n波浪警報|5m", "波浪警報 same"},
    });
}

TEST_CASE("a label is read beside a bracket and the margin's letters", "[audit]") {
    check_plans({
        {"種類|発表基準\n波浪警報(有義波高)|6m", "波浪警報 differs later"},
        {"注 気 波浪注意報      有義波高が2.5m以上\n意 象 雷注意報      "
         "落雷等により被害が予想される場合",
         "波浪注意報 same; 雷注意報 same"},
        {"種類|発表基準\n波浪警報|5m\n(注) 基準の数値は、過去の災害と気象条件との関係を調査のうえ"
         "定めた目安である。",
         "波浪警報 same"},
    });
}

TEST_CASE("the rules of another town or another service do not differ", "[audit]") {
    check_plans({
        {"試験市では、波浪警報(有義波高6m以上)が発表される。", "波浪警報 unread"},
        {"見本町では、波浪警報(有義波高6m以上)が発表される。", "波浪警報 differs later"},
        {"県南部の波浪警報(有義波高7m以上)が発表されたとき", "波浪警報 unread"},
        {"3 フェリーの運航中止基準\n波浪警報|有義波高2.5m以上", "none"},
        {"3 火災気象通報の基準\n乾燥注意報|実効湿度60%以下で最小湿度40%以下", "乾燥注意報 unread"},
    });
}

TEST_CASE("the word 発表基準 does not part a name from its rule", "[audit]") {
    check_plans({{"(1) 波浪警報\nア 発表基準\n有義波高6m以上\n(2) 波浪注意報\n【発表基準】\n2.5m",
                  "波浪警報 differs later; 波浪注意報 same"}});
}

TEST_CASE("a number below a title that names a warning is accounted for", "[audit]") {
    check_plans({
        {"波浪警報\n町は、これを住民に知らせる。\n有義波高|6m", "波浪警報 unread"},
        {"気象台は波浪警報を発表する。有義波高が6m以上のときである。", "波浪警報 unread"},
        {"(3) 大雪特別警報の指標\n地点名|50年に一度の積雪深(cm)\n見本|85\n手本|120",
         "大雪特別警報 unread"},
        {"大雪特別警報の指標は、次のとおりである。\n地点名|積雪深\n見本|85cm",
         "大雪特別警報 unread"},
        {"大雪特別警報\n地点名|積雪深(cm)\n見本|85", "大雪特別警報 unread"},
        {"1 大雨警報の伝達先\n機関|電話\n消防|119", "none"},
    });
    for (const char* plan :
         {"第2節 職員の配備\n(1) 波浪警報\n担当者は港を見回る。\n\n班長は、波高3m以上で報告する。",
          "第2節 職員の配備\n波浪警報\n港を見回る。\n第1班|波高3m以上",
          "区分|配備の時期\n注意体制|次の注意報が出たとき。①波浪 ②高潮。波高が3mを超えたとき。",
          "波浪警報を伝える。町は、波高3m以上で港を閉じる。"}) {
        INFO(plan);
        const Audit audit = audit_of(plan);
        CHECK(verdicts_of(audit) == "none");
        REQUIRE(audit.other_numbers.size() == 1);
        CHECK(contains(audit.other_numbers[0].text, "3m"));
    }
    const Audit later = audit_of("(1) 波浪警報の伝達\n港に知らせる。\n(2) 堤防\n高さ|6m");
    CHECK(later.findings.empty());
    CHECK(later.other_numbers.empty());
}

TEST_CASE("a verdict needs a sign that the words quote JMA", "[audit]") {
    check_plans({
        {"3 クレーン作業の目安\n種類|基準\n暴風警報|陸上10m/s", "暴風警報 陸上 unread"},
        {"3 渡船\n(1) 基準\n波浪警報|2m\n波浪注意報|2.5m", "波浪警報 unread; 波浪注意報 unread"},
        {"1 警報の発表基準\n渡船は、次の値で欠航する。\n波浪警報|2m", "波浪警報 unread"},
        {"3 海水浴場\n波浪警報は有義波高2m以上とする。", "波浪警報 unread"},
        {"3 ダムの操作\n大雨警報|1時間雨量30mm以上", "大雨警報 unread"},
        {"(2) 隣野町の警報基準\n種類|発表基準\n波浪警報|6m", "波浪警報 unread"},
        // The sign is a heading, a column, the words themselves, or the other rows.
        {"3 渡船\n4 気象警報の種類\n(1) 基準\n波浪警報|6m", "波浪警報 differs later"},
        {"1 警報の種類\n(1) 波浪の基準\n波浪警報|6m", "波浪警報 differs later"},
        {"3 海の備え\n種類|発表の基準\n波浪警報|5m", "波浪警報 same"},
        {"3 海の備え\n種類|発表基準\n波浪警報|6m", "波浪警報 differs later"},
        {"3 海の備え\n波浪警報は有義波高6m以上で発表される。", "波浪警報 differs later"},
        {"3 海の備え\n波浪警報|6m\n波浪注意報|2.5m\n強風注意報|陸上13m/s",
         "波浪警報 differs later; 波浪注意報 same; 強風注意報 陸上 same"},
    });
}

TEST_CASE("pieces of a merged label do not hide the name after them", "[audit]") {
    check_plans({
        {"種類      発表基準\n一般   気象   波浪注意報   有義波高が\n の利   注意      3m以上\n"
         "用に   報     強風注意報   陸上13m/s",
         "波浪注意報 differs later; 強風注意報 陸上 same"},
        {"種類      発表基準\n海の   波浪警報   有義波高5m以上\nもしも   波浪注意報   2.5m",
         "波浪警報 unread; 波浪注意報 unread"},
    });
}
