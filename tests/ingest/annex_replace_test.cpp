// The rule of --replace: a file takes the place of the rows with its areas, annex and date, and
// afterwards the database is what a fresh import of the corrected files gives.
#include "kijun/base/strings.h"
#include "kijun/store/statement.h"
#include "support/annexes.h"
#include "support/catch.h"
#include "support/program.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <random>

namespace kijun::test {
namespace {

using Texts = std::vector<std::string>;

Texts confirmed() {
    return {"--replace", "--accept-loss"};
}

Texts annex_views(const Workspace& workspace) {
    Texts all;
    for (const char* rows :
         {"area_code, area_name, annex, as_of, is_latest, row_count FROM annex_revisions",
          "* FROM grid_thresholds", "* FROM landslide_lines WHERE rain_1h = 0",
          "* FROM forecast_rivers", "* FROM surge_thresholds", "mesh, area_code FROM meshes"}) {
        std::ranges::copy(workspace.rows(std::string("SELECT ") + rows), std::back_inserter(all));
    }
    std::ranges::sort(all);
    return all;
}

Texts fresh_views(const Texts& files) {
    const Workspace fresh;
    for (std::size_t i = 0; i < files.size(); ++i) {
        fresh.write(fmt::format("in/{}.csv", i), files[i]);
    }
    const Run run = fresh.run({"import", fresh.path("in"), "--accept-loss"});
    INFO(run.err);
    REQUIRE(run.status == 0);
    return annex_views(fresh);
}

std::string surface_rows(const std::string& area, int first, int count, int value = 17) {
    std::string rows;
    for (int mesh = first; mesh < first + count; ++mesh) {
        rows += fmt::format("{},{},37,26,{},11\n", area, 49370000 + mesh, value);
    }
    return rows;
}

/// The files of three forecast areas, of which the first two share an area.
class Publisher {
public:
    struct File {
        int set = 0;
        Annex annex = Annex::surface;
        int year = 2026;

        auto operator<=>(const File&) const = default;
    };

    explicit Publisher(unsigned seed) : random_(seed) {}

    int below(int limit) { return static_cast<int>(random_() % static_cast<unsigned>(limit)); }

    File any_file() {
        constexpr std::array annexes = {Annex::surface,     Annex::surface_scope, Annex::surface,
                                        Annex::landslide_4, Annex::surface_scope, Annex::rivers,
                                        Annex::surge};
        return {below(3), annexes.at(static_cast<std::size_t>(below(7))), 2026 + below(4) / 3};
    }

    /// Every version has the first row of each area, except that a 1-3 may be silent about one.
    std::string version_of(const File& file) {
        const bool is_scope = file.annex == Annex::surface_scope;
        // Only an annex that has every mesh can be shared out among files.
        const int areas = has_meshes(file.annex) && !is_scope ? 3 : 2;
        std::string rows;
        for (int area = 0; area < areas; ++area) {
            const bool is_dropped = is_scope && area > 0 && below(3) == 0;
            for (int row = 0; row < 3 && !is_dropped; ++row) {
                rows += row == 0 || below(4) > 0 ? row_of(file, area, row) : "";
            }
        }
        return annex_text(file.annex, rows, fmt::format("{}年5月28日", file.year));
    }

    static std::string code_of(int set, int area) {
        return set == 2 ? fmt::format("98{}0100", area + 1)
                        : fmt::format("99{}0100", area == 2 ? 9 : 1 + set * 2 + area);
    }

private:
    std::string row_of(const File& file, int area, int row) {
        const std::string code = code_of(file.set, area);
        const int number = (file.set * 3 + area) * 10 + row;
        const std::string key = fmt::format("{},{}", code, 49370000 + number);
        const int value = 17 + below(5) / 4;
        return file.annex == Annex::surface ? fmt::format("{},37,26,{},11\n", key, value)
               : has_lines(file.annex)      ? line_text(key, {std::to_string(value)}, "9")
               : has_mesh_rows(file.annex)  ? key + "\n"
               : file.annex == Annex::rivers
                   ? fmt::format("{},川{},橋\n", code, number)
                   : fmt::format("{},港{},潮位,3,1.{}\n", code, number, value);
    }

    std::mt19937 random_;
};

} // namespace

TEST_CASE("imports, replacements and removals in any order equal a fresh import",
          "[annex][replace]") {
    Publisher publisher(GENERATE(1U, 2U, 3U));
    const Workspace workspace;
    REQUIRE(workspace.import_text(soil_text("湾岸,見本町,49370011,108,142\n")).status == 0);
    std::map<Publisher::File, std::string> in_force;
    for (int step = 0; step < 45; ++step) {
        const Publisher::File file = publisher.any_file();
        INFO("step " << step << ": " << annex_name(file.annex) << " of set " << file.set);
        if (in_force.contains(file) && publisher.below(5) == 0) {
            for (int each = 0; each < 9; ++each) {
                workspace.run({"remove", Publisher::code_of(each / 3, each % 3), "--annex",
                               std::string(to_string(file.annex)), "--as-of",
                               fmt::format("{}-05-28", file.year), "--yes"});
                in_force.erase({each / 3, file.annex, file.year});
            }
        } else {
            const bool replace = in_force.contains(file) || publisher.below(2) == 0;
            const Run run = workspace.import_text(in_force[file] = publisher.version_of(file),
                                                  replace ? confirmed() : Texts{"--accept-loss"});
            INFO(run.err);
            REQUIRE(run.status == 0);
        }
        if (step % 5 == 4) {
            REQUIRE(workspace.run({"reparse"}).status == 0);
            Texts files = {soil_text("湾岸,見本町,49370011,108,142\n")};
            for (const auto& entry : in_force) {
                files.insert(files.begin() + publisher.below(static_cast<int>(files.size())),
                             entry.second);
            }
            REQUIRE(annex_views(workspace) == fresh_views(files));
        }
    }
    CHECK_THAT(workspace.run({"check"}).out, has("integrity ok"));
}

TEST_CASE("a corrected 1-3 takes レベル4 from the areas that it drops", "[annex][replace]") {
    const std::string values =
        annex_text(Annex::surface, surface_rows("9930100", 0, 2) + surface_rows("9930200", 10, 2));
    const std::string first = annex_text(Annex::surface_scope, "9930100,49370000\n");
    const char* rows = GENERATE("9930100,49370001\n", "9930200,49370010\n", "");
    const std::string corrected = annex_text(Annex::surface_scope, rows);
    const Workspace workspace;
    REQUIRE(workspace.import_text(values).status == 0);
    REQUIRE(workspace.import_text(first).status == 0);
    REQUIRE(workspace.import_text(corrected, confirmed()).status == 0);
    CHECK(annex_views(workspace) == fresh_views({values, corrected}));
    CHECK(
        join(workspace.rows("SELECT area_code || ',' || mesh FROM grid_thresholds WHERE level = 4"),
             "") == trim(rows));
    CHECK(workspace.rows("SELECT count(*) FROM annex_revisions WHERE annex = '1-3'") == Texts{"2"});
}

TEST_CASE("a correction of one town leaves the others", "[annex][replace]") {
    const Workspace workspace;
    const std::string other = surface_rows("9930200", 10, 2);
    const std::string town = surface_rows("9930100", 0, 2, 16);
    REQUIRE(workspace.import_text(annex_text(Annex::surface, surface_rows("9930100", 0, 2) + other))
                .status == 0);
    CHECK_THAT(workspace.import_text(annex_text(Annex::surface, town)).err, has("--replace"));
    REQUIRE(workspace.import_text(annex_text(Annex::surface, town), {"--replace"}).status == 0);
    CHECK(annex_views(workspace) == fresh_views({annex_text(Annex::surface, town + other)}));
}

TEST_CASE("other rows of a list are a correction, and never more of it", "[annex][replace]") {
    const Workspace workspace;
    const std::string corrected = annex_text(Annex::surge, "9930100,乙港,潮位,3,2\n");
    REQUIRE(workspace.import_text(annex_text(Annex::surge, "9930100,甲港,潮位,3,2\n")).status == 0);
    CHECK_THAT(workspace.import_text(corrected).err, has("conflicts"));
    REQUIRE(workspace.import_text(corrected, confirmed()).status == 0);
    CHECK(annex_views(workspace) == fresh_views({corrected}));
}

TEST_CASE("two files that have only some meshes of an area in common are refused",
          "[annex][replace]") {
    const auto file = [](int first) {
        return annex_text(Annex::surface,
                          surface_rows("9930100", first, 9) + surface_rows("9930100", 50, 1));
    };
    const Workspace workspace;
    const Run run = workspace.run({"import", workspace.write("a", file(0)),
                                   workspace.write("b", file(20)), "--replace", "--accept-loss"});
    CHECK(run.status == 1);
    CHECK_THAT(run.err, has("import only one of the two"));
}

TEST_CASE("replacing one of two files that share an area leaves the other", "[annex][replace]") {
    const std::string west = annex_text(Annex::surface, surface_rows("9930100", 0, 34));
    const std::string east = annex_text(Annex::surface, surface_rows("9930100", 40, 8));
    const int rows = GENERATE(8, 6);
    const std::string corrected = annex_text(Annex::surface, surface_rows("9930100", 40, rows, 16));
    const Workspace workspace;
    REQUIRE(
        workspace.run({"import", workspace.write("a", west), workspace.write("b", east)}).status ==
        0);
    CHECK(workspace.import_text(corrected, {"--replace"}).status == (rows == 8 ? 0 : 1));
    REQUIRE(workspace.import_text(corrected, confirmed()).status == 0);
    CHECK(annex_views(workspace) == fresh_views({west, corrected}));
}

TEST_CASE("one file replaces the two that it was merged from", "[annex][replace]") {
    const Workspace workspace;
    for (const char* area : {"9930100", "9930200"}) {
        REQUIRE(
            workspace.import_text(annex_text(Annex::surface, surface_rows(area, 0, 5))).status ==
            0);
    }
    const std::string merged =
        annex_text(Annex::surface, surface_rows("9930100", 0, 4) + surface_rows("9930200", 0, 4));
    REQUIRE(workspace.import_text(merged, confirmed()).status == 0);
    CHECK(annex_views(workspace) == fresh_views({merged}));
}

} // namespace kijun::test
