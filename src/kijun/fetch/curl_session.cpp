#include "kijun/fetch/curl_session.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/fetch/url.h"
#include "kijun/os/environment.h"

#include <curl/curl.h>

#include <algorithm>
#include <stdexcept>

namespace kijun {
namespace {

struct Transfer {
    HttpAnswer answer;
    std::size_t most_bytes;
    const std::function<void(std::size_t)>& on_bytes;
};

/// An exception must not pass through libcurl. Taking fewer bytes than were given ends the request.
template <void (*take)(Transfer&, std::string_view)>
std::size_t receive(char* data, std::size_t, std::size_t size, void* transfer) noexcept {
    try {
        take(*static_cast<Transfer*>(transfer), {data, size});
        return size;
    } catch (const std::exception&) {
        return 0;
    }
}

void take_body(Transfer& transfer, std::string_view bytes) {
    if (transfer.answer.body.size() + bytes.size() > transfer.most_bytes) {
        throw std::length_error("body");
    }
    transfer.on_bytes(transfer.answer.body.append(bytes).size());
}

void take_header(Transfer& transfer, std::string_view line) {
    const std::string name = ascii_lower(line.substr(0, line.find(':') + 1));
    const std::string value(trim(line.substr(name.size())));
    HttpAnswer& answer = transfer.answer;
    answer.location = name == "location:" ? value : answer.location;
    answer.validators.etag = name == "etag:" ? value : answer.validators.etag;
    answer.validators.modified = name == "last-modified:" ? value : answer.validators.modified;
}

Phrase cause_of_transfer(CURLcode code, std::size_t most_bytes) {
    switch (code) {
    case CURLE_WRITE_ERROR:
    case CURLE_FILESIZE_EXCEEDED:
        return Phrase("fetch.too_large", {{"most", most_bytes >> 20}});
    case CURLE_OPERATION_TIMEDOUT:
        return Phrase("fetch.timed_out");
    case CURLE_PARTIAL_FILE:
    case CURLE_RECV_ERROR:
    case CURLE_GOT_NOTHING:
        return Phrase("fetch.cut_off");
    case CURLE_COULDNT_RESOLVE_PROXY:
    case CURLE_COULDNT_RESOLVE_HOST:
    case CURLE_COULDNT_CONNECT:
        return Phrase("fetch.no_connection");
    case CURLE_PEER_FAILED_VERIFICATION:
    case CURLE_SSL_CACERT_BADFILE:
        return Phrase("fetch.bad_certificate");
    default:
        return Phrase("fetch.transfer_failed", {{"cause", curl_easy_strerror(code)}});
    }
}

/// The proxy for `url` that a variable names, as libcurl reads them; else empty.
std::string proxy_by_variable(const std::string& url) {
    const bool is_secure = url.starts_with("https:");
    for (const char* name : {is_secure ? "https_proxy" : "http_proxy",
                             is_secure ? "HTTPS_PROXY" : "http_proxy", "all_proxy", "ALL_PROXY"}) {
        if (std::string value = environment_value(name); !value.empty()) {
            return value;
        }
    }
    return "";
}

/// Has the request take the system's proxy, unless a variable names one, and returns either.
std::string choose_proxy(CURL* request, const std::string& url) {
    const std::string named = proxy_by_variable(url);
    const auto proxy = named.empty() ? system_proxy(url) : std::nullopt;
    curl_easy_setopt(request, CURLOPT_PROXY, proxy ? proxy->c_str() : nullptr);
    // An empty name and password stand for the user who is logged on to Windows.
    curl_easy_setopt(request, CURLOPT_PROXYUSERPWD, proxy ? ":" : nullptr);
    return proxy.value_or(named);
}

std::string without_password(const std::string& proxy) {
    if (proxy.empty()) {
        return "";
    }
    Url address;
    address.follow(contains(proxy, "://") ? proxy : "http://" + proxy);
    return address.origin();
}

} // namespace

CurlSession::CurlSession(int timeout) : handle_(curl_easy_init(), curl_easy_cleanup) {
    if (!handle_) {
        throw std::bad_alloc();
    }
    const auto set = [this](CURLoption option, auto value) {
        curl_easy_setopt(handle_.get(), option, value);
    };
    set(CURLOPT_USERAGENT, "kijun");
    set(CURLOPT_ACCEPT_ENCODING, "");
    set(CURLOPT_NOSIGNAL, 1L);
    set(CURLOPT_SUPPRESS_CONNECT_HEADERS, 1L);
    set(CURLOPT_PROXYAUTH, CURLAUTH_ANY);
    // As browsers do: an office may not reach the lists of revoked certificates.
    set(CURLOPT_SSL_OPTIONS, long{CURLSSLOPT_REVOKE_BEST_EFFORT});
    set(CURLOPT_CONNECTTIMEOUT, long{timeout});
    set(CURLOPT_LOW_SPEED_LIMIT, 1L);
    set(CURLOPT_LOW_SPEED_TIME, long{timeout});
    set(CURLOPT_TIMEOUT, 20L * timeout);
    set(CURLOPT_WRITEFUNCTION, &receive<take_body>);
    set(CURLOPT_HEADERFUNCTION, &receive<take_header>);
    // The curl program reads these, but the library does not.
    for (const char* name : {"SSL_CERT_FILE", "CURL_CA_BUNDLE"}) {
        if (const std::string file = environment_value(name); !file.empty()) {
            set(CURLOPT_CAINFO, file.c_str());
        }
    }
}

HttpAnswer CurlSession::get(const std::string& url, const Validators& known, std::size_t most_bytes,
                            const std::function<void(std::size_t)>& on_bytes) {
    std::unique_ptr<curl_slist, void (*)(curl_slist*)> headers(nullptr, curl_slist_free_all);
    for (const auto& [name, value] : {std::pair("If-None-Match: ", known.etag),
                                      std::pair("If-Modified-Since: ", known.modified)}) {
        if (!value.empty() && !contains(value, "\n") && printable(value) == value) {
            headers.reset(curl_slist_append(headers.release(), (name + value).c_str()));
        }
    }
    Transfer transfer{{}, most_bytes, on_bytes};
    curl_easy_setopt(handle_.get(), CURLOPT_URL, url.c_str());
    curl_easy_setopt(handle_.get(), CURLOPT_HTTPHEADER, headers.get());
    curl_easy_setopt(handle_.get(), CURLOPT_MAXFILESIZE_LARGE, static_cast<curl_off_t>(most_bytes));
    curl_easy_setopt(handle_.get(), CURLOPT_WRITEDATA, &transfer);
    curl_easy_setopt(handle_.get(), CURLOPT_HEADERDATA, &transfer);
    const std::string proxy = choose_proxy(handle_.get(), url);
    const CURLcode code = curl_easy_perform(handle_.get());
    long tunnel = 0;
    curl_easy_getinfo(handle_.get(), CURLINFO_HTTP_CONNECTCODE, &tunnel);
    curl_easy_getinfo(handle_.get(), CURLINFO_RESPONSE_CODE, &transfer.answer.status);
    if (const bool is_barred = code != CURLE_OK && tunnel >= 300;
        is_barred || transfer.answer.status == 407) {
        const long status = is_barred ? tunnel : transfer.answer.status;
        return {.failure = Phrase("fetch.proxy_refused",
                                  {{"proxy", without_password(proxy)}, {"status", status}}),
                .is_lasting = status < 500};
    }
    if (code != CURLE_OK) {
        Phrase cause = cause_of_transfer(code, most_bytes);
        const bool is_lasting =
            cause.code() == "fetch.too_large" || cause.code() == "fetch.bad_certificate";
        return {.failure = std::move(cause), .is_lasting = is_lasting};
    }
    curl_off_t wait = 0;
    curl_easy_getinfo(handle_.get(), CURLINFO_RETRY_AFTER, &wait);
    transfer.answer.retry_after = static_cast<double>(std::max<curl_off_t>(wait, 0));
    return std::move(transfer.answer);
}

std::int64_t parse_http_date(const std::string& text) {
    return curl_getdate(text.c_str(), nullptr);
}

} // namespace kijun
