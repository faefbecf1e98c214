// The files that a list of paths stands for, and their bytes.
#pragma once

#include "kijun/base/date.h"
#include "kijun/base/phrase.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct InputFile {
    /// `-` is standard input.
    std::string path;
    /// The user named this very file, so it is a fault if kijun has no use for it.
    bool is_named = false;
    /// In bytes; 0 where it is not known beforehand.
    std::size_t size = 0;
};

struct InputList {
    /// In the order given, and by name within a folder.
    std::vector<InputFile> files;
    /// Hidden files, pipes and the like that were found in folders.
    std::vector<std::string> skipped;
    std::vector<Phrase> problems;
};

/// Folders are searched recursively. The file `database` and its side files are left out: merely
/// opening one of them would drop this process's lock on it.
InputList list_inputs(const std::vector<std::string>& paths, const std::string& database = "");

/// The whole file, or standard input for `-`.
/// Throws InputError if it cannot be read or is larger than the limit.
std::string read_input(const std::string& path);

/// What messages call the path.
std::string input_name(const std::string& path);

/// The hidden file beside `path` that makes a search of the folder pass over it.
std::string superseded_mark(const std::string& path);

/// `as-of-2026-05-28`: a folder that dates the annexes in it that have no date.
std::string dated_folder(Date date);
/// The date of the folder that `path` lies in, if it is such a one.
std::optional<Date> date_of_folder(const std::string& path);

} // namespace kijun
