#include "kijun/fetch/downloader.h"

#include "kijun/base/unicode/display.h"

#include <algorithm>
#include <chrono>
#include <thread>

namespace kijun {
namespace {

constexpr int most_tries = 4;
constexpr int most_redirects = 5;
constexpr int most_failures_in_a_row = 5;
constexpr double longest_retry_after = 120;
constexpr double least_backoff = 0.1;

bool is_passing_fault(const HttpAnswer& answer) {
    const long status = answer.status;
    return status == 0 ? !answer.is_lasting
                       : status == 408 || status == 429 || (status >= 500 && status != 501);
}

Phrase cause_of_answer(const HttpAnswer& answer) {
    return answer.status == 0 ? answer.failure
                              : Phrase("fetch.status", {{"status", answer.status}});
}

} // namespace

HttpAnswer Downloader::get_patiently(const std::string& address, const Validators& known,
                                     std::size_t most_bytes,
                                     const std::function<void(std::size_t)>& on_bytes) {
    const std::string url = site_.url_of(address);
    double backoff = std::max(delay_, least_backoff);
    for (int tries = 1;; ++tries) {
        std::this_thread::sleep_for(std::chrono::duration<double>(pause_));
        HttpAnswer answer = session_.get(url, known, most_bytes, on_bytes);
        pause_ = delay_;
        if (answer.is_lasting && answer.failure.code() == "fetch.proxy_refused") {
            throw SiteUnavailable(located({url}, answer.failure));
        }
        if (!is_passing_fault(answer)) {
            failures_in_a_row_ = 0;
            return answer;
        }
        if (answer.retry_after > longest_retry_after) {
            throw SiteUnavailable(
                located({url}, Phrase("fetch.come_back_later", {{"seconds", answer.retry_after}})));
        }
        backoff *= 2;
        pause_ = std::max(tries < most_tries ? backoff : delay_, answer.retry_after);
        if (tries == most_tries) {
            if (++failures_in_a_row_ == most_failures_in_a_row) {
                throw SiteUnavailable(located(
                    {url}, Phrase("fetch.site_is_down", {{"cause", cause_of_answer(answer)}})));
            }
            return answer;
        }
    }
}

Download Downloader::get(const std::string& address, const Validators& known,
                         std::size_t most_bytes, const std::function<void(std::size_t)>& on_bytes) {
    const Location asked{site_.url_of(address)};
    const std::string_view bounds = address.starts_with(criteria_root) ? criteria_root : "/bosai/";
    std::string current = address;
    for (int redirects = 0; redirects <= most_redirects; ++redirects) {
        HttpAnswer answer = get_patiently(current, known, most_bytes, on_bytes);
        const bool is_unchanged =
            answer.status == 304 && !(known.etag.empty() && known.modified.empty());
        if (answer.status == 200 || is_unchanged) {
            return {current, is_unchanged, std::move(answer.body), std::move(answer.validators)};
        }
        if (answer.status / 100 != 3 || answer.location.empty()) {
            throw InputError(asked, cause_of_answer(answer));
        }
        const auto next = site_.resolve(current, answer.location);
        if (!next || !next->starts_with(bounds)) {
            throw InputError(
                asked, Phrase("fetch.leads_away", {{"url", abbreviate(answer.location, 100)}}));
        }
        current = *next;
    }
    throw InputError(asked, Phrase("fetch.redirects_forever"));
}

} // namespace kijun
