// The links of an HTML page in any encoding. Nothing is assumed of the markup around them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

struct PageLink {
    /// As written.
    std::string target;
    /// Normalized; for a picture or a part of a map, its alternative text.
    std::string text;
};

struct PageLinks {
    /// Of `<base>`; empty without one.
    std::string base;
    std::vector<PageLink> links;
};

/// Throws InputError past a limit.
PageLinks read_page_links(std::string_view bytes, const std::string& name);

} // namespace kijun
