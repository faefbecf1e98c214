#include "kijun/model/provisional/in_force.h"
#include "kijun/model/provisional/provisional_notes.h"
#include "support/catch.h"
#include "support/sheets.h"

namespace kijun::test {
namespace {

constexpr Date august{2026, 8, 1};
constexpr Date october{2026, 10, 1};
constexpr Date december{2026, 12, 1};

constexpr std::string_view index_rows = "警報|大雨|(浸水害)|表面雨量指数基準|17\n"
                                        "||(土砂災害)|土壌雨量指数基準|170\n"
                                        "|洪水||流域雨量指数基準|見本川流域=18.4\n"
                                        "|||複合基準|見本川流域=(9, 16.5)\n"
                                        "|暴風|平均風速|20m/s\n"
                                        "|高潮|潮位|1.9m\n";

/// The elements of the rows that may be lowered.
std::string doubted_by(const std::string& note, const std::vector<Provisional>& periods = {}) {
    Sheet sheet = read_sheet(small_sheet(std::string(index_rows) + note + "\n"));
    mark_may_be_lowered(sheet, periods, {}, october);
    std::string elements;
    for (const Criterion& criterion : sheet.criteria) {
        elements += criterion.may_be_lowered ? criterion.element.substr(0, 6) + " " : "";
    }
    return elements;
}

} // namespace

TEST_CASE("a ratio is read as people write it, and never guessed", "[provisional]") {
    for (const char* text : {"0.7", "70%", "７０％", "7割", "７割", " 7 割"}) {
        CAPTURE(text);
        CHECK(parse_ratio(text) == 0.7);
    }
    CHECK(parse_ratio("7割5分") == 0.75);
    CHECK(parse_ratio("なし") == 1.0);
    for (const char* text : {"", "7", "70", "0", "-0.7", "1.2", "3割減", "割", "0,7", "nan"}) {
        CAPTURE(text);
        CHECK_FALSE(parse_ratio(text));
    }
}

TEST_CASE("periods give their steps, and the change between two days", "[provisional]") {
    const std::string soil = "soil_water_index";
    const std::vector<Provisional> periods = {{soil, 0.7, august, october, "地震"},
                                              {soil, 0.8, october, december, ""}};
    using Steps = std::vector<ProvisionalStep>;
    CHECK(provisional_steps(periods) == Steps{{august, soil, 1, 0.7, "地震"},
                                              {october, soil, 0.7, 0.8, ""},
                                              {december, soil, 0.8, 1, ""}});
    CHECK(provisional_changes(periods, {2026, 7, 31}, october) ==
          Steps{{october, soil, 1, 0.8, ""}});
    CHECK(provisional_changes(periods, {2026, 7, 31}, december).empty());
}

TEST_CASE("a ratio lowers its own index only, and keeps the normal rule", "[provisional]") {
    Sheet sheet = read_sheet(small_sheet(index_rows));
    const std::vector<Provisional> periods = {{"runoff_index", 0.8, august, {}, ""},
                                              {"soil_water_index", 0.7, august, {}, ""}};
    apply_ratios(sheet, periods, october);
    CHECK(sheet.criteria[0].normal == nullptr);
    const Criterion& soil = sheet.criteria[1];
    CHECK(soil.rule->text == "119");
    CHECK(soil.normal->text == "170");
    CHECK(*soil.rule->condition->as<Comparison>() ==
          Comparison{.quantity = "soil_water_index", .value = 119, .normal = 170});
    CHECK_THAT(readings(sheet)[3], has("surface_rain_index >= 9") && has("runoff_index >= 13.2"));
}

TEST_CASE("a note casts doubt on the criteria that it may touch", "[provisional]") {
    CHECK(doubted_by("※ 地震の影響により、暫定基準で運用しています。") == "表面 土壌 流域 複合 ");
    const std::string soil = "※ 大雨警報の土壌雨量指数基準は、通常の7割の暫定基準とします。";
    CHECK(doubted_by(soil) == "土壌 ");
    CHECK(doubted_by("※ 高潮警報は暫定基準で運用しています。") == "潮位 ");
    CHECK(doubted_by("※ 基準は毎年見直します。").empty());

    const Provisional recorded{"soil_water_index", 0.7, august, {}, ""};
    CHECK(doubted_by(soil, {recorded}).empty());
    CHECK(doubted_by(soil, {{"soil_water_index", 0.7, december, {}, ""}}) == "土壌 ");
    CHECK(doubted_by("※ 土砂災害と洪水は暫定基準で運用しています。", {recorded}) == "流域 複合 ");
}

} // namespace kijun::test
