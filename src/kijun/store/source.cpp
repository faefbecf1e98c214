#include "kijun/store/source.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/display.h"
#include "kijun/os/digest.h"
#include "kijun/store/statement.h"

#include <fmt/chrono.h>
#include <zstd.h>

#include <array>
#include <ctime>
#include <memory>

namespace kijun {
namespace {

/// Beyond any file that import accepts as a sheet; a damaged frame may claim any size.
constexpr unsigned long long largest_source = 1ULL << 30;

/// Twice as fast as level 1, for frames a third larger: some 3 kB a sheet.
constexpr int zstd_level = -1;

} // namespace

std::string sha256_of(std::string_view bytes) {
    const auto digest = sha256_digest(bytes);
    if (!digest) {
        throw Error(Phrase("store.no_sha256"));
    }
    constexpr std::string_view digits = "0123456789abcdef";
    std::string hex;
    for (const unsigned char byte : *digest) {
        hex += digits[byte >> 4U];
        hex += digits[byte & 15U];
    }
    return hex;
}

PackedSource pack_source(const std::string& name, std::string_view bytes, std::string_view kept) {
    thread_local const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(
        ZSTD_createCCtx(), ZSTD_freeCCtx);
    std::string frame(ZSTD_compressBound(kept.size()), '\0');
    const std::size_t size = ZSTD_compressCCtx(context.get(), frame.data(), frame.size(),
                                               kept.data(), kept.size(), zstd_level);
    if (ZSTD_isError(size) != 0) {
        throw Error(
            Phrase("store.cannot_compress", {{"name", name}, {"cause", ZSTD_getErrorName(size)}}));
    }
    frame.resize(size);
    // A file's name need not be UTF-8, and the database's text must be.
    return {printable(name), sha256_of(bytes), std::move(frame), sha256_of(kept)};
}

std::string import_time() {
    return fmt::format("{:%FT%TZ}", fmt::gmtime(std::time(nullptr)));
}

StoredSource load_source(const Database& database, std::int64_t id) {
    Statement select(
        database, "SELECT name, coalesce(stored_sha256, sha256), zstd FROM _source WHERE id = ?");
    if (!select.with(id).next()) {
        throw Error(Phrase("store.source_missing"));
    }
    StoredSource source{.name = select.text(0)};
    const std::string frame = select.text(2);
    const auto size = ZSTD_getFrameContentSize(frame.data(), frame.size());
    source.bytes.resize(size <= largest_source ? size : 0);
    if (ZSTD_decompress(source.bytes.data(), source.bytes.size(), frame.data(), frame.size()) !=
            size ||
        sha256_of(source.bytes) != select.text(1)) {
        throw Error(Phrase("store.source_damaged", {{"name", source.name}}));
    }
    return source;
}

void trim_source(const Database& database, std::int64_t id, std::string_view kept) {
    const PackedSource packed = pack_source("", "", kept);
    // Otherwise the whole file could stay in the database's free pages.
    execute(database, "PRAGMA secure_delete = ON");
    Statement(database, "UPDATE _source SET zstd = ?, stored_sha256 = ? WHERE id = ?")
        .run(Blob{packed.zstd}, packed.stored_sha256, id);
}

std::map<std::int64_t, std::vector<std::int64_t>> revisions_by_source(const Database& database,
                                                                      bool only_correctable) {
    std::map<std::int64_t, std::vector<std::int64_t>> sources;
    Statement row(database, R"(
        SELECT source_id, id FROM _revision
        WHERE NOT ? OR id IN (SELECT revision_id FROM criteria
                              WHERE status = 'unparsed' OR correction IS NOT NULL))");
    for (row.with(only_correctable); row.next();) {
        sources[row.id(0)].push_back(row.id(1));
    }
    return sources;
}

} // namespace kijun
