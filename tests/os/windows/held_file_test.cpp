#include "kijun/os/windows/win32.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/program.h"

namespace kijun::test {
namespace {

win32::Handle hold(const std::string& path, DWORD shared_for) {
    return win32::own(CreateFileW(win32::wide(path).c_str(), GENERIC_READ | GENERIC_WRITE,
                                  shared_for, nullptr, OPEN_EXISTING, 0, nullptr));
}

TEST_CASE("a file that Excel holds open is said to be so, and is left as it is", "[os]") {
    const Scratch scratch;
    const std::string database = scratch.path("kijun.db");
    const std::string book = scratch.path("基準.xlsx");
    REQUIRE(run({"import", "samples/sheets", "--db", database}).status == 0);
    REQUIRE(run({"export", "見本町", "--output", book, "--db", database}).status == 0);
    const std::string bytes = read_file(book);

    SECTION("it can be read while its holder allows that, and not replaced") {
        const auto excel = hold(book, FILE_SHARE_READ);
        CHECK_THAT(run({"export", "試験市", "--output", book, "--replace", "--db", database}).err,
                   has("such as Excel or Word, has the file open"));
        CHECK(run({"import", book, "--db", scratch.path("other.db")}).status == 0);
    }
    SECTION("it cannot be read while its holder shares nothing") {
        const auto excel = hold(book, 0);
        CHECK_THAT(run({"import", book, "--db", database}).err,
                   has("such as Excel or Word, has the file open"));
    }
    CHECK(read_file(book) == bytes);
}

} // namespace
} // namespace kijun::test
