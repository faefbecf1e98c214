// XML as every part of a workbook at once. A zip's checksums would stop any mutation of a real one.
#include "../../tests/formats/make_zip.h"
#include "fuzz.h"

#include "kijun/formats/document.h"

using namespace kijun;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        const std::string xml(bytes);
        read_document(
            test::make_zip(
                {{"xl/workbook.xml", xml}, {"xl/_rels/workbook.xml.rels", xml}, {"xl/a", xml}}),
            "in");
    });
}
