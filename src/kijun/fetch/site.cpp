#include "kijun/fetch/site.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/base/unicode/display.h"
#include "kijun/fetch/url.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::size_t longest_address = 2000;
constexpr std::size_t deepest_address = 16;

/// Escapes may be of UTF-8 or of Shift_JIS, whose second bytes include the backslash.
std::string decoded_name(std::string_view part) {
    const std::string bytes = percent_decoded(part);
    const auto text = Decoder(Encoding::utf8).try_decode(bytes);
    return text ? *text : Decoder(Encoding::cp932).decode_lossy(bytes);
}

/// A server might take the escapes in this part of a path for `..` or a slash.
bool leaves_its_folder(std::string_view part) {
    const std::string name = decoded_name(part);
    return name == "." || name == ".." || name.starts_with("..;") ||
           name.find_first_of(std::string_view("/\\\0", 3)) != std::string::npos;
}

std::string_view path_in(std::string_view address) {
    return address.substr(0, address.find('?'));
}

std::string safe_file_name(std::string_view name) {
    constexpr std::size_t longest = 120;
    std::string safe;
    for (const char32_t c : code_points(name)) {
        std::string letter;
        append_code_point(letter, c);
        safe += printable(letter) != letter || contains("/\\:*?\"<>|\n", letter) ? "_" : letter;
    }
    // The end has the extension, and often all that tells two long names apart.
    std::string_view end = safe;
    while (end.size() > longest) {
        take_code_point(end);
    }
    safe = std::string(end);
    // An import passes over what begins so, and would date what is in such a folder.
    if (safe.empty() || safe.starts_with('.') || safe.starts_with('~') || safe.starts_with('-') ||
        safe.starts_with("as-of-")) {
        safe.insert(0, "_");
    }
    return safe.ends_with('.') || safe.ends_with(' ') ? safe + "_" : safe;
}

} // namespace

Site::Site(std::string_view url) {
    Url parsed;
    if (url.find_first_of("?#@ ") != std::string_view::npos || !parsed.follow(url) ||
        !parsed.origin().starts_with("http")) {
        throw UsageError(Phrase("fetch.bad_site", {{"url", url}}));
    }
    origin_ = parsed.origin();
    prefix_ = parsed.path();
    prefix_.erase(prefix_.find_last_not_of('/') + 1);
}

std::optional<std::string> Site::resolve(std::string_view base, std::string_view link) const {
    Url url;
    if (link.size() > longest_address || !url.follow(url_of(base)) || !url.follow(link)) {
        return std::nullopt;
    }
    const std::string origin = url.origin();
    if (origin != origin_ && origin != jma_site &&
        origin != replace_all(jma_site, "https", "http")) {
        return std::nullopt;
    }
    std::string path = url.path();
    path.erase(0, path.starts_with(prefix_ + "/") ? prefix_.size() : 0);
    const std::vector<std::string_view> parts = split(path, "/");
    if (parts.size() > deepest_address || std::ranges::any_of(parts, leaves_its_folder)) {
        return std::nullopt;
    }
    return path + url.query();
}

std::string extension_of_address(std::string_view address) {
    const std::string_view path = path_in(address);
    const auto dot = path.find_last_of("./");
    return dot == std::string_view::npos || path[dot] == '/' ? "" : ascii_lower(path.substr(dot));
}

std::string page_name_of(std::string_view address) {
    std::string_view path = path_in(address);
    path.remove_suffix(extension_of_address(address).size());
    for (const std::string_view ending : {"/index", "/"}) {
        consume_back(path, ending);
    }
    return decoded_name(path.substr(path.rfind('/') + 1));
}

std::string local_path_of(std::string_view address) {
    const std::string_view query = address.substr(path_in(address).size());
    std::string_view path = path_in(address);
    if (!consume(path, criteria_root)) {
        path.remove_prefix(path.rfind('/') + 1);
    }
    std::vector<std::string> names;
    std::ranges::transform(split(path, "/"), std::back_inserter(names), decoded_name);
    // Beside a file's own name, a query is only there to defeat caches.
    names.back() += contains(names.back(), ".") ? "" : decoded_name(query);
    std::ranges::transform(names, names.begin(), safe_file_name);
    return join(names, "/");
}

} // namespace kijun
