#include "kijun/formats/zip/zip_writer.h"

#include "kijun/base/error.h"

#include <zip.h>

#include <memory>

namespace kijun {

std::string write_zip(const ZipMembers& members, std::string_view base) {
    const auto check = [](bool succeeded) {
        if (!succeeded) {
            throw Error(Phrase("docx.cannot_make"));
        }
    };
    // libzip writes to a buffer of its own, and only reads `base`.
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
        zip_source_buffer_create(base.data(), base.size(), 0, nullptr), zip_source_free);
    check(memory != nullptr);
    std::unique_ptr<zip_t, void (*)(zip_t*)> archive(
        zip_open_from_source(memory.get(), base.empty() ? ZIP_TRUNCATE : 0, nullptr), zip_discard);
    check(archive != nullptr);
    zip_source_keep(memory.get());
    for (const auto& [path, bytes] : members) {
        zip_source_t* source = zip_source_buffer(archive.get(), bytes.data(), bytes.size(), 0);
        const bool added = source != nullptr &&
                           zip_file_add(archive.get(), path.c_str(), source, ZIP_FL_OVERWRITE) >= 0;
        if (!added) {
            zip_source_free(source);
        }
        check(added);
    }
    check(zip_close(archive.get()) == 0);
    [[maybe_unused]] const zip_t* freed_by_closing = archive.release();
    zip_stat_t packed;
    check(zip_source_stat(memory.get(), &packed) == 0 && zip_source_open(memory.get()) == 0);
    std::string bytes(packed.size, '\0');
    const zip_int64_t size = zip_source_read(memory.get(), bytes.data(), bytes.size());
    zip_source_close(memory.get());
    check(size == static_cast<zip_int64_t>(bytes.size()));
    return bytes;
}

} // namespace kijun
