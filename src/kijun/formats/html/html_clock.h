// Holds the reading of one HTML page to its limit on processor time.
#pragma once

#include "kijun/formats/limits.h"

#include <ctime>
#include <string>

namespace kijun {

class HtmlClock {
public:
    /// `name` is for the message, and must outlive the clock.
    explicit HtmlClock(const std::string& name) : name_(name) {}

    const std::string& name() const { return name_; }

    void check(int line = 0) const {
        if (thread_seconds() - start_ > static_cast<double>(limits::html_seconds.most)) {
            limits::html_seconds.refuse({name_, line});
        }
    }

private:
    static double thread_seconds() {
        timespec now{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
        return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
    }

    const std::string& name_;
    double start_ = thread_seconds();
};

} // namespace kijun
