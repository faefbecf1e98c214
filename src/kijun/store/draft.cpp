#include "kijun/store/draft.h"

#include "kijun/store/database_file.h"

#include <cerrno>
#include <fstream>

namespace kijun {

namespace fs = std::filesystem;

namespace {

void remove_beside(const fs::path& database, std::initializer_list<const char*> suffixes) {
    std::error_code absent;
    for (const char* suffix : suffixes) {
        fs::remove(beside(database, suffix), absent);
    }
}

} // namespace

Draft::Draft(const std::string& database)
    : database_(real_path_of(database)), path_(beside(database_, "-draft").string()) {}

Draft::~Draft() {
    if (lock_) {
        remove_beside(path_, {"", "-wal", "-shm", "-journal", "-lock"});
    }
}

bool Draft::try_lock() {
    try {
        lock_ = FileLock::try_take(beside(path_, "-lock"));
    } catch (const std::system_error& error) {
        fail_to_create(database_, error.code());
    }
    if (!lock_) {
        return false;
    }
    remove_beside(path_, {"", "-wal", "-shm", "-journal"});
    if (!std::ofstream(fs::path(path_), std::ios::binary)) {
        fail_to_create(database_, {errno, std::generic_category()});
    }
    return true;
}

void Draft::publish() {
    // SQLite would apply the log of a deleted database of this name to the new one.
    remove_beside(database_, {"-wal", "-shm", "-journal"});
    try {
        publish_file(path_, database_);
    } catch (const std::system_error& error) {
        fail_to_create(database_, error.code());
    }
}

} // namespace kijun
