#include "kijun/fetch/fetch_folder.h"

#include "kijun/base/date.h"
#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/system_cause.h"
#include "kijun/ingest/inputs.h"
#include "kijun/store/source.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>

namespace kijun {
namespace {

namespace fs = std::filesystem;

/// Hidden, so that an import passes over both.
constexpr const char* ledger_name = ".kijun-fetch.jsonl";
constexpr const char* draft_name = ".kijun-fetch.part";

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

/// Never through a link, nor over a file.
void write_new_file(const fs::path& path, std::string_view bytes) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "wxe"),
                                                               std::fclose);
    if (!file) {
        refuse_writing(path, last_error());
    }
    if (std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size() ||
        std::fflush(file.get()) != 0 || fsync(fileno(file.get())) != 0) {
        const std::error_code error = last_error();
        unlink(path.c_str());
        refuse_writing(path, error);
    }
}

bool stays_inside(const fs::path& file) {
    return file.is_relative() && !file.empty() && std::ranges::count(file, fs::path("..")) == 0;
}

} // namespace

FetchFolder::FetchFolder(const std::string& path) : root_(path), ledger_(nullptr, std::fclose) {
    std::error_code error;
    fs::create_directories(root_, error);
    const fs::path ledger = root_ / ledger_name;
    ledger_.reset(error ? nullptr : std::fopen(ledger.c_str(), "ae"));
    if (!ledger_) {
        refuse_writing(root_, error ? error : last_error());
    }
    // Some network shares have no locks.
    if (flock(fileno(ledger_.get()), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        throw Error(Phrase("fetch.folder_in_use", {{"path", path}}));
    }
    fs::remove(root_ / draft_name, error);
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
        std::fputc('\n', ledger_.get());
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
                .string();
    }
    write_new_file(root_ / draft_name, bytes);
    fs::rename(root_ / draft_name, root_ / file, error);
    if (error) {
        unlink((root_ / draft_name).c_str());
        refuse_writing(root_ / file, error);
    }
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
    if (std::fputs(line.c_str(), ledger_.get()) < 0 || std::fflush(ledger_.get()) != 0) {
        refuse_writing(root_ / ledger_name, last_error());
    }
    remember(address, version);
}

void FetchFolder::set_superseded(const std::string& file, bool is_superseded) const {
    const fs::path mark = superseded_mark(path_of(file));
    if (is_superseded && !is_taken(mark)) {
        write_new_file(mark, "");
    } else if (!is_superseded) {
        unlink(mark.c_str());
    }
}

} // namespace kijun
