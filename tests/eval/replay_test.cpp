#include "kijun/eval/replay/replay.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/read/weather/observations.h"
#include "support/catch.h"
#include "support/evaluation.h"
#include "support/sheets.h"

#include <random>

using namespace kijun;
using namespace kijun::test;

namespace {

/// `values` are parted by spaces; `_` is a gap, and `3*12` is twelve threes. Hours begin with
/// 2026-01-01T01:00, and days with that date.
std::string csv_of(const std::string& column, std::string_view values, bool daily = false) {
    const Minute midnight = Minute{day_number({2026, 1, 1})} * minutes_per_day;
    const Timeline timeline = daily ? Timeline{Timeline::Kind::days, midnight}
                                    : Timeline{Timeline::Kind::times, midnight + 60, 60};
    std::string csv = "time," + column + "\n";
    std::size_t step = 0;
    for (const std::string_view word : split(values, " ")) {
        const auto parts = split(word, "*");
        for (int i = parts.size() == 2 ? parse_count(parts[1]).value_or(0) : 1; i > 0; --i) {
            csv += timeline.stamp(step++) + "," + replace_all(parts[0], "_", "") + "\n";
        }
    }
    return csv;
}

/// The spans of the sheet's one rule as steps (`2-4 7-7`), then `?` and the number of unknown
/// steps.
std::string spans(std::string_view row, const std::string& csv, std::string_view words = "") {
    const Series series = read_observations({{"test.csv", csv}});
    const Question asked = question(words);
    Weather weather(series, asked.values);
    const Replay result = replay(read_sheet(small_sheet(row)), asked, weather);
    std::string text;
    for (const Span& span : result.criteria.at(0).spans) {
        text += std::to_string(span.first) + "-" + std::to_string(span.last) + " ";
    }
    return text + "?" + std::to_string(result.criteria.at(0).unknown_steps);
}

Bounds derived(const std::string& csv, const std::string& quantity, std::size_t step) {
    const Series series = read_observations({{"test.csv", csv}});
    return (*Weather(series, {}).signal(quantity))[step];
}

} // namespace

TEST_CASE("a gap ends a span and is not counted as calm", "[replay]") {
    const std::string_view wind = "注意報|強風|平均風速|12m/s";
    CHECK(spans(wind, csv_of("wind_speed", "11.9 12 15 _ 13 3")) == "1-2 4-4 ?1");
    CHECK(spans(wind, "time,wind_speed\n2026-01-01T09:00,13\n2026-01-01T12:00,13\n") ==
          "0-0 3-3 ?2");
}

TEST_CASE("a window with a gap is met by what is there, and otherwise unknown", "[replay]") {
    const std::string_view snow = "注意報|大雪|降雪の深さ|3時間降雪の深さ10cm";
    CHECK(spans(snow, csv_of("snowfall_1h", "0 0 4 3 3 0 0 0")) == "4-4 ?2");
    CHECK(spans(snow, csv_of("snowfall_1h", "10 0 0 0")) == "0-2 ?0");
    CHECK(spans(snow, csv_of("snowfall_1h", "0 0 0 5 _ 5 0 0")) == "5-5 ?4");
    CHECK(spans(snow, csv_of("snowfall_24h", "50 50", true)) == "?2");
}

TEST_CASE("rolling sums are exact in decimals, however long the series", "[replay]") {
    std::mt19937 random(7);
    std::vector<int> tenths(2000);
    std::string values;
    for (int& value : tenths) {
        value = static_cast<int>(random() % 40);
        values += format_number(value / 10.0) + " ";
    }
    values.pop_back();
    const Series series = read_observations({{"test.csv", csv_of("rain_1h", values)}});
    const auto sums = Weather(series, {}).signal("rain_24h");
    std::size_t wrong = 0;
    for (std::size_t step = 23; step < tenths.size(); ++step) {
        int sum = 0;
        for (std::size_t i = step - 23; i <= step; ++i) {
            sum += tenths[i];
        }
        wrong += (*sums)[step].low == sum / 10.0 && (*sums)[step].is_exact() ? 0 : 1;
    }
    CHECK(wrong == 0);
}

TEST_CASE("sums come from longer periods without counting an hour twice", "[replay]") {
    CHECK(derived(csv_of("rain_3h", "1 2 3 4 5 6 7"), "rain_6h", 6).low == 11);
    CHECK(derived(csv_of("rain_3h", "1 2 3 4 5 6 7"), "rain_6h", 6).is_exact());
    CHECK_FALSE(derived(csv_of("rain_3h", "1 2 3 4 5 6 7"), "rain_4h", 6).is_exact());
    CHECK(derived(csv_of("rain_24h", "10 20 30", true), "rain_48h", 2).low == 50);
    CHECK_FALSE(derived(csv_of("rain_1h", "10 20 30", true), "rain_24h", 2).is_exact());
}

TEST_CASE("a day runs from 1:00 to the next 0:00", "[replay]") {
    const std::string_view cold = "注意報|低温|最低気温-4℃以下";
    CHECK(spans(cold, csv_of("temp", "0*23 -4 0*24")) == "0-23 ?0");
    CHECK(spans(cold, csv_of("temp", "0*24 -4 0*23")) == "24-47 ?0");
    CHECK(spans(cold, csv_of("temp", "0*23 _ -5 0")) == "24-25 ?24");
    const std::string day = csv_of("temp", "0.1*12 0.3*12 9");
    CHECK(derived(day, "mean_temp", 0).low == 0.2);
    CHECK(derived(day, "max_temp", 23).high == 0.3);
    CHECK(derived(day, "previous_max_temp", 24).high == 0.3);
    CHECK_FALSE(derived(day, "previous_max_temp", 23).is_exact());
    CHECK_FALSE(derived(day, "mean_temp", 24).is_exact());
}

TEST_CASE("実効湿度 is bounded until the unknown past has faded", "[replay]") {
    const std::string days = csv_of("humidity", "80*40 50 30", true);
    CHECK(derived(days, "effective_humidity", 0).low == 24);
    CHECK(derived(days, "effective_humidity", 0).high == 94);
    CHECK(derived(days, "effective_humidity", 39).is_exact());
    // 0.3 * 50 + 0.7 * 80, then 0.3 * 30 + 0.7 * 71.
    CHECK(derived(days, "effective_humidity", 40).low == 71);
    CHECK(derived(days, "effective_humidity", 41).high == 58.7);
    CHECK(derived(csv_of("humidity", "40*12 60*12"), "effective_humidity", 5).low == 15);

    const std::string_view dry = "注意報|乾燥|最小湿度35%で実効湿度60%";
    // The upper bound falls from 79 through 64.3 to 54.01.
    CHECK(spans(dry, csv_of("humidity", "30*5", true), "min_humidity=20") == "2-4 ?2");
    CHECK(spans(dry, csv_of("humidity", "60*40", true), "min_humidity=20") == "25-39 ?25");
}

TEST_CASE("a duration is reached at the step that completes it", "[replay]") {
    const std::string_view days = "注意報|低温|最低気温-4℃以下の日が3日以上継続";
    CHECK(spans(days, csv_of("min_temp", "0 -5 -5 0 -5 -5 -5 -5 0", true)) == "6-7 ?0");
    CHECK(spans(days, csv_of("min_temp", "-5 -5 0", true)) == "?2");
    CHECK(spans(days, csv_of("min_temp", "0 -5 _ -5 -5 -5", true)) == "5-5 ?2");
    CHECK(spans(days, csv_of("temp", "0*24 -5 0*23 0*23 -5 0*10 -5 0*13")) == "72-95 ?0");

    const std::string_view hours = "注意報|低温|気温-4℃以下が3時間以上継続";
    CHECK(spans(hours, csv_of("temp", "0 -5 -5 -5 -5 0 -5 -5")) == "3-4 ?0");
    CHECK(spans(hours, csv_of("temp", "0 -5", true)) == "?1");

    const std::string_view vague = "注意報|低温|最低気温-4℃以下が数日継続";
    CHECK(spans(vague, csv_of("min_temp", "-5*9 0", true)) == "?9");
    CHECK(spans(vague, csv_of("min_temp", "-5*9 0", true), "several_days=yes") == "0-8 ?0");
}

TEST_CASE("the stamps place the seasons", "[replay]") {
    CHECK(spans("注意報|霜|1月3日~1月4日 最低気温3℃以下", csv_of("min_temp", "0*6", true)) ==
          "2-3 ?0");
    const std::string_view named = "注意報|霜|晩霜期 最低気温3℃以下";
    CHECK(spans(named, csv_of("min_temp", "0 0 9", true)) == "?2");
    CHECK(spans(named, csv_of("min_temp", "0*6", true), "season=晩霜期:12/1-1/2") == "0-1 ?0");
}

TEST_CASE("a span has the peak of each quantity that met it", "[replay]") {
    const Series series =
        read_observations({{"a.csv", csv_of("min_humidity", "50 30 22 31", true)},
                           {"b.csv", csv_of("effective_humidity", "50 60 58 55", true)}});
    Weather weather(series, {});
    const Sheet sheet = read_sheet(small_sheet("注意報|乾燥|最小湿度35%で実効湿度60%"));
    const std::vector<Peak> peaks = replay(sheet, {}, weather).criteria.at(0).spans.at(0).peaks;
    REQUIRE(peaks.size() == 2);
    CHECK(std::pair(peaks[0].value, peaks[0].step) == std::pair(22.0, std::size_t{2}));
    CHECK(std::pair(peaks[1].value, peaks[1].step) == std::pair(55.0, std::size_t{3}));
    CHECK_THROWS_WITH(Weather(series, {{"min_humidity", 1}}), has("cannot be assumed"));
}

TEST_CASE("the file's station takes the value that a footnote gives it", "[replay]") {
    const std::string_view wind =
        "注意報|強風|平均風速|12m/s*1\n*1 甲岬(アメダス)の観測値は17m/sを目安とする。";
    const std::string csv = "time,station,wind_speed\n2026-01-01,甲岬,15\n2026-01-02,甲岬,17\n";
    CHECK(spans(wind, csv) == "1-1 ?0");
    CHECK(spans(wind, replace_all(csv, "甲岬", "乙")) == "0-1 ?0");
}

TEST_CASE("a calendar day's total does not bound a window that crosses midnight", "[replay]") {
    const std::string_view half = "注意報|大雪|降雪の深さ|12時間降雪の深さ20cm";
    const std::string_view whole = "注意報|大雪|降雪の深さ|24時間降雪の深さ20cm";
    // The first day is open too, since the one before it is not known.
    CHECK(spans(half, csv_of("snowfall_24h", "0 15 15 0 0", true)) == "?2");
    CHECK(spans(half, csv_of("snowfall_24h", "0 9 9 9 0", true)) == "?1");
    CHECK(spans(half, csv_of("snowfall_24h", "0 90 0 0", true)) == "?3");
    CHECK(spans(whole, csv_of("snowfall_24h", "0 15 15 0 0", true)) == "?2");
    CHECK(spans(whole, csv_of("snowfall_24h", "0 0 20 0 0", true)) == "2-2 ?2");
    CHECK(spans(whole, csv_of("snowfall_24h", "0 0 _ 0 0", true)) == "?3");
    CHECK(derived(csv_of("rain_24h", "10 20 30", true), "rain_48h", 2).high == 60);
}

TEST_CASE("daily totals never contradict the hours that they were made of", "[replay][property]") {
    std::mt19937 random(13);
    std::string hours;
    std::string days;
    for (int day = 0; day < 40; ++day) {
        unsigned total = 0;
        for (int hour = 0; hour < 24; ++hour) {
            const unsigned amount = random() % 4 == 0 ? random() % 5 : 0;
            total += amount;
            hours += std::to_string(amount) + " ";
        }
        days += std::to_string(total) + " ";
    }
    const Series hourly = read_observations({{"h.csv", csv_of("snowfall_1h", trim(hours))}});
    const Series daily = read_observations({{"d.csv", csv_of("snowfall_24h", trim(days), true)}});
    for (const std::string input :
         {"snowfall_6h", "snowfall_24h", "snowfall_36h", "snowfall_48h"}) {
        const auto exact = Weather(hourly, {}).signal(input);
        const auto bounds = Weather(daily, {}).signal(input);
        for (std::size_t day = 2; day < 40; ++day) {
            double most = 0;
            for (std::size_t hour = 0; hour < 24; ++hour) {
                most = std::max(most, (*exact)[day * 24 + hour].low);
            }
            INFO(input << " on day " << day);
            CHECK(((*bounds)[day].low <= most && most <= (*bounds)[day].high));
        }
    }
}

TEST_CASE("a longer period that ends at the same time bounds a shorter one", "[replay]") {
    const std::string_view snow = "注意報|大雪|降雪の深さ|12時間降雪の深さ20cm";
    CHECK(spans(snow, csv_of("snowfall_24h", "15 19 20 _")) == "?2");
    CHECK(spans(snow, "time,snowfall_6h,snowfall_12h\n2026-01-01T01:00,25,\n"
                      "2026-01-01T02:00,5,6\n") == "0-0 ?0");
    CHECK_THROWS_WITH(spans(snow, "time,snowfall_6h,snowfall_12h\n2026-01-01T01:00,25,9\n"),
                      has("2026-01-01T01:00: snowfall_6h 25 cm contradicts snowfall_12h 9 cm"));
}

TEST_CASE("an amount without a period is the 24-hour total", "[replay]") {
    const std::string_view avalanche = "注意報|なだれ|降雪の深さ40cm以上";
    CHECK(spans(avalanche, csv_of("snowfall_24h", "39 40 _ 0", true)) == "1-1 ?1");
    CHECK(spans(avalanche, csv_of("snowfall_1h", "0*23 20 20 0*23")) == "24-46 ?23");
    CHECK(spans(avalanche, csv_of("snowfall_24h", "39 40", true), "snowfall=0") == "?0");
}

TEST_CASE("a season's dates may be written in several ways", "[replay]") {
    const std::string_view frost = "注意報|霜|晩霜期 最低気温3℃以下";
    const std::string nights = csv_of("min_temp", "0*70", true);
    for (const std::string dates : {"=2/1~2/28", "＝２月１日～２月２８日", ":02-01~02-28",
                                    "(2月~2月)", "=2月1日から2月末まで"}) {
        CHECK(spans(frost, nights, "season=晩霜期" + dates) == "31-58 ?0");
    }
    CHECK_THROWS_WITH(question("season=晩霜期=2/30~3/1"), has("not a season with its dates"));
}

TEST_CASE("amounts of ten minutes add up to the hour", "[replay]") {
    const auto steps = [](const std::string& heading, std::string_view values) {
        Timeline timeline{Timeline::Kind::times,
                          Minute{day_number({2026, 1, 1})} * minutes_per_day + 70, 10};
        std::string csv = "日時," + heading + "\n";
        std::size_t step = 0;
        for (const std::string_view value : split(values, " ")) {
            csv += timeline.stamp(step++) + "," + replace_all(value, "_", "") + "\n";
        }
        return csv;
    };
    for (const std::string heading : {"降水量(mm)", "10分間降水量", "雨量"}) {
        const Bounds hour = derived(steps(heading, "20 20 20 20 20 20"), "rain_1h", 5);
        CHECK(std::pair(hour.low, hour.high) == std::pair(120.0, 120.0));
    }
    CHECK(derived(steps("降雪(cm)", "1 1 1 1 1 1 2 2 2 2 2 2"), "snowfall_2h", 11).high == 18);
    const Bounds gap = derived(steps("降水量", "5 5 _ 5 5 5 5"), "rain_3h", 6);
    CHECK(gap.low == 30);
    CHECK_FALSE(gap.is_exact());
    CHECK(derived(steps("1時間降水量", "20 20 20 20 20 20"), "rain_1h", 5).high == 20);
    CHECK(derived("日時,降水量\n2026-01-01 1:00,20\n2026-01-01 2:00,20\n", "rain_1h", 1).high ==
          20);
    CHECK_FALSE(
        derived("日時,降水量\n2026-01-01 1:10,20\n2026-01-01 2:10,20\n", "rain_1h", 1).is_exact());
    CHECK_THROWS_WITH(
        derived("日時,降水量\n2026-01-01 3:00,1\n2026-01-01 6:00,1\n2026-01-01 9:00,1\n", "rain_1h",
                0),
        has("180 minutes apart"));
}

TEST_CASE("品質情報 4 bounds a maximum, a minimum and a total, and no mean", "[replay]") {
    const auto day = [](const std::string& element, const std::string& value) {
        return "年月日," + element + "," + element + "\n,,品質情報\n2026/1/1," + value + ",4\n";
    };
    const std::string_view wind = "注意報|強風|平均風速|12m/s";
    CHECK(spans(wind, day("最大風速(m/s)", "46.5")) == "0-0 ?0");
    CHECK(spans(wind, day("最大風速(m/s)", "5")) == "?1");
    CHECK(spans(wind, "年月日,最大風速(m/s)\n2026/1/1,46.5 ]\n") == "0-0 ?0");
    CHECK(spans(wind, "年月日時,風速(m/s)\n2026/1/1 1:00,46.5 ]\n") == "?1");
    const std::string_view cold = "注意報|低温|最低気温-4℃以下";
    CHECK(spans(cold, day("最低気温(℃)", "-5")) == "0-0 ?0");
    CHECK(spans(cold, day("最低気温(℃)", "3")) == "?1");
    const std::string_view snow = "注意報|大雪|降雪の深さ|24時間降雪の深さ20cm";
    CHECK(spans(snow, day("降雪量合計(cm)", "25")) == "0-0 ?0");
    CHECK(spans(snow, day("降雪量合計(cm)", "1")) == "?1");
    CHECK(spans("注意報|低温|平均気温-4℃以下", day("平均気温(℃)", "-9")) == "?1");
}

TEST_CASE("stations of one name are told apart by their prefectures", "[replay]") {
    const auto file = [](const std::string& prefectures, const std::string& values) {
        return "," + prefectures + "\n,金山,金山\n年月日,最低気温(℃),最低気温(℃)\n2026/1/1," +
               values + "\n";
    };
    const std::string both = file("山形,岐阜", "-9.5,-1");
    for (const char* words : {"岐阜/金山", "岐阜県金山", "岐阜県/金山"}) {
        const Series series = read_observations({{"a.csv", both}}, words);
        CHECK(series.columns.at("min_temp").at(0) == -1);
        CHECK(series.station == "金山");
    }
    CHECK_THROWS_WITH(read_observations({{"a.csv", both}}),
                      has("several stations (山形/金山, 岐阜/金山)"));
    CHECK_THROWS_WITH(read_observations({{"a.csv", both}}, "金山"), has("several stations"));
    CHECK_THROWS_WITH(read_observations({{"a.csv", file("山形,山形", "1,1")},
                                         {"b.csv", file("岐阜,岐阜", "1,1")}}),
                      has("replay one station at a time"));
}

TEST_CASE("a replay knows only the seasons that it is given with dates", "[replay]") {
    const std::string_view cold = "注意報|低温|冬期:最低気温-4℃以下";
    const std::string nights = csv_of("min_temp", "-5 0 -5", true);
    CHECK(spans(cold, nights, "season=晩霜期=3/20~5/31") == "?2");
    CHECK(spans(cold, nights, "season=冬期=1/2~2/28") == "2-2 ?0");
    CHECK(spans(cold, nights, "season=none") == "?0");
    CHECK_THROWS_WITH(spans(cold, nights, "season=晩霜期"), has("晩霜期=M/D~M/D"));
}
