#include "kijun/os/temporary_folder.h"

#include <fmt/format.h>

#include <random>
#include <system_error>

namespace kijun {

TemporaryFolder::TemporaryFolder() {
    const std::filesystem::path shared = std::filesystem::temp_directory_path();
    std::random_device random;
    for (bool is_new = false; !is_new;) {
        path_ = shared / fmt::format("kijun-{:08x}{:08x}", random(), random());
        is_new = std::filesystem::create_directory(path_);
    }
    std::error_code ignored;
    std::filesystem::permissions(path_, std::filesystem::perms::owner_all, ignored);
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

} // namespace kijun
