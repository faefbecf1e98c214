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

constexpr std::string_view verbatim_code = "base.verbatim";
constexpr std::string_view term_code = "base.term";

struct Formatter {
    /// Text and the names of arguments in turn, for a message that chooses nothing. Every rule is
    /// worded at import, and filling these in is many times quicker than ICU.
    std::vector<std::string> pieces;
    std::unique_ptr<icu::MessageFormat> format;
    /// ICU loads its number formats, which takes a millisecond, only if it is handed a number.
    bool has_plural = false;
};

/// Empty for a pattern with a plural or a selection.
std::vector<std::string> plain_pieces(std::string_view pattern) {
    std::vector<std::string> pieces;
    while (!pattern.empty()) {
        const auto open = pattern.find('{');
        pieces.push_back(replace_all(pattern.substr(0, open), "''", "'"));
        if (open == std::string_view::npos) {
            break;
        }
        const auto close = pattern.find_first_of(",}", open);
        if (close == std::string_view::npos || pattern[close] == ',') {
            return {};
        }
        pieces.emplace_back(pattern.substr(open + 1, close - open - 1));
        pattern.remove_prefix(close + 1);
    }
    return pieces;
}

std::string text_of(const Phrase::Argument& argument, Language language) {
    if (argument.phrase) {
        return argument.phrase->in(language);
    }
    return argument.count ? std::to_string(*argument.count) : argument.text;
}

std::string filled_in(const std::vector<std::string>& pieces,
                      const std::vector<Phrase::Argument>& arguments, Language language) {
    std::string result;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (i % 2 == 0) {
            result += pieces[i];
            continue;
        }
        const auto given = std::ranges::find(arguments, pieces[i], &Phrase::Argument::name);
        result += given != arguments.end() ? text_of(*given, language) : "{" + pieces[i] + "}";
    }
    return result;
}

/// A MessageFormat is not safe to share, so each thread keeps its own.
const Formatter& formatter_of(const std::string& code, Language language) {
    thread_local std::array<StringMap<Formatter>, 2> known;
    Formatter& formatter = known.at(static_cast<std::size_t>(language))[code];
    if (!formatter.format && formatter.pieces.empty()) {
        const std::string pattern = catalogue_pattern(code, language);
        formatter.pieces = plain_pieces(pattern);
        if (!formatter.pieces.empty()) {
            return formatter;
        }
        UErrorCode status = U_ZERO_ERROR;
        // This locale has the plurals of English and no separator of thousands.
        auto format = std::make_unique<icu::MessageFormat>(icu::UnicodeString::fromUTF8(pattern),
                                                           icu::Locale("en_US_POSIX"), status);
        if (pattern.empty() || U_FAILURE(status) != 0) {
            throw std::logic_error("the catalogue has no usable message " + code);
        }
        formatter = {{}, std::move(format), contains(pattern, "plural,")};
    }
    return formatter;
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
    const Formatter& formatter = formatter_of(code_, language);
    if (!formatter.pieces.empty()) {
        return filled_in(formatter.pieces, arguments_, language);
    }
    std::vector<icu::UnicodeString> names;
    std::vector<icu::Formattable> values;
    names.reserve(arguments_.size());
    values.reserve(arguments_.size());
    for (const Argument& each : arguments_) {
        names.push_back(icu::UnicodeString::fromUTF8(each.name));
        if (each.count && formatter.has_plural) {
            values.emplace_back(*each.count);
        } else {
            values.emplace_back(icu::UnicodeString::fromUTF8(text_of(each, language)));
        }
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
