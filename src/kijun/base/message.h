// A phrase worded in both languages at once, as the released results of an evaluation hold it.
#pragma once

#include "kijun/base/phrase.h"

#include <fmt/format.h>

#include <string>
#include <vector>

namespace kijun {

struct Message {
    std::string english;
    std::string japanese;

    static Message of(const Phrase& said) { return {said.english(), said.in(Language::japanese)}; }
    Phrase phrase() const { return empty() ? Phrase() : term(english, japanese); }
    /// In the current language.
    const std::string& text() const {
        return current_language() == Language::japanese ? japanese : english;
    }

    bool empty() const { return english.empty(); }
    bool operator==(const Message&) const = default;
};

inline std::vector<std::string> in_language(const std::vector<Message>& messages,
                                            std::string Message::*language = &Message::english) {
    std::vector<std::string> texts;
    texts.reserve(messages.size());
    for (const Message& each : messages) {
        texts.push_back(each.*language);
    }
    return texts;
}

} // namespace kijun
