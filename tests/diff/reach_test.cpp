#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/diff/reach/occasions.h"
#include "kijun/diff/reach/reach.h"
#include "kijun/eval/evaluate.h"
#include "support/catch.h"
#include "support/sheets.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <random>

using namespace kijun;
using namespace kijun::test;

namespace {

Reach reach_of_last_rows(const Sheet& before, const Sheet& after) {
    return compare_reach({before, before.criteria.back()}, {after, after.criteria.back()});
}

Verdict last_verdict(const Sheet& sheet, const Question& question) {
    return evaluate(sheet, question, {}).results.back().verdict;
}

/// The relation of the last rows of two sheets. Its reverse must be its mirror image.
std::string relation_of_rows(const std::string& before, const std::string& after) {
    const Sheet a = read_sheet(small_sheet(before));
    const Sheet b = read_sheet(small_sheet(after));
    const Reach forth = reach_of_last_rows(a, b);
    const Reach back = reach_of_last_rows(b, a);
    CHECK(forth.only_before.has_value() == back.only_after.has_value());
    CHECK(forth.only_after.has_value() == back.only_before.has_value());
    if (!a.criteria.back().rule->condition || !b.criteria.back().rule->condition) {
        return forth.relation == Relation::unknown ? "no rule" : "guessed";
    }
    constexpr std::array names = {"unknown", "equivalent", "sooner", "later", "mixed"};
    return names.at(static_cast<std::size_t>(forth.relation));
}

std::string relation(const std::string& label, const std::string& before,
                     const std::string& after) {
    return relation_of_rows("注意報|" + label + "|" + before, "注意報|" + label + "|" + after);
}

/// Rules of every shape, with few enough numbers that two of them often overlap.
class RuleMaker {
public:
    explicit RuleMaker(unsigned seed) : random_(seed) {}

    int pick(int count) { return static_cast<int>(random_() % static_cast<unsigned>(count)); }

    Sheet sheet(unsigned shape_seed) {
        shape_.seed(shape_seed);
        Sheet made = read_sheet(small_sheet(
            fmt::format("注意報|大雪|降雪の深さ|12時間降雪の深さ{}cm\n注意報|着雪|気温2℃以下",
                        10 + 10 * pick(2))));
        made.criteria.back().rule = std::make_shared<Rule>(Rule{"made", "", branches()});
        return made;
    }

    /// Weather that can happen.
    Question weather() {
        Question question;
        const int in_six = 5 * pick(7);
        const int least = pick(9) - 4;
        const int days = pick(4);
        question.values = {{"snowfall_6h", in_six},        {"snowfall_12h", in_six + 5 * pick(3)},
                           {"min_temp", least * 0.5},      {"max_temp", (least + pick(4)) * 0.5},
                           {"min_temp_anomaly", -pick(8)}, {"min_temp_anomaly_is_enough", pick(2)},
                           {"snowing", pick(2)},           {"lasts_2_days", days >= 2},
                           {"lasts_3_days", days >= 3}};
        question.zones = {pick(2) == 0 ? "平地" : "山地"};
        question.day = {2026, 1 + pick(12), 1 + pick(28)};
        return question;
    }

private:
    /// Mostly as the other rule of the pair chose.
    int shape(int count) {
        const auto shared = static_cast<int>(shape_() % static_cast<unsigned>(count));
        return pick(8) == 0 ? pick(count) : shared;
    }

    Condition leaf() {
        const auto op = static_cast<Op>(shape(4));
        const double number = shape(3);
        switch (shape(7)) {
        case 0:
            return {Comparison{"snowfall_6h", Op::at_least, 10 + 10 * number}};
        case 1:
            return {Comparison{"snowfall_12h", Op::at_least, 10 + 10 * number}};
        case 2:
            return {Comparison{"min_temp", op, number - 1}};
        case 3:
            return {Comparison{"max_temp", op, number - 1}};
        case 4:
            return {Comparison{"min_temp_anomaly", Op::at_most, -2 - number, -5 - shape(2)}};
        case 5:
            return {Reference{"大雪注意報"}};
        default:
            return {Flag{"snowing"}};
        }
    }

    Condition tree(int depth) {
        switch (depth == 0 ? 0 : shape(5)) {
        case 0:
            return leaf();
        case 1:
            return {AllOf{}, {tree(depth - 1), tree(depth - 1)}};
        case 2:
            return {AnyOf{}, {tree(depth - 1), tree(depth - 1)}};
        case 3:
            return {Lasting{2 + shape(2)}, {leaf()}};
        default:
            return {InSeason{"", {{"", MonthDay{10 + shape(2), 1}, MonthDay{3 + shape(2), 15}}}},
                    {tree(depth - 1)}};
        }
    }

    Condition branches() {
        if (shape(3) != 0) {
            return tree(2);
        }
        return {AnyOf{},
                {{InZone{"平地", {"平地"}}, {tree(1)}}, {InZone{"山地", {"山地"}}, {tree(1)}}}};
    }

    std::mt19937 random_;
    std::mt19937 shape_{0};
};

} // namespace

TEST_CASE("a whole rule is reached sooner or later by its logic", "[diff][reach]") {
    const std::string deep = "積雪の深さ50cm以上";
    const std::string warm = "最高気温10℃以上";
    CHECK(relation("なだれ", deep + "で" + warm, deep + "又は" + warm) == "sooner");
    CHECK(relation("なだれ", "①" + deep + " ②" + warm, deep) == "later");
    CHECK(relation("なだれ", deep + "で" + warm, warm + "で" + deep) == "equivalent");
    CHECK(relation("なだれ", deep, "①" + deep + " ②積雪の深さ70cm以上で" + warm) == "equivalent");
    CHECK(relation("なだれ", deep + "で" + warm, "積雪の深さ40cm以上で最高気温11℃以上") == "mixed");
    CHECK(relation("着雪", "気温:-2℃~2℃", "気温:-3℃~2℃") == "sooner");
    CHECK(relation("着雪", "気温:-2℃~2℃", "気温:-1℃~3℃") == "mixed");
    CHECK(relation("低温", "最低気温-4℃以下", "最低気温-4℃未満") == "later");
    CHECK(relation("低温", "最低気温が平年より4~5℃以上低い", "最低気温が平年より4~6℃以上低い") ==
          "later");
    CHECK(relation("風雪|平均風速", "12m/s 雪を伴う", "12m/s") == "sooner");
}

TEST_CASE("only weather that can happen tells two rules apart", "[diff][reach]") {
    const std::string snow = "大雪|降雪の深さ";
    CHECK(relation(snow, "12時間降雪の深さ30cm", "6時間降雪の深さ30cm") == "later");
    CHECK(relation(snow, "12時間降雪の深さ30cm", "6時間降雪の深さ20cm") == "mixed");
    CHECK(relation(snow, "12時間降雪の深さ30cm", "24時間降雪の深さ25cm") == "sooner");
    CHECK(relation("低温", "最低気温2℃以下", "平均気温2℃以下") == "later");
    CHECK(relation("低温", "平均気温が平年より5℃以上低い日が2日以上継続",
                   "平均気温が平年より5℃以上低い日が3日以上継続") == "later");
}

TEST_CASE("zones, seasons, rivers and stations count towards the whole rule", "[diff][reach]") {
    const std::string snow = "24時間降雪の深さ:";
    CHECK(relation("着雪", snow + "20cm以上", snow + "平地10cm以上、山地15cm以上") == "sooner");
    CHECK(relation("着雪", snow + "20cm以上", snow + "平地10cm以上、山地40cm以上") == "mixed");
    CHECK(relation("低温", "最低気温-4℃以下", "沿岸部で最低気温-4℃以下") == "later");
    CHECK(relation("低温", "沿岸部で最低気温-3℃以下", "内陸部で最低気温-6℃以下") == "mixed");
    CHECK(relation("霜", "晩霜期 最低気温2℃以下", "早霜・晩霜期 最低気温2℃以下") == "sooner");
    CHECK(relation("霜", "4月5日以降の晩霜", "3月25日以降の晩霜") == "sooner");
    CHECK(relation("霜", "11月20日までの早霜", "11月10日までの早霜") == "later");
    CHECK(relation("霜", "4月10日~5月15日 最低気温2℃以下", "4月9日~5月15日 最低気温2℃以下") ==
          "sooner");
    CHECK(relation("霜", "4月10日~5月15日 最低気温2℃以下", "4月10日~5月10日 最低気温3℃以下") ==
          "mixed");
    CHECK(relation("洪水|流域雨量指数基準", "甲川流域=16", "甲川流域=16, 乙川流域=9") == "sooner");
    const auto at_cape = [](const std::string& speed) {
        return "*1\n*1 甲岬(アメダス)の観測値は" + speed + "を目安とする。";
    };
    CHECK(relation("強風|平均風速", "12m/s" + at_cape("15m/s"), "10m/s" + at_cape("17m/s")) ==
          "mixed");
}

TEST_CASE("a rule is compared with the criterion that it refers to", "[diff][reach]") {
    const auto rows = [](const std::string& snow, const std::string& temp) {
        return "注意報|大雪|降雪の深さ|12時間降雪の深さ" + snow +
               "\n注意報|着雪|大雪注意報の条件下で気温が" + temp + "~2℃の時";
    };
    CHECK(relation_of_rows(rows("10cm", "-2℃"), rows("10cm", "-3℃")) == "sooner");
    CHECK(relation_of_rows(rows("10cm", "-2℃"), rows("15cm", "-3℃")) == "mixed");
}

TEST_CASE("what the sheets do not settle has no direction", "[diff][reach]") {
    CHECK(relation("霜", "最低気温3℃以下", "桜が5分咲きの頃") == "no rule");
    CHECK(relation("なだれ", "降雪の深さ30cm以上", "24時間降雪の深さ30cm以上") == "unknown");
    CHECK(relation("低温", "冬期:最低気温-4℃以下", "12月~3月:最低気温-4℃以下") == "unknown");
    CHECK(relation("低温", "平地で最低気温-4℃以下", "沿岸部で最低気温-4℃以下") == "unknown");
    CHECK(relation("着雪", "著しい着雪が予想される場合", "気温:-2℃~2℃") == "unknown");
}

TEST_CASE("examples hold, and no weather contradicts a direction", "[diff][reach][property]") {
    std::map<Relation, int> seen;
    for (unsigned seed = 0; seed < 150; ++seed) {
        CAPTURE(seed);
        RuleMaker maker(seed);
        const std::array sheets{maker.sheet(seed), maker.sheet(seed)};
        const Reach reach = reach_of_last_rows(sheets[0], sheets[1]);
        ++seen[reach.relation];
        const std::array examples{reach.only_before, reach.only_after};
        for (std::size_t side = 0; side < 2; ++side) {
            if (const auto& example = examples.at(side)) {
                REQUIRE(last_verdict(sheets.at(side), question_of(*example)) == Verdict::met);
                REQUIRE(last_verdict(sheets.at(1 - side), question_of(*example)) ==
                        Verdict::not_met);
            }
        }
        for (int i = 0; i < 30 && reach.relation != Relation::unknown; ++i) {
            const Question weather = maker.weather();
            const Verdict before = last_verdict(sheets[0], weather);
            if (before != last_verdict(sheets[1], weather)) {
                REQUIRE(examples.at(before == Verdict::met ? 0 : 1).has_value());
            }
        }
    }
    CHECK(std::min({seen[Relation::sooner], seen[Relation::later], seen[Relation::mixed],
                    seen[Relation::equivalent]}) >= 10);
    CHECK(seen[Relation::unknown] <= 5);
}
