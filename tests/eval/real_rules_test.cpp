// Every rule of the five real sheets at, just under and just over each of its thresholds. The
// expectations were read off the sheets by a model, not taken from the program.
#include "kijun/base/number.h"
#include "support/catch.h"
#include "support/evaluation.h"
#include "support/program.h"

using namespace kijun;
using namespace kijun::test;

namespace {

struct Edge {
    std::string row;
    std::string quantity;
    Op op;
    double value;
    /// Inputs under which the row's result is that of this comparison.
    std::string given;
};
using Edges = std::vector<Edge>;

constexpr Op from = Op::at_least;
constexpr Op up_to = Op::at_most;

void add(Edges& edges, const Edges& more) {
    edges.insert(edges.end(), more.begin(), more.end());
}

void add_storm(Edges& edges, const std::string& row, const std::string& judgement) {
    add(edges, {{row, "central_pressure", up_to, 930, "max_wind_speed=49 " + judgement + "=yes"},
                {row, "max_wind_speed", from, 50, "central_pressure=931 " + judgement + "=yes"}});
}

Edges storms(bool has_coast) {
    Edges edges;
    add_storm(edges, "暴風特別警報", "storm_brings_wind");
    add_storm(edges, "暴風雪特別警報", "storm_brings_snowstorm");
    if (has_coast) {
        add_storm(edges, "波浪特別警報", "storm_brings_waves");
    }
    return edges;
}

void add_wind(Edges& edges, const std::string& zone, double warning, double advisory) {
    add(edges, {{"暴風警報" + zone, "wind_speed", from, warning, ""},
                {"暴風雪警報" + zone, "wind_speed", from, warning, "snowing=yes"},
                {"強風注意報" + zone, "wind_speed", from, advisory, ""},
                {"風雪注意報" + zone, "wind_speed", from, advisory, "snowing=yes"}});
}

void add_snow(Edges& edges, const std::string& zone, double warning, double advisory) {
    add(edges, {{"大雪警報" + zone, "snowfall_12h", from, warning, ""},
                {"大雪注意報" + zone, "snowfall_12h", from, advisory, ""}});
}

void add_waves(Edges& edges, const std::string& zone, double warning, double advisory) {
    add(edges, {{"波浪警報" + zone, "wave_height", from, warning, ""},
                {"波浪注意報" + zone, "wave_height", from, advisory, ""}});
}

void add_dryness(Edges& edges, double least, double effective, const std::string& given = "") {
    add(edges, {{"乾燥注意報", "min_humidity", up_to, least, "effective_humidity=50 " + given},
                {"乾燥注意報", "effective_humidity", up_to, effective,
                 "min_humidity=" + format_number(least) + " " + given}});
}

void check_edge(const Sheet& sheet, const Edge& edge) {
    const bool rising = edge.op == Op::at_least || edge.op == Op::above;
    const bool inclusive = edge.op == Op::at_least || edge.op == Op::at_most;
    for (const auto& [offset, is_met] : {std::pair{-0.1, !rising}, {0, inclusive}, {0.1, rising}}) {
        const std::string words =
            edge.quantity + "=" + format_number(edge.value + offset) + " " + edge.given;
        INFO(edge.row << ": " << words);
        CHECK(answer(sheet, edge.row, words) == (is_met ? "met" : "not_met"));
    }
}

/// Also fails if the sheet has a comparison that no edge is about.
Sheet check_sheet(std::string_view area, const Edges& edges) {
    Sheet sheet = stored_sheet(real_sheets(), area);
    for (const Edge& edge : edges) {
        check_edge(sheet, edge);
    }
    for (const Criterion& criterion : sheet.criteria) {
        const std::string row =
            criterion.warning.name() + (criterion.zone.empty() ? "" : " " + criterion.zone);
        const auto is_covered = [&](const Condition& node, const Scope&) {
            if (const auto* comparison = node.as<Comparison>()) {
                INFO(row << " " << node.words);
                CHECK(std::ranges::any_of(edges, [&](const Edge& edge) {
                    return edge.row == row && edge.quantity == comparison->quantity &&
                           edge.value == comparison->value;
                }));
            }
        };
        if (criterion.rule->condition) {
            walk(*criterion.rule->condition, is_covered);
        }
    }
    CHECK(answer(sheet, "雷注意報", "") == "unknown: lightning_damage");
    CHECK(answer(sheet, "雷注意報", "lightning_damage=yes") == "met");
    CHECK(answer(sheet, "大雪特別警報", "rare_snow_depth=yes") == "unknown: heavy_snow_continues");
    CHECK(answer(sheet, "大雪特別警報", "rare_snow_depth=yes heavy_snow_continues=yes") == "met");
    CHECK(answer(sheet, "レベル3大雨警報 複合基準", "") == "unknown: grid");
    CHECK(answer(sheet, "レベル5土砂災害特別警報", "") == "unknown: grid heavy_rain_continues");
    CHECK(answer(sheet, "レベル4氾濫危険警報", "") == "unknown: flood_reaches_level_4");
    return sheet;
}

} // namespace

TEST_CASE("the rules of 広川町", "[eval][real]") {
    SKIP_WITHOUT_SHARED();
    Edges edges = storms(true);
    add_wind(edges, " 陸上", 20, 12);
    add_wind(edges, " 海上", 25, 15);
    add_snow(edges, " 平地", 15, 5);
    add_snow(edges, " 山地", 30, 15);
    add_waves(edges, "", 6, 3);
    add_dryness(edges, 35, 60);
    add(edges, {{"濃霧注意報 陸上", "visibility", up_to, 100, ""},
                {"濃霧注意報 海上", "visibility", up_to, 500, ""},
                {"なだれ注意報", "snow_depth", from, 50, "considerable_rain=yes"},
                {"なだれ注意報", "max_temp", from, 10, "snow_depth=50 considerable_rain=no"},
                {"低温注意報", "min_temp", up_to, -4, ""},
                {"霜注意報", "min_temp", up_to, 3, "season=晩霜期"},
                {"着雪注意報", "snowfall_24h", from, 20, "temp=0 zone=平地"},
                {"着雪注意報", "snowfall_24h", from, 40, "temp=0 zone=山地"},
                {"着雪注意報", "temp", from, -2, "snowfall_24h=40"},
                {"着雪注意報", "temp", up_to, 2, "snowfall_24h=40"}});
    CHECK(answer(check_sheet("広川町", edges), "着氷注意報", "") == "no_criterion");
}

TEST_CASE("the rules of 広野町", "[eval][real]") {
    SKIP_WITHOUT_SHARED();
    Edges edges = storms(true);
    add_wind(edges, " 陸上", 18, 12);
    add_wind(edges, " 海上", 20, 15);
    add_snow(edges, " 平地", 25, 10);
    add_snow(edges, " 山沿い", 30, 20);
    add_waves(edges, "", 6, 3);
    add_dryness(edges, 40, 60, "wind_speed=8");
    add_dryness(edges, 30, 60, "wind_speed=7");
    add(edges, {{"濃霧注意報 陸上", "visibility", up_to, 100, ""},
                {"濃霧注意報 海上", "visibility", up_to, 500, ""},
                {"乾燥注意報", "wind_speed", from, 8, "min_humidity=35 effective_humidity=60"},
                {"なだれ注意報", "snowfall_24h", from, 40, "snow_depth=49"},
                {"なだれ注意報", "snow_depth", from, 50, "snowfall_24h=0 mean_temp=3 persists=yes"},
                {"なだれ注意報", "mean_temp", from, 3, "snowfall_24h=0 snow_depth=50 persists=yes"},
                {"低温注意報", "min_temp", up_to, -8, "season=冬期 several_days=no"},
                {"低温注意報", "min_temp", up_to, -5, "season=冬期 several_days=yes"},
                {"霜注意報", "min_temp", up_to, 2, "season=早霜期"},
                {"霜注意報", "min_temp", up_to, 2, "season=晩霜期"}});
    const std::vector<std::string> anomalies = {"max_temp_anomaly", "min_temp_anomaly",
                                                "mean_temp_anomaly"};
    for (const std::string& anomaly : anomalies) {
        std::string given = "season=夏期 several_days=yes ";
        for (const std::string& other : anomalies) {
            given += other == anomaly ? "" : other + "=0 ";
        }
        given += anomaly + "_is_enough=";
        add(edges, {{"低温注意報", anomaly, up_to, -4, given + "yes"},
                    {"低温注意報", anomaly, up_to, -5, given + "no"}});
    }
    for (const char* row : {"着氷注意報", "着雪注意報"}) {
        add(edges, {{row, "temp", Op::above, -2, "snowfall_12h=20"},
                    {row, "snowfall_12h", from, 10, "temp=0 zone=平地"},
                    {row, "snowfall_12h", from, 20, "temp=0 zone=山沿い"}});
    }
    CHECK(answer(check_sheet("広野町", edges), "融雪注意報", "snowmelt_damage=yes") == "met");
}

TEST_CASE("the rules of 南あわじ市", "[eval][real]") {
    SKIP_WITHOUT_SHARED();
    Edges edges = storms(true);
    add_wind(edges, " 陸上", 20, 12);
    add_wind(edges, " 淡路島南部", 25, 15);
    add_wind(edges, " 淡路島南部を除く地域", 25, 15);
    add_snow(edges, " 平地", 10, 5);
    add_snow(edges, " 山地", 20, 10);
    add_waves(edges, " 淡路島南部", 4, 1.5);
    add_waves(edges, " 淡路島南部を除く地域", 3, 1.5);
    add_dryness(edges, 40, 60);
    add(edges, {{"濃霧注意報 陸上", "visibility", up_to, 100, ""},
                {"濃霧注意報 淡路島南部", "visibility", up_to, 500, "zone=海上"},
                {"濃霧注意報 淡路島南部を除く地域", "visibility", up_to, 500, "zone=海上"},
                {"なだれ注意報", "snow_depth", from, 70, "snowfall=20 max_temp=0 rain_24h=0"},
                {"なだれ注意報", "snowfall", from, 20, "snow_depth=70 max_temp=0 rain_24h=0"},
                {"なだれ注意報", "snow_depth", from, 50, "max_temp=9"},
                {"なだれ注意報", "max_temp", from, 9, "snow_depth=50 rain_24h=0"},
                {"なだれ注意報", "rain_24h", from, 10, "snow_depth=50 max_temp=0"},
                {"低温注意報", "min_temp", up_to, -4, ""},
                {"霜注意報", "min_temp", up_to, 2, "season=晩霜期"},
                {"着雪注意報", "snowfall_24h", from, 20, "temp=2"},
                {"着雪注意報", "temp", up_to, 2, "snowfall_24h=20"}});
    CHECK(answer(check_sheet("南あわじ市", edges), "波浪警報 淡路島南部", "zone=山地") == "absent");
}

TEST_CASE("the rules of 三次市", "[eval][real]") {
    SKIP_WITHOUT_SHARED();
    Edges edges = storms(false);
    add_wind(edges, "", 20, 12);
    add_snow(edges, " 平地", 30, 15);
    add_snow(edges, " 山地", 45, 25);
    add_dryness(edges, 35, 65);
    add(edges, {{"濃霧注意報", "visibility", up_to, 100, ""},
                {"なだれ注意報", "snowfall", from, 40, "snow_depth=0"},
                {"なだれ注意報", "snow_depth", from, 50, "snowfall=0 max_temp=10"},
                {"なだれ注意報", "max_temp", from, 10, "snowfall=0 snow_depth=50"},
                {"低温注意報", "max_temp_anomaly", up_to, -6, "season=夏期 min_temp_anomaly=0"},
                {"低温注意報", "min_temp_anomaly", up_to, -6, "season=夏期 max_temp_anomaly=0"},
                {"低温注意報", "min_temp", up_to, -4, "season=冬期"},
                {"霜注意報", "min_temp", up_to, 4, "season=晩霜期"},
                {"着雪注意報", "snowfall_24h", from, 10, "temp=1 zone=平地"},
                {"着雪注意報", "snowfall_24h", from, 30, "temp=1 zone=山地"},
                {"着雪注意報", "temp", from, 0, "snowfall_24h=30"},
                {"着雪注意報", "temp", up_to, 3, "snowfall_24h=30"}});
    CHECK(answer(check_sheet("三次市", edges), "波浪警報", "wave_height=9") == "no_criterion");
}

TEST_CASE("the rules of 雨竜町", "[eval][real]") {
    SKIP_WITHOUT_SHARED();
    Edges edges = storms(false);
    add_snow(edges, "", 50, 30);
    add_dryness(edges, 30, 60);
    add(edges, {{"暴風警報", "wind_speed", from, 18, ""},
                {"暴風雪警報", "wind_speed", from, 16, "snow_reduces_visibility=yes"},
                {"強風注意報", "wind_speed", from, 12, ""},
                {"風雪注意報", "wind_speed", from, 10, "snow_reduces_visibility=yes"},
                {"融雪注意報", "rain_plus_snowmelt_24h", from, 70, ""},
                {"融雪注意報", "snowmelt", from, 39.7, "rain_24h=30.3"},
                {"濃霧注意報", "visibility", up_to, 200, ""},
                {"なだれ注意報", "snowfall_24h", from, 30, "snow_depth=0"},
                {"なだれ注意報", "snow_depth", from, 50, "snowfall_24h=0 mean_temp=5"},
                {"なだれ注意報", "mean_temp", from, 5, "snowfall_24h=0 snow_depth=50"},
                {"低温注意報", "mean_temp_anomaly", up_to, -5, "at=2026-10-31 lasts_2_days=yes"},
                {"低温注意報", "min_temp_anomaly", up_to, -8, "at=2026-11-01"},
                {"低温注意報", "min_temp_anomaly", up_to, -8, "at=2027-04-30"},
                {"霜注意報", "min_temp", up_to, 3, ""}});
    const Sheet sheet = check_sheet("雨竜町", edges);
    CHECK(answer(sheet, "着雪注意報", "temp=0 temp_near_zero=yes moderate_snow=yes") ==
          "unknown: several_hours");
    CHECK(answer(sheet, "着雪注意報", "temp_near_zero=yes moderate_snow=yes several_hours=yes") ==
          "met");
}
