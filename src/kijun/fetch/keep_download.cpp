#include "kijun/fetch/keep_download.h"

#include "kijun/base/strings.h"
#include "kijun/ingest/inputs.h"
#include "kijun/ingest/parsed_file.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

/// What an import makes of a file.
struct Edition {
    /// For each sheet or annex: what it is, and its date.
    std::set<std::string> revisions;
    bool is_area_table = false;
    Phrase refusal;
};

Edition edition_of(const std::string& path, std::string bytes) {
    SheetReader reader;
    const ParsedFile parsed = parse_file(path, std::move(bytes), reader);
    Edition edition{.is_area_table = std::holds_alternative<AreaTableFile>(parsed.content)};
    if (const auto* refused = std::get_if<RefusedFile>(&parsed.content)) {
        edition.refusal = refused->cause;
    } else if (const auto* sheets = std::get_if<SheetFile>(&parsed.content)) {
        for (const Sheet& sheet : sheets->sheets) {
            edition.revisions.insert(sheet.area.full_name() + to_string(sheet.as_of));
        }
    } else if (const auto* annexes = std::get_if<AnnexInput>(&parsed.content)) {
        for (const AnnexFile& annex : annexes->files) {
            edition.revisions.insert(std::string(to_string(annex.annex)) + " " +
                                     to_string(annex.as_of));
        }
    }
    return edition;
}

bool is_web_page(std::string_view bytes) {
    const std::string start = ascii_lower(bytes.substr(0, 1000));
    return !start.starts_with("%pdf") &&
           (contains(start, "<html") || contains(start, "<!doctype html"));
}

/// The tide levels have no date of their own. They were current on the day on which the server says
/// that the file last changed, and if that day cannot be right, then today.
Date date_of_undated(const Validators& validators,
                     const std::vector<FetchFolder::Version>& versions) {
    constexpr std::int64_t hour = 3600;
    const std::int64_t seconds = parse_http_date(validators.modified);
    const auto days = static_cast<int>(
        std::min<std::int64_t>((seconds + 9 * hour) / (24 * hour), day_number(today())));
    const Date modified = date_from_day_number(days);
    const bool is_newest =
        std::ranges::all_of(versions, [modified](const FetchFolder::Version& version) {
            return date_of_folder(version.file) < modified;
        });
    return seconds > 0 && is_newest ? modified : today();
}

} // namespace

std::optional<FetchedFile> keep_download(FetchFolder& folder, const std::string& address,
                                         const std::vector<FetchFolder::Version>& versions,
                                         const Download& download) {
    using Version = FetchFolder::Version;
    const std::string sha256 =
        download.is_unchanged ? versions.back().sha256 : sha256_of(download.body);
    if (!versions.empty() && versions.back().sha256 == sha256) {
        if (!download.is_unchanged) {
            folder.record(address, {versions.back().file, sha256, download.validators});
        }
        return FetchedFile{.address = address, .path = folder.path_of(versions.back().file)};
    }
    if (download.body.empty()) {
        throw Error(Phrase("fetch.empty_file"));
    }
    const bool is_undated = address == tide_table_address;
    const std::string wanted =
        (is_undated ? dated_folder(date_of_undated(download.validators, versions)) + "/" : "") +
        local_path_of(address);
    const Edition edition = edition_of(folder.path_of(wanted), download.body);
    if (is_web_page(download.body) && edition.revisions.empty()) {
        // Servers and proxies send their error pages with status 200 too.
        const std::string extension = extension_of_address(address);
        if (extension == ".pdf" || extension == ".csv" || extension == ".json" ||
            extension == ".xlsx" || extension == ".zip") {
            throw Error(Phrase("fetch.page_for_file"));
        }
        return std::nullopt;
    }
    const auto twin =
        is_undated ? versions.end() : std::ranges::find(versions, sha256, &Version::sha256);
    const std::string file =
        twin == versions.end() ? folder.add(wanted, download.body) : twin->file;
    FetchedFile kept{versions.empty() ? FetchedFile::State::added : FetchedFile::State::changed,
                     address, folder.path_of(file)};
    kept.refusal = edition.refusal;
    folder.set_superseded(file, false);
    for (const Version& version : versions) {
        const std::string path = folder.path_of(version.file);
        if (version.file == file) {
            continue;
        }
        const Edition older = edition_of(path, read_input(path));
        const bool is_corrected =
            std::ranges::find_first_of(older.revisions, edition.revisions) != older.revisions.end();
        kept.is_correction = kept.is_correction || is_corrected;
        if (is_corrected || (older.is_area_table && edition.is_area_table) ||
            (!older.refusal.empty() && edition.refusal.empty())) {
            folder.set_superseded(version.file, true);
        }
    }
    folder.record(address, {file, sha256, download.validators});
    return kept;
}

} // namespace kijun
