#include "kijun/fetch/fetch_folder.h"

#include "kijun/base/date.h"
#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/system_cause.h"
#include "kijun/ingest/inputs.h"
#include "kijun/store/source.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun {
namespace {

namespace fs = std::filesystem;

/// Hidden, so that an import passes over both.
constexpr const char* ledger_name = ".kijun-fetch.jsonl";
constexpr const char* lock_name = ".kijun-fetch.lock";

[[noreturn]] void refuse_writing(const fs::path& path, const std::error_code& error) {
    throw Error(
        Phrase("fetch.cannot_write", {{"path", path.string()}, {"cause", system_cause(error)}}));
}

std::error_code last_error() {
    return {errno, std::generic_category()};
}

bool is_taken(const fs::path& path) {
    std::error_code absent;
    return fs::exists(fs::symlink_status(path, absent));
}

void write_new_file(const fs::path& path, std::string_view bytes) {
    try {
        write_whole_file(path, bytes);
    } catch (const std::system_error& error) {
        refuse_writing(path, error.code());
    }
}

bool stays_inside(const fs::path& file) {
    return !file.has_root_path() && !file.empty() && std::ranges::count(file, fs::path("..")) == 0;
}

} // namespace

FetchFolder::FetchFolder(const std::string& path) : root_(path) {
    try {
        fs::create_directories(root_);
        lock_ = FileLock::try_take(root_ / lock_name);
    } catch (const std::system_error& error) {
        refuse_writing(root_, error.code());
    }
    if (!lock_) {
        throw Error(Phrase("fetch.folder_in_use", {{"path", path}}));
    }
    const fs::path ledger = root_ / ledger_name;
    ledger_.open(ledger, std::ios::app | std::ios::binary);
    if (!ledger_) {
        refuse_writing(ledger, last_error());
    }
    const std::string lines = read_input(ledger.string());
    for (const std::string_view line : split(lines, "\n")) {
        // A line that a kill cut short costs one download.
        const auto entry = nlohmann::json::parse(line, nullptr, false);
        const auto field = [&entry](const char* key) {
            return entry.contains(key) && entry[key].is_string() ? entry[key].get<std::string>()
                                                                 : "";
        };
        if (stays_inside(field("file"))) {
            remember(field("address"),
                     {field("file"), field("sha256"), {field("etag"), field("modified")}});
        }
    }
    if (!lines.empty() && !lines.ends_with('\n')) {
        ledger_ << '\n';
    }
}

void FetchFolder::remember(const std::string& address, const Version& version) {
    std::vector<Version>& known = versions_[address];
    std::erase_if(known, [&version](const Version& each) { return each.file == version.file; });
    known.push_back(version);
}

bool FetchFolder::holds(const std::string& file, const std::string& sha256) const {
    std::error_code absent;
    return fs::is_regular_file(fs::symlink_status(root_ / file, absent)) &&
           sha256_of(read_input(path_of(file))) == sha256;
}

std::vector<FetchFolder::Version> FetchFolder::versions_of(const std::string& address) const {
    const auto found = versions_.find(address);
    std::vector<Version> kept = found == versions_.end() ? std::vector<Version>() : found->second;
    std::erase_if(kept,
                  [this](const Version& version) { return !holds(version.file, version.sha256); });
    return kept;
}

std::string FetchFolder::add(const std::string& wanted, std::string_view bytes) {
    const fs::path name(wanted);
    fs::path folder = root_;
    std::error_code error;
    for (const fs::path& part : name.parent_path()) {
        folder /= part;
        fs::create_directory(folder, error);
        if (!error && !fs::is_directory(fs::symlink_status(folder, error))) {
            error = std::make_error_code(std::errc::not_a_directory);
        }
        if (error) {
            refuse_writing(folder, error);
        }
    }
    const std::string sha256 = sha256_of(bytes);
    std::string file = wanted;
    for (int number = 1; is_taken(root_ / file); ++number) {
        if (holds(file, sha256)) {
            return file;
        }
        file =
            (name.parent_path() / fmt::format("{}.{}{}{}", name.stem().string(), to_string(today()),
                                              number > 1 ? fmt::format("-{}", number) : "",
                                              name.extension().string()))
                .generic_string();
    }
    write_new_file(root_ / file, bytes);
    return file;
}

void FetchFolder::record(const std::string& address, const Version& version) {
    const nlohmann::json entry{{"address", address},
                               {"file", version.file},
                               {"sha256", version.sha256},
                               {"etag", version.validators.etag},
                               {"modified", version.validators.modified},
                               {"fetched_at", import_time()}};
    const std::string line =
        entry.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
    if (!(ledger_ << line << std::flush)) {
        refuse_writing(root_ / ledger_name, last_error());
    }
    remember(address, version);
}

void FetchFolder::set_superseded(const std::string& file, bool is_superseded) const {
    const fs::path mark = superseded_mark(path_of(file));
    if (is_superseded && !is_taken(mark)) {
        write_new_file(mark, "");
    } else if (!is_superseded) {
        std::error_code absent;
        fs::remove(mark, absent);
    }
}

} // namespace kijun
