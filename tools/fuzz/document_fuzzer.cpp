// Any bytes as a document or a zip: encodings, CSV, Markdown and HTML. Every cell must be UTF-8.
#include "fuzz.h"

#include "kijun/base/unicode/decode.h"
#include "kijun/formats/document.h"
#include "kijun/formats/zip/archive.h"

using namespace kijun;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        if (is_archive(bytes)) {
            for_each_member(bytes, "in", [](const ArchiveMember&) {});
        }
        Decoder utf8(Encoding::utf8);
        for (const Grid& grid : read_document(bytes, "in")) {
            for (const Row& row : grid.rows) {
                for (const std::string& cell : row.cells) {
                    fuzz::require(utf8.try_decode(cell).has_value());
                }
            }
        }
    });
}
