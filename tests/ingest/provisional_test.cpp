// `kijun provisional`, and what the other commands answer because of it.
#include "kijun/base/unicode/decode.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/store/statement.h"
#include "support/annexes.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <filesystem>
#include <random>

namespace kijun::test {
namespace {

using Said = std::vector<std::string>;

/// A copy of the samples' database.
class Office : public Workspace {
public:
    Office() { std::filesystem::copy_file(samples().database(), database()); }

    std::string must(const Said& arguments) const {
        const Run done = run(arguments);
        INFO(done.err);
        REQUIRE(done.status == 0);
        return done.err;
    }

    Said periods() const {
        return rows("SELECT area_name, quantity, ratio, starts, ends FROM provisionals "
                    "ORDER BY area_code, quantity, starts");
    }

    std::string result(Said question, const char* day, std::string_view warning) const {
        question.insert(question.begin(), "eval");
        question.insert(question.end(), {"--at", day, "--format", "json"});
        const Json answer = run(question).json();
        for (const Json& criterion : answer.at("results")) {
            if (criterion.at("warning").get<std::string>() == warning) {
                return criterion.at("result").get<std::string>();
            }
        }
        return "absent";
    }

    /// レベル4 under a 土壌雨量指数 of 150, in a mesh whose normal line begins near 200.
    std::string landslide(const std::string& town, const char* day) const {
        const char* mesh = town == "見本町"   ? "49370050"
                           : town == "試験市" ? "49370060"
                                              : "49370006";
        return result(
            {town, "soil_water_index=150", "rain_1h=0", "--cell", mesh, "--lead-time", "1"}, day,
            "レベル4土砂災害危険警報");
    }

    std::string wind(const char* day) const {
        return result({"試験市", "wind_speed=16"}, day, "暴風警報");
    }
};

std::string provisional_sheet(std::string_view title_end, std::string_view date) {
    const std::string sheet = edited(sample_text("shiken.tsv"), "20m/s", "15m/s");
    return edited(edited(sheet, "一覧表", title_end), "令和8年5月28日", date);
}

std::vector<double> sorted_numbers(std::vector<double> numbers) {
    std::ranges::sort(numbers);
    return numbers;
}

} // namespace

TEST_CASE("two towns are lowered, judged before, during and after, and diffed across it",
          "[provisional]") {
    const Office office;
    office.must({"provisional", "見本町", "試験市", "--ratio", "7割", "--from", "2026-08-01",
                 "--reason", "架空の地震"});
    office.must({"provisional", "架空県", "--end", "2026-10-01"});
    for (const char* town : {"見本町", "試験市"}) {
        CAPTURE(town);
        CHECK(office.landslide(town, "2026-07-31") == "not_met");
        CHECK(office.landslide(town, "2026-08-01") == "met");
        CHECK(office.landslide(town, "2026-09-30") == "met");
        CHECK(office.landslide(town, "2026-10-01") == "not_met");
    }
    CHECK(office.landslide("模擬町", "2026-08-01") == "not_met");

    const auto changes = [&office](const char* from, const char* to) {
        const Json diff =
            office.run({"diff", "架空県", "--from", from, "--to", to, "--format", "json"}).json();
        Said lines;
        for (const Json& change : diff.at("provisional_changes")) {
            lines.push_back(fmt::format("{} {} {:g} {:g}", change["area_name"].get<std::string>(),
                                        change["quantity"].get<std::string>(),
                                        change["before"].get<double>(),
                                        change["after"].get<double>()));
        }
        return lines;
    };
    CHECK(changes("2026-07-01", "2026-09-01") ==
          Said{"試験市 soil_water_index 1 0.7", "見本町 soil_water_index 1 0.7"});
    CHECK(changes("2026-09-01", "2026-10-01") ==
          Said{"試験市 soil_water_index 0.7 1", "見本町 soil_water_index 0.7 1"});
    CHECK(changes("2026-07-01", "2026-10-01").empty());
}

TEST_CASE("a ratio is revised, ended and taken back, step by step", "[provisional]") {
    const Office office;
    const std::string soil = "見本町|soil_water_index|";
    office.must({"provisional", "見本町", "--ratio", "0.6", "--from", "2026-08-01"});
    office.must({"provisional", "見本町", "--ratio", "70%", "--from", "2026-08-01"});
    office.must({"provisional", "見本町", "--ratio", "8割", "--from", "2026-09-01"});
    office.must({"provisional", "見本町", "--end", "2026-10-01"});
    const Said both = {soil + "0.7|2026-08-01|2026-09-01", soil + "0.8|2026-09-01|2026-10-01"};
    CHECK(office.periods() == both);
    CHECK(office.run({"provisional", "見本町", "--format", "json"}).json().size() == 2);

    CHECK_THAT(office.run({"provisional", "見本町", "--end", "2026-08-15"}).err,
               has("starts on 2026-09-01"));
    CHECK(office.run({"provisional", "見本町", "--end", "2026-11-01"}).status == 1);
    CHECK(office.run({"provisional", "見本町", "--ratio", "7", "--from", "2026-11-01"}).status ==
          2);
    CHECK(office.run({"provisional", "見本町", "--ratio", "0.7"}).status == 2);
    CHECK(office.run({"provisional", "見本町", "無い町", "--ratio", "0.7", "--from", "2026-11-01"})
              .status == 1);
    office.must({"provisional", "見本町", "--undo", "--dry-run"});
    CHECK(office.periods() == both);

    office.must({"provisional", "見本町", "--undo"});
    CHECK(office.periods() == Said{both[0], soil + "0.8|2026-09-01|"});
    office.must({"provisional", "見本町", "--undo", "--from", "2026-09-01"});
    CHECK(office.periods() == Said{soil + "0.7|2026-08-01|"});
    office.must({"provisional", "見本町", "--undo"});
    CHECK(office.periods().empty());
    CHECK(office.run({"provisional", "見本町", "--undo"}).status == 1);
}

TEST_CASE("a ratio carries on across a new revision, and the import says so", "[provisional]") {
    const Office office;
    office.must({"provisional", "見本町", "--ratio", "0.7", "--from", "2026-08-01"});
    const std::string path = "samples/annexes/2026-11-26/2_2_kakuu.csv";
    const std::string next = edited(decode(read_file(path), path), "8年11月26日", "9年5月28日");
    CHECK_THAT(office.import_text(next).err, has("見本町 (9930100) carry on"));
    CHECK(office.landslide("見本町", "2027-06-01") == "met");
}

TEST_CASE("an area that has only annexes can be lowered", "[provisional]") {
    const Workspace workspace;
    workspace.import_text(annex_text(Annex::landslide_4, line_text("9930100,49370011", {}, "170")));
    REQUIRE(workspace.run({"provisional", "9930100", "--ratio", "0.7", "--from", "2026-06-01"})
                .status == 0);
    CHECK(workspace.rows("SELECT DISTINCT soil_water_index, value_in_force FROM landslide_lines") ==
          Said{"170|119"});
}

TEST_CASE("a sheet whose title says 暫定 holds until it is ended", "[provisional]") {
    const Office office;
    office.must({"remove", "試験市", "--as-of", "2026-11-26", "--yes"});
    const char* title =
        GENERATE("一覧表（暫定基準）", "一覧表 暫定版", "一覧表【暫定】", "一覧表\n（暫定基準）");
    REQUIRE(office.import_text(provisional_sheet(title, "令和8年8月1日")).status == 0);
    CHECK(office.wind("2026-07-31") == "not_met");
    CHECK(office.wind("2026-10-01") == "met");
    CHECK_THAT(office.must({"import", "samples/sheets/2026-05-28/shiken.tsv"}),
               has("stays in force"));

    office.must({"provisional", "試験市", "--end", "2026-10-01"});
    office.must({"reparse"});
    CHECK(office.wind("2026-09-30") == "met");
    CHECK(office.wind("2026-10-01") == office.wind("2026-07-31"));

    const Database database(office.database());
    const Sheet sheet = SheetLoader(database).load(resolve_area(database, "試験市"), {2026, 9, 1});
    const auto lowered = std::ranges::find_if(
        sheet.criteria, [](const Criterion& each) { return each.normal != nullptr; });
    REQUIRE(lowered != sheet.criteria.end());
    CHECK(lowered->rule->condition->as<Comparison>()->normal == 20);
}

TEST_CASE("a newer normal sheet does not show that provisional criteria have ended",
          "[provisional]") {
    const Office office;
    REQUIRE(office.import_text(provisional_sheet("一覧表（暫定）", "令和8年12月1日")).status == 0);
    const std::string next = edited(sample_text("shiken.tsv"), "令和8年", "令和9年");
    CHECK_THAT(office.import_text(next).err, has("has not been ended"));
    CHECK(office.wind("2027-06-01") == "unknown");
    office.must({"provisional", "試験市", "--end", "2027-05-28"});
    CHECK(office.wind("2027-06-01") == "not_met");
}

TEST_CASE("a provisional sheet never replaces the normal one of its date", "[provisional]") {
    const Office office;
    const std::string sheet = provisional_sheet("一覧表（暫定）", "令和8年5月28日");
    CHECK_THAT(office.import_text(sheet, {"--replace", "--yes"}).err, has("--as-of"));
    CHECK(office.wind("2026-07-31") == "not_met");
    REQUIRE(office.import_text(sheet, {"--as-of", "2026-08-01"}).status == 0);
    office.must({"reparse"});
    CHECK(office.wind("2026-07-31") == "not_met");
    CHECK(office.wind("2026-08-01") == "met");
}

TEST_CASE("a provisional annex may have one town, and is not lowered twice", "[provisional]") {
    const Workspace workspace;
    const auto lines = [](const char* value, bool has_both) {
        return line_text("9930100,49370011", {}, value) +
               (has_both ? line_text("9930200,49370021", {}, value) : "");
    };
    const std::string normal = annex_text(Annex::landslide_4, lines("200", true));
    const std::string provisional = edited(annex_text(Annex::landslide_4, lines("140", false)),
                                           " 更新日", "（暫定基準） 更新日");
    REQUIRE(workspace.import_text(normal).status == 0);
    CHECK_THAT(workspace.import_text(provisional, {"--replace", "--yes"}).err, has("--as-of"));
    REQUIRE(workspace.import_text(provisional, {"--as-of", "2026-06-01"}).status == 0);
    REQUIRE(
        workspace
            .run({"provisional", "9930100", "9930200", "--ratio", "0.7", "--from", "2026-06-01"})
            .status == 0);
    const std::string in_force = "SELECT DISTINCT area_code, soil_water_index, value_in_force FROM "
                                 "landslide_lines WHERE is_current ORDER BY 1";
    CHECK(workspace.rows(in_force) == Said{"9930100|140|140", "9930200|200|140"});
    {
        const Database database(workspace.database());
        const AnnexData data = AnnexLoader(database).load("9930100", {2026, 6, 1}).annexes.at(0);
        CHECK(data.lines.at(0).line.at(0) == 140);
        REQUIRE(data.normal != nullptr);
        CHECK(data.normal->lines.at(0).line.at(0) == 200);
    }
    REQUIRE(workspace.run({"provisional", "9930100", "--end", "2026-07-01"}).status == 0);
    CHECK(workspace.rows(in_force) == Said{"9930100|200|200", "9930200|200|140"});
}

TEST_CASE("a note on 暫定基準 leaves not_met unknown until the user says what holds",
          "[provisional]") {
    const Office office;
    const auto import_noted = [&office](std::string_view date, const std::string& cause) {
        const std::string sheet = edited(sample_text("shiken.tsv"), "令和8年5月28日", date) + "※ " +
                                  cause + "のため、土砂災害の基準は通常の7割の暫定基準とします。\n";
        REQUIRE(office.import_text(sheet).status == 0);
    };
    import_noted("令和8年8月1日", "地震");
    CHECK(office.landslide("試験市", "2026-07-31") == "not_met");
    CHECK(office.landslide("試験市", "2026-08-01") == "unknown");
    CHECK(office.wind("2026-08-01") == "not_met");
    SECTION("a ratio") {
        office.must({"provisional", "試験市", "--ratio", "0.7", "--from", "2026-08-01"});
        CHECK(office.landslide("試験市", "2026-08-01") == "met");
    }
    SECTION("that there is none, which says nothing of a later note") {
        office.must({"provisional", "試験市", "--ratio", "なし", "--from", "2026-08-01"});
        import_noted("令和8年9月1日", "地震");
        import_noted("令和8年10月1日", "噴火");
        CHECK(office.landslide("試験市", "2026-09-01") == "not_met");
        CHECK(office.landslide("試験市", "2026-10-01") == "unknown");
    }
}

TEST_CASE("暫定 beside the town's name makes no other town", "[provisional]") {
    const Office office;
    const std::string sheet = provisional_sheet("一覧表", "令和8年8月1日");
    REQUIRE(office.import_text(edited(sheet, "試験市\t", "試験市（暫定基準）\t")).status == 0);
    CHECK(office.wind("2026-08-01") == "met");
    office.must({"provisional", "試験市", "--end", "2026-10-01"});
    CHECK(office.wind("2026-10-01") == "not_met");
}

TEST_CASE("a note may speak of lowered criteria without the word 暫定", "[provisional]") {
    const Office office;
    const std::string sheet = edited(sample_text("shiken.tsv"), "令和8年5月28日", "令和8年8月1日");
    REQUIRE(office.import_text(sheet + "※ 当分の間、通常基準の7割で運用します。\n").status == 0);
    CHECK(office.landslide("試験市", "2026-08-01") == "unknown");
}

TEST_CASE("weather from a time of lower criteria is not judged by today's unasked",
          "[provisional]") {
    const Office office;
    office.must({"provisional", "見本町", "--ratio", "0.7", "--from", "2026-05-30"});
    office.must({"provisional", "見本町", "--end", "2026-07-01"});
    const char* analysis = "samples/observations/soil.grib2";
    const char* cause = "on 2026-06-01 the thresholds of soil_water_index were 70% of normal";
    for (Said asked : {Said{"replay", "見本町", analysis, "--assume", "rain_1h=30"},
                       Said{"eval", "見本町", "--grid", analysis, "rain_1h=30"}}) {
        const Run refused = office.run(asked);
        CHECK(refused.status == 1);
        CHECK_THAT(refused.err, has(cause) && has("--at 2026-06-01"));
        asked.insert(asked.end(), {"--at", "2026-06-30"});
        CHECK_THAT(office.must(asked), !has(cause) && !has("reads rain_1h"));
    }
    CHECK_THAT(office.must({"replay", "見本町", analysis, "--at", "2026-07-01"}), has(cause));

    const Json region =
        office.run({"eval", "架空県", "--grid", analysis, "rain_1h=30", "--format", "json"}).json();
    REQUIRE(region.size() == 3);
    for (const Json& area : region) {
        CHECK(area.at("problem").is_null() == (area.at("area_name") != "見本町"));
    }
    // The ratio is not one of wind.
    const std::string wind = office.write("wind.csv", "time,wind_speed\n2026-06-01T01:00,16\n"
                                                      "2026-06-01T02:00,16\n");
    CHECK_THAT(office.must({"replay", "見本町", wind}), !has(cause));
}

TEST_CASE("older weather may be held against today's provisional criteria", "[provisional]") {
    const Office office;
    office.must({"provisional", "見本町", "--ratio", "0.7", "--from", "2026-06-02"});
    CHECK_THAT(office.must({"replay", "見本町", "samples/observations/soil.grib2"}),
               has("were 100% of normal"));
}

TEST_CASE("a replay minds a provisional sheet that has ended since", "[provisional]") {
    const Office office;
    REQUIRE(office.import_text(provisional_sheet("一覧表（暫定基準）", "令和8年6月1日")).status ==
            0);
    office.must({"provisional", "試験市", "--end", "2026-06-10"});
    const auto replay = [&office](std::string_view quantity, std::string_view day) {
        const std::string rows =
            fmt::format("time,{0}\n{1}T01:00,16\n{1}T02:00,16\n", quantity, day);
        return office.run({"replay", "試験市", office.write("observed.csv", rows)});
    };
    const Run refused = replay("wind_speed", "2026-06-05");
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, has("provisional criteria of 2026-06-01") && has("--at 2026-06-05"));
    CHECK(replay("wind_speed", "2026-06-10").status == 0);
    CHECK(replay("snow_depth", "2026-06-05").status == 0);
}

TEST_CASE("the views give the values in force that the loaders give", "[provisional][property]") {
    std::mt19937 random(GENERATE(1U, 2U, 3U));
    const auto pick = [&random](const Said& choices) { return choices[random() % choices.size()]; };
    const auto near_today = [&random] {
        return to_string(
            date_from_day_number(day_number(today()) - 5 + static_cast<int>(random() % 8)));
    };
    const Office office;
    const std::string legacy = read_file("samples/sheets/2025-05-29/mihon.tsv");
    REQUIRE(office.import_text(edited(legacy, "見本町", "旧式町")).status == 0);
    const Said towns = {"見本町", "試験市", "旧式町"};
    for (int step = 0; step < 16; ++step) {
        const std::string index = pick({"soil_water_index", "runoff_index", "surface_rain_index"});
        if (random() % 4 == 0) {
            office.run({"provisional", pick(towns), "--end", near_today(), "--index", index});
        } else {
            office.must({"provisional", pick(towns), "--ratio", pick({"0.7", "0.8", "0.665", "1"}),
                         "--from", near_today(), "--index", index});
        }
    }
    REQUIRE_FALSE(office.rows("SELECT 1 FROM provisionals WHERE is_current AND ratio < 1").empty());

    const Database database(office.database());
    for (const std::string& town : towns) {
        CAPTURE(town);
        const StoredArea area = resolve_area(database, town);
        std::vector<double> loaded;
        for (const Criterion& criterion : SheetLoader(database).load(area, today()).criteria) {
            if (criterion.rule->condition) {
                walk(*criterion.rule->condition, [&loaded](const Condition& node, const Scope&) {
                    if (const auto* comparison = node.as<Comparison>()) {
                        loaded.push_back(comparison->value);
                    }
                });
            }
        }
        const AreaAnnexes annexes = AnnexLoader(database).load(area, today());
        for (const AnnexData& data : annexes.annexes) {
            for (const MeshThreshold& threshold : grid_thresholds(annexes, data.annex)) {
                loaded.push_back(threshold.value);
            }
            for (const LineRow& row : data.lines) {
                for (const std::optional<double>& value : row.line.values()) {
                    loaded.insert(loaded.end(), value ? 1 : 0, value.value_or(0));
                }
            }
        }
        std::vector<double> viewed;
        for (const std::string view : {"thresholds", "grid_thresholds", "landslide_lines"}) {
            Statement select(database, "SELECT value_in_force FROM " + view +
                                           " WHERE is_current AND area_name = ?");
            for (select.with(town); select.next();) {
                viewed.push_back(select.real(0));
            }
        }
        CHECK((sorted_numbers(viewed) == sorted_numbers(loaded)));
    }
}

} // namespace kijun::test
