#include "kijun/audit/mentions/keyed_text.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"

#include <algorithm>
#include <iterator>

namespace kijun {
namespace {

/// Nearly all of a plan's letters, which spares them the normalizer.
bool needs_no_normalizing(char32_t c) {
    return (c > ' ' && c < 0x7F) || (c >= U'ぁ' && c <= U'ん') || (c >= U'ァ' && c <= U'ー') ||
           (c >= 0x4E00 && c <= 0x9FFF) || c == U'、' || c == U'。';
}

} // namespace

KeyedText::KeyedText(std::string_view text) {
    key.reserve(text.size());
    std::size_t copied = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const std::size_t begin = text.size() - rest.size();
        const char32_t c = take_code_point(rest);
        const bool is_voiced = consume(rest, "ﾞ") || consume(rest, "\u3099");
        if (is_voiced || !needs_no_normalizing(c)) {
            key += text.substr(copied, begin - copied);
            copied = text.size() - rest.size();
            const std::size_t key_begin = key.size();
            if (c != ' ' && c != '\n' && c != U'　') {
                key += without_spaces(normalize(text.substr(begin, copied - begin)));
            }
            respelt_.push_back({key_begin, key.size(), begin, copied});
        }
    }
    key += text.substr(copied);
}

KeyedText::Respelt KeyedText::respelt_before(std::size_t at) const {
    const auto after = std::ranges::upper_bound(respelt_, at, {}, &Respelt::key_begin);
    return after == respelt_.begin() ? Respelt() : *std::prev(after);
}

std::size_t KeyedText::begin_of(std::size_t at) const {
    const Respelt last = respelt_before(at);
    return at < last.key_end ? last.begin : last.end + at - last.key_end;
}

std::size_t KeyedText::end_of(std::size_t at) const {
    const Respelt last = respelt_before(at - 1);
    return at <= last.key_end ? last.end : last.end + at - last.key_end;
}

} // namespace kijun
