#include "kijun/store/area/area_search.h"

#include "kijun/base/strings.h"
#include "kijun/ingest/import.h"
#include "support/annexes.h"
#include "support/catch.h"
#include "support/sheets.h"

namespace kijun::test {
namespace {

TEST_CASE("a search finds former names, 北海道, and areas with annexes alone", "[areas]") {
    const std::string sheet = sample_text("shiken.tsv");
    Transaction scratch = Transaction::in_memory();
    const ImportReport report = import_bytes(
        scratch, {{"kijun_9920100.txt", sheet},
                  {"kijun_9920100_new.txt",
                   edited(replace_all(sheet, "試験市", "改名市"), "5月28日", "7月1日")},
                  {"north.txt", edited(replace_all(sheet, "試験市", "北町"), "架空県", "宗谷地方")},
                  {"tide.csv", annex_text(Annex::surge, "9930100,港,潮位,3,2\n")},
                  {"メモ.txt", "no sheet"}});
    REQUIRE(report.refusal_causes.size() == 1);
    CHECK_THAT(report.refusal_causes[0].in(Language::japanese),
               has("メモ.txt:1: 基準一覧表ではありません"));

    const auto only = [&scratch](std::string_view query) {
        const std::vector<FoundArea> found = search_areas(scratch.database(), query);
        REQUIRE(found.size() == 1);
        return found[0];
    };
    CHECK(only("架空 試験").name == "改名市");
    CHECK(only("北海道").name == "北町");
    CHECK_FALSE(only("99301").has_sheet);
    CHECK(only("99301").latest_as_of == Date{2026, 5, 28});
    CHECK(search_areas(scratch.database(), "").size() == 3);
}

} // namespace
} // namespace kijun::test
