#include "kijun/base/strings.h"

#include <utf8.h>

#include <iterator>

namespace kijun {

std::string_view trim(std::string_view text) {
    const auto is_space = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
    while (!text.empty() && is_space(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && is_space(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string without_spaces(std::string_view text) {
    std::string result(text);
    std::erase(result, ' ');
    return result;
}

std::string ascii_lower(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') {
            c = static_cast<char>(c - 'A' + 'a');
        }
    }
    return result;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (auto at = text.find(from); !from.empty() && at != std::string_view::npos;
         at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::vector<std::string_view> split(std::string_view text, std::string_view separator) {
    std::vector<std::string_view> parts;
    for (auto at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.push_back(text.substr(0, at));
        text.remove_prefix(at + separator.size());
    }
    parts.push_back(text);
    return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string result;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        result.append(i == 0 ? "" : separator).append(parts[i]);
    }
    return result;
}

char32_t take_code_point(std::string_view& text) {
    try {
        const char* next = text.data();
        const char32_t code_point = utf8::next(next, text.data() + text.size());
        text.remove_prefix(static_cast<std::size_t>(next - text.data()));
        return code_point;
    } catch (const utf8::exception&) {
        text.remove_prefix(1);
        return U'\uFFFD';
    }
}

void append_code_point(std::string& text, char32_t code_point) {
    utf8::unchecked::append(code_point, std::back_inserter(text));
}

std::u32string code_points(std::string_view text) {
    std::u32string result;
    while (!text.empty()) {
        result += take_code_point(text);
    }
    return result;
}

} // namespace kijun
