#include "kijun/read/weather/input.h"

#include "kijun/eval/form.h"
#include "support/catch.h"
#include "support/files.h"

using namespace kijun;
using kijun::test::has;

namespace {

std::string read_assignment(std::string_view assignment) {
    Question question;
    question.set(assignment);
    const auto& [name, value] = *question.values.begin();
    return name + " " + format_input(name, value);
}

} // namespace

TEST_CASE("inputs are read as people type them", "[input]") {
    for (const char* text : {"wind_speed=20", "平均風速=20", "風速＝２０ｍ／ｓ",
                             "Wind-Speed = 20 m/s", "wind_speed=20㎧", "wind_speed=20.0m/秒",
                             "風速(m/s)=+20", "wind_speed=2.0E+01", "Wind Speed=20"}) {
        CHECK(read_assignment(text) == "wind_speed 20 m/s");
    }
    for (const char* text : {"min_temp=-3", "最低気温=氷点下3度", "min_temp=−3°C", "min_temp=ー３℃",
                             "日最低気温=マイナス3"}) {
        CHECK(read_assignment(text) == "min_temp -3 ℃");
    }
    CHECK(read_assignment("12 時間降雪の深さ=15㎝") == "snowfall_12h 15 cm");
    CHECK(read_assignment("４８時間雨量=1,000㎜") == "rain_48h 1000 mm");
    CHECK(read_assignment("min_temp=- 3 ℃") == "min_temp -3 ℃");
    CHECK(read_assignment("視程=0.07km") == "visibility 70 m");
    CHECK(read_assignment("雪を伴う=はい") == "snowing yes");
    CHECK(read_assignment("かなりの降雨=NO") == "considerable_rain no");
    CHECK(read_assignment("lasts_12_hours=true") == "lasts_12_hours yes");
    CHECK(parse_input_value(parse_input_name("視程"), "0.07", 1000) == 70);
}

TEST_CASE("every listed input is accepted by its name", "[input]") {
    for (const Quantity& input : form_of_any_sheet().inputs) {
        CHECK(parse_input_name(input.name).name == input.name);
    }
    for (const Quantity& quantity : quantities()) {
        CHECK(parse_input_name(quantity.japanese).name == quantity.name);
    }
}

TEST_CASE("the manual explains every quantity", "[input]") {
    const std::string page = kijun::test::read_file("docs/quantities.md");
    for (const Quantity& quantity : quantities()) {
        CHECK_THAT(page, has("`" + quantity.name + "`"));
    }
}

TEST_CASE("a bad input is refused with its cause", "[input]") {
    for (const auto& [text, message] : {
             std::pair{"wind_sped=20", "did you mean wind_speed"},
             {"xyzzy=1", "`kijun quantities` lists them"},
             {"wind_speed=72km/h", "wind_speed is in m/s, not in 'km/h'"},
             {"wind_speed=1 6", "needs a number, not '1 6'"},
             {"wind_speed=１　６m/s", "needs a number"},
             {"tide_level=1 .6", "needs a number"},
             {"snowfall_12h=20mm", "is in cm"},
             {"runoff_index=3m", "has no unit"},
             {"wind_speed=NaN", "needs a number"},
             {"wind_speed=inf", "needs a number"},
             {"wind_speed=1e999", "needs a number"},
             {"wind_speed=1,5", "needs a number"},
             {"wind_speed=10~15", "needs a number"},
             {"min_temp=--3", "needs a number"},
             {"humidity=140", "humidity cannot be 140: it lies between 0 and 100 %"},
             {"wind_speed=-1", "cannot be -1"},
             {"snowing=20", "snowing is yes or no"},
             {"wind_speed=", "is given no value"},
             {"wind_speed", "is not NAME=VALUE"},
             {"lead_time=-1", "cannot be -1"},
             {"season=冬期:13/1-2/1", "is not a season with its dates"},
         }) {
        CHECK_THROWS_WITH(read_assignment(text), has(message));
    }
    Question question;
    question.set("風速=20");
    CHECK_NOTHROW(question.set("wind_speed=20"));
    CHECK_THROWS_WITH(question.set("wind_speed=21"), has("given twice"));
}
