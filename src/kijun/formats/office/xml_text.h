// XML can hold neither a control character nor U+FFFE and U+FFFF, however they are escaped.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"

#include <string>
#include <string_view>

namespace kijun {

inline std::string fit_for_xml(std::string_view text) {
    return replace_all(replace_all(printable(text), "\xEF\xBF\xBE", "\uFFFD"), "\xEF\xBF\xBF",
                       "\uFFFD");
}

} // namespace kijun
