#include "kijun/model/annex/landslide_line.h"

#include "support/catch.h"

namespace kijun::test {

TEST_CASE("a line is read at whole millimetres, and at 150 mm beyond that", "[annex][line]") {
    LineValues values;
    for (std::size_t rain = 0; rain < line_points; ++rain) {
        values[rain] = 300 - static_cast<double>(rain);
    }
    values[70].reset();
    const LandslideLine line = pack_line(values);
    CHECK(line.values() == values);
    CHECK(line.at(0) == 300);
    CHECK(line.at(12.9) == 288);
    CHECK(line.at(70.5) == std::nullopt);
    CHECK(line.at(71) == 229);
    CHECK(line.at(400) == 150);
    CHECK(line.points.starts_with("300299298"));
}

TEST_CASE("a line keeps only the points where it falls", "[annex][line]") {
    ScaledLine values{};
    std::fill_n(values.begin(), 121, 98);
    std::fill_n(values.begin(), 12, 100);
    std::fill_n(values.begin(), 11, 101);
    const LandslideLine line = pack_line(values);
    CHECK(line.points == "101100 98");
    CHECK(line.at(0) == 101);
    CHECK(line.at(120.9) == 98);
    CHECK(line.at(121) == 0);
    CHECK(line.at(400) == 0);
    CHECK(pack_line(ScaledLine{}).at(0) == 0);
}

TEST_CASE("equal values pack equally, however many decimals they came with", "[annex][line]") {
    ScaledLine whole{};
    ScaledLine tenths{};
    whole.fill(12);
    tenths.fill(120);
    CHECK(pack_line(whole) == pack_line(tenths, 10));
    CHECK(pack_line(whole) != pack_line(tenths));
    whole.fill(-1);
    CHECK(pack_line(whole, 100) == LandslideLine());
}

} // namespace kijun::test
