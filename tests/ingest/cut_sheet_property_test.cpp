// A sheet that is cut at any byte is refused, or gives no answer that the whole one does not.
#include "kijun/base/strings.h"
#include "kijun/formats/document.h"
#include "kijun/ingest/import.h"
#include "kijun/store/savepoint.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "support/catch.h"
#include "support/evaluation.h"
#include "support/program.h"
#include "support/sheets.h"

#include <map>
#include <random>
#include <set>

namespace kijun::test {
namespace {

using SheetVerdicts = std::map<std::string, Verdict>;

/// Imports onto a database with an earlier revision, again and again.
class CutImporter {
public:
    explicit CutImporter(const std::string& earlier) {
        REQUIRE(import_bytes(transaction_, {{"earlier", earlier}}).refusals.empty());
    }

    /// Nothing if the file is refused.
    std::optional<SheetVerdicts> verdicts_after(const std::string& bytes) {
        std::optional<SheetVerdicts> verdicts;
        const auto import_and_undo = [&] {
            if (import_bytes(transaction_, {{"cut", bytes}}).refusals.empty()) {
                verdicts = judge();
            }
            throw InputError({"cut"}, Phrase::verbatim("undone"));
        };
        REQUIRE_THROWS_WITH(with_savepoint(transaction_.database(), import_and_undo),
                            has("undone"));
        return verdicts;
    }

private:
    /// The values lie between the thresholds and what a cut would leave of them.
    SheetVerdicts judge() {
        const Database& database = transaction_.database();
        const Sheet sheet = SheetLoader(database).load(all_areas(database).at(0), {2030, 1, 1});
        SheetVerdicts verdicts;
        for (const std::string_view words :
             {"wind_speed=19 wave_height=2.2 snowfall_12h=12 visibility=60 min_humidity=20 "
              "effective_humidity=70 rain_1h=50 tide_level=1.2 surface_rain_index=5 min_temp=1",
              "wind_speed=40 wave_height=9 snowfall_12h=60 visibility=20 min_humidity=10 "
              "effective_humidity=20 rain_1h=150 tide_level=5 surface_rain_index=50 "
              "min_temp=-20"}) {
            for (const Result& result : evaluate(sheet, question(words)).results) {
                verdicts[result.criterion.label() + " at " + std::string(words)] = result.verdict;
            }
        }
        return verdicts;
    }

    Transaction transaction_ = Transaction::in_memory();
};

std::string as_html_page(const std::string& text) {
    std::string page = "<html><body><table>\n";
    const std::vector<Grid> grids = read_document(text, "sheet");
    for (const Row& row : grids.at(0).rows) {
        page += "<tr><td>" + join(row.cells, "</td><td>") + "</td></tr>\n";
    }
    return page + "</table></body></html>\n";
}

std::string in_form(const std::string& text, const std::string& form) {
    if (form == "text" || form == "html") {
        return form == "text" ? text : as_html_page(text);
    }
    const Workspace workspace;
    REQUIRE(workspace.import_text(text).status == 0);
    const std::string path = workspace.path("export." + form);
    REQUIRE(workspace.run({"export", "--output", path}).status == 0);
    return read_file(path);
}

/// Anywhere, and more closely toward the end, where a cut is hardest to see.
std::set<std::size_t> cut_sizes(const std::string& bytes, std::mt19937& random) {
    std::set<std::size_t> sizes;
    for (const std::size_t reach : {bytes.size(), std::size_t{600}, std::size_t{150}}) {
        for (int round = 0; round < 4; ++round) {
            std::size_t size = bytes.size() - 1 - random() % reach;
            // Half a character is refused for that alone, so most cuts are made between two.
            while (round > 0 && size > 0 && (bytes[size] & 0xC0) == 0x80) {
                --size;
            }
            sizes.insert({size, bytes.rfind('\n', size) + 1});
        }
    }
    return sizes;
}

TEST_CASE("a sheet or an export that is cut anywhere is refused, or changes no verdict",
          "[import][property]") {
    const std::string legacy = read_file("samples/sheets/2025-05-29/mihon.tsv");
    const std::string unmarked =
        edited(edited(legacy.substr(0, legacy.rfind("*1")), "基準*1", "基準"), "基準*1", "基準");
    const int sheet = GENERATE(0, 1, 2);
    const std::string text = sheet == 0   ? sample_text("mogi.tsv")
                             : sheet == 1 ? legacy
                                          : edited(unmarked, "*2", "");
    CutImporter importer(
        edited(edited(text, sheet == 0 ? "令和8年" : "令和7年", "令和6年"), "m/s", ".5m/s"));
    std::mt19937 random(20260528);
    for (const std::string form : {"text", "html", "csv", "md", "json"}) {
        const std::string bytes = in_form(text, form);
        const std::optional<SheetVerdicts> whole = importer.verdicts_after(bytes);
        REQUIRE(whole);
        for (const std::size_t size : cut_sizes(bytes, random)) {
            CAPTURE(sheet, form, size);
            const std::optional<SheetVerdicts> cut = importer.verdicts_after(bytes.substr(0, size));
            for (const auto& [row, verdict] : cut ? *whole : SheetVerdicts()) {
                CAPTURE(row);
                REQUIRE(cut->contains(row));
                REQUIRE((cut->at(row) == verdict || cut->at(row) == Verdict::unknown));
            }
        }
    }
}

} // namespace
} // namespace kijun::test
