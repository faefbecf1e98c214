#include "kijun/model/annex/mesh.h"
#include "kijun/store/annex/annex_writer.h"
#include "kijun/store/derived_tables.h"
#include "kijun/store/dictionary.h"
#include "kijun/store/statement.h"
#include "support/catch.h"
#include "support/program.h"

#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Statement.h>

namespace kijun::test {
namespace {

using Rows = std::vector<std::string>;

TEST_CASE("a name without an underscore is a view that the dictionary describes", "[schema]") {
    CHECK(samples().rows("SELECT name FROM sqlite_schema WHERE name NOT GLOB '_*' "
                         "AND name NOT GLOB 'sqlite*' ORDER BY 1") ==
          samples().rows("SELECT DISTINCT view FROM dictionary ORDER BY 1"));
    CHECK(samples()
              .rows("SELECT view, column FROM dictionary WHERE label_ja IS NULL OR "
                    "description_ja IS NULL OR description_en IS NULL")
              .empty());
    CHECK(samples()
              .rows("SELECT column FROM dictionary GROUP BY 1 HAVING count(DISTINCT label_ja) > 1")
              .empty());
}

TEST_CASE("every column declares the type that its values have", "[schema]") {
    const Database database(samples().database());
    for (const ViewColumn& each : load_dictionary(database)) {
        CAPTURE(each.view, each.column);
        const std::string from = " FROM " + each.view;
        // This is what an ODBC driver asks.
        CHECK(SQLite::Statement(database.connection(), "SELECT " + each.column + from)
                  .getColumnDeclaredType(0) == each.type);
        CHECK_FALSE(Statement(database, "SELECT 1" + from + " WHERE typeof(" + each.column +
                                            ") NOT IN ('null', lower(?))")
                        .find(each.type));
    }
}

TEST_CASE("every view with an area's code has its names", "[schema]") {
    CHECK(samples().rows("SELECT DISTINCT count(*) FROM dictionary WHERE column IN "
                         "('area_code', 'area_name', 'forecast_area') GROUP BY view") == Rows{"3"});
    for (const std::string view : {"meshes", "grid_thresholds", "landslide_lines",
                                   "forecast_rivers", "surge_thresholds", "annex_revisions"}) {
        CHECK(samples().rows("SELECT DISTINCT area_name, forecast_area FROM " + view +
                             " WHERE area_code = '9930100'") == Rows{"見本町|架空県"});
    }
}

TEST_CASE("meshes has each mesh of each area once, at its centre", "[schema]") {
    CHECK(samples().rows("SELECT area_code, mesh FROM meshes ORDER BY 1, 2") ==
          samples().rows("SELECT area_code, mesh FROM grid_thresholds UNION "
                         "SELECT area_code, mesh FROM landslide_lines ORDER BY 1, 2"));
    const Database database(samples().database());
    for (Statement row(database, "SELECT mesh, latitude, longitude FROM meshes"); row.next();) {
        const MeshBounds bounds = bounds_of({row.integer(0)});
        CHECK(row.real(1) == Approx((bounds.south + bounds.north) / 2).epsilon(1e-12));
        CHECK(row.real(2) == Approx((bounds.west + bounds.east) / 2).epsilon(1e-12));
    }
}

TEST_CASE("a normal annex is current before and after a provisional one", "[schema]") {
    Transaction transaction = Transaction::in_memory();
    const Database& database = transaction.database();
    AnnexData data{"9930100", Annex::landslide_4, {2020, 1, 1}};
    data.lines = {{{49370011}, pack_line(LineValues{200})}};
    AnnexWriter writer(database);
    writer.store(data);
    data.as_of.year = 2021;
    data.is_provisional = true;
    data.lines.front().line = pack_line(LineValues{140});
    writer.store(data);
    const auto in_force_until = [&](const std::string& day) {
        Statement(database, "UPDATE _annex_revision SET ends = ? WHERE is_provisional").run(day);
        update_derived_tables(database);
        return Statement(database, "SELECT sum(value_in_force) FROM landslide_lines").find();
    };
    CHECK(in_force_until("2999-01-01") == 140);
    CHECK(in_force_until("2022-01-01") == 200);
}

} // namespace
} // namespace kijun::test
