// A user's way past a cell that the grammar cannot read: another wording to read in its place.
#pragma once

#include <string>

namespace kijun {

struct Correction {
    /// The cell, normalized. It applies to every unparsed cell with the same wording_key().
    std::string text;
    /// What to read instead. In a corrections file, an empty one withdraws the correction.
    std::string wording;
    /// The user's own remark: who confirmed it, and when.
    std::string note;

    bool operator==(const Correction&) const = default;
};

} // namespace kijun
