#include "kijun/formats/zip/zip.h"

#include "kijun/formats/limits.h"

#include <zip.h>

#include <algorithm>

namespace kijun {
namespace {

[[noreturn]] void refuse(const std::string& name, zip_error_t* error) {
    const int code = zip_error_code_zip(error);
    const std::string detail = zip_error_strerror(error);
    zip_error_fini(error);
    if (code == ZIP_ER_NOPASSWD || code == ZIP_ER_ENCRNOTSUPP) {
        throw InputError({name}, Phrase("formats.zip.password"));
    }
    if (code == ZIP_ER_COMPNOTSUPP) {
        throw InputError({name}, Phrase("formats.zip.compression"));
    }
    throw InputError({name}, Phrase("formats.zip.damaged", {{"detail", detail}}));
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
    std::string bytes;
    bytes.reserve(entry.size);
    read_in_pieces(entry, shown_name, [&bytes](std::string_view piece) { bytes += piece; });
    return bytes;
}

void Zip::read_in_pieces(const Entry& entry, const std::string& shown_name,
                         const std::function<void(std::string_view)>& take) const {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(zip_.get(), entry.index, 0), zip_fclose);
    if (!file) {
        refuse(shown_name, zip_get_error(zip_.get()));
    }
    constexpr std::size_t piece_bytes = std::size_t{128} << 10;
    std::string piece(std::min(entry.size, piece_bytes) + 1, '\0');
    // The checksum is tested only by a read at the end.
    for (std::size_t left = entry.size;;) {
        const zip_int64_t count = zip_fread(file.get(), piece.data(), piece.size());
        if (count < 0) {
            refuse(shown_name, zip_file_get_error(file.get()));
        }
        const auto size = static_cast<std::size_t>(count);
        if (size > left || (size == 0 && left > 0)) {
            throw InputError({shown_name}, Phrase("formats.zip.wrong_size"));
        }
        if (size == 0) {
            return;
        }
        left -= size;
        take(std::string_view(piece).substr(0, size));
    }
}

} // namespace kijun
