// Addresses on JMA's site. An address here is a path with its query, never a host: every request is
// the site's own name with one of these after it, so no link can lead anywhere else.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace kijun {

constexpr std::string_view jma_site = "https://www.jma.go.jp";
constexpr std::string_view criteria_root = "/jma/kishou/know/kijun/";
constexpr std::string_view index_address = "/jma/kishou/know/kijun/index.html";
constexpr std::string_view area_table_address = "/bosai/common/const/area.json";
constexpr std::string_view tide_table_address = "/bosai/tidelevel/const/tide_area.json";

class Site {
public:
    /// Throws UsageError unless `url` is an http or https address.
    explicit Site(std::string_view url);

    std::string url_of(std::string_view address) const {
        return origin_ + prefix_ + std::string(address);
    }

    /// Where a link on the page at `base` leads. A link to JMA's own host stays on this site.
    /// Nothing for another host or scheme, and for a path that hides a `..` or a slash in escapes.
    std::optional<std::string> resolve(std::string_view base, std::string_view link) const;

private:
    /// `http://host:port`, and the path under which a mirror stands.
    std::string origin_;
    std::string prefix_;
};

/// In lower case, with its dot; empty if the address has none.
std::string extension_of_address(std::string_view address);

/// `niigata` for `…/niigata.html` and for `…/niigata/index.html`.
std::string page_name_of(std::string_view address);

/// A relative path for the file, safe on Linux and Windows, and with no hidden part.
std::string local_path_of(std::string_view address);

} // namespace kijun
