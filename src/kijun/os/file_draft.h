// A file that is written piece by piece, and still appears whole or not at all.
#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string_view>

namespace kijun {

/// A hidden file beside `path`, which goes with this object unless it has been published. A file
/// that it replaces passes its permissions on. Each step throws std::system_error.
class FileDraft {
public:
    explicit FileDraft(std::filesystem::path path);
    FileDraft(const FileDraft&) = delete;
    FileDraft& operator=(const FileDraft&) = delete;
    ~FileDraft();

    void write(std::string_view bytes);
    /// The last step.
    void publish();

private:
    std::filesystem::path path_;
    std::filesystem::path draft_;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

} // namespace kijun
