#include "kijun/store/user_sql.h"
#include "support/catch.h"
#include "support/program.h"

namespace kijun::test {
namespace {

TEST_CASE("sql cannot write, attach, load or set anything", "[sql]") {
    const Scratch scratch;
    const std::string other = scratch.path("other.db");
    const std::string before = read_file(samples().database());
    for (const std::string& sql : std::vector<std::string>{
             "DELETE FROM _revision", "UPDATE _area SET name = 'x' RETURNING id",
             "DROP VIEW criteria", "CREATE TEMP TABLE t (a)",
             "WITH x AS (SELECT 1) DELETE FROM _notice", "ATTACH '" + other + "' AS other",
             "VACUUM INTO '" + other + "'", "SELECT load_extension('x')", "PRAGMA user_version = 9",
             "PRAGMA query_only = OFF", "PRAGMA journal_mode = DELETE", "COMMIT",
             "SELECT 1; DELETE FROM _notice", ""}) {
        CAPTURE(sql);
        CHECK(samples().run({"sql", sql}).status != 0);
    }
    CHECK(read_file(samples().database()) == before);
    CHECK(std::filesystem::is_empty(scratch.path()));
}

TEST_CASE("sql keeps text as text, and prints three formats", "[sql]") {
    const auto output = [](const std::string& format) {
        return samples()
            .run({"sql", "SELECT ? AS 名前, 2.5 AS n, NULL AS x;", "'; --", "--format", format})
            .out;
    };
    CHECK(output("table") == "名前     n  x\n-----  ---  -\n'; --  2.5\n");
    CHECK(output("csv") == "名前,n,x\n\"'; --\",2.5,\n");
    CHECK(output("json") ==
          "[\n  {\n    \"名前\": \"'; --\",\n    \"n\": 2.5,\n    \"x\": null\n  }\n]\n");
    CHECK(samples().run({"sql", "SELECT 1 WHERE 0", "--format", "json"}).out == "[]\n");
}

TEST_CASE("a query can be held to the documented views", "[sql]") {
    const Database database(samples().database());
    const auto rows_of = [&](const std::string& sql) {
        return run_sql(database, sql, {}, {.views_only = true}).table.rows;
    };
    for (const std::string sql :
         {"SELECT * FROM main.criteria", "SELECT count(*) FROM dictionary",
          "WITH own AS (SELECT * FROM meshes) SELECT count(*) FROM own, json_each('[1, 2]')"}) {
        CHECK(rows_of(sql) == run_sql(database, sql).table.rows);
    }
    for (const char* sql : {"SELECT hex(zstd) FROM _source", "SELECT count(*) FROM _source",
                            "WITH revisions AS (SELECT zstd FROM _source) SELECT * FROM revisions",
                            "SELECT * FROM _annex_area", "SELECT * FROM dbstat"}) {
        CHECK_THROWS_WITH(rows_of(sql), has("no such table"));
    }
    for (const char* sql : {"SELECT * FROM sqlite_schema", "PRAGMA table_info(_source)",
                            "SELECT * FROM pragma_table_list"}) {
        CHECK_THROWS_WITH(rows_of(sql), has("only the views"));
    }
    CHECK_THROWS_WITH(rows_of("DELETE FROM criteria"), has("read-only"));
}

TEST_CASE("a view's column has its Japanese label, and a computed one its name", "[sql]") {
    CHECK(run_sql(
              Database(samples().database()),
              "SELECT area_code, t.value, value_in_force, unit AS u, 1 AS level FROM thresholds t")
              .labels ==
          std::vector<std::string>{"区域コード", "基準値", "現在の基準値", "u", "level"});
}

TEST_CASE("a query stops at its limits", "[sql]") {
    const Database database(samples().database());
    const std::string endless = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) ";
    const SqlResult some = run_sql(database, endless + "SELECT i FROM n", {}, {.rows = 3});
    CHECK(some.table.rows.size() == 3);
    CHECK(some.truncated);
    CHECK_THROWS_WITH(run_sql(database, endless + "SELECT max(i) FROM n", {}, {.milliseconds = 10}),
                      has("limit of 10 ms"));
    CHECK_THROWS_WITH(run_sql(database, endless + "SELECT i FROM n", {}, {.bytes = 1000}),
                      has("limit of 1000 bytes"));
    CHECK_THROWS_WITH(run_sql(database, "SELECT zeroblob(9999)", {}, {.bytes = 1000}),
                      has("too big"));
    CHECK_THROWS_WITH(run_sql(database, "SELECT length(zeroblob(9999))", {}, {.value_bytes = 1000}),
                      has("too big"));
}

TEST_CASE("a query stops at its limit of memory, and the next is not affected", "[sql]") {
    const Database database(samples().database());
    const std::string sorted = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n "
                               "LIMIT 2000) SELECT printf('%.2000c', 'x') FROM n ORDER BY -i";
    CHECK_THROWS_WITH(run_sql(database, sorted, {}, {.memory_bytes = 1'000'000}),
                      has("limit of 1000000 bytes of memory"));
    CHECK(run_sql(database, sorted, {}, {.memory_bytes = 50'000'000}).table.rows.size() == 2000);
    CHECK(run_sql(database, sorted).table.rows.size() == 2000);
}

} // namespace
} // namespace kijun::test
