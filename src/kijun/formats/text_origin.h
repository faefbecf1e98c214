// Where the bytes of a cell came from in a Word document, so that they can be edited there.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace kijun {

/// `size` bytes from `at` in a cell are those from `offset` in the document's `text`th text
/// element. Words that Word makes up, such as a list's numbers, have none.
struct TextOrigin {
    std::size_t at = 0;
    std::size_t size = 0;
    std::size_t text = 0;
    std::size_t offset = 0;

    bool operator==(const TextOrigin&) const = default;
};

using TextOrigins = std::vector<TextOrigin>;

/// Those of the bytes from `begin` to `end`, taken as a text of their own.
inline TextOrigins origins_between(const TextOrigins& origins, std::size_t begin, std::size_t end) {
    TextOrigins part;
    for (const TextOrigin& origin : origins) {
        const std::size_t from = std::max(origin.at, begin);
        const std::size_t to = std::min(origin.at + origin.size, end);
        if (from < to) {
            part.push_back(
                {from - begin, to - from, origin.text, origin.offset + from - origin.at});
        }
    }
    return part;
}

} // namespace kijun
