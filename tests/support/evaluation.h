// Asking a sheet a question in one line, and reading one answer in one line.
#pragma once

#include "kijun/eval/evaluate.h"

#include <string>
#include <string_view>

namespace kijun::test {

class Workspace;

/// From words such as `wind_speed=20 zone=陸上 at=2026-07-01`. Without `at`, it is 2026-07-01.
Question question(std::string_view words);

/// `met`, `not_met`, or `unknown: a b` with what is missing, for the one row whose label has each
/// of the words in `row` as a word. `absent` if no row has.
std::string answer(const Evaluation& evaluation, std::string_view row);
std::string answer(const Sheet& sheet, std::string_view row, std::string_view words);

/// The area's sheet that is in force on 2026-07-01, or on `day`.
Sheet stored_sheet(const Workspace& workspace, std::string_view area, Date day = {2026, 7, 1});

} // namespace kijun::test
