#include "kijun/model/annex/mesh.h"

#include "support/catch.h"

#include <algorithm>

namespace kijun::test {

TEST_CASE("a mesh code has the bounds that JIS X 0410 gives it", "[annex][mesh]") {
    // 53 is 35°20', 39 is 139°; 4 and 6 add 20' and 45'; 1 and 1 add 30" and 45".
    const MeshBounds bounds = bounds_of({53394611});
    CHECK(bounds.south == Approx(35.675).margin(1e-9));
    CHECK(bounds.west == Approx(139.7625).margin(1e-9));
    CHECK(bounds.north == Approx(35.675 + 30 / 3600.0).margin(1e-9));
    CHECK(bounds.east == Approx(139.775).margin(1e-9));
    CHECK(mesh_at(35.681, 139.767) == Mesh{53394611});
}

TEST_CASE("a cell holds its own south-west corner", "[annex][mesh]") {
    for (int step = 0; step < 2500; ++step) {
        const Mesh mesh = mesh_in(2900 + step, 1800 + step).value();
        const MeshBounds bounds = bounds_of(mesh);
        REQUIRE(is_valid(mesh));
        REQUIRE(mesh_at(bounds.south, bounds.west) == mesh);
        REQUIRE(mesh_at(bounds.north - 1e-7, bounds.east - 1e-7) == mesh);
    }
    CHECK_FALSE(mesh_at(139.767, 35.681));
    CHECK_FALSE(mesh_at(51.5, -0.1));
    CHECK_FALSE(mesh_at(1e300, 139));
}

TEST_CASE("neighbours cross the borders of the larger meshes", "[annex][mesh]") {
    std::vector<Mesh> cells = neighbours({53397799});
    std::ranges::sort(cells);
    CHECK(cells == std::vector<Mesh>{{53397788},
                                     {53397789},
                                     {53397798},
                                     {53407080},
                                     {53407090},
                                     {54390708},
                                     {54390709},
                                     {54400000}});
}

TEST_CASE("only eight digits of the right shape are a mesh code", "[annex][mesh]") {
    CHECK(parse_mesh("５３３９-46-11") == Mesh{53394611});
    for (const char* text :
         {"5339461", "533946111", "53398611", "53394811", "03394611", "5339461x", ""}) {
        CHECK_FALSE(parse_mesh(text));
    }
}

} // namespace kijun::test
