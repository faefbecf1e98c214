// Which label owns each line, in text taken from a table. A merged label stands in the middle of
// its rows, so a line between two labels may be either's, and only some texts show which.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

namespace kijun {

struct LabelLine {
    std::size_t line = 0;
    /// Nothing else stands on its line.
    bool is_alone = false;
    /// It is an item of a list, and so stands above all of its lines.
    bool is_listed = false;
};

struct OwnedLines {
    std::size_t begin = 0;
    std::size_t end = 0;
    /// If not, these are all the lines that may be the label's.
    bool is_certain = true;
};

/// Whether the lines from `begin` to `end` read as criteria of the label with this position.
using ReadsWhole = std::function<bool(std::size_t label, std::size_t begin, std::size_t end)>;

/// For each label of a run of `lines` lines.
std::vector<OwnedLines> owners_of(const std::vector<LabelLine>& labels, std::size_t lines,
                                  const ReadsWhole& reads_whole);

} // namespace kijun
