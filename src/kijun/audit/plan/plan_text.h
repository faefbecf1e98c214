// Normalized words of a plan that remember where each letter stands in the document. They can be
// cut and joined for the grammar, and still be quoted and revised to the byte.
#pragma once

#include "kijun/audit/plan_place.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

class PlanText {
public:
    PlanText() = default;
    /// All of one cell; `cell` says which.
    PlanText(std::string_view source, const PlanSpan& cell);

    /// White space is one byte: `\n` for a line's end, `\t` for a wide gap, or a space.
    const std::string& text() const { return text_; }
    bool empty() const { return text_.empty(); }
    /// As normalize() would give it.
    std::string line() const;
    /// Without white space.
    std::string key() const;
    /// The place in text() of a byte of key().
    std::size_t offset_of(std::size_t in_key) const;

    /// Without white space at its ends.
    PlanText part(std::size_t begin, std::size_t end = std::string::npos) const;
    /// The parts between `gap`s, which may be empty.
    std::vector<PlanText> parts(char gap) const;
    void append(const PlanText& more, char gap);
    /// Words that a heading supplies, such as a unit. They have no span.
    void supply(std::string_view words) { text_ += words; }

    /// One for each cell that the words come from.
    std::vector<PlanSpan> spans() const;

private:
    /// Where both sizes are equal, the bytes answer one to one.
    struct Piece {
        std::size_t at = 0;
        std::size_t size = 0;
        PlanSpan source;

        bool is_verbatim() const { return size == source.end - source.begin; }
    };

    void add(std::string_view letters, const PlanSpan& source);

    std::string text_;
    std::vector<Piece> pieces_;
};

/// The document's own bytes, a line for each span.
std::string quoted_from(const std::vector<Grid>& grids, const std::vector<PlanSpan>& spans);

/// The words without their footnote marks, which are added to `marks`.
PlanText without_marks(const PlanText& words, std::vector<std::string>& marks);

} // namespace kijun
