#include "kijun/model/sheet/sameness.h"

#include "support/catch.h"

using namespace kijun;

namespace {

Condition at_least(const std::string& quantity, double value) {
    return {Comparison{quantity, Op::at_least, value}};
}

} // namespace

TEST_CASE("spacing and the spelling of units and signs are no difference", "[sameness]") {
    CHECK(wording_key("(1) 最低気温 氷点下4度、風速 10m/秒。") ==
          wording_key("①最低気温-4℃,風速10m/s"));
    CHECK(wording_key("最低気温-4℃") != wording_key("最低気温4℃"));
    CHECK(wording_key("1.5m") != wording_key("15m"));
    CHECK(wording_key("1.05m") != wording_key("15m"));
    CHECK(wording_key("甲川=13.0, 乙川=10.0") == wording_key("甲川=13, 乙川=10"));
}

TEST_CASE("the order and nesting of parts are no difference in meaning", "[sameness]") {
    const Condition a = at_least("snow_depth", 50);
    const Condition b = at_least("max_temp", 10);
    const Condition c = at_least("rain_24h", 20);
    const std::string all = meaning_key({AllOf{}, {a, b, c}});
    CHECK(all == meaning_key({AllOf{}, {c, {AllOf{}, {b, a}}}}));
    CHECK(all != meaning_key({AllOf{}, {c, {AnyOf{}, {b, a}}}}));
    CHECK(all != meaning_key({AnyOf{}, {a, b, c}}));
    CHECK(meaning_key(a) != meaning_key(at_least("snow_depth", 50.1)));
}
