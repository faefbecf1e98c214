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

/// Text, then the argument that follows it, if one does.
struct MessagePiece {
    std::string text;
    std::string name;
    /// For a plural: its two forms, in which `#` is the number.
    std::string one;
    std::string other;
};

struct Formatter {
    /// For a message that nests nothing. Every rule is worded at import, and filling these in is
    /// many times quicker than ICU.
    std::vector<MessagePiece> pieces;
    std::unique_ptr<icu::MessageFormat> format;
    /// ICU loads its number formats, which takes a millisecond, only if it is handed a number.
    bool has_plural = false;
};

/// Takes `opening`, text without braces, and `}` off the front.
bool take_branch(std::string_view& pattern, std::string_view opening, std::string& branch) {
    if (!consume(pattern, opening)) {
        return false;
    }
    const std::string_view text = pattern.substr(0, pattern.find_first_of("{}"));
    branch = replace_all(text, "''", "'");
    pattern.remove_prefix(text.size());
    return consume(pattern, "}");
}

/// Empty for a pattern with anything but arguments and plurals of `one` and `other`.
std::vector<MessagePiece> plain_pieces(std::string_view pattern) {
    std::vector<MessagePiece> pieces;
    while (!pattern.empty()) {
        const auto open = pattern.find('{');
        MessagePiece& piece = pieces.emplace_back();
        piece.text = replace_all(pattern.substr(0, open), "''", "'");
        if (open == std::string_view::npos) {
            break;
        }
        pattern.remove_prefix(open + 1);
        piece.name = pattern.substr(0, pattern.find_first_of(",}"));
        pattern.remove_prefix(piece.name.size());
        if (pattern.starts_with(',') &&
            !(take_branch(pattern, ", plural, one {", piece.one) &&
              take_branch(pattern, " other {", piece.other) && !piece.other.empty())) {
            return {};
        }
        if (!consume(pattern, "}")) {
            return {};
        }
    }
    return pieces;
}

std::string text_of(const Phrase::Argument& argument, Language language) {
    if (argument.phrase) {
        return argument.phrase->in(language);
    }
    return argument.count ? std::to_string(*argument.count) : argument.text;
}

std::string filled_in(const std::vector<MessagePiece>& pieces,
                      const std::vector<Phrase::Argument>& arguments, Language language) {
    std::string result;
    for (const MessagePiece& piece : pieces) {
        result += piece.text;
        const auto given = std::ranges::find(arguments, piece.name, &Phrase::Argument::name);
        if (given == arguments.end()) {
            result += piece.name.empty() ? "" : "{" + piece.name + "}";
        } else if (piece.other.empty()) {
            result += text_of(*given, language);
        } else {
            const std::string number = text_of(*given, language);
            result += replace_all(number == "1" ? piece.one : piece.other, "#", number);
        }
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
