// Asks the site for one address at a time, as a considerate visitor: with a pause before each
// request, a few more tries after a passing fault, and as long a wait as the server asks for.
#pragma once

#include "kijun/base/error.h"
#include "kijun/fetch/curl_session.h"
#include "kijun/fetch/site.h"

namespace kijun {

/// The site is to be left alone for now, so no other address is tried either.
class SiteUnavailable : public Error {
public:
    using Error::Error;
};

struct Download {
    /// After any redirects.
    std::string address;
    /// The file is as the validators say, and was not sent.
    bool is_unchanged = false;
    std::string body;
    Validators validators;
};

class Downloader {
public:
    /// Both are in seconds.
    Downloader(const Site& site, double delay, int timeout)
        : site_(site), delay_(delay), session_(timeout) {}

    /// Throws Error, with the address, unless the whole file came.
    Download get(const std::string& address, const Validators& known, std::size_t most_bytes,
                 const std::function<void(std::size_t)>& on_bytes);

private:
    HttpAnswer get_patiently(const std::string& address, const Validators& known,
                             std::size_t most_bytes,
                             const std::function<void(std::size_t)>& on_bytes);

    const Site& site_;
    double delay_;
    CurlSession session_;
    /// Before the next request.
    double pause_ = 0;
    int failures_in_a_row_ = 0;
};

} // namespace kijun
