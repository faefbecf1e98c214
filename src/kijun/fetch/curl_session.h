// One HTTP request at a time through libcurl, so that an office's proxy and certificates work.
#pragma once

#include "kijun/base/phrase.h"

#include <functional>
#include <memory>
#include <string>

namespace kijun {

/// What a server says of a file's version, to be said back in a conditional request.
struct Validators {
    std::string etag;
    std::string modified;
};

struct HttpAnswer {
    /// 0 if no whole answer came; `failure` then says why.
    long status = 0;
    Phrase failure;
    /// The failure is one that trying again cannot mend.
    bool is_lasting = false;
    std::string body;
    Validators validators;
    std::string location;
    /// In seconds; 0 if the server asks for no wait.
    double retry_after = 0;
};

class CurlSession {
public:
    /// A request ends when nothing comes for `timeout` seconds, or it takes twenty times as long.
    explicit CurlSession(int timeout);

    /// Follows no redirect. `on_bytes` hears how much has come.
    HttpAnswer get(const std::string& url, const Validators& known, std::size_t most_bytes,
                   const std::function<void(std::size_t)>& on_bytes);

private:
    std::unique_ptr<void, void (*)(void*)> handle_;
};

/// Seconds since 1970 of a date as HTTP writes it; negative for other text.
std::int64_t parse_http_date(const std::string& text);

} // namespace kijun
