#include "kijun/store/database_copy.h"

#include "kijun/base/error.h"
#include "kijun/base/system_cause.h"
#include "kijun/store/database_file.h"
#include "kijun/store/draft.h"
#include "kijun/store/migrations.h"

#include <SQLiteCpp/Database.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <sqlite3.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>
#include <mutex>

namespace kijun {

namespace fs = std::filesystem;

namespace {

[[noreturn]] void fail_to_copy(const std::string& target, const Phrase& cause) {
    throw Error(Phrase("store.cannot_create", {{"path", target}, {"cause", cause}}));
}

/// Differs after any write to the database or to its log.
std::string stamp_of_files(const fs::path& database) {
    std::string stamp;
    for (const char* suffix : {"", "-wal"}) {
        struct stat status {};
        stat((database.string() + suffix).c_str(), &status);
        stamp += fmt::format("{} {} {} {}.{};", status.st_dev, status.st_ino, status.st_size,
                             status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
    }
    return stamp;
}

/// The copy takes with it the log, or the journal of a writer that was killed. A reader's lock
/// keeps a writer out, but not one that uses the log, so the files must also have stood still.
bool try_copy(const std::string& path, const std::string& target) {
    const fs::path real = real_path_of(path);
    const auto connection = connect_to(path, SQLITE_OPEN_READONLY);
    DatabaseFile file(*connection);
    if (!file.try_lock_to_read()) {
        return false;
    }
    const std::string before = stamp_of_files(real);
    file.copy_to(target);
    remove_side_files(target);
    const std::string suffix = file.uses_log() ? "-wal" : "-journal";
    std::error_code error;
    if (!file.has_writer() && fs::copy_file(real.string() + suffix, target + suffix, error)) {
        fs::permissions(target + suffix, fs::perms::owner_write, fs::perm_options::add, error);
    }
    if (error && error != std::errc::no_such_file_or_directory) {
        fail_to_copy(target + suffix, system_cause(error));
    }
    return stamp_of_files(real) == before;
}

/// Gives a connection to the copy, which is by then whole in its one file.
std::unique_ptr<SQLite::Database> copy_whole(const std::string& path, const std::string& target,
                                             const WriteOptions& waiting) {
    wait_to_read([&] { return try_copy(path, target); }, path, waiting);
    auto copy = connect_to(target, SQLITE_OPEN_READWRITE);
    require_content(stored_format(*copy, path), path);
    copy->exec("PRAGMA journal_mode = DELETE");
    return copy;
}

class PrivateFolder {
public:
    PrivateFolder() {
        const char* named = std::getenv("TMPDIR");
        path_ = std::string(named != nullptr && *named != '\0' ? named : "/tmp") + "/kijun-XXXXXX";
        if (mkdtemp(path_.data()) == nullptr) {
            fail_to_copy(path_, system_cause(errno));
        }
    }
    PrivateFolder(const PrivateFolder&) = delete;
    PrivateFolder& operator=(const PrivateFolder&) = delete;
    ~PrivateFolder() {
        std::error_code ignored;
        fs::remove_all(path_, ignored);
    }
    std::string file() const { return path_ + "/copy"; }

private:
    std::string path_;
};

/// A mapping outlives its file, so nothing is left behind however the program ends.
std::shared_ptr<const std::string_view> mapped_file(const std::string& path) {
    const auto size = static_cast<std::size_t>(fs::file_size(path));
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    void* bytes = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    const int cause = errno;
    close(descriptor);
    if (bytes == MAP_FAILED) {
        fail_to_copy(path, system_cause(cause));
    }
    return {new std::string_view(static_cast<const char*>(bytes), size),
            [bytes, size](const std::string_view* view) {
                munmap(bytes, size);
                delete view;
            }};
}

} // namespace

std::size_t back_up(const std::string& path, const std::string& target, bool replace,
                    const WriteOptions& waiting) {
    require_database(path);
    const std::string real = real_path_of(path).string();
    std::error_code error;
    for (const char* suffix : {"", "-wal", "-shm", "-journal"}) {
        if (real_path_of(target) == real + suffix || fs::equivalent(path, target, error)) {
            throw Error(Phrase("backup.is_database", {{"path", target}}));
        }
    }
    if (fs::exists(target, error) && !fs::is_regular_file(target, error)) {
        throw Error(Phrase("backup.no_file", {{"path", target}}));
    }
    Draft draft(target);
    wait_to_read([&draft] { return draft.try_lock(); }, target, waiting);
    if (!replace && fs::exists(target, error)) {
        throw Error(Phrase("backup.exists", {{"path", target}}));
    }
    fs::permissions(draft.path(), fs::status(path).permissions() | fs::perms::owner_write, error);
    if (copy_whole(path, draft.path(), waiting)->execAndGet("PRAGMA quick_check(1)").getString() !=
        "ok") {
        throw Error(Phrase("backup.damaged", {{"path", path}}));
    }
    const auto size = static_cast<std::size_t>(fs::file_size(draft.path()));
    draft.publish();
    return size;
}

std::shared_ptr<const std::string_view> upgraded_image(const std::string& path,
                                                       const WriteOptions& waiting) {
    // A server opens the database for each request.
    static std::mutex mutex;
    static std::string last_stamp;
    static std::shared_ptr<const std::string_view> last_image;
    const std::scoped_lock lock(mutex);
    const std::string stamp = path + stamp_of_files(real_path_of(path));
    if (stamp != last_stamp) {
        const PrivateFolder folder;
        const bool is_old =
            stored_format(*copy_whole(path, folder.file(), waiting), path) < current_format();
        if (is_old) {
            Transaction(folder.file()).commit();
        }
        last_image = mapped_file(folder.file());
        last_stamp = stamp;
    }
    return last_image;
}

} // namespace kijun
