#include "kijun/formats/limits.h"

namespace kijun {

Phrase Limit::exceeded() const {
    const std::size_t amount = most % limits::mebibyte == 0 ? most / limits::mebibyte : most;
    return Phrase("limit.exceeded", {{"limit", Phrase(what, {{"most", amount}})}});
}

void Limit::refuse(const Location& where) const {
    throw InputError(where, exceeded());
}

} // namespace kijun
