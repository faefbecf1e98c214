// Any bytes as GRIB2. What is accepted must answer for its first and last mesh.
#include "fuzz.h"

#include "kijun/read/weather/grib/grib.h"

using namespace kijun;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        for (const MeshAnalysis& each : read_grib(bytes, "in")) {
            fuzz::require(each.runs.back().end ==
                          static_cast<std::uint32_t>(each.rows * each.columns));
            for (const auto& mesh :
                 {mesh_in(each.first_row, each.first_column),
                  mesh_in(each.first_row - each.rows + 1, each.first_column + each.columns - 1)}) {
                fuzz::require(mesh.has_value());
                each.at(mesh.value_or(Mesh()));
            }
        }
    });
}
