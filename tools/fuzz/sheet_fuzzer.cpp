// Text as a sheet or corrections. Damaged bytes are replaced, so that mutations get past
// decoding.
#include "fuzz.h"

#include "kijun/base/unicode/decode.h"
#include "kijun/formats/text/text_table.h"
#include "kijun/read/sheet/corrections_file.h"
#include "kijun/read/sheet/sheet_reader.h"

using namespace kijun;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        const Grid grid = read_text_table(Decoder(Encoding::utf8).decode_lossy(bytes), "in");
        SheetReader({.as_of = Date{2026, 5, 28}, .partial = true, .as_of_must_agree = false})
            .read(grid);
        read_corrections(grid);
    });
}
