#include "kijun/os/file_draft.h"

#include "kijun/os/files.h"

#include <fmt/format.h>

#include <cerrno>
#include <random>
#include <system_error>
#include <utility>

namespace kijun {

FileDraft::FileDraft(std::filesystem::path path)
    : path_(std::move(path)),
      draft_(path_.parent_path() / fmt::format(".kijun-{:x}.part", std::random_device()())),
      file_(create_new_file(draft_), std::fclose) {
    if (!file_) {
        throw std::system_error(errno, std::generic_category());
    }
    std::error_code ignored;
    if (const auto old = std::filesystem::status(path_, ignored); is_regular_file(old)) {
        std::filesystem::permissions(draft_, old.permissions(), ignored);
    }
}

FileDraft::~FileDraft() {
    // Windows removes no file that is open or read-only.
    file_.reset();
    std::error_code absent;
    std::filesystem::permissions(draft_, std::filesystem::perms::owner_all, absent);
    std::filesystem::remove(draft_, absent);
}

void FileDraft::write(std::string_view bytes) {
    if (!bytes.empty() && std::fwrite(bytes.data(), bytes.size(), 1, file_.get()) != 1) {
        throw std::system_error(errno, std::generic_category());
    }
}

void FileDraft::publish() {
    if (std::fclose(file_.release()) != 0) {
        throw std::system_error(errno, std::generic_category());
    }
    publish_file(draft_, path_);
}

} // namespace kijun
