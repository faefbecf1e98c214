// Which of the areas of one name a 別添 means. The file has no code and no prefecture, so its other
// columns and rows must tell, and where they do not, the area stays without a code.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace kijun {

/// An area that a sheet, the area table or another annex has under the name.
struct Namesake {
    /// The same for all that name this area.
    std::string owner;
    /// Empty for a sheet without one.
    std::string code;
    /// For messages.
    std::string label;
    /// Its 府県予報区 and the first two digits of its code, where they are known.
    std::set<std::string> regions;
    /// The area table has it, and so has every other of that name.
    bool is_listed = false;
    /// It has the file's 市町村等をまとめた地域.
    bool is_in_group = false;
    /// Its own annexes have one of the file's meshes, or lie far from them all.
    bool shares_meshes = false;
    bool is_far = false;
};

/// An area of a 別添.
struct NamedArea {
    std::string key;
    std::string name;
    /// The ids of the files that have it.
    std::set<std::int64_t> files;
    std::vector<Namesake> namesakes;
};

/// For each area the namesake that it is, or null. The result points into `areas`.
std::vector<const Namesake*> choose_namesakes(const std::vector<NamedArea>& areas);

} // namespace kijun
