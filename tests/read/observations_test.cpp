#include "kijun/read/weather/observations.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/read/weather/stamp.h"
#include "support/catch.h"
#include "support/files.h"

#include <cmath>

using namespace kijun;
using namespace kijun::test;

namespace {

/// `2026-01-01T01:00 temp=1,_ wind_speed=3,4`
std::string series_text(const Series& series) {
    std::string text = series.timeline.stamp(0);
    for (const auto& [name, values] : series.columns) {
        std::vector<std::string> words;
        for (const double value : values) {
            words.push_back(std::isnan(value) ? "_" : format_number(value));
        }
        text += " " + name + "=" + join(words, ",");
    }
    return text;
}

std::string observed(std::string_view csv, std::string_view station = {}) {
    return series_text(read_observations({{"o.csv", csv}}, station));
}

std::string download(std::string_view rows) {
    return "ダウンロードした時刻：2026/02/01 09:00:00\n\n" + std::string(rows);
}

} // namespace

TEST_CASE("time stamps are read in every usual spelling", "[observations]") {
    const Minute nine = Minute{day_number({2026, 6, 1})} * minutes_per_day + 540;
    for (const char* text :
         {"2026-06-01T09:00", "2026/6/1 9:00:00", "2026-06-01 09:00:00.000", "2026-06-01T00:00Z",
          "2026-06-01T09:00:00+09:00", "2026-05-31T19:00-0500", "２０２６／６／１　９：００",
          "令和8年6月1日9時", "2026年6月1日 9時00分", "R8.6.1 9:00"}) {
        INFO(text);
        CHECK(parse_stamp(text).minute == nine);
    }
    CHECK(parse_stamp("2026/5/31 24:00").minute == nine - 540);
    CHECK_FALSE(parse_stamp("2026/6/1").has_clock);
    for (const char* text : {"", "6/1/2026 9:00", "2026/2/30", "2026/6/1 24:01", "2026/6/1 9:60",
                             "2026/6/1 9:00:30", "2026/6/1 9:00 PM", "46174.375", "2026/6", ":"}) {
        INFO(text);
        CHECK_THROWS(parse_stamp(text));
    }
}

TEST_CASE("only qualities 8 and 5 are values", "[observations]") {
    const std::string csv = download(",甲,甲,甲,甲,甲\n"
                                     "年月日時,風速(m/s),風速(m/s),風速(m/s),風速(m/s),風速(m/s)\n"
                                     ",,,風向,風向,\n,,品質情報,,品質情報,均質番号\n"
                                     "2026/1/1 1:00:00,1,8,北,1,1\n2026/1/1 2:00:00,2,5,北,8,1\n"
                                     "2026/1/1 3:00:00,3,4,北,8,1\n2026/1/1 4:00:00,999,2,北,8,1\n"
                                     "2026/1/1 5:00:00,,1,,1,1\n2026/1/1 6:00:00,0,0,,0,1\n");
    const Series series = read_observations({{"o.csv", csv}});
    CHECK(series_text(series) == "2026-01-01T01:00 wind_speed=1,2,_,_,_,_");
    CHECK(series.station == "甲");
    CHECK(series.rejected_values == 2);
    CHECK(observed(download("甲,,甲,備考\n気温(℃),年月日時,気温(℃),メモ\n品質情報,,,\n8,2026/1/1 "
                            "1:00,1,\n2,2026/1/1 2:00,2,")) == "2026-01-01T01:00 temp=1,_");
}

TEST_CASE("without 品質情報, marks follow the values", "[observations]") {
    CHECK(observed(download(",,,,甲,甲\n年,月,日,時,降水量(mm),視程(km)\n2026,1,1,22,1.5 ),0.07\n"
                            "2026,1,1,23,2],--\n2026,1,1,24,--,×\n2026,1,2,1,///,5#\n")) ==
          "2026-01-01T22:00 rain_1h=1.5,_,0,_ visibility=70,_,_,_");
}

TEST_CASE("daily elements give only the quantities that they are", "[observations]") {
    const Series series = read_observations(
        {{"o.csv",
          download(",甲,甲,甲,甲,甲,甲,甲\n年月日,平均風速(m/s),最大風速(m/s),最大瞬間風速(m/s),"
                   "降雪量合計(cm),最深積雪(cm),最小相対湿度(％),平均湿度(％)\n"
                   "2026/1/1,3,9,20,12,40,33,61\n")}});
    CHECK(series_text(series) == "2026-01-01 daily_mean_wind_speed=3 humidity=61 min_humidity=33 "
                                 "snow_depth=40 snowfall_24h=12 wind_speed=9");
    CHECK(series.unused == std::vector<std::string>{"最大瞬間風速(m/s)"});
    CHECK(observed("日付,平均風速\n2026/1/1,3") == "2026-01-01 daily_mean_wind_speed=3");
}

TEST_CASE("columns that compare with 平年値 give the anomalies", "[observations]") {
    const std::string top = ",甲,甲,甲\n年月日,最低気温(℃),最低気温(℃),最低気温(℃)\n";
    CHECK(observed(download(top +
                            ",,,平年値(℃)\n,,品質情報,\n2026/1/1,-7.3,8,0.7\n2026/1/2,-9,2,0.7")) ==
          "2026-01-01 min_temp=-7.3,_ min_temp_anomaly=-8,_");
    CHECK(observed(
              download(top + ",,,平年差(℃)\n,,品質情報,\n2026/1/1,-7.3,8,-8\n2026/1/2,-9,2,-9")) ==
          "2026-01-01 min_temp=-7.3,_ min_temp_anomaly=-8,_");
    CHECK(observed(download(top + ",,平年値(℃),過去5年平均(℃)\n2026/1/1,1,3,9")) ==
          "2026-01-01 min_temp=1 min_temp_anomaly=-2");
    CHECK(observed(download(
              ",甲,甲\n年月日,降水量の合計(mm),降水量の合計(mm)\n,,平年値(mm)\n2026/1/1,1,3")) ==
          "2026-01-01 rain_24h=1");
}

TEST_CASE("stations are never mixed", "[observations]") {
    const std::string wide =
        download(",甲,乙\n年月日,最大風速(m/s),最大風速(m/s)\n2026/1/1,5,15\n");
    const std::string tall = "time,station,wind_speed\n2026-01-01,甲,5\n2026-01-01,乙,15\n";
    for (const std::string& csv : {wide, tall}) {
        CHECK_THROWS_WITH(observed(csv), has("pick one with --station"));
        CHECK_THROWS_WITH(observed(csv, "丙"), has("no station '丙'"));
        CHECK(observed(csv, "乙特別地域気象観測所") == "2026-01-01 wind_speed=15");
    }
    CHECK_THROWS_WITH(read_observations({{"a", "time,station,temp\n2026-01-01,甲,1"},
                                         {"b", "time,station,temp\n2026-01-02,乙,1"}}),
                      has("b: it is from the station 乙"));
}

TEST_CASE("files merge in any order, but must agree", "[observations]") {
    const ObservationFile late{"late.csv", "time,temp\n2026-01-04,4\n2026-01-02,2"};
    const Series series = read_observations(
        {late, {"early.csv", "time,temp,snowing\n2026-01-01,1,no\n2026-01-02,2,yes"}});
    CHECK(series_text(series) == "2026-01-01 snowing=0,1,_,_ temp=1,2,_,4");
    CHECK(series.absent_rows() == 1);
    CHECK_THROWS_WITH(read_observations({late, {"b.csv", "time,temp\n2026-01-02,3"}}),
                      has("b.csv:2: temp at 2026-01-02 is 3 ℃ here, and 2 ℃"));
    CHECK_THROWS_WITH(read_observations({late, {"b.csv", "time,temp\n2026-01-02T09:00,3"}}),
                      has("one at a time"));
}

TEST_CASE("a plain file is read as offices and scripts save it", "[observations]") {
    for (const char* csv : {
             "time,temp\n2026-01-01T01:00,-1\n2026-01-01T02:00,\n2026-01-01T03:00,3",
             "\xEF\xBB\xBF観測値\r\n\r\nTime;気温(℃);memo\r\n2026/1/1 1:00;−１;a\r\n;;\r\n"
             "2026/1/1 2:00;NA\r\n# a note\r\n2026/1/1 3:00; 3 ℃ ;b\r\n",
             "\tdate\ttime\ttemp\r0\t2026-01-01\t03:00\t\"3\"\r1\t2026-01-01\t01:00\t氷点下1\r",
         }) {
        CHECK(observed(csv) == "2026-01-01T01:00 temp=-1,_,3");
    }
    CHECK(observed("time,min_temp\n2026-01-01 00:00:00,1\n2026-01-02 00:00:00,2") ==
          "2026-01-01 min_temp=1,2");
    CHECK(observed("time,temp\n2026-01-01T03:00,1\n2026-01-01T06:00,2\n2026-01-01T09:00,3") ==
          "2026-01-01T03:00 temp=1,2,3");
    CHECK(observed("time,temp\n2026-01-01T03:10,1\n2026-01-01T03:20,2\n2026-01-01T03:40,3") ==
          "2026-01-01T03:10 temp=1,2,_,3");
}

TEST_CASE("a bad observation file is refused with its place", "[observations]") {
    const std::string hours =
        "time,temp\n2026-01-01T01:00,1\n2026-01-01T02:00,1\n2026-01-01T03:00,1\n";
    for (const auto& [csv, message] : std::vector<std::pair<std::string, std::string>>{
             {"", "o.csv: "},
             {"a,b\n1,2", "o.csv: found no header row with a time column"},
             {std::string("PK\3\4\0\0\0\0\1\2\0\0", 12), "save it as CSV"},
             {"time,temp\n", "a header and no observations"},
             {"time,日照時間\n2026-01-01,1", "no column gives a quantity"},
             {"time,wind_sped\n2026-01-01,1", "o.csv:1:2: 'wind_sped' is not the name"},
             {"time,降雪(mm)\n2026-01-01,1", "is in cm, not in 'mm'"},
             {hours + "tomorrow,1", "o.csv:5:1: 'tomorrow' is not a time"},
             {hours + ",1", "o.csv:5:1: '' is not a time"},
             {hours + "2026-01-01T04:00,warm", "o.csv:5:2: temp needs a number"},
             {hours + "2026-01-01T04:00,-999", "o.csv:5:2: temp cannot be -999"},
             {hours + "2026-01-01T04:00,1,5", "o.csv:5:3: the row has more values"},
             {hours + "2026-01-01T04:07,1", "o.csv:5: this time is off the steps of 60 minutes"},
             {hours + "9026-01-01T04:00,1", "over the limit"},
             {download(",甲\n年月,平均気温(℃)\n2026/1,3"), "hourly (時別値) or daily"},
             {download(
                  "集計開始,,,集計終了,,,甲\n年,月,日,年,月,日,平均気温(℃)\n2026,1,1,2026,1,7,3"),
              "hourly (時別値) or daily"},
             {download(",甲,甲\n年月日,気温(℃),気温(℃)\n,,品質情報\n2026/1/1,1"), "cut off"},
             {download(",甲,甲\n年月日,気温(℃),気温(℃)\n,,品質情報\n2026/1/1,1,7"),
              "not a 品質情報"},
         }) {
        INFO(csv);
        CHECK_THROWS_WITH(observed(csv), has(message));
    }
}

TEST_CASE("the real downloads are read as they come", "[observations][real]") {
    SKIP_WITHOUT_SHARED();
    CHECK(observed(read_file(shared_path("data/tokushima-daily.csv"))) ==
          "2023-08-05 mean_temp=29.1 rain_24h=4.5");
    const Series series =
        read_observations({{"h.csv", read_file(shared_path("data/hakuba-hourly.csv"))}});
    CHECK(series.station == "白馬");
    CHECK_THAT(series_text(series), has("2024-11-01T01:00 rain_1h=0,0,"));
    CHECK_THAT(series_text(series), has("temp=6.2,5.5,4.8,"));
    CHECK_THAT(series_text(series), has("wind_speed=0.2,0.9,0.7,"));
    CHECK_FALSE(series.columns.contains("snowfall_1h"));
}

TEST_CASE("hourly rows that are all at 0:00 are not days", "[observations]") {
    const auto series_of = [](const std::string& heading) {
        return read_observations({{"o.csv", heading + "\n2026/1/2 0:00,3\n2026/1/3 0:00,4\n"}});
    };
    for (const std::string heading : {"年月日時,降水量(mm)", "年月日時,最高気温", "time,rain_1h",
                                      "time,wind_speed", "日時,風速"}) {
        INFO(heading);
        const Series series = series_of(heading);
        CHECK(series.timeline.stamp(0) == "2026-01-02T00:00");
        CHECK(series.timeline.size == 25);
        CHECK_FALSE(series.columns.contains("rain_24h"));
    }
    for (const std::string heading : {"年月日,降水量(mm)", "date,wind_speed", "time,rain_24h"}) {
        CHECK(series_of(heading).timeline.kind == Timeline::Kind::days);
    }
    CHECK(read_observations({{"o.csv", "年,月,日,時,降雪(cm)\n2026,1,1,24,3\n2026,1,2,24,4\n"}})
              .columns.contains("snowfall_1h"));
}
