#include "kijun/base/error.h"

namespace kijun {

std::string to_string(const Location& location) {
    std::string text = location.file;
    if (location.line > 0) {
        text += ':' + std::to_string(location.line);
        if (location.column > 0) {
            text += ':' + std::to_string(location.column);
        }
    }
    return text;
}

InputError::InputError(const Location& location, const std::string& cause)
    : Error(to_string(location) + ": " + cause) {}

} // namespace kijun
