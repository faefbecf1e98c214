// What annexes are filed under, and which area each such key stands for. A code stands for the area
// that has or had it. A 別添 has only names, which are tied to a code or a sheet where that is
// sure.
#pragma once

#include "kijun/model/annex/annex.h"
#include "kijun/store/database.h"

#include <set>

namespace kijun {

/// The key for an area of a 別添: that of the same place in a stored one, or else a new one.
/// `taken` has the keys of the file's other areas.
std::string key_of_named_area(const Database& database, const std::string& group,
                              const std::string& name, const std::vector<Mesh>& meshes,
                              const std::set<std::string>& taken);

/// An area of a 別添 that has no code.
struct UncodedArea {
    std::string key;
    std::string name;
    /// Of the files that have it.
    std::set<std::int64_t> source_ids;
    /// It is tied to a sheet that has no code either.
    bool has_sheet = false;
    /// The areas of that name, none of which it could be shown to be.
    std::vector<std::string> namesakes;
};

/// Works out anew which area each key stands for. Call it after any change to the annexes, the
/// area table, or the areas and their codes.
std::vector<UncodedArea> tie_annex_areas(const Database& database);

} // namespace kijun
