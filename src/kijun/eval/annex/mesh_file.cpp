#include "kijun/eval/annex/mesh_file.h"

#include "kijun/base/error.h"
#include "kijun/read/weather/grib/grib.h"
#include "kijun/read/weather/mesh_values_file.h"

namespace kijun {

void set_mesh_file(Question& question, std::string_view bytes, const std::string& name,
                   std::vector<std::string>* unused) {
    if (!is_grib(bytes)) {
        question.mesh_values = std::make_shared<MeshValues>(read_mesh_values(bytes, name, unused));
        return;
    }
    std::vector<MeshAnalysis> analyses = read_grib(bytes, name);
    if (analyses.size() > 1) {
        throw InputError({name}, Phrase("grib.several_times", {{"count", analyses.size()}}));
    }
    question.mesh_values = std::make_shared<MeshValues>();
    question.analysis = std::make_shared<MeshAnalysis>(std::move(analyses.front()));
}

} // namespace kijun
