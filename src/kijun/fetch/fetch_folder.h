// The folder that `kijun fetch` fills. A file is written whole or not at all, and never over
// another. A hidden ledger remembers which address each came from, and how to ask if it changed.
#pragma once

#include "kijun/fetch/curl_session.h"
#include "kijun/os/files.h"

#include <filesystem>
#include <fstream>
#include <map>
#include <optional>
#include <vector>

namespace kijun {

class FetchFolder {
public:
    struct Version {
        /// Relative to the folder.
        std::string file;
        std::string sha256;
        Validators validators;
    };

    /// Makes the folder if need be. Throws Error if it cannot, or another fetch is at work in it.
    explicit FetchFolder(const std::string& path);

    /// Those that are still there and whole, the one that was last on the site at the end.
    std::vector<Version> versions_of(const std::string& address) const;

    /// Writes the bytes under `wanted`, or beside it if that name is taken. Gives the name.
    std::string add(const std::string& wanted, std::string_view bytes);
    /// This is what the site now has at the address.
    void record(const std::string& address, const Version& version);
    /// Whether an import of the folder passes over the file.
    void set_superseded(const std::string& file, bool is_superseded) const;

    std::string path_of(const std::string& file) const { return (root_ / file).string(); }

private:
    void remember(const std::string& address, const Version& version);
    bool holds(const std::string& file, const std::string& sha256) const;

    std::filesystem::path root_;
    std::optional<FileLock> lock_;
    std::ofstream ledger_;
    std::map<std::string, std::vector<Version>> versions_;
};

} // namespace kijun
