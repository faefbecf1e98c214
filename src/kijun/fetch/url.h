// A web address, taken apart and put together by libcurl.
#pragma once

#include <memory>
#include <string>
#include <string_view>

struct Curl_URL;

namespace kijun {

class Url {
public:
    Url();

    /// Goes where the link leads from here; the first must be a whole address. False if it is none.
    bool follow(std::string_view link);

    /// `http://host:8080` in lower case, without a port that goes without saying.
    std::string origin() const;
    std::string path() const;
    /// With its `?`, or empty.
    std::string query() const;

private:
    std::unique_ptr<Curl_URL, void (*)(Curl_URL*)> handle_;
};

std::string percent_decoded(std::string_view text);

} // namespace kijun
