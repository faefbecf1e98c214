#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

using namespace kijun::test;

namespace {

using Lines = std::vector<std::string>;

Lines changes(const std::string& before, const std::string& after) {
    const Workspace work;
    REQUIRE(work.import_text(edited(small_sheet("注意報|" + after), "7年5月", "7年9月")).status ==
            0);
    REQUIRE(work.import_text(small_sheet("注意報|" + before)).status == 0);
    return work.rows("SELECT quantity, kind, coalesce(before, '-'), coalesce(after, '-'), "
                     "coalesce(reached, '-') FROM threshold_changes ORDER BY 1, 2, 3");
}

} // namespace

TEST_CASE("threshold_changes has the numbers that moved between successive revisions",
          "[diff][sql]") {
    CHECK(samples().rows("SELECT previous_as_of, as_of, warning, zone, before, after, reached "
                         "FROM threshold_changes WHERE area_name = '見本町' AND kind = 'changed' "
                         "ORDER BY 1, 3") ==
          Lines{"2025-05-29|2026-05-28|大雪警報|平地|25|20|sooner",
                "2026-05-28|2026-11-26|大雪警報|山地|35|40|later",
                "2026-05-28|2026-11-26|暴風警報|陸上|20|18|sooner",
                "2026-05-28|2026-11-26|暴風雪警報|陸上|20|18|sooner"});
}

TEST_CASE("threshold_changes pairs numbers as diff does", "[diff][sql]") {
    const std::string two =
        "なだれ|①積雪の深さ70cm以上あり降雪の深さ20cm以上 ②積雪の深さ50cm以上あり最高気温9℃以上";
    CHECK(changes(two, "なだれ|①積雪の深さ50cm以上あり最高気温9℃以上 "
                       "②積雪の深さ70cm以上あり降雪の深さ20cm以上")
              .empty());
    CHECK(changes(two, edited(edited(two, "50cm", "40cm"), "70cm", "50cm")) ==
          Lines{"snow_depth|changed|50|40|sooner", "snow_depth|changed|70|50|sooner"});
    CHECK(changes(two, two + "又は24時間雨量10mm以上") == Lines{"rain_24h|added|-|10|-"});
    CHECK(changes("着雪|気温:-2℃~2℃", "着雪|気温:-1℃~3℃") ==
          Lines{"temp|changed|-2|-1|later", "temp|changed|2|3|sooner"});
    CHECK(changes("霜|最低気温3℃以下", "霜|最低気温3℃未満") == Lines{"min_temp|changed|3|3|later"});
    CHECK(changes("低温|最低気温が平年より4~5℃以上低い", "低温|最低気温が平年より4℃以上低い") ==
          Lines{"min_temp_anomaly|changed|-4|-4|sooner"});
    CHECK(changes("霜|最低気温3℃以下", "霜|") == Lines{"min_temp|removed|3|-|-"});
    CHECK(changes("霜|最低気温3℃以下", "霜|桜が5分咲きの頃").empty());
}

TEST_CASE("threshold_changes pairs only what is the same place and season", "[diff][sql]") {
    CHECK(changes("低温|最低気温-3℃以下", "低温|冬期:最低気温-6℃以下") ==
          Lines{"min_temp|changed|-3|-6|later"});
    CHECK(changes("低温|沿岸部で最低気温-3℃以下", "低温|内陸部で最低気温-6℃以下") ==
          Lines{"min_temp|added|-|-6|-", "min_temp|removed|-3|-|-"});
}
