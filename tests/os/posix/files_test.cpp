#include "kijun/os/files.h"

#include "support/catch.h"
#include "support/files.h"

#include <filesystem>

namespace kijun::test {
namespace {

TEST_CASE("a replaced file stays as private as it was", "[os]") {
    const Scratch scratch;
    const std::string path = scratch.write("mine.txt", "");
    const auto own = std::filesystem::perms::owner_read | std::filesystem::perms::owner_write;
    std::filesystem::permissions(path, own);
    write_whole_file(path, "new");
    CHECK(std::filesystem::file_size(path) == 3);
    CHECK(std::filesystem::status(path).permissions() == own);
}

} // namespace
} // namespace kijun::test
