// The file of `--grid`, whichever of its two formats it is in.
#pragma once

#include "kijun/eval/question.h"

namespace kijun {

/// Gives the question the values of a CSV, or of JMA's GRIB2 for one time. The headings of a CSV's
/// other columns are added to `unused`. Throws InputError for a bad file.
void set_mesh_file(Question& question, std::string_view bytes, const std::string& name,
                   std::vector<std::string>* unused = nullptr);

} // namespace kijun
