// Any bytes as an annex.
#include "fuzz.h"

#include "kijun/read/annex/annex_file.h"

using namespace kijun;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        read_annex(bytes, "in", Date{2026, 5, 28});
    });
}
