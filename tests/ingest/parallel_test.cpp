#include "kijun/ingest/parallel.h"
#include "support/catch.h"

#include <stdexcept>

namespace kijun::test {
namespace {

// The threads' end is a race, so it takes many short runs to meet each of its orders.
TEST_CASE("parallel work is used in order, and always ends", "[import]") {
    int runs_in_order = 0;
    for (int run = 0; run < 3000; ++run) {
        std::vector<std::size_t> used;
        map_in_order(
            3, 2, [](std::size_t index, std::size_t) { return index; },
            [&used](std::size_t result) { used.push_back(result); });
        runs_in_order += used == std::vector<std::size_t>{0, 1, 2} ? 1 : 0;
    }
    CHECK(runs_in_order == 3000);
}

TEST_CASE("a failure of parallel work comes after the results before it", "[import]") {
    const auto make = [](std::size_t index, std::size_t) {
        return index == 5 ? throw std::range_error("fifth") : index;
    };
    std::size_t used = 0;
    CHECK_THROWS_AS(map_in_order(100, 4, make, [&used](std::size_t) { ++used; }), std::range_error);
    CHECK(used == 5);
}

} // namespace
} // namespace kijun::test
