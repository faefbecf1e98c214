#include "kijun/fetch/site.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/base/unicode/display.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace kijun {
namespace {

constexpr std::size_t longest_address = 2000;
constexpr std::size_t deepest_address = 16;

std::string percent_decoded(std::string_view text) {
    std::string bytes;
    for (std::size_t i = 0; i < text.size(); ++i) {
        unsigned value = 0;
        const char* digits = text.data() + i + 1;
        const bool is_escape = text[i] == '%' && i + 2 < text.size() &&
                               std::from_chars(digits, digits + 2, value, 16).ptr == digits + 2;
        bytes += is_escape ? static_cast<char>(value) : text[i];
        i += is_escape ? 2 : 0;
    }
    return bytes;
}

std::string percent_encoded(std::string_view text) {
    std::string encoded;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        encoded += byte <= ' ' || byte >= 0x7F || contains("\"<>`{}|", {&c, 1})
                       ? fmt::format("%{:02X}", byte)
                       : std::string(1, c);
    }
    return encoded;
}

/// Escapes may be of UTF-8 or of Shift_JIS, whose second bytes include the backslash.
std::string decoded_name(std::string_view part) {
    const std::string bytes = percent_decoded(part);
    const auto text = Decoder(Encoding::utf8).try_decode(bytes);
    return text ? *text : Decoder(Encoding::cp932).decode_lossy(bytes);
}

std::string_view path_in(std::string_view address) {
    return address.substr(0, address.find('?'));
}

/// `origin` in lower case, and without a port that goes without saying.
std::string plain_origin(std::string_view origin) {
    std::string plain = ascii_lower(origin);
    const std::string_view port = plain.starts_with("https:") ? ":443" : ":80";
    plain.resize(plain.size() - (plain.ends_with(port) ? port.size() : 0));
    return plain;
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
    const std::string lower = ascii_lower(url);
    const std::size_t host = lower.starts_with("http://")    ? 7
                             : lower.starts_with("https://") ? 8
                                                             : 0;
    const std::size_t path = std::min(url.find('/', host), url.size());
    if (host == 0 || path == host || url.find_first_of("?#@\\") != std::string_view::npos ||
        percent_encoded(url) != url) {
        throw UsageError(Phrase("fetch.bad_site", {{"url", url}}));
    }
    origin_ = plain_origin(url.substr(0, path));
    prefix_ = url.substr(path);
    prefix_.erase(prefix_.find_last_not_of('/') + 1);
}

std::optional<std::string> Site::resolve(std::string_view base, std::string_view link) const {
    link = trim(link.substr(0, link.find('#')));
    if (link.size() > longest_address) {
        return std::nullopt;
    }
    // As a browser reads it.
    std::string target = replace_all(link, "\\", "/");
    std::erase_if(target, [](char c) { return c == '\t' || c == '\n' || c == '\r'; });
    if (target.starts_with("//")) {
        target.insert(0, origin_.substr(0, origin_.find('/')));
    }
    if (const auto colon = target.find(':'); colon < target.find_first_of("/?")) {
        const std::size_t path = std::min(target.find_first_of("/?", colon + 3), target.size());
        const std::string origin = plain_origin(std::string_view(target).substr(0, path));
        if (origin != origin_ && origin != jma_site &&
            origin != replace_all(jma_site, "https", "http")) {
            return std::nullopt;
        }
        target = target.compare(path, 1, "/") == 0 ? target.substr(path) : "/";
    }
    if (target.starts_with(prefix_ + "/")) {
        target.erase(0, prefix_.size());
    } else if (target.empty() || target.starts_with('?')) {
        target.insert(0, path_in(base));
    } else if (!target.starts_with('/')) {
        target.insert(0, base.substr(0, path_in(base).rfind('/') + 1));
    }

    const std::string_view path = path_in(target);
    std::vector<std::string> parts;
    for (const std::string_view part : split(path, "/")) {
        if (part == "..") {
            parts.resize(parts.size() - (parts.empty() ? 0 : 1));
        } else if (!part.empty() && part != ".") {
            const std::string name = decoded_name(part);
            if (name == "." || name == ".." || name.starts_with("..;") ||
                name.find_first_of(std::string_view("/\\\0", 3)) != std::string::npos) {
                return std::nullopt;
            }
            parts.emplace_back(part);
        }
    }
    if (parts.size() > deepest_address) {
        return std::nullopt;
    }
    const bool is_folder =
        !parts.empty() && (path.ends_with('/') || path.ends_with("/.") || path.ends_with("/.."));
    return percent_encoded("/" + join(parts, "/") + (is_folder ? "/" : "") +
                           target.substr(path.size()));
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
