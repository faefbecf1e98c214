#include "kijun/formats/text/delimited.h"

#include "kijun/base/strings.h"
#include "kijun/formats/limits.h"

#include <algorithm>
#include <array>

namespace kijun {
namespace {

constexpr bool is_line_end(char c) {
    return c == '\n' || c == '\r';
}

int count_line_ends(std::string_view text) {
    return static_cast<int>(
        std::max(std::ranges::count(text, '\n'), std::ranges::count(text, '\r')));
}

} // namespace

char detect_delimiter(std::string_view text) {
    constexpr std::string_view delimiters = ",\t;";
    std::array<int, delimiters.size()> lines{};
    std::array<bool, delimiters.size()> seen{};
    bool quoted = false;
    // The comma of a compound's `(7, 9)` parts no fields.
    bool bracketed = false;
    for (const char c : text.substr(0, 16'384)) {
        quoted = quoted != (c == '"');
        if (is_line_end(c)) {
            seen = {};
            quoted = bracketed = false;
        } else if (c == '(' || c == ')') {
            bracketed = c == '(';
        } else if ((c == ',' && !bracketed) || c == '\t' || c == ';') {
            const std::size_t i = delimiters.find(c);
            lines[i] += quoted || seen[i] ? 0 : 1;
            seen[i] = seen[i] || !quoted;
        }
    }
    // Prose holds commas, but never tabs, so a tie goes against the comma.
    if (lines[1] > 0 && lines[1] >= lines[0] && lines[1] >= lines[2]) {
        return '\t';
    }
    return lines[2] > 0 && lines[2] >= lines[0] ? ';' : ',';
}

RecordReader::RecordReader(std::string_view text, char delimiter, std::string name)
    : at_(text.data()), end_(text.data() + text.size()), delimiter_(delimiter),
      name_(std::move(name)) {}

bool RecordReader::is_blank() const {
    return std::ranges::all_of(fields_, [](std::string_view field) { return trim(field).empty(); });
}

/// Adds the field and returns its end, or null where the quote turns out to be part of the text.
const char* RecordReader::take_quoted(const char* quote) {
    bool has_doubled = false;
    const char* close = std::find(quote + 1, end_, '"');
    while (end_ - close > 1 && close[1] == '"') {
        has_doubled = true;
        close = std::find(close + 2, end_, '"');
    }
    if (close == end_) {
        throw InputError({name_, next_line_}, Phrase("formats.open_quote"));
    }
    const char* after = std::find_if(close + 1, end_, [](char c) { return c != ' '; });
    if (after != end_ && *after != delimiter_ && !is_line_end(*after)) {
        return nullptr;
    }
    const std::string_view field(quote + 1, static_cast<std::size_t>(close - quote - 1));
    limits::cell_bytes.check(field.size(), name_, line_);
    next_line_ += count_line_ends(field);
    fields_.push_back(has_doubled ? unescaped_.emplace_back(replace_all(field, "\"\"", "\""))
                                  : field);
    return after;
}

bool RecordReader::next() {
    if (at_ == end_) {
        return false;
    }
    fields_.clear();
    if (!unescaped_.empty()) {
        unescaped_.clear();
    }
    line_ = next_line_;
    // Locals, so that the compiler need not reload them after each store.
    const char* const end = end_;
    const char delimiter = delimiter_;
    const char* at = at_;
    for (;; ++at) {
        const char* const begin = at;
        while (at != end && *at == ' ') {
            ++at;
        }
        if (const char* after = at != end && *at == '"' ? take_quoted(at) : nullptr) {
            at = after;
        } else {
            at = std::find_if(at, end,
                              [delimiter](char c) { return c == delimiter || is_line_end(c); });
            fields_.emplace_back(begin, static_cast<std::size_t>(at - begin));
            limits::cell_bytes.check(fields_.back().size(), name_, line_);
        }
        if (at == end || *at != delimiter) {
            break;
        }
        limits::columns.check(fields_.size() + 1, name_, line_);
    }
    raw_ = {at_, static_cast<std::size_t>(at - at_)};
    is_terminated_ = at != end;
    if (at != end) {
        at += *at == '\r' && end - at > 1 && at[1] == '\n' ? 2 : 1;
    }
    at_ = at;
    ++next_line_;
    return true;
}

} // namespace kijun
