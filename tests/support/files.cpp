#include "support/files.h"

#include "support/catch.h"

#include <fstream>
#include <iostream>
#include <random>
#include <sstream>
#include <stdexcept>

namespace kijun::test {

namespace fs = std::filesystem;

std::string read_file(const fs::path& path) {
    std::ifstream in(path, std::ios::binary);
    if (!in) {
        throw std::runtime_error("cannot read " + path.string());
    }
    std::ostringstream bytes;
    bytes << in.rdbuf();
    return bytes.str();
}

fs::path shared_path(std::string_view name) {
    return fs::path("../shared") / name;
}

bool skips_without_shared() {
    if (std::filesystem::exists(shared_path("sheets"))) {
        return false;
    }
    std::cout << Catch::getResultCapture().getCurrentTestName()
              << " ... skipped '../shared is absent'\n";
    return true;
}

Scratch::Scratch() {
    do {
        root_ =
            fs::temp_directory_path() / ("kijun-test-" + std::to_string(std::random_device()()));
    } while (!fs::create_directory(root_));
}

Scratch::~Scratch() {
    std::error_code ignored;
    fs::remove_all(root_, ignored);
}

std::string Scratch::path(std::string_view name) const {
    return (root_ / name).make_preferred().string();
}

std::string Scratch::write(std::string_view name, std::string_view bytes) const {
    const fs::path file = path(name);
    fs::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << bytes;
    return file.string();
}

} // namespace kijun::test
