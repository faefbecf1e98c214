#include "kijun/base/unicode/pattern.h"

#include <unicode/regex.h>
#include <unicode/utext.h>

#include <cstdint>
#include <stdexcept>
#include <string>

namespace kijun {

struct Pattern::Compiled {
    std::unique_ptr<icu::RegexPattern> pattern;

    /// `search` is given the matcher and a status. The match as a part of `text`, or no part of it.
    template <typename Search>
    std::string_view run(std::string_view text, const Search& search) const {
        constexpr std::int32_t most_steps = 20; // each is some thousands of moves
        UErrorCode status = U_ZERO_ERROR;
        const icu::LocalUTextPointer input(
            utext_openUTF8(nullptr, text.data(), static_cast<std::int64_t>(text.size()), &status));
        const std::unique_ptr<icu::RegexMatcher> matcher(pattern->matcher(status));
        if (U_FAILURE(status)) {
            throw std::runtime_error(u_errorName(status));
        }
        matcher->reset(input.getAlias());
        matcher->setTimeLimit(most_steps + static_cast<std::int32_t>(text.size() / 50), status);
        if (!search(*matcher, status) || U_FAILURE(status)) {
            return {};
        }
        const auto begin = static_cast<std::size_t>(matcher->start64(status));
        return text.substr(begin, static_cast<std::size_t>(matcher->end64(status)) - begin);
    }
};

Pattern::Pattern(std::string_view expression) {
    UErrorCode status = U_ZERO_ERROR;
    const auto compiled = std::make_shared<Compiled>();
    compiled->pattern.reset(
        icu::RegexPattern::compile(icu::UnicodeString::fromUTF8(expression), 0, status));
    if (U_FAILURE(status)) {
        throw std::logic_error(std::string(u_errorName(status)) + ": " + std::string(expression));
    }
    compiled_ = compiled;
}

bool Pattern::matches(std::string_view text) const {
    const auto whole = [](icu::RegexMatcher& matcher, UErrorCode& status) {
        return matcher.matches(status) != 0;
    };
    return !compiled_->run(text, whole).empty();
}

std::size_t Pattern::prefix_of(std::string_view text) const {
    const auto front = [](icu::RegexMatcher& matcher, UErrorCode& status) {
        return matcher.lookingAt(status) != 0;
    };
    return compiled_->run(text, front).size();
}

std::string_view Pattern::find_in(std::string_view text) const {
    return compiled_->run(text, [](icu::RegexMatcher& matcher, UErrorCode& status) {
        return matcher.find(status) != 0;
    });
}

} // namespace kijun
