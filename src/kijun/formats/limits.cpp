#include "kijun/formats/limits.h"

#include "kijun/base/strings.h"

namespace kijun {

Phrase Limit::exceeded() const {
    const std::size_t amount = most % limits::mebibyte == 0 ? most / limits::mebibyte : most;
    if (contains(what, " ")) {
        const std::string unit =
            amount == most ? std::string(what) : replace_all(what, "bytes", "MiB");
        return Phrase("limit.exceeded", {{"limit", std::to_string(amount) + " " + unit}});
    }
    return Phrase("limit.exceeded", {{"limit", Phrase(what, {{"most", amount}})}});
}

void Limit::refuse(const Location& where) const {
    throw InputError(where, exceeded());
}

} // namespace kijun
