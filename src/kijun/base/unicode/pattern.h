// A regular expression over UTF-8, in ICU's syntax. One may serve several threads.
#pragma once

#include <cstddef>
#include <memory>
#include <string_view>

namespace kijun {

class Pattern {
public:
    /// Throws std::logic_error for an expression that is not valid.
    explicit Pattern(std::string_view expression);

    /// All of the text. An empty one never matches, nor one that would take very long.
    bool matches(std::string_view text) const;
    /// The bytes that match at the start of the text; 0 if none do.
    std::size_t prefix_of(std::string_view text) const;
    /// The first match, as a part of `text`; empty if there is none.
    std::string_view find_in(std::string_view text) const;
    bool is_in(std::string_view text) const { return !find_in(text).empty(); }

private:
    struct Compiled;
    std::shared_ptr<const Compiled> compiled_;
};

} // namespace kijun
