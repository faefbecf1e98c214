#include "rule/wordings.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/model/rule/judgement.h"
#include "kijun/model/rule/quantity.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/rule/tokens/vocabulary.h"
#include "support/catch.h"
#include "support/files.h"

using namespace kijun;
using namespace kijun::test;

namespace {

Condition parsed(std::string_view row, std::string_view text) {
    const ParsedRule rule = parse_in_row(row, text);
    INFO(text << ": " << rule.cause.english());
    REQUIRE(rule.condition);
    return *rule.condition;
}

std::vector<Period> periods_of(const std::string& season) {
    const Condition condition = parsed("霜", season + " 最低気温3℃以下");
    REQUIRE(condition.as<InSeason>());
    return condition.as<InSeason>()->periods;
}

std::vector<Period> dated(MonthDay from, MonthDay to) {
    return {{"", from, to}};
}

} // namespace

TEST_CASE("each wording has its meaning", "[rule]") {
    for (const Wording& wording : wordings) {
        INFO(wording.text);
        CHECK(meaning_of(wording.row, wording.text) == wording.meaning);
    }
}

TEST_CASE("seasons become days of the calendar", "[rule]") {
    CHECK(periods_of("11月~4月") == dated({11, 1}, {4, 30}));
    CHECK(periods_of("12月から翌年2月まで") == dated({12, 1}, {2, 29}));
    CHECK(periods_of("5~9月") == dated({5, 1}, {9, 30}));
    CHECK(periods_of("4月中旬~5月下旬") == dated({4, 11}, {5, 31}));
    CHECK(periods_of("4月上旬~中旬") == dated({4, 1}, {4, 20}));
    CHECK(periods_of("3月20日~4月末") == dated({3, 20}, {4, 30}));
    CHECK(periods_of("通年") == dated({1, 1}, {12, 31}));
    CHECK(periods_of("遅霜期") == std::vector<Period>{{"晩霜期", {}, {}}});
    CHECK(periods_of("冬季(12月~2月)") == std::vector<Period>{{"冬期", {{12, 1}}, {{2, 29}}}});
    CHECK(periods_of("4月下旬以降") == std::vector<Period>{{"晩霜期", {{4, 21}}, {}}});
    CHECK(periods_of("11月25日までの早霜 3月5日からの遅霜") ==
          std::vector<Period>{{"早霜期", {}, {{11, 25}}}, {"晩霜期", {{3, 5}}, {}}});
}

TEST_CASE("a terrain belongs to every region listed before it", "[rule]") {
    const Condition condition = parsed("低温", "甲通り、乙北部 の平地:最低気温-7℃以下");
    REQUIRE(condition.as<InZone>());
    CHECK(*condition.as<InZone>() ==
          InZone{"甲通り、乙北部の平地", {"甲通りの平地", "乙北部の平地"}});
}

TEST_CASE("the rest of the area is what the zones before it leave", "[rule]") {
    const Condition condition = parsed("大雪", "山地 12時間降雪の深さ30cm その他の地域 15cm");
    CHECK(*condition.children.at(1).as<InZone>() == InZone{"その他の地域", {"山地以外"}});
}

TEST_CASE("the damage feared beside a value is no part of its essence", "[rule]") {
    const auto essence = [](std::string_view row, std::string_view text) {
        return describe(essence_of(parsed(row, text)));
    };
    CHECK(essence("暴風", "平均風速22m/s以上で、重大な災害が起こるおそれがある場合") ==
          "wind_speed >= 22 m/s");
    CHECK(essence("雷", "落雷により災害が発生するおそれがあるとき") == "judged lightning_damage");
}

TEST_CASE("each node keeps its own words", "[rule]") {
    const Condition whole = parsed("なだれ", "積雪 45cm以上あり 最高気温7℃以上 又は かなりの降雨");
    CHECK(whole.words == "積雪 45cm以上あり 最高気温7℃以上 又は かなりの降雨");
    REQUIRE(whole.children.size() == 2);
    CHECK(whole.children[0].words == "積雪 45cm以上");
    CHECK(whole.children[1].words == "最高気温7℃以上 又は かなりの降雨");
    CHECK(whole.children[1].children.at(1).words == "かなりの降雨");
}

TEST_CASE("digits that a space parts are no number", "[rule]") {
    CHECK_FALSE(parse_in_row("波浪", "1 6.0m").condition);
    CHECK_FALSE(parse_in_row("波浪", "6. 0m").condition);
    CHECK_FALSE(parse_in_row("大雪", "12時間降雪の深さ2 5cm").condition);
    CHECK(parse_in_row("大雪", "12 時間降雪の深さ 25 cm").condition);
}

TEST_CASE("the vocabulary names only what the model knows", "[rule]") {
    using grammar::Kind;
    for (const grammar::Word& word : grammar::words()) {
        INFO(word.spellings);
        if (word.kind == Kind::quantity || word.kind == Kind::symbol || word.kind == Kind::flag) {
            CHECK(find_quantity(word.meaning));
        } else if (word.kind == Kind::judgement || word.kind == Kind::warming ||
                   word.kind == Kind::storm_effect || word.kind == Kind::vague_time) {
            CHECK(find_judgement(word.meaning));
        }
        CHECK(normalize(word.spellings) == word.spellings);
    }
    for (const grammar::Word& word : grammar::harm_words()) {
        CHECK((word.kind != Kind::cause || find_judgement(word.meaning) != nullptr));
        CHECK(normalize(word.spellings) == word.spellings);
    }
    for (const Wording& wording : wordings) {
        walk(parsed(wording.row, wording.text), [](const Condition& node, const Scope&) {
            if (const auto* judgement = node.as<Judgement>()) {
                CHECK(find_judgement(judgement->name));
            } else if (const auto* lasting = node.as<Lasting>()) {
                CHECK((lasting->count || find_judgement(lasting->judgement) != nullptr));
            }
        });
    }
}

TEST_CASE("other towns' wordings give their thresholds", "[rule][real]") {
    SKIP_WITHOUT_SHARED();
    const std::string table = read_file(shared_path("expected/wordings.tsv"));
    const std::vector<std::string_view> lines = split(table, "\n");
    REQUIRE(lines.size() > 2);
    for (std::size_t i = 1; i < lines.size() && !lines[i].empty(); ++i) {
        const std::vector<std::string_view> fields = split(lines[i], "\t");
        std::vector<std::string> found;
        walk(parsed(fields.at(0), fields.at(1)), [&found](const Condition& node, const Scope&) {
            if (const auto* each = node.as<Comparison>()) {
                found.push_back(each->quantity + std::string(to_string(each->op)) +
                                format_number(each->value));
            }
        });
        CHECK(join(found, " ") == fields.at(2));
    }
}
