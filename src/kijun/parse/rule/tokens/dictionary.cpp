#include "kijun/parse/rule/tokens/dictionary.h"

#include "kijun/base/strings.h"
#include "kijun/parse/rule/tokens/vocabulary.h"

#include <algorithm>

namespace kijun::grammar {
namespace {

/// The spellings that `a{b|c}|d` stands for.
std::vector<std::string> expand(std::string_view pattern) {
    std::vector<std::string> all;
    std::vector<std::string> current(1);
    while (!pattern.empty()) {
        if (consume(pattern, "|")) {
            all.insert(all.end(), current.begin(), current.end());
            current.assign(1, {});
            continue;
        }
        const bool is_group = consume(pattern, "{");
        const std::string_view part =
            pattern.substr(0, pattern.find_first_of(is_group ? "}" : "{|"));
        pattern.remove_prefix(part.size() + (is_group ? 1 : 0));
        std::vector<std::string> longer;
        for (const std::string_view choice : split(part, "|")) {
            for (const std::string& start : current) {
                longer.push_back(start + std::string(choice));
            }
        }
        current = std::move(longer);
    }
    all.insert(all.end(), current.begin(), current.end());
    return all;
}

class Dictionary {
public:
    explicit Dictionary(std::span<const Word> table) {
        for (const Word& word : table) {
            for (std::string& spelling : expand(word.spellings)) {
                const char32_t first = first_letter(spelling);
                by_first_letter_[first].push_back({std::move(spelling), &word});
            }
        }
        for (auto& bucket : by_first_letter_) {
            std::ranges::stable_sort(bucket.second, std::greater<>(),
                                     [](const Entry& entry) { return entry.spelling.size(); });
        }
    }

    Match longest(std::string_view text) const {
        const auto bucket =
            text.empty() ? by_first_letter_.end() : by_first_letter_.find(first_letter(text));
        if (bucket == by_first_letter_.end()) {
            return {};
        }
        for (const auto& [spelling, word] : bucket->second) {
            if (consume(text, spelling)) {
                return {word->kind, word->meaning.empty() ? spelling : word->meaning,
                        spelling.size()};
            }
        }
        return {};
    }

private:
    struct Entry {
        std::string spelling;
        const Word* word = nullptr;
    };

    static char32_t first_letter(std::string_view text) { return take_code_point(text); }

    std::unordered_map<char32_t, std::vector<Entry>> by_first_letter_;
};

} // namespace

Match match_word(std::string_view text) {
    static const Dictionary dictionary(words());
    return dictionary.longest(text);
}

Match match_harm(std::string_view text) {
    static const Dictionary dictionary(harm_words());
    constexpr std::size_t longest_clause = 360;
    Match clause;
    std::string_view judgement;
    bool names_damage = false;
    for (std::size_t length = 0; length < longest_clause;) {
        const Match word = dictionary.longest(text.substr(length));
        if (word.length == 0 || (length == 0 && word.kind == Kind::caused_by) ||
            (word.kind == Kind::feared && !names_damage)) {
            break;
        }
        length += word.length;
        names_damage = names_damage || word.kind == Kind::damage;
        if (word.kind == Kind::cause && judgement.empty()) {
            judgement = word.meaning;
        } else if (word.kind == Kind::feared) {
            clause = {Kind::harm, judgement, length};
        }
    }
    return clause;
}

Match match_number_suffix(std::string_view text) {
    static const Dictionary dictionary(number_suffixes());
    return dictionary.longest(text);
}

} // namespace kijun::grammar
