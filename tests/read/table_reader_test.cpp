#include "support/catch.h"
#include "support/sheets.h"

#include <algorithm>

namespace kijun::test {
namespace {

using Lines = std::vector<std::string>;

Lines read_rows(std::string_view rows) {
    return readings(read_sheet(small_sheet(rows)));
}

Lines notices(std::string_view rows, Notice::Kind kind) {
    Lines found;
    for (const Notice& notice : read_sheet(small_sheet(rows)).notices) {
        if (notice.kind == kind) {
            found.push_back(std::to_string(notice.source_line) + ": " + notice.cause.english());
        }
    }
    return found;
}

TEST_CASE("labels run down the table, whatever their column", "[layout]") {
    CHECK(read_rows("警報|大雪|降雪の深さ|平地|12時間降雪の深さ20cm\n"
                    "山地|||12時間降雪の深さ35cm\n"
                    "波浪|有義波高|5.0m\n"
                    "||注意報|波浪|有義波高|2.5m") ==
          Lines{"大雪警報 降雪の深さ 平地: snowfall_12h >= 20 cm <land>",
                "大雪警報 降雪の深さ 山地: snowfall_12h >= 35 cm <land>",
                "波浪警報 有義波高: wave_height >= 5 m",
                "波浪注意報 有義波高: wave_height >= 2.5 m"});
}

TEST_CASE("an empty cell and a dash are blanks", "[layout]") {
    CHECK(read_rows("注意報|波浪|有義波高|\n融雪|－\n着氷\n濃霧|視程|陸上|100m\n海上|") ==
          Lines{"波浪注意報 有義波高: blank", "融雪注意報: blank", "着氷注意報: blank",
                "濃霧注意報 視程 陸上: visibility <= 100 m <land>",
                "濃霧注意報 視程 海上: blank <sea>"});
}

TEST_CASE("a joint row gives a criterion for each phenomenon", "[layout]") {
    const std::string label = GENERATE("着氷・着雪", "着氷･着雪", "着氷(雪)", "着氷、着雪");
    CHECK(read_rows("注意報|" + label + "|気温0℃以下") ==
          Lines{"着氷注意報: temp <= 0 ℃", "着雪注意報: temp <= 0 ℃"});
}

TEST_CASE("a cell with two zones gives two criteria, and a footnote says what they are",
          "[layout]") {
    const std::string note = "「甲地区」と「甲地区を除く地域」は海上。";
    const std::string cell =
        GENERATE("甲地区※ 甲地区を除く地域※", "甲地区<sup>※</sup><br>甲地区を除く地域<sup>※</sup>");
    CHECK(read_rows("注意報|強風|平均風速|陸上|12m/s\n" + cell + "|15m/s\n※" + note) ==
          Lines{"強風注意報 平均風速 陸上: wind_speed >= 12 m/s <land>",
                "強風注意報 平均風速 甲地区: wind_speed >= 15 m/s <sea> {" + note + "}",
                "強風注意報 平均風速 甲地区を除く地域: wind_speed >= 15 m/s <sea> {" + note + "}"});
}

TEST_CASE("a zone whose name settles nothing has no kind", "[layout]") {
    CHECK(read_rows("注意報|強風|平均風速|甲地区|12m/s\n乙地区|14m/s") ==
          Lines{"強風注意報 平均風速 甲地区: wind_speed >= 12 m/s",
                "強風注意報 平均風速 乙地区: wind_speed >= 14 m/s"});
}

TEST_CASE("a footnote mark never joins the number before it", "[layout]") {
    const std::string mark =
        GENERATE("*2", " *2", "＊２", "<sup>*2</sup>", "<sup>2</sup>", "＜ｓｕｐ＞＊２＜／ｓｕｐ＞",
                 "²", "※2", "(注2)", "\\*2", "[^2]");
    const std::string opening = GENERATE("*2 ", "\\*2 ", "＊２　", "※2:", "(注2)");
    CAPTURE(mark, opening);
    CHECK(read_rows("注意報|大雨|表面雨量指数基準|11" + mark + "\n" + opening + "暫定の値。") ==
          Lines{"大雨注意報 表面雨量指数基準: surface_rain_index >= 11 {暫定の値。}"});
}

TEST_CASE("a mark on a label belongs to the rows under it", "[layout]") {
    CHECK(read_rows("注意報|濃霧|視程*1|陸上|100m\n海上|500m\n雷|\n*1 目視の値。") ==
          Lines{"濃霧注意報 視程 陸上: visibility <= 100 m <land> {目視の値。}",
                "濃霧注意報 視程 海上: visibility <= 500 m <sea> {目視の値。}", "雷注意報: blank"});
}

TEST_CASE("a note without a mark is reported, and a mark without a note refused", "[layout]") {
    CHECK(notices("注意報|霜|最低気温3℃以下\n*3 余った注。", Notice::Kind::footnote) ==
          Lines{"6: no criterion carries the mark of footnote *3"});
    CHECK_THROWS_WITH(read_rows("注意報|霜|最低気温3℃以下*2\n*3 余った注。"),
                      has("the mark *2 on line 5 has no footnote"));
}

TEST_CASE("known misprints are repaired and reported, and the original is kept", "[layout]") {
    CHECK(read_rows("注意報|着水|") == Lines{"着氷注意報: blank"});
    CHECK(notices("注意報|着水|", Notice::Kind::repair) == Lines{"5: read '着水' as '着氷'"});
    const Sheet sheet = read_sheet(sample_text("mogi.tsv"));
    CHECK_THAT(sheet.criteria.front().rule->text, has("以上まとまって"));
    CHECK_THAT(sheet.criteria.front().original, has("以上とまって"));
}

TEST_CASE("a rule broken over lines is read whole", "[layout]") {
    CHECK(read_rows("注意報|なだれ|①降雪の深さ40cm以上\n②積雪の深さ50cm以上") ==
          Lines{"なだれ注意報: snowfall >= 40 cm or snow_depth >= 50 cm"});
    CHECK(read_rows("注意報|乾燥|最小湿度30%で\n実効湿度60%") ==
          Lines{"乾燥注意報: min_humidity <= 30 % and effective_humidity <= 60 %"});
}

TEST_CASE("cells that were run together are parted where each part makes sense", "[layout]") {
    const Lines both = {"強風注意報 平均風速 陸上: wind_speed >= 12 m/s <land>",
                        "強風注意報 平均風速 海上: wind_speed >= 15 m/s <sea>"};
    for (const char* rows : {"注意報|強風 平均風速|陸上|12m/s\n海上|15m/s",
                             "注意報|強風|平均風速 陸上|12m/s\n海上|15m/s",
                             "注意報 強風 平均風速 陸上 12m/s\n海上 15m/s",
                             "注意報|強風|平均風速|陸上|12m/s|海上|15m/s",
                             "注意報|強風|平均風速|陸上<br>海上|12m/s<br>15m/s"}) {
        CAPTURE(rows);
        CHECK(read_rows(rows) == both);
    }
    CHECK(read_rows("注意報|強風|平均風速|陸上 12m/s\n海上 15m/s") ==
          Lines{"強風注意報 平均風速: [in 陸上] wind_speed >= 12 m/s or [in 海上] wind_speed >= 15 "
                "m/s"});
    CHECK(read_rows("警報|暴風 雪|平均 風速|20m/s\n注意報|融雪|融雪 により被害が予想される場合") ==
          Lines{"暴風雪警報 平均風速: wind_speed >= 20 m/s", "融雪注意報: judged snowmelt_damage"});
    CHECK_THAT(read_rows("注意報|強風|平均風速|陸上<br>海上|12m/s<br>15m/s<br>18m/s").at(0),
               has("unparsed"));
    CHECK_THAT(read_rows("注意報|強風|平均風速陸上|12m/s").at(0), has("unparsed"));
}

TEST_CASE("海上 over several named zones makes them all sea", "[layout]") {
    CHECK(read_rows("注意報|強風|平均風速|海上|甲地区|15m/s\n乙地区|14m/s").at(1) ==
          "強風注意報 平均風速 乙地区: wind_speed >= 14 m/s <sea>");
}

TEST_CASE("a word that is merely near a label is not repaired", "[layout]") {
    CHECK(read_rows("注意報|高温|最高気温35℃以上") == Lines{"高温注意報: unparsed"});
}

TEST_CASE("what is not understood is kept as unparsed, never given to the row above", "[layout]") {
    CHECK(read_rows("注意報|強風|平均風速|12m/s\n竜巻|20m/s") ==
          Lines{"強風注意報 平均風速: wind_speed >= 12 m/s", "竜巻注意報: unparsed"});
    CHECK(read_rows("注意報|強風|瞬間風速|20m/s") == Lines{"強風注意報 瞬間風速: unparsed"});
    CHECK(read_rows("注意報|強風|平均風速|12m/s|15m/s") == Lines{"強風注意報 平均風速: unparsed"});
    CHECK(read_rows("注意報|強風|平均風速|12m/s\nただし夜間を除く") ==
          Lines{"強風注意報 平均風速: unparsed"});
    CHECK(read_rows("警報|強風|平均風速|12m/s") == Lines{"強風警報 平均風速: unparsed"});
    CHECK(notices("注意報|雷|\n防災課 保管", Notice::Kind::unread_row) ==
          Lines{"6: belongs to no criterion: 防災課 保管"});
}

TEST_CASE("the warning for an unparsed cell points at the place", "[layout]") {
    const Lines found = notices("注意報|強風|平均風速|12m/s 満月の夜", Notice::Kind::unparsed);
    REQUIRE(found.size() == 1);
    CHECK_THAT(found[0],
               has("5: 強風注意報 平均風速 is unparsed") && has("12m/s 満月の夜\n") && has("^"));
}

TEST_CASE("a criterion given twice is refused unless both agree", "[layout]") {
    CHECK(read_rows("注意報|強風|平均風速|12m/s\n雷|\n強風|平均風速|１２ｍ／ｓ").size() == 2);
    CHECK_THROWS_WITH(read_rows("注意報|強風|平均風速|12m/s\n強風|平均風速|13m/s"),
                      has("test.txt:6:") && has("given twice") && has("line 5"));
}

TEST_CASE("the legacy layout has hazards, rivers and 記録的短時間大雨情報", "[layout]") {
    const Sheet sheet = read_sheet(small_sheet("警報|大雨|(浸水害)|表面雨量指数基準|17\n"
                                               "(土砂災害)|土壌雨量指数基準|142\n"
                                               "洪水|複合基準|甲川流域=(9, 16.5)\n"
                                               "注意報|高潮|潮位|1.4m\n"
                                               "記録的短時間大雨情報|1時間雨量|110mm"));
    CHECK(sheet.layout == Layout::legacy);
    REQUIRE(sheet.criteria.size() == 5);
    CHECK(sheet.criteria[0].hazard == "浸水害");
    CHECK(sheet.criteria[1].hazard == "土砂災害");
    const Lines lines = readings(sheet);
    CHECK_THAT(lines[1], has("soil_water_index >= 142"));
    CHECK_THAT(lines[2], has("[on 甲川] (surface_rain_index >= 9 and runoff_index >= 16.5)"));
    CHECK(lines[3] == "高潮注意報 潮位: tide_level >= 1.4 m");
    CHECK(lines[4] == "記録的短時間大雨情報 1時間雨量: rain_1h >= 110 mm");
}

} // namespace
} // namespace kijun::test
