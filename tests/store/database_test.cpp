#include "kijun/store/migrations.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <SQLiteCpp/Database.h>

namespace kijun::test {
namespace {

using Lines = std::vector<std::string>;

SQLite::Database open_raw(const Workspace& workspace) {
    return {workspace.database(), SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE};
}

void check_left_alone(const Workspace& workspace, const std::string& cause) {
    const std::string before = read_file(workspace.database());
    for (const Run& run :
         {workspace.import_text(sample_text("mihon.md")), workspace.run({"list"})}) {
        CHECK(run.status == 1);
        CHECK_THAT(run.err, has(cause));
    }
    CHECK(read_file(workspace.database()) == before);
}

TEST_CASE("a file that is not ours, or is newer, is refused and left alone", "[database]") {
    const Workspace workspace;
    SECTION("another program's database") {
        open_raw(workspace).exec("CREATE TABLE payroll (name TEXT)");
        check_left_alone(workspace, "belongs to another program");
    }
    SECTION("no database") {
        workspace.write("kijun.db", std::string(200, 'x'));
        check_left_alone(workspace, "not a kijun database");
    }
    SECTION("a newer format") {
        workspace.import_text(sample_text("mogi.tsv"));
        open_raw(workspace).exec("PRAGMA user_version = 999");
        check_left_alone(workspace, "newer than this kijun");
    }
}

TEST_CASE("only commands that write make a database", "[database]") {
    const Workspace workspace;
    for (const char* command : {"list", "check", "reparse"}) {
        CHECK_THAT(workspace.run({command}).err, has("there is no database"));
    }
    CHECK(std::filesystem::is_empty(workspace.path()));
}

TEST_CASE("every older format is brought up to today's", "[database]") {
    const std::string schema = "SELECT name, sql FROM sqlite_schema ORDER BY name";
    for (int format = 1; format < current_format; ++format) {
        const Workspace workspace;
        {
            SQLite::Database old = open_raw(workspace);
            migrate(old, 0, format);
        }
        CHECK(workspace.run({"list"}).status == 0);
        CHECK(workspace.rows("PRAGMA user_version") == Lines{std::to_string(current_format)});
        CHECK(workspace.rows(schema) == samples().rows(schema));
    }
}

TEST_CASE("every table is STRICT", "[database]") {
    CHECK(samples().rows("SELECT DISTINCT strict FROM pragma_table_list WHERE type = 'table' AND "
                         "name NOT LIKE 'sqlite%'") == Lines{"1"});
}

TEST_CASE("reparse reads the stored sources again", "[database]") {
    const Workspace workspace;
    workspace.import_text(edited(sample_text("shiken.tsv"), "令和8年5月28日現在", ""),
                          {"--as-of", "2026-06-01"});
    const std::string everything = "SELECT area_name, as_of, warning, zone, value FROM thresholds";
    const Lines right = workspace.rows(everything);
    open_raw(workspace).exec(R"(
        UPDATE _revision SET parser_version = 0;
        UPDATE _rule SET parser_version = 0;
        UPDATE _condition SET value = 120 WHERE name = 'visibility')");
    CHECK_THAT(workspace.run({"check"}).out, has("kijun reparse"));
    CHECK_THAT(workspace.run({"reparse", "--dry-run"}).out, has("visibility <= 120 m"));
    CHECK(workspace.rows(everything) != right);
    CHECK_THAT(workspace.run({"reparse"}).out, has("1 criterion read differently"));
    CHECK(workspace.rows(everything) == right);
    CHECK_THAT(workspace.run({"check"}).out, !has("kijun reparse"));
}

TEST_CASE("check finds damage", "[database]") {
    const Workspace workspace;
    workspace.import_text(sample_text("shiken.tsv"));
    open_raw(workspace).exec(
        GENERATE("DELETE FROM _entry WHERE id = 3", "UPDATE _source SET zstd = x'00'"));
    const Run check = workspace.run({"check"});
    CHECK(check.status == 1);
    CHECK_THAT(check.out, has("damage"));
}

} // namespace
} // namespace kijun::test
