#include "kijun/formats/zip/archive.h"

#include "formats/grid_text.h"
#include "formats/make_zip.h"
#include "support/catch.h"

using namespace kijun;
using namespace kijun::test;

namespace {

Lines members_of(const std::string& zip) {
    Lines members;
    for_each_member(zip, "a.zip", [&members](const ArchiveMember& member) {
        members.push_back(member.name + "=" + member.bytes);
    });
    return members;
}

} // namespace

TEST_CASE("a zip gives its files, with names in UTF-8 or Shift_JIS", "[read]") {
    // The second byte of 表 is a backslash.
    CHECK(members_of(make_zip({{"\x95\x5C\\\x96\x5C\x95\x97.txt", "1"},
                               {"folder/", ""},
                               {"__MACOSX/._a", "x"},
                               {"b/~$open.xlsx", "x"},
                               {"内.zip", make_zip({{"c", "2"}})}})) ==
          Lines{"a.zip/表/暴風.txt=1", "a.zip/内.zip/c=2"});
}

TEST_CASE("a workbook is no archive", "[read]") {
    CHECK(is_archive(make_zip({{"a", ""}})));
    CHECK_FALSE(is_archive(make_zip({{"[Content_Types].xml", ""}})));
    CHECK_FALSE(is_archive("PK"));
}

TEST_CASE("a damaged zip is refused", "[read]") {
    const std::string zip = make_zip({{"a", "20m/s"}});
    CHECK_THROWS_WITH(members_of(replace_all(zip, "20m/s", "30m/s")),
                      has("a.zip/a: the file is damaged"));
    CHECK_THROWS_WITH(members_of(zip.substr(0, 40)), has("damaged or cut off"));
    CHECK_THROWS_WITH(members_of(make_zip({{"a", "12345", 2}})), has("damaged"));
}

TEST_CASE("a zip past a limit is refused", "[read]") {
    CHECK_THROWS_WITH(members_of(make_zip({{"a", "", 1U << 30U}})), has("256 MiB in one file"));
    CHECK_THROWS_WITH(members_of(make_zip({{"a", "", 1U << 27U}})),
                      has("for each byte of the zip"));
    std::string zip = "text";
    for (int level = 0; level < 4; ++level) {
        zip = make_zip({{"z", zip}});
    }
    CHECK_THROWS_WITH(members_of(zip), has("3 levels of zip"));
}
