#include "kijun/ingest/inputs.h"

#include "kijun/base/error.h"
#include "kijun/base/system_cause.h"
#include "kijun/formats/limits.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <set>

namespace kijun {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view dated_prefix = "as-of-";

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() {
        if (number_ >= 0) {
            close(number_);
        }
    }
    int get() const { return number_; }

private:
    int number_;
};

bool belongs_to(const fs::path& database, const fs::path& file) {
    const std::string own = database.filename().string();
    const std::string name = file.filename().string();
    std::error_code absent;
    return !own.empty() && name.starts_with(own) &&
           (name == own || name == own + "-wal" || name == own + "-shm" ||
            name == own + "-journal") &&
           fs::equivalent(file, database.parent_path() / name, absent);
}

void search_folder(const std::string& folder, const fs::path& database, InputList& list) {
    std::vector<std::string> found;
    std::set<std::string> hidden;
    for (auto entry = fs::recursive_directory_iterator(folder); entry != end(entry); ++entry) {
        const std::string name = entry->path().filename().string();
        // `~$` opens the name of the lock file that Excel keeps beside an open workbook.
        const bool is_hidden = name.starts_with('.') || name.starts_with("~$");
        std::error_code unreadable;
        if (entry->is_directory(unreadable) && !is_hidden && !entry->is_symlink(unreadable)) {
            continue;
        }
        entry.disable_recursion_pending();
        if (is_hidden) {
            hidden.insert(entry->path().string());
        }
        if (is_hidden || !entry->is_regular_file(unreadable) ||
            belongs_to(database, entry->path())) {
            ++list.skipped;
        } else {
            found.push_back(entry->path().string());
        }
    }
    if (!hidden.empty()) {
        list.skipped += std::erase_if(found, [&hidden](const std::string& path) {
            return hidden.contains(superseded_mark(path));
        });
    }
    std::ranges::sort(found);
    for (std::string& path : found) {
        list.files.push_back({std::move(path), false});
    }
}

} // namespace

InputList list_inputs(const std::vector<std::string>& paths, const std::string& database) {
    InputList list;
    for (const std::string& path : paths) {
        try {
            if (path != "-" && fs::is_directory(path)) {
                search_folder(path, database, list);
            } else if (belongs_to(database, path)) {
                list.problems.push_back(located({path}, Phrase("import.is_database")));
            } else {
                list.files.push_back({path, true});
            }
        } catch (const fs::filesystem_error& error) {
            list.problems.push_back(located(
                {path}, Phrase("import.cannot_search", {{"cause", system_cause(error.code())}})));
        }
    }
    for (InputFile& file : list.files) {
        struct stat status {};
        file.size =
            stat(file.path.c_str(), &status) == 0 ? static_cast<std::size_t>(status.st_size) : 0;
    }
    return list;
}

std::string superseded_mark(const std::string& path) {
    const fs::path file(path);
    return (file.parent_path() / ("." + file.filename().string() + ".superseded")).string();
}

std::string dated_folder(Date date) {
    return std::string(dated_prefix) + to_string(date);
}

std::optional<Date> date_of_folder(const std::string& path) {
    const std::string folder = fs::path(path).parent_path().filename().string();
    try {
        return folder.starts_with(dated_prefix) ? try_parse_date(folder.substr(dated_prefix.size()))
                                                : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

std::string input_name(const std::string& path) {
    return path == "-" ? "<stdin>" : path;
}

std::string read_input(const std::string& path) {
    const auto failure = [&path] {
        return InputError({input_name(path)},
                          Phrase("import.cannot_read", {{"cause", system_cause(errno)}}));
    };
    const Descriptor file(path == "-" ? dup(STDIN_FILENO)
                                      : open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (file.get() < 0 || fstat(file.get(), &status) != 0) {
        throw failure();
    }
    std::string bytes;
    std::size_t used = 0;
    limits::file_bytes.check(static_cast<std::size_t>(status.st_size), input_name(path));
    // One byte more than the size lets the second read see the end without growing the buffer.
    for (auto room = static_cast<std::size_t>(status.st_size) + 1;;
         room = std::min(std::max<std::size_t>(2 * used, 4096), limits::file_bytes.most + 1)) {
        limits::file_bytes.check(used, input_name(path));
        bytes.resize(room);
        while (used < room) {
            const ssize_t count = read(file.get(), bytes.data() + used, room - used);
            if (count < 0 && errno != EINTR) {
                throw failure();
            }
            if (count == 0) {
                bytes.resize(used);
                return bytes;
            }
            used += static_cast<std::size_t>(std::max<ssize_t>(count, 0));
        }
    }
}

} // namespace kijun
