#include "kijun/formats/limits.h"

#include "kijun/base/strings.h"

namespace kijun {

void Limit::refuse(const Location& where) const {
    const bool in_mebibytes = most % limits::mebibyte == 0;
    const std::string amount = std::to_string(in_mebibytes ? most / limits::mebibyte : most);
    const std::string unit = in_mebibytes ? replace_all(what, "bytes", "MiB") : std::string(what);
    throw InputError(where, "over the limit of " + amount + " " + unit);
}

} // namespace kijun
