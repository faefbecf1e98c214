// Any bytes as a file of observations.
#include "fuzz.h"

#include "kijun/read/weather/observations.h"

using namespace kijun;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        read_observations({{"in", bytes}});
    });
}
