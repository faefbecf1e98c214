// Files for tests: the checkout's own, the optional real material beside it, and scratch space.
// Tests run from the top of the checkout.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace kijun::test {

std::string read_file(const std::filesystem::path& path);

/// The real sheets and their expected values, which the repository does not hold.
std::filesystem::path shared_path(std::string_view name = "");

/// If that folder is absent, says that the running test was skipped.
bool skips_without_shared();

/// A folder that is removed with this object.
class Scratch {
public:
    Scratch();
    ~Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;

    std::string path(std::string_view name = "") const;
    /// Writes a file, with any folders in its name, and returns its path.
    std::string write(std::string_view name, std::string_view bytes) const;

private:
    std::filesystem::path root_;
};

} // namespace kijun::test

/// For a test that is tagged [real], which CTest runs apart so that it can report it as skipped.
#define SKIP_WITHOUT_SHARED()                                                                      \
    if (kijun::test::skips_without_shared()) {                                                     \
        return;                                                                                    \
    }
