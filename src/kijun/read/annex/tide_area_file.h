// JMA's tide_area.json, which holds the levels of 別紙4 in centimetres, and no date.
#pragma once

#include "kijun/read/annex/annex_file.h"

namespace kijun {

/// As 別紙4 of the date `as_of`, with a place for each part of an area. Gives nothing for another
/// kind of file, and throws InputError for a faulty one, or one with the levels from before 2026.
std::optional<AnnexFile> read_tide_areas(std::string_view bytes, const std::string& name,
                                         std::optional<Date> as_of);

} // namespace kijun
