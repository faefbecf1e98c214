#include "cli/output_format.h"

#include "cli/run.h"
#include "kijun/report/writers/csv.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/program.h"

#include <filesystem>
#include <sstream>

namespace kijun::test {
namespace {

TEST_CASE("a file's name picks its format", "[cli][output]") {
    const std::vector<std::string> formats = {"table", "json", "csv", "xlsx", "geojson"};
    CHECK(cli::format_for_output("a.b/表.XLSX", "table", formats) == "xlsx");
    CHECK(cli::format_for_output("d.json", "table", formats) == "json");
    CHECK(cli::format_for_output("d.json", "geojson", formats) == "geojson");
    CHECK(cli::format_for_output("d.txt", "csv", formats) == "csv");
    CHECK(cli::format_for_output("d.2026", "xlsx", formats) == "xlsx");
    CHECK(cli::format_for_output("-", "table", formats) == "table");
}

TEST_CASE("a name that promises another format is refused, and no file is made", "[cli][output]") {
    using Case = std::pair<std::vector<std::string>, std::string>;
    for (Case each : {Case{{"diff", "見本町"}, "d.pdf"}, Case{{"diff", "見本町"}, "d.xls"},
                      Case{{"diff", "見本町", "--format", "html"}, "d.xlsx"},
                      Case{{"diff", "見本町", "--format", "xlsx"}, "d.txt"},
                      Case{{"export", "見本町"}, "e.html"}, Case{{"generate", "man"}, "m.pdf"}}) {
        const Scratch scratch;
        each.first.insert(each.first.end(), {"--output", scratch.path(each.second)});
        const Run result = samples().run(each.first);
        CHECK(result.status == 2);
        CHECK_THAT(result.err, has(each.second));
        CHECK_FALSE(std::filesystem::exists(scratch.path(each.second)));
    }
}

TEST_CASE("diff does not write over a sheet that it compares", "[cli][output]") {
    const Scratch scratch;
    const std::string sheet = read_file("samples/sheets/2026-11-26/mihon.md");
    const std::string path = scratch.write("new.txt", sheet);
    const Run result = samples().run({"diff", path, path, "--output", path, "--replace"});
    CHECK(result.status == 1);
    CHECK_THAT(result.err, has("another name"));
    CHECK(read_file(path) == sheet);
}

TEST_CASE("no command overwrites a file unasked", "[cli][output]") {
    using Words = std::vector<std::string>;
    for (Words words :
         {Words{"diff", "見本町"}, Words{"export", "見本町", "--format", "csv"},
          Words{"sql", "SELECT 1"}, Words{"compare", "見本町", "試験市"},
          Words{"audit", "見本町", "samples/plans/mihon.md"}, Words{"generate", "man"}}) {
        INFO(words.front());
        const Scratch scratch;
        const std::string path = scratch.write("mine.txt", "my own work");
        words.insert(words.end(), {"--output", path});
        const Run refused = samples().run(words);
        CHECK(refused.status == 1);
        CHECK_THAT(refused.err, has("--replace"));
        CHECK(read_file(path) == "my own work");

        words.emplace_back("--replace");
        CHECK(samples().run(words).status == 0);
        CHECK(read_file(path) != "my own work");
    }
}

TEST_CASE("a terminal is asked once before a file is overwritten", "[cli][output]") {
    for (const std::string answer : {"", "n", "y", "はい"}) {
        const Scratch scratch;
        const std::string path = scratch.write("mine.txt", "my own work");
        std::istringstream typed(answer + "\n");
        std::ostringstream shown;
        const int status = cli::run({"generate", "bash", "--output", path},
                                    {.out = shown, .err = shown, .answers = &typed});
        const bool is_yes = answer == "y" || answer == "はい";
        CHECK_THAT(shown.str(), has("Overwrite it?"));
        CHECK(status == (is_yes ? 0 : 1));
        CHECK((read_file(path) != "my own work") == is_yes);
    }
}

TEST_CASE("a backup is not written under a workbook's name", "[cli][output]") {
    const Scratch scratch;
    CHECK(samples().run({"backup", scratch.path("b.xlsx")}).status == 2);
    CHECK(samples().run({"backup", scratch.path("b.bak")}).status == 0);
}

TEST_CASE("CSV for Excel keeps codes as they are", "[output]") {
    const Table table{{"a"}, {{"0143600"}, {"3036200"}, {"1-1"}, {"2026-05-28"}, {"0"}}};
    CHECK(to_csv(table, CsvStyle::excel_with_codes) ==
          "\uFEFFa\r\n\"=\"\"0143600\"\"\"\r\n3036200\r\n\"=\"\"1-1\"\"\"\r\n2026-05-28\r\n0\r\n");
}

} // namespace
} // namespace kijun::test
