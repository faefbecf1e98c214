// A text as find_warning_names wants it, normalized and without spaces, and the way back from a
// place in that to the text's own bytes.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

class KeyedText {
public:
    explicit KeyedText(std::string_view text);

    /// Where the letter that begins at this byte of the key begins in the text.
    std::size_t begin_of(std::size_t at) const;
    /// Where the letter that ends before this byte of the key ends in the text.
    std::size_t end_of(std::size_t at) const;

    std::string key;

private:
    /// A letter that the key spells in another way, or leaves out.
    struct Respelt {
        std::size_t key_begin = 0;
        std::size_t key_end = 0;
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    /// The last that begins at or before this byte of the key.
    Respelt respelt_before(std::size_t at) const;

    std::vector<Respelt> respelt_;
};

} // namespace kijun
