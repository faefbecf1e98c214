#include "kijun/ingest/inputs.h"

#include "kijun/base/error.h"
#include "kijun/base/system_cause.h"
#include "kijun/formats/limits.h"
#include "kijun/os/files.h"
#include "kijun/os/hidden_name.h"

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <set>

namespace kijun {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view dated_prefix = "as-of-";

/// 0 for a pipe, and for a file that is not there.
std::size_t size_if_known(const std::string& path) {
    std::error_code unknown;
    const std::uintmax_t size = path == "-" ? 0 : fs::file_size(path, unknown);
    return unknown ? 0 : static_cast<std::size_t>(size);
}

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
        const bool is_hidden = is_hidden_name(entry->path().filename().string());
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
            list.skipped.push_back(entry->path().string());
        } else {
            found.push_back(entry->path().string());
        }
    }
    std::ranges::sort(found);
    for (std::string& path : found) {
        if (!hidden.empty() && hidden.contains(superseded_mark(path))) {
            list.skipped.push_back(std::move(path));
        } else {
            list.files.push_back({std::move(path), false});
        }
    }
}

} // namespace

InputList list_inputs(const std::vector<std::string>& paths, const std::string& database) {
    const fs::path own = database.empty() ? fs::path() : real_path(database);
    InputList list;
    for (const std::string& path : paths) {
        try {
            if (path != "-" && fs::is_directory(path)) {
                search_folder(path, own, list);
            } else if (belongs_to(own, path)) {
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
        file.size = size_if_known(file.path);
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
    const std::string name = input_name(path);
    // One byte more than the size lets the first read see the end.
    std::size_t room = size_if_known(path) + 1;
    limits::file_bytes.check(room - 1, name);
    std::ifstream file;
    if (path != "-") {
        file.open(fs::path(path), std::ios::binary);
    }
    std::istream& input = path == "-" ? std::cin : file;
    std::string bytes;
    while (input) {
        const std::size_t used = bytes.size();
        bytes.resize(room);
        input.read(bytes.data() + used, static_cast<std::streamsize>(room - used));
        bytes.resize(used + static_cast<std::size_t>(input.gcount()));
        limits::file_bytes.check(bytes.size(), name);
        room = std::min(std::max<std::size_t>(2 * room, 4096), limits::file_bytes.most + 1);
    }
    if (!input.eof()) {
        throw InputError({name}, Phrase("import.cannot_read", {{"cause", system_cause(errno)}}));
    }
    return bytes;
}

} // namespace kijun
