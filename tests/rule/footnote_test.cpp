#include "kijun/rule/footnote.h"

#include "support/catch.h"

using namespace kijun;

namespace {

using Kinds = std::vector<std::pair<std::string, ZoneKind>>;
using StationValues = std::vector<StationValue>;

FootnoteMeaning wind_note(std::string_view text) {
    return parse_footnote(text, {"強風", "平均風速"});
}

} // namespace

TEST_CASE("a footnote says which zones are sea", "[footnote]") {
    CHECK(wind_note("「甲島南部」と「甲島南部を除く地域」は海上。").zone_kinds ==
          Kinds{{"甲島南部", ZoneKind::sea}, {"甲島南部を除く地域", ZoneKind::sea}});
    CHECK(wind_note("甲側、乙側は海上。丙は陸上を示す。").zone_kinds ==
          Kinds{{"甲側", ZoneKind::sea}, {"乙側", ZoneKind::sea}, {"丙", ZoneKind::land}});
    CHECK(wind_note("海上。").marked_zone_kind == ZoneKind::sea);
    CHECK(wind_note("「甲」は海上を除く。").zone_kinds.empty());
    CHECK(wind_note("「甲」以外は海上。").zone_kinds.empty());
    CHECK_FALSE(wind_note("海上ではない").marked_zone_kind);
}

TEST_CASE("a footnote gives stations their own values", "[footnote]") {
    CHECK(wind_note("甲岬(アメダス)の観測値は17m/sを目安とする。").station_values ==
          StationValues{{"甲岬(アメダス)", "wind_speed", 17}});
    CHECK(
        wind_note("甲地方気象台、みほん岬(アメダス)の観測値は14 m/s、乙の観測値は16m/sを目安とする")
            .station_values == StationValues{{"甲地方気象台", "wind_speed", 14},
                                             {"みほん岬(アメダス)", "wind_speed", 14},
                                             {"乙", "wind_speed", 16}});
    CHECK(parse_footnote("甲測候所は最低気温-6℃以下", {"低温", ""}).station_values ==
          StationValues{{"甲測候所", "min_temp", -6}});
}

TEST_CASE("other footnotes give no value", "[footnote]") {
    for (const std::string_view text :
         {"気温は甲地方気象台の値。", "甲(アメダス)の観測値は西風で17m/sを目安とする。",
          "甲(アメダス)の観測値は17cmを目安とする。", "甲(アメダス)の観測値は17m/sを目安としない。",
          "山地は17m/s", ""}) {
        INFO(text);
        CHECK(wind_note(text).station_values.empty());
    }
}
