#include "kijun/store/draft.h"

#include "kijun/base/error.h"
#include "kijun/base/system_cause.h"
#include "kijun/store/database_file.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace kijun {

namespace fs = std::filesystem;

namespace {

[[noreturn]] void fail(const fs::path& database) {
    throw Error(Phrase("store.cannot_create",
                       {{"path", database.string()}, {"cause", system_cause(errno)}}));
}

} // namespace

void remove_side_files(const std::string& database) {
    for (const char* suffix : {"-wal", "-shm", "-journal"}) {
        unlink((database + suffix).c_str());
    }
}

Draft::Draft(const std::string& database)
    : database_(real_path_of(database)), path_(database_.string() + "-draft") {}

Draft::~Draft() {
    if (descriptor_ >= 0) {
        if (!published_) {
            unlink(path_.c_str());
            remove_side_files(path_);
        }
        close(descriptor_);
    }
}

bool Draft::try_lock() {
    const int descriptor = open(path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666);
    if (descriptor < 0) {
        fail(database_);
    }
    // The holder before us may have renamed or removed the file between our open and our lock.
    struct stat held {};
    struct stat named {};
    if (flock(descriptor, LOCK_EX | LOCK_NB) != 0 || fstat(descriptor, &held) != 0 ||
        stat(path_.c_str(), &named) != 0 || held.st_ino != named.st_ino) {
        close(descriptor);
        return false;
    }
    descriptor_ = descriptor;
    if (ftruncate(descriptor_, 0) != 0) {
        fail(database_);
    }
    return true;
}

void Draft::fill(std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = write(descriptor_, bytes.data(), bytes.size());
        if (count < 0) {
            throw Error(Phrase("store.write_failed",
                               {{"path", database_.string()}, {"cause", system_cause(errno)}}));
        }
        bytes.remove_prefix(static_cast<std::size_t>(count));
    }
}

void Draft::begin_flush() const {
#ifdef __linux__
    sync_file_range(descriptor_, 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
}

void Draft::publish() {
    // SQLite would apply the log of a deleted database of this name to the new one.
    remove_side_files(database_);
    if (fsync(descriptor_) != 0 || rename(path_.c_str(), database_.c_str()) != 0) {
        fail(database_);
    }
    published_ = true;
    const fs::path folder = fs::absolute(database_).parent_path();
    if (const int directory = open(folder.c_str(), O_RDONLY | O_CLOEXEC); directory >= 0) {
        fsync(directory);
        close(directory);
    }
}

} // namespace kijun
