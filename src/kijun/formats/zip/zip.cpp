#include "kijun/formats/zip/zip.h"

#include "kijun/formats/limits.h"

#include <zip.h>

namespace kijun {
namespace {

[[noreturn]] void refuse(const std::string& name, zip_error_t* error) {
    const int code = zip_error_code_zip(error);
    const std::string detail = zip_error_strerror(error);
    zip_error_fini(error);
    if (code == ZIP_ER_NOPASSWD || code == ZIP_ER_ENCRNOTSUPP) {
        throw InputError({name}, "the zip is protected by a password: unpack it first");
    }
    if (code == ZIP_ER_COMPNOTSUPP) {
        throw InputError({name}, "the zip uses a compression that kijun lacks: unpack it first");
    }
    throw InputError({name}, "the file is damaged or cut off (" + detail + ")");
}

} // namespace

bool is_zip(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06");
}

Zip::Zip(std::string_view bytes, std::string name)
    : name_(std::move(name)), zip_(nullptr, zip_discard) {
    // libzip builds its whole directory before it can be asked for the count.
    std::size_t entries = 0;
    constexpr std::string_view signature = "PK\x01\x02";
    for (auto at = bytes.find(signature); at != std::string_view::npos;
         at = bytes.find(signature, at + 1)) {
        limits::zip_members.check(++entries, name_);
    }
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
    zip_.reset(source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, &error));
    if (!zip_) {
        zip_source_free(source);
        refuse(name_, &error);
    }
    zip_error_fini(&error);
}

std::size_t Zip::size() const {
    return static_cast<std::size_t>(zip_get_num_entries(zip_.get(), 0));
}

Zip::Entry Zip::entry(std::size_t index) const {
    zip_stat_t stat;
    if (zip_stat_index(zip_.get(), index, ZIP_FL_ENC_RAW, &stat) != 0) {
        refuse(name_, zip_get_error(zip_.get()));
    }
    return {index, stat.name, stat.size};
}

std::optional<Zip::Entry> Zip::find(const std::string& path) const {
    const zip_int64_t index = zip_name_locate(zip_.get(), path.c_str(), 0);
    return index < 0 ? std::nullopt : std::optional(entry(static_cast<std::size_t>(index)));
}

std::string Zip::read(const Entry& entry, const std::string& shown_name) const {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(zip_.get(), entry.index, 0), zip_fclose);
    if (!file) {
        refuse(shown_name, zip_get_error(zip_.get()));
    }
    std::string bytes(entry.size, '\0');
    const zip_int64_t size = zip_fread(file.get(), bytes.data(), bytes.size());
    // The checksum is tested only by a read at the end.
    char extra = 0;
    const zip_int64_t more = size < 0 ? size : zip_fread(file.get(), &extra, 1);
    if (more < 0) {
        refuse(shown_name, zip_file_get_error(file.get()));
    }
    if (more > 0 || static_cast<std::size_t>(size) != bytes.size()) {
        throw InputError({shown_name},
                         "the file is damaged (it is not the size that the zip says)");
    }
    return bytes;
}

} // namespace kijun
