#include "kijun/store/annex/annex_writer.h"

#include "kijun/store/derived_tables.h"
#include "kijun/store/integrity.h"
#include "kijun/store/statement.h"
#include "support/catch.h"
#include "support/files.h"

#include <algorithm>
#include <map>
#include <random>
#include <set>

namespace kijun::test {
namespace {

const std::string area = "9930100";

class Maker {
public:
    explicit Maker(unsigned seed) : random_(seed) {}

    std::int64_t below(std::int64_t limit) {
        return static_cast<std::int64_t>(random_() % static_cast<std::uint64_t>(limit));
    }

    /// Stretches of every kind: flat, gentle, rising, wild and missing.
    LineValues line() {
        const std::int64_t scale = below(4) > 0 ? 1 : below(2) > 0 ? 10 : finest_scale;
        LineValues values;
        std::int64_t level = 200 + below(300);
        for (std::size_t rain = 0; rain < line_points;) {
            const std::int64_t kind = below(8);
            for (auto left = 1 + below(kind < 2 ? 80 : 20); left > 0 && rain < line_points;
                 --left, ++rain) {
                level = kind < 2    ? level
                        : kind < 5  ? level - below(kind + 1)
                        : kind == 5 ? level + 5 - below(18)
                        : kind == 6 ? level + 1 - below(7)
                                    : below(1'000'000'000 * scale) >> below(40);
                level = std::clamp<std::int64_t>(level, 0, 1'000'000'000 * scale - 1);
                if (kind != 0) {
                    values[rain] = static_cast<double>(level) / static_cast<double>(scale);
                }
            }
        }
        if (below(2) == 0) {
            std::fill(values.begin() + below(line_points), values.end(), 0);
        }
        return values;
    }

    /// Mostly the same rows at every date.
    AnnexData revision(Annex annex, Date date) {
        AnnexData data{area, annex, date};
        const std::int64_t odds = below(4) == 0 ? 2 : 12;
        for (int cell = 0; cell < 10; ++cell) {
            if (below(odds) == 0) {
                continue;
            }
            const double value = 100 + cell % 7 + (below(odds) == 0 ? 20 : 0);
            if (has_lines(annex)) {
                data.lines.push_back({{49370000 + cell}, pack_line(LineValues{value, 50})});
                continue;
            }
            MeshRow& row =
                data.mesh_rows.emplace_back(MeshRow{{49370000 + cell / 2}, 89010001 + cell % 2});
            if (annex == Annex::runoff) {
                row.river_name = cell % 2 == 0 ? "甲川" : "";
                row.values = {value / 10, 9.9, std::nullopt, 0, 1.1, value + 0.25};
            }
        }
        return data;
    }

private:
    std::mt19937_64 random_;
};

std::int64_t count_of(const Database& database, const std::string& from) {
    return Statement(database, "SELECT count(*) FROM " + from).find().value();
}

void check_views(const Database& database, Date date) {
    using Found = std::multiset<std::tuple<int, std::string, std::string, double>>;
    const AreaAnnexes annexes = AnnexLoader(database).load(area, date);
    Found expected;
    for (const auto& [row, column, value, normal] : grid_thresholds(annexes, Annex::runoff)) {
        expected.emplace(
            row->mesh.code, river_code_text(row->river_code) + row->river_name,
            std::string(column->warning).append(column->element).append(column->quantity), value);
    }
    if (const AnnexData* data = annexes.find(Annex::landslide_4)) {
        for (const LineRow& row : data->lines) {
            expected.emplace(row.mesh.code, "", "", row.line.at(0).value());
        }
    }
    Statement select(database, R"(
        SELECT mesh, river_code || coalesce(river_name, ''), warning || element || quantity, value
        FROM grid_thresholds
        WHERE as_of = (SELECT max(as_of) FROM annex_revisions WHERE as_of <= ?1 AND annex < '2')
        UNION ALL
        SELECT mesh, '', '', soil_water_index FROM landslide_lines WHERE rain_1h = 0
        AND as_of = (SELECT max(as_of) FROM annex_revisions WHERE as_of <= ?1 AND annex > '2'))");
    Found found;
    for (select.with(date); select.next();) {
        found.emplace(select.integer(0), select.text(1), select.text(2), select.real(3));
    }
    REQUIRE(found == expected);
}

} // namespace

TEST_CASE("any line comes back exactly, in C++ and through the view", "[annex][store]") {
    Maker maker(1);
    AnnexData data{area, Annex::landslide_5, {2026, 5, 28}};
    std::map<int, LineValues> lines;
    for (int cell = 0; cell < 400; ++cell) {
        const Mesh mesh{49370000 + cell};
        const LineValues& values = lines[mesh.code] = maker.line();
        const LandslideLine& line = data.lines.emplace_back(LineRow{mesh, pack_line(values)}).line;
        REQUIRE(line.values() == values);
        const auto rain = static_cast<std::size_t>(maker.below(line_points));
        REQUIRE(line.at(static_cast<double>(rain)) == values[rain]);
    }

    const Scratch scratch;
    Transaction transaction(scratch.path("a.db"));
    const Database& database = transaction.database();
    AnnexWriter(database).store(data);
    CHECK(AnnexLoader(database).load(area, data.as_of).annexes == std::vector{data});
    update_derived_tables(database);
    std::map<int, LineValues> found;
    Statement select(database, "SELECT mesh, rain_1h, soil_water_index FROM landslide_lines");
    while (select.next()) {
        found[select.integer(0)].at(static_cast<std::size_t>(select.id(1))) = select.real(2);
    }
    std::erase_if(lines, [](const auto& entry) { return entry.second == LineValues(); });
    CHECK(found == lines);
}

TEST_CASE("revisions come and go in any order, and the others stay as they were",
          "[annex][store]") {
    Maker maker(2);
    const Scratch scratch;
    Transaction transaction(scratch.path("a.db"));
    const Database& database = transaction.database();
    AnnexLoader loader(database);
    std::map<std::pair<Annex, Date>, AnnexData> stored;
    for (int step = 0; step < 150; ++step) {
        constexpr std::array annexes = {Annex::runoff, Annex::runoff_scope, Annex::landslide_4};
        const Annex annex = annexes.at(static_cast<std::size_t>(maker.below(3)));
        const Date date{2026, 1 + static_cast<int>(maker.below(6)), 1};
        if (stored.erase({annex, date}) > 0) {
            remove_annex_revisions(database, {loader.revision_at(area, annex, date).value()});
        } else {
            AnnexWriter(database).store(stored[{annex, date}] = maker.revision(annex, date));
        }
        const std::vector<AnnexRevision> revisions = loader.revisions(area);
        REQUIRE(revisions.size() == stored.size());
        for (const AnnexRevision& revision : revisions) {
            REQUIRE(loader.load(revision) == stored.at({revision.annex, revision.as_of}));
        }
        update_derived_tables(database);
        check_views(database, date);
        REQUIRE(damage_of(database).empty());
        REQUIRE(count_of(database, "meshes") ==
                count_of(database,
                         "(SELECT mesh FROM _mesh_value UNION SELECT mesh FROM _mesh_line "
                         "UNION SELECT mesh FROM _mesh_scope)"));
    }

    remove_annex_revisions(database, loader.revisions(area));
    for (const char* table : {"_annex_revision", "_annex_key", "_mesh_value", "_mesh_scope",
                              "_mesh_line", "_line", "_area_mesh"}) {
        CHECK(count_of(database, table) == 0);
    }
}

TEST_CASE("a revision's equal lines are stored once, and a lost row is damage", "[annex][store]") {
    const Scratch scratch;
    Transaction transaction(scratch.path("a.db"));
    const Database& database = transaction.database();
    AnnexData data{area, Annex::landslide_2, {2027, 5, 28}};
    for (int cell = 0; cell < 50; ++cell) {
        data.lines.push_back({{49370000 + cell}, pack_line(LineValues{100 + cell % 2})});
    }
    AnnexWriter(database).store(data);
    CHECK(count_of(database, "_line") == 2);

    execute(database, "DELETE FROM _mesh_line WHERE mesh = '49370007'");
    CHECK(Phrase::joined(damage_of(database)).english() ==
          "1 annex revisions have lost or gained rows");
}

} // namespace kijun::test
