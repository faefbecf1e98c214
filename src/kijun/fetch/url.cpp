#include "kijun/fetch/url.h"

#include "kijun/base/strings.h"

#include <curl/curl.h>

#include <new>

namespace kijun {
namespace {

using CurlText = std::unique_ptr<char, void (*)(void*)>;

/// Empty if the address has no such part.
std::string url_part(CURLU* url, CURLUPart part, std::string_view prefix = "") {
    char* text = nullptr;
    curl_url_get(url, part, &text, CURLU_NO_DEFAULT_PORT);
    const CurlText owner(text, curl_free);
    return text != nullptr ? std::string(prefix) + text : "";
}

} // namespace

Url::Url() : handle_(curl_url(), curl_url_cleanup) {
    if (!handle_) {
        throw std::bad_alloc();
    }
}

bool Url::follow(std::string_view link) {
    // As a browser reads it.
    std::string target = replace_all(trim(link.substr(0, link.find('#'))), "\\", "/");
    std::erase_if(target, [](char c) { return c == '\t' || c == '\n' || c == '\r'; });
    const auto colon = target.find(':');
    if (colon < target.find_first_of("/?") && target.compare(colon, 3, "://") != 0) {
        return false; // libcurl would take `mailto:` or `javascript:` for a file's name
    }
    return target.empty() || curl_url_set(handle_.get(), CURLUPART_URL, target.c_str(),
                                          CURLU_URLENCODE | CURLU_ALLOW_SPACE) == CURLUE_OK;
}

std::string Url::origin() const {
    return ascii_lower(url_part(handle_.get(), CURLUPART_SCHEME) +
                       url_part(handle_.get(), CURLUPART_HOST, "://") +
                       url_part(handle_.get(), CURLUPART_PORT, ":"));
}

std::string Url::path() const {
    return url_part(handle_.get(), CURLUPART_PATH);
}

std::string Url::query() const {
    return url_part(handle_.get(), CURLUPART_QUERY, "?");
}

std::string percent_decoded(std::string_view text) {
    int size = 0;
    const CurlText bytes(curl_easy_unescape(nullptr, std::string(text).c_str(), 0, &size),
                         curl_free);
    return bytes ? std::string(bytes.get(), static_cast<std::size_t>(size)) : "";
}

} // namespace kijun
