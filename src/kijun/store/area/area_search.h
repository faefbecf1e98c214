// Areas by a part of their name, kana, English name or code, for a box that searches as one types.
#pragma once

#include "kijun/store/area/areas.h"

namespace kijun {

struct FoundArea : StoredArea {
    /// From JMA's area table; empty without it.
    std::string kana;
    std::string english;
    /// Of its newest sheet, or without one, of its newest annex.
    Date latest_as_of;
};

/// The areas that match every word of `query`, which may also be a former name, their
/// 府県予報区, or 北海道. Those whose
/// name is a word come first, then those whose name begins with one. An empty query finds all.
std::vector<FoundArea> search_areas(const Database& database, std::string_view query);

FoundArea with_listed_names(const Database& database, const StoredArea& area);

} // namespace kijun
