#include "kijun/report/writers/marked_text.h"

#include "kijun/base/strings.h"
#include "kijun/model/sheet/sameness.h"

#include <algorithm>

namespace kijun {
namespace {

/// Two texts with more pairs of words than this are marked whole.
constexpr std::size_t most_pairs = 1'000'000;

struct Word {
    std::string_view text;
    /// Empty for a space.
    std::string key;
    bool shared = false;
};

enum class Script { other, latin, kanji, hiragana, katakana };

Script script_of(char32_t c) {
    if (c < 0x80) {
        return std::isalnum(static_cast<int>(c)) != 0 || c == '.' || c == '/' || c == '%'
                   ? Script::latin
                   : Script::other;
    }
    if (c == U'℃') {
        return Script::latin;
    }
    if (c >= U'ぁ' && c <= U'ゖ') {
        return Script::hiragana;
    }
    if (c >= U'ァ' && c <= U'ー' && c != U'・') {
        return Script::katakana;
    }
    return c >= 0x3400 && c <= 0x9FFF ? Script::kanji : Script::other;
}

/// Japanese has no spaces, so a word ends where the script changes.
std::vector<Word> words_of(std::string_view text) {
    std::vector<Word> words;
    while (!text.empty()) {
        std::string_view rest = text;
        const char32_t first = take_code_point(rest);
        const bool is_sign = first == '-' && !rest.empty() && is_digit(rest.front());
        const Script script = is_sign ? Script::latin : script_of(first);
        for (std::string_view ahead = rest; script != Script::other && !ahead.empty() &&
                                            script_of(take_code_point(ahead)) == script;) {
            rest = ahead;
        }
        const std::string_view word = text.substr(0, text.size() - rest.size());
        words.push_back({word, wording_key(word)});
        text = rest;
    }
    return words;
}

/// Finds the longest common subsequence.
void find_shared(std::vector<Word>& a, std::vector<Word>& b) {
    const std::size_t width = b.size() + 1;
    std::vector<int> longest((a.size() + 1) * width);
    const auto at = [&](std::size_t i, std::size_t j) -> int& { return longest[i * width + j]; };
    const auto same = [&](std::size_t i, std::size_t j) {
        return !a[i].key.empty() && a[i].key == b[j].key;
    };
    for (std::size_t i = a.size(); i-- > 0;) {
        for (std::size_t j = b.size(); j-- > 0;) {
            at(i, j) = same(i, j) ? at(i + 1, j + 1) + 1 : std::max(at(i + 1, j), at(i, j + 1));
        }
    }
    for (std::size_t i = 0, j = 0; i < a.size() && j < b.size();) {
        if (same(i, j)) {
            a[i++].shared = b[j++].shared = true;
        } else {
            ++(at(i + 1, j) >= at(i, j + 1) ? i : j);
        }
    }
}

Runs marked(const std::vector<Word>& words) {
    const auto differs = [&](std::size_t i) {
        return i < words.size() && !words[i].shared && !words[i].key.empty();
    };
    Runs runs;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const bool bridges = words[i].text == " " && i > 0 && differs(i - 1) && differs(i + 1);
        append_run(runs, words[i].text, differs(i) || bridges);
    }
    return runs;
}

} // namespace

void append_run(Runs& runs, std::string_view text, bool marked) {
    if (text.empty()) {
        return;
    }
    if (runs.empty() || runs.back().marked != marked) {
        runs.push_back({"", marked});
    }
    runs.back().text += text;
}

Runs runs_of(std::string_view text, bool marked) {
    Runs runs;
    append_run(runs, text, marked);
    return runs;
}

std::string plain_text(const Runs& runs) {
    std::string text;
    for (const TextRun& run : runs) {
        text += run.text;
    }
    return text;
}

std::pair<Runs, Runs> mark_differences(std::string_view before, std::string_view after) {
    if (wording_key(before) == wording_key(after)) {
        return {runs_of(before), runs_of(after)};
    }
    std::vector<Word> a = words_of(before);
    std::vector<Word> b = words_of(after);
    if (a.size() * b.size() <= most_pairs) {
        find_shared(a, b);
    }
    return {marked(a), marked(b)};
}

} // namespace kijun
