#include "cli/language.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"

namespace kijun::cli {

std::optional<Language> take_language(std::vector<std::string>& words) {
    std::optional<Language> language;
    for (auto word = words.begin(); word != words.end() && *word != "--";) {
        std::string_view value = *word;
        auto end = word + 1;
        if (value == "--lang") {
            value = end != words.end() ? std::string_view(*end++) : "";
        } else if (!consume(value, "--lang=")) {
            ++word;
            continue;
        }
        if (value != "ja" && value != "en") {
            throw UsageError(
                Phrase("cli.not_one_of", {{"option", "--lang"}, {"values", "ja, en"}}));
        }
        language = value == "ja" ? Language::japanese : Language::english;
        word = words.erase(word, end);
    }
    return language;
}

} // namespace kijun::cli
