// Everything that kijun says to a person: a code of the catalogue, with its arguments. It becomes
// English or Japanese only where it is shown.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

enum class Language { english, japanese };

/// This thread's language: English, unless a LanguageScope says otherwise.
Language current_language();

/// A front door holds one while it answers, and so does a document that is always Japanese.
class LanguageScope {
public:
    explicit LanguageScope(Language language);
    LanguageScope(const LanguageScope&) = delete;
    LanguageScope& operator=(const LanguageScope&) = delete;
    ~LanguageScope();

private:
    Language outer_;
};

/// While one lives, this thread words a message by its entry `CODE.on_page`, where there is one:
/// the page has buttons where a command has options. Phrase::english() is never affected.
class PageScope {
public:
    explicit PageScope(bool is_on_page = true);
    PageScope(const PageScope&) = delete;
    PageScope& operator=(const PageScope&) = delete;
    ~PageScope();

private:
    bool outer_;
};

class Phrase {
public:
    /// Text, a number, or another phrase. Only a whole number can choose a plural.
    struct Argument {
        Argument(std::string_view key, std::string_view value) : name(key), text(value) {}
        template <std::integral Integer>
        Argument(std::string_view key, Integer value)
            : name(key), count(static_cast<std::int64_t>(value)) {}
        Argument(std::string_view key, double value);
        Argument(std::string_view key, const Phrase& value);

        bool operator==(const Argument& other) const;

        std::string name;
        std::string text;
        std::optional<std::int64_t> count;
        std::shared_ptr<const Phrase> phrase;
    };
    using Arguments = std::initializer_list<Argument>;

    /// Says nothing.
    Phrase() = default;
    /// `Phrase("base.at", {{"place", file}, {"cause", cause}})`
    explicit Phrase(std::string_view code, Arguments arguments = {});

    /// Text that is the same in every language, such as a name or a library's own message.
    static Phrase verbatim(std::string_view text);
    /// `separator` is a message that takes `first` and `second`.
    static Phrase joined(const std::vector<Phrase>& parts,
                         std::string_view separator = "base.comma");

    bool empty() const { return code_.empty(); }
    const std::string& code() const { return code_; }
    const std::vector<Argument>& arguments() const { return arguments_; }
    void add(Argument argument) { arguments_.push_back(std::move(argument)); }
    /// The text of one argument; empty if there is none of that name.
    std::string argument(std::string_view name) const {
        const auto found = std::ranges::find(arguments_, name, &Argument::name);
        return found == arguments_.end() ? "" : found->text;
    }

    /// Throws std::logic_error for a code that the catalogue lacks.
    std::string in(Language language) const;
    std::string english() const;
    /// In the current language.
    std::string text() const { return in(current_language()); }

    bool operator==(const Phrase&) const = default;

private:
    std::string code_;
    std::vector<Argument> arguments_;
};

/// A word of a table that has both languages, such as the name of a quantity.
inline Phrase term(std::string_view english, std::string_view japanese) {
    return Phrase("base.term", {{"english", english}, {"japanese", japanese}});
}

/// A phrase in the current language, for the code that writes a report.
inline std::string worded(std::string_view code, Phrase::Arguments arguments = {}) {
    return Phrase(code, arguments).text();
}

} // namespace kijun
