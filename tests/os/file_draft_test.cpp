#include "kijun/os/file_draft.h"

#include "kijun/os/files.h"
#include "kijun/os/temporary_folder.h"
#include "support/catch.h"

#include <filesystem>
#include <fstream>
#include <iterator>
#include <sstream>
#include <string>

namespace kijun::test {
namespace {

TEST_CASE("a draft changes its file only when it is published, and leaves nothing", "[os]") {
    const TemporaryFolder folder;
    const std::filesystem::path file = folder.path() / "result.csv";
    const auto content = [&file] {
        std::ostringstream bytes;
        bytes << std::ifstream(file, std::ios::binary).rdbuf();
        return bytes.str();
    };
    write_whole_file(file, "old");
    FileDraft(file).write("abandoned");
    CHECK(content() == "old");

    FileDraft draft(file);
    draft.write("one, ");
    draft.write("two");
    CHECK(content() == "old");
    draft.publish();
    CHECK(content() == "one, two");
    CHECK(std::distance(std::filesystem::directory_iterator(folder.path()), {}) == 1);
}

TEST_CASE("a temporary folder goes with all that it has", "[os]") {
    std::filesystem::path file;
    {
        const TemporaryFolder folder;
        file = folder.path() / "book.xlsx";
        write_whole_file(file, "bytes");
        REQUIRE(exists(file));
    }
    CHECK_FALSE(exists(file.parent_path()));
}

} // namespace
} // namespace kijun::test
