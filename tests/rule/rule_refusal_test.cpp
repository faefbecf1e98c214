#include "rule/wordings.h"

#include "kijun/base/strings.h"
#include "support/catch.h"

using namespace kijun;
using namespace kijun::test;

namespace {

/// `marked` has a ▶ where reading must stop.
void check_refused(std::string_view row, std::string_view marked) {
    const std::string text = replace_all(marked, "▶", "");
    const ParsedRule rule = parse_in_row(row, text);
    INFO(meaning_of(row, text));
    CHECK_FALSE(rule.condition);
    CHECK_FALSE(rule.cause.empty());
    CHECK(normalize(text).insert(rule.offset, "▶") == marked);
}

} // namespace

TEST_CASE("text that is no rule is refused", "[rule]") {
    check_refused("暴風/平均風速", "▶");
    check_refused("暴風/平均風速", "陸上▶");
    check_refused("大雪/降雪の深さ", "標高500m以上▶");
    check_refused("暴風/平均風速", "平均風速▶");
    check_refused("霜", "晩霜期▶");
    check_refused("雷", "▶竜巻により被害が予想される場合");
    check_refused("雷", "▶落雷等により被害");
    check_refused("高潮", "別紙4の基準値に到達すること▶");
}

TEST_CASE("a value must fit its quantity", "[rule]") {
    check_refused("暴風/平均風速", "▶20cm");
    check_refused("暴風/平均風速", "▶20");
    check_refused("暴風/平均風速", "▶200m/s");
    check_refused("暴風/平均風速", "▶-20m/s");
    check_refused("大雨/表面雨量指数基準", "▶14mm");
    check_refused("大雨/雨量基準", "▶50mm");
    check_refused("乾燥", "最小湿度▶140%");
    check_refused("乾燥", "▶40%");
    check_refused("着雪", "気温▶2℃");
    check_refused("着雪", "湿度▶90%");
    check_refused("着雪", "気温▶2℃~1℃");
    check_refused("着雪", "気温▶氷点下2~1℃");
    check_refused("低温", "最低気温▶-4~5℃以下");
    check_refused("低温", "最低気温▶3℃くらい");
    check_refused("低温", "気温が▶平年より3℃以上低い");
    check_refused("低温", "平均気温が▶平年より3℃以下低い");
    check_refused("低温", "平均気温が平年より3℃以上▶");
    check_refused("大雪", "▶120時間降雪の深さ20cm");
    check_refused("濃霧/視程", "▶100 500m");
    check_refused("霜", "▶13月 最低気温3℃以下");
    check_refused("霜", "4月▶31日~5月10日 最低気温3℃以下");
    check_refused("低温", "▶11月以降 最低気温-3℃以下");
}

TEST_CASE("negations, exceptions and unknown words are never passed over", "[rule]") {
    check_refused("暴風雪/平均風速", "20m/s ▶雪を伴わない");
    check_refused("霜", "最低気温3℃以下▶ではない場合");
    check_refused("霜", "▶夜間の最低気温3℃以下");
    check_refused("霜", "▶路面の最低気温3℃以下");
    check_refused("低温", "▶最高気温や最低気温が平年より5℃以上低い");
    check_refused("霜", "▶昨晩の最低気温3℃以下");
    check_refused("霜", "最低気温が▶上限3℃以下");
    check_refused("霜", "最低気温が▶見本3℃以下");
    check_refused("霜", "気温が▶朝方3℃以下、夕方5℃以下");
    check_refused("霜", "▶夜間平地で最低気温3℃以下");
    check_refused("霜", "▶非対象地域で最低気温3℃以下");
    check_refused("霜", "冬期▶を除く 最低気温3℃以下");
    check_refused("霜", "最低気温3℃以下▶(晴天時に限る)");
    check_refused("霜", "最低気温3℃以下(ただし▶冬期は0℃以下)");
    check_refused("霜", "最低気温3℃以下(ただし▶最低気温が0℃以下)");
    check_refused("暴風/平均風速", "▶最大瞬間風速30m/s");
    check_refused("なだれ", "積雪50cm以上あり▶弱い降雨");
    check_refused("洪水/流域雨量指数基準", "甲川流域=16, ただし▶乙川流域=13");
}

TEST_CASE("what has two readings is refused", "[rule]") {
    check_refused("暴風/平均風速", "20m/s ▶25m/s");
    check_refused("暴風/平均風速", "20m/s ▶海上 25m/s");
    check_refused("暴風/平均風速", "陸上 20m/s ▶陸上 25m/s");
    check_refused("着雪", "気温2℃以上で▶-2℃以下");
    check_refused("大雨/雨量基準", "R1=40, ▶R3=70");
    check_refused("乾燥", "最小湿度30%以下▶や風速10m/s以上");
    check_refused("なだれ", "降雪の深さ30cm以上及び▶最高気温10℃以上");
    check_refused("なだれ", "降雪の深さ30cm以上 ▶積雪50cm以上で日平均気温5℃以上");
    check_refused("なだれ", "積雪50cm以上の場合、▶最高気温10℃以上のとき");
    check_refused("乾燥", "最小湿度30%で実効湿度60%▶又は風速10m/s以上");
    check_refused("乾燥", "最小湿度30%▶又は実効湿度60%で風速10m/s以上");
    check_refused("低温", "▶最高・最低気温が平年より4℃以上低い");
    check_refused("低温", "最高気温20℃以下又は▶最低気温15℃以下の日が2日続く");
    check_refused("低温", "最高気温20℃以下で▶最低気温15℃以下の日が2日続く");
    check_refused("低温", "夏期:平均気温が平年より5℃以上低い 冬期:▶-7℃以下");
    check_refused("着雪", "▶平地 降雪の深さ20cm以上 山地 40cm以上 気温2℃以下");
    check_refused("なだれ", "▶山地の積雪60cm以上、平地の最高気温8℃以上");
    check_refused("大雪/降雪の深さ", "20cm (山地) ▶30cm");
}

TEST_CASE("a plan's wording is refused where it could mean something else", "[rule]") {
    check_refused("暴風/平均風速", "▶3m");
    check_refused("暴風", "平均風速20m/s▶(瞬間30m/s)");
    check_refused("暴風", "▶その他の地域 20m/s");
    check_refused("大雪", "▶夜間の大雪で被害が出る場合。具体的には12時間に20cm");
    check_refused("大雨", "総雨量100mm以上で1時間雨量40mm、▶3時間雨量70mm");
    check_refused("なだれ", "▶屋根の雪が落ちて被害が出る。最高気温10℃以上");
    check_refused("なだれ", "▶50cm以上の雪があり気温5℃以上");
    check_refused("大雨", "平地 表面雨量指数10 ▶土壌雨量指数100");
    check_refused("洪水", "1時間雨量40mm ▶甲川流域=9");
    check_refused("大雨", "▶(土砂災害)表面雨量指数14");
    check_refused("大雨", "土壌雨量指数130 ▶土壌雨量指数140");
    check_refused("融雪", "融雪により被害が予想される場合 ▶日平均気温5℃以上の場合");
}

TEST_CASE("prose is not passed over where it may hold a condition", "[rule]") {
    const Wording hiding[] = {
        {"強風", "冬型の気圧配置により平均風速14m/s以上"},
        {"大雨", "土壌雨量指数90以上で、かなりの降雨による被害が予想される場合"},
        {"強風", "平均風速14m/s以上で、海上で被害が予想される場合"},
        {"強風", "南寄りの風により、平均風速14m/s以上"},
        {"強風", "平均風速14m/s以上のとき、見本地区に対して発表します。"},
        {"強風", "平均風速14m/s以上のときは発表を見送る。"},
        {"強風", "平均風速14m/s以上のときに発表されていましたが、今は違います。"},
        {"強風", "14m/s以上の突風により被害が予想される場合"},
        {"濃霧", "視程100m以下となり、又は船が欠航するおそれがある場合"},
        {"濃霧", "視程100m以下の場合で、路面が凍っているときに発表する。"},
        {"大雪", "12時間降雪の深さ30cm以上のときは、警報に切り替えて発表します。"},
        {"大雪", "12時間降雪の深さ30cm以上。大雪注意報のあとに出る。"},
        {"大雨", "土壌雨量指数110以上で注意報が出て、さらに雨が続き災害のおそれがある場合"},
        {"低温", "夏期:最低気温15℃以下 冬期:最低気温-7℃以下で、蛇口が凍る被害が出るとき"},
    };
    for (const Wording& wording : hiding) {
        INFO(wording.text);
        CHECK_THAT(meaning_of(wording.row, wording.text), Catch::Matchers::StartsWith("refused"));
    }
}

TEST_CASE("an exception or a tag needs one value that it is about", "[rule]") {
    check_refused("乾燥", "最小湿度30%で実効湿度60%のとき。ただし、▶見本峠では40%とする。");
    check_refused("強風", "12m/s▶(15m/s)以上");
    check_refused("低温", "最低気温が氷点下7度▶(沿岸部は同4度)以下");
    check_refused("低温", "最低気温が氷点下7度(沿岸部は▶4度)以下");
    check_refused("洪水", "甲川流域=20、乙川流域=10かつ▶表面雨量指数7以上");
    check_refused("波浪", "有義波高▶3m以上(10分間平均)");
    check_refused("高潮", "潮位1.8m▶(DL上3.1m)");
    check_refused("洪水", "甲川流域で表面雨量指数7、▶流域雨量指数16");
    check_refused("乾燥", "次の条件をともに満たす場合 最小湿度30%又は実効湿度60%▶");
}

TEST_CASE("a term's definition changes nothing", "[rule]") {
    CHECK(meaning_of("大雨", "土壌雨量指数(土にしみこんだ雨の量を示す値)が125以上") ==
          "soil_water_index >= 125");
    CHECK_FALSE(
        parse_in_row("大雨", "土壌雨量指数(暫定として引き下げている値)が125以上").condition);
}

TEST_CASE("a kanji numeral or a triangle is refused unless its value is certain", "[rule]") {
    for (const char* text :
         {"二十メートルほど", "数十メートル", "十数メートル", "二、三メートル", "十二・五メートル",
          "二三十メートル", "二〇メートル", "一〇五メートル", "2十メートル",
          "二十メートル五メートル", "平均風速△20m/s", "毎秒二十メートルで被害が出る。海上25m/s"}) {
        INFO(text);
        CHECK_FALSE(parse_in_row("暴風/平均風速", text).condition.has_value());
    }
}

TEST_CASE("the refusal of an unnamed temperature says what is missing", "[rule]") {
    const ParsedRule rule = parse_in_row("低温", "-6℃以下");
    CHECK(contains(rule.cause.english(), "which temperature"));
    CHECK(contains(rule.cause.in(Language::japanese), "どの気温"));
}

TEST_CASE("a list that is cut off or out of order is refused", "[rule]") {
    check_refused("なだれ", "①降雪の深さ30cm以上▶");
    check_refused("なだれ", "①降雪の深さ30cm以上 ▶③積雪50cm以上");
    check_refused("なだれ", "▶②積雪50cm以上");
    check_refused("なだれ", "①降雪の深さ30cm以上 ②▶");
    check_refused("なだれ", "積雪50cm以上あり次のいずれか▶");
    check_refused("洪水/複合基準", "甲川流域=(8, 12.3▶");
    check_refused("洪水/流域雨量指数基準", "甲川流域=16,▶");
}

TEST_CASE("length and depth are bounded", "[rule]") {
    const auto repeated = [](std::string_view part, int count) {
        std::string text;
        for (int i = 0; i < count; ++i) {
            text += part;
        }
        return text;
    };
    CHECK(meaning_of("なだれ", repeated("表層なだれ:", 500) + "積雪50cm以上") ==
          "refused: the rule is nested too deeply");
    CHECK(meaning_of("なだれ", repeated("①", 3000)) == "refused: the rule is nested too deeply");
    CHECK(meaning_of("なだれ", repeated("かなりの降雨又は", 500)) ==
          "refused: the sentence has too many conditions");
    CHECK(meaning_of("洪水", repeated("甲川流域=1,", 2000)) ==
          "refused: the rule is longer than 16384 bytes");
    const ParsedRule rivers = parse_in_row("洪水", repeated("甲川流域=1,", 300) + "乙川流域=2");
    REQUIRE(rivers.condition);
    CHECK(rivers.condition->children.size() == 301);
}
