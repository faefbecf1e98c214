// XML as every part of a Word document at once. A zip's checksums would stop any mutation of a real
// one.
#include "../../tests/formats/make_zip.h"
#include "fuzz.h"

#include "kijun/formats/docx/docx.h"

using namespace kijun;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        const std::string xml = "<a>" + std::string(bytes) + "</a>";
        const std::string file = test::make_zip({{"word/document.xml", "<a>" + xml + "</a>"},
                                                 {"word/styles.xml", xml},
                                                 {"word/numbering.xml", xml},
                                                 {"word/footnotes.xml", xml}});
        const Grid grid = read_docx(Zip(file, "in"), "in");
        for (const Row& row : grid.rows) {
            fuzz::require(!row.cells.empty() && !row.cells.back().empty());
        }
        for (const GridWarning& warning : grid.warnings) {
            fuzz::require(!warning.cause.english().empty());
        }
    });
}
