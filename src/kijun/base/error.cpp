#include "kijun/base/error.h"

namespace kijun {

Error::Error(const Phrase& phrase)
    : std::runtime_error(phrase.english()), phrase_(std::make_shared<const Phrase>(phrase)) {}

Error::Error(const std::string& text) : Error(Phrase::verbatim(text)) {}

Phrase phrase_of(const std::exception& error) {
    const auto* own = dynamic_cast<const Error*>(&error);
    return own != nullptr ? own->phrase() : Phrase::verbatim(error.what());
}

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

Phrase located(const Location& location, const Phrase& cause) {
    return Phrase("base.at", {{"place", to_string(location)}, {"cause", cause}});
}

InputError::InputError(const Location& location, const Phrase& cause)
    : Error(located(location, cause)) {}

InputError::InputError(const Location& location, const std::string& cause)
    : InputError(location, Phrase::verbatim(cause)) {}

} // namespace kijun
