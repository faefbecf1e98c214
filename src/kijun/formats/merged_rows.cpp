#include "kijun/formats/merged_rows.h"

#include <algorithm>
#include <utility>

namespace kijun {

void MergedRows::begin_row(int row) {
    row_ = row;
    has_own_text_ = false;
    std::erase_if(spans_, [row](const auto& span) { return span.second.end_row <= row; });
}

std::optional<int> MergedRows::covered_until(int column) const {
    const auto after = spans_.upper_bound(column);
    const int end = after == spans_.begin() ? column : std::prev(after)->second.end_column;
    return end > column ? std::optional(end) : std::nullopt;
}

int MergedRows::free_column(int column) const {
    while (const auto end = covered_until(column)) {
        column = *end;
    }
    return column;
}

void MergedRows::add(int column, int columns, int rows, std::string text, TextOrigins origins) {
    if (!covered_until(column)) {
        has_own_text_ = has_own_text_ || !text.empty();
        spans_[column] = {column + columns, row_ + rows, std::move(text), std::move(origins)};
    }
}

void MergedRows::uncover(int column, int columns) {
    auto first = spans_.upper_bound(column);
    if (covered_until(column)) {
        --first;
    }
    spans_.erase(first, spans_.upper_bound(column + columns - 1));
}

template <typename Part>
std::vector<Part> MergedRows::gather(Part Span::*part) const {
    std::vector<Part> texts;
    if (has_own_text_) {
        texts.reserve(spans_.size());
        int next_column = 0;
        std::size_t blanks = 0;
        for (const auto& [column, span] : spans_) {
            blanks += static_cast<std::size_t>(std::max(column - next_column, 0));
            next_column = span.end_column;
            if (span.text.empty()) {
                ++blanks;
            } else {
                texts.resize(texts.size() + std::exchange(blanks, 0));
                texts.push_back(span.*part);
            }
        }
    }
    return texts;
}

std::vector<std::string> MergedRows::cells() const {
    return gather(&Span::text);
}

std::vector<TextOrigins> MergedRows::origins() const {
    const bool has_any =
        std::ranges::any_of(spans_, [](const auto& span) { return !span.second.origins.empty(); });
    return has_any ? gather(&Span::origins) : std::vector<TextOrigins>();
}

} // namespace kijun
