#include "kijun/store/draft.h"

#include "kijun/base/error.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <system_error>

namespace kijun {

namespace fs = std::filesystem;

namespace {

[[noreturn]] void fail(const fs::path& database) {
    throw Error("cannot create " + database.string() + ": " +
                std::generic_category().message(errno));
}

} // namespace

Transaction::Draft::Draft(const fs::path& database)
    : database_(fs::is_symlink(database) ? database.parent_path() / fs::read_symlink(database)
                                         : database),
      path_(database_.string() + "-draft") {}

Transaction::Draft::~Draft() {
    if (descriptor_ >= 0) {
        if (!published_) {
            unlink(path_.c_str());
        }
        close(descriptor_);
    }
}

bool Transaction::Draft::try_lock() {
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

void Transaction::Draft::publish() {
    // SQLite would apply the log of a deleted database of this name to the new one.
    for (const char* suffix : {"-wal", "-shm", "-journal"}) {
        unlink((database_.string() + suffix).c_str());
    }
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
