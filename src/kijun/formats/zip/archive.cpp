#include "kijun/formats/zip/archive.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/zip/zip.h"
#include "kijun/os/hidden_name.h"

#include <algorithm>

namespace kijun {
namespace {

/// Windows writes names in CP932, and often with backslashes, which CP932 also has as the second
/// byte of 表 and 予. So the name is decoded first.
std::string decode_name(std::string_view raw, Decoder& legacy) {
    const auto utf8 = Decoder(Encoding::utf8).try_decode(raw);
    return replace_all(utf8 ? *utf8 : legacy.decode_lossy(raw), "\\", "/");
}

bool is_hidden(std::string_view path) {
    return std::ranges::any_of(split(path, "/"), [](std::string_view part) {
        return part == "__MACOSX" || (is_hidden_name(part) && part != "." && part != "..");
    });
}

/// One budget for a zip and all those inside it.
class Unpacker {
public:
    Unpacker(std::size_t packed, const std::function<void(ArchiveMember)>& visit)
        : packed_(packed), visit_(visit) {}

    void unpack(std::string_view bytes, const std::string& name, std::size_t depth) {
        limits::zip_depth.check(depth, name);
        const Zip zip(bytes, name);
        limits::zip_members.check(members_ += zip.size(), name);
        std::string all_names;
        for (std::size_t i = 0; i < zip.size(); ++i) {
            all_names.append(zip.entry(i).raw_name).push_back('\n');
        }
        const bool is_euc = detect_encoding(all_names) == Encoding::euc_jp;
        Decoder legacy(is_euc ? Encoding::euc_jp : Encoding::cp932);

        // Sizes are checked first, so that a bomb is refused before any of it is unpacked.
        std::vector<std::pair<Zip::Entry, std::string>> files;
        for (std::size_t i = 0; i < zip.size(); ++i) {
            const Zip::Entry entry = zip.entry(i);
            const std::string path = decode_name(entry.raw_name, legacy);
            if (!path.ends_with('/') && !is_hidden(path)) {
                files.emplace_back(entry, path);
                limits::file_bytes.check(entry.size, join({name, path}, "/"));
                limits::zip_bytes.check(unpacked_ += entry.size, name);
            }
        }
        if (unpacked_ > limits::small_zip_bytes) {
            limits::zip_ratio.check(unpacked_ / packed_, name);
        }
        for (const auto& [entry, path] : files) {
            ArchiveMember member{.name = join({name, path}, "/")};
            member.bytes = zip.read(entry, member.name);
            if (is_archive(member.bytes)) {
                // Each level stays in memory while the next is read.
                limits::file_bytes.check(held_ += entry.size, member.name);
                unpack(member.bytes, member.name, depth + 1);
                held_ -= entry.size;
            } else {
                visit_(std::move(member));
            }
        }
    }

private:
    std::size_t packed_;
    const std::function<void(ArchiveMember)>& visit_;
    std::size_t members_ = 0;
    std::size_t unpacked_ = 0;
    std::size_t held_ = 0;
};

} // namespace

bool is_archive(std::string_view bytes) {
    if (!is_zip(bytes)) {
        return false;
    }
    try {
        const Zip zip(bytes, "");
        return !zip.find("[Content_Types].xml") && !zip.find("xl/workbook.xml") &&
               !zip.find("word/document.xml") && !(zip.find("mimetype") && zip.find("content.xml"));
    } catch (const InputError&) {
        return true;
    }
}

void for_each_member(std::string_view bytes, const std::string& name,
                     const std::function<void(ArchiveMember)>& visit) {
    Unpacker(bytes.size(), visit).unpack(bytes, name, 1);
}

} // namespace kijun
