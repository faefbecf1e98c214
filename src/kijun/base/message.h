// A remark about an evaluation, in English for the terminal and in Japanese for the web page.
#pragma once

#include <fmt/core.h>

#include <string>
#include <vector>

namespace kijun {

struct Message {
    std::string english;
    std::string japanese;

    bool empty() const { return english.empty(); }
    bool operator==(const Message&) const = default;
};

/// Fills both patterns with the same values.
template <typename... Values>
Message message(std::string_view english, std::string_view japanese, const Values&... values) {
    return {fmt::vformat(english, fmt::make_format_args(values...)),
            fmt::vformat(japanese, fmt::make_format_args(values...))};
}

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
