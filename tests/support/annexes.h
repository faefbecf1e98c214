// Small annex files for tests, in UTF-8.
#pragma once

#include "kijun/model/annex/annex.h"

#include <string>
#include <string_view>

namespace kijun::test {

/// A comment with the annex's number and `date`, JMA's header without 市町村等, and `rows`, which
/// begin on line 3.
std::string annex_text(Annex annex, std::string_view rows,
                       std::string_view date = "令和8年5月28日");

/// A 別添, whose rows are the group, the name, the mesh, and the values of 注意報 and 警報.
std::string soil_text(std::string_view rows, std::string_view date = "令和5年3月9日");

/// A row of 別紙2 that begins with `key` and `values`, and repeats `rest` up to 150 mm.
std::string line_text(std::string_view key, const std::vector<std::string>& values,
                      std::string_view rest);

} // namespace kijun::test
