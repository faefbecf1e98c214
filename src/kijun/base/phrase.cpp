#include "kijun/base/phrase.h"

#include "kijun/base/catalogue.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"

#include <unicode/msgfmt.h>

#include <algorithm>
#include <array>
#include <span>
#include <stdexcept>
#include <utility>

namespace kijun {
namespace {

thread_local Language thread_language = Language::english;
thread_local bool thread_is_on_page = false;

constexpr std::string_view verbatim_code = "base.verbatim";
constexpr std::string_view term_code = "base.term";

struct Formatter {
    std::string pattern;
    std::unique_ptr<icu::MessageFormat> format;
};

/// A MessageFormat is not safe to share, so each thread keeps its own.
const Formatter& formatter_of(const std::string& code, Language language) {
    thread_local std::array<StringMap<Formatter>, 2> known;
    Formatter& formatter = known.at(static_cast<std::size_t>(language))[code];
    if (!formatter.format) {
        const std::string pattern = catalogue_pattern(code, language);
        UErrorCode status = U_ZERO_ERROR;
        // This locale has the plurals of English and no separator of thousands.
        auto format = std::make_unique<icu::MessageFormat>(icu::UnicodeString::fromUTF8(pattern),
                                                           icu::Locale("en_US_POSIX"), status);
        if (pattern.empty() || U_FAILURE(status) != 0) {
            throw std::logic_error("the catalogue has no usable message " + code);
        }
        formatter = {pattern, std::move(format)};
    }
    return formatter;
}

/// ICU takes a number to choose a plural, and text for all else.
icu::Formattable icu_value(const Phrase::Argument& argument, std::string_view pattern,
                           Language language) {
    const std::string text = argument.phrase  ? argument.phrase->in(language)
                             : argument.count ? std::to_string(*argument.count)
                                              : argument.text;
    const auto number =
        contains(pattern, "{" + argument.name + ", plural") ? parse_number(text) : std::nullopt;
    return number ? icu::Formattable(*number)
                  : icu::Formattable(icu::UnicodeString::fromUTF8(text));
}

/// By halves, so that a long list is no deep one.
Phrase join_halves(std::span<const Phrase> parts, std::string_view separator) {
    if (parts.size() <= 1) {
        return parts.empty() ? Phrase() : parts.front();
    }
    const std::size_t half = parts.size() / 2;
    return Phrase(separator, {{"first", join_halves(parts.first(half), separator)},
                              {"second", join_halves(parts.subspan(half), separator)}});
}

} // namespace

Language current_language() {
    return thread_language;
}

LanguageScope::LanguageScope(Language language)
    : outer_(std::exchange(thread_language, language)) {}

LanguageScope::~LanguageScope() {
    thread_language = outer_;
}

PageScope::PageScope(bool is_on_page) : outer_(std::exchange(thread_is_on_page, is_on_page)) {}

PageScope::~PageScope() {
    thread_is_on_page = outer_;
}

Phrase::Argument::Argument(std::string_view key, double value)
    : name(key), text(format_number(value)) {}

Phrase::Argument::Argument(std::string_view key, const Phrase& value)
    : name(key), phrase(std::make_shared<const Phrase>(value)) {}

bool Phrase::Argument::operator==(const Argument& other) const {
    return name == other.name && text == other.text && count == other.count &&
           (phrase && other.phrase ? *phrase == *other.phrase : phrase == other.phrase);
}

Phrase::Phrase(std::string_view code, Arguments arguments) : code_(code), arguments_(arguments) {}

Phrase Phrase::verbatim(std::string_view text) {
    return text.empty() ? Phrase() : Phrase(verbatim_code, {{"text", text}});
}

Phrase Phrase::joined(const std::vector<Phrase>& parts, std::string_view separator) {
    return join_halves(parts, separator);
}

std::string Phrase::english() const {
    const PageScope as_for_a_command(false);
    return in(Language::english);
}

std::string Phrase::in(Language language) const {
    if (empty()) {
        return "";
    }
    if (code_ == verbatim_code) {
        return arguments_.at(0).text;
    }
    if (code_ == term_code) {
        const auto word = std::ranges::find(
            arguments_, language == Language::english ? "english" : "japanese", &Argument::name);
        return word != arguments_.end() ? word->text : "";
    }
    const bool is_reworded = thread_is_on_page && is_in_catalogue(code_ + ".on_page");
    const Formatter& formatter = formatter_of(is_reworded ? code_ + ".on_page" : code_, language);
    std::vector<icu::UnicodeString> names;
    std::vector<icu::Formattable> values;
    names.reserve(arguments_.size());
    values.reserve(arguments_.size());
    for (const Argument& each : arguments_) {
        names.push_back(icu::UnicodeString::fromUTF8(each.name));
        values.push_back(icu_value(each, formatter.pattern, language));
    }
    UErrorCode status = U_ZERO_ERROR;
    icu::UnicodeString formatted;
    formatter.format->format(names.data(), values.data(), static_cast<std::int32_t>(values.size()),
                             formatted, status);
    if (U_FAILURE(status) != 0) {
        throw std::logic_error("the arguments do not fit the message " + code_);
    }
    std::string result;
    formatted.toUTF8String(result);
    return result;
}

} // namespace kijun
