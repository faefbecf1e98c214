#include "kijun/audit/plan/plan_text.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/base/words.h"
#include "kijun/read/sheet/marks.h"

#include <algorithm>

namespace kijun {
namespace {

bool is_white_byte(char c) {
    return c == ' ' || c == '\t' || c == '\n';
}

bool is_own_spelling(char32_t c) {
    return (c > U' ' && c <= U'~') || (c >= U'、' && c <= U'】') || (c >= U'ぁ' && c <= U'ゖ') ||
           (c >= U'ァ' && c <= U'・') || (c >= U'一' && c <= 0x9FFF);
}

/// Takes what normalize() reads together with the letter before it.
void take_letter_tail(char32_t letter, std::string_view& rest) {
    constexpr std::u32string_view raised = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
    constexpr std::u32string_view voicing = U"\u3099\u309Aﾞﾟ";
    const bool is_degree = letter == U'°' || letter == U'º' || letter == U'˚';
    const bool may_be_mark = letter == U'*' || letter == U'※' || raised.find(letter) != raised.npos;
    for (std::string_view ahead = rest; !ahead.empty(); rest = ahead) {
        const char32_t next = take_code_point(ahead);
        if (!(next >= U'\u3099' && voicing.find(next) != voicing.npos) &&
            !(is_degree && (next == U'C' || next == U'Ｃ')) &&
            !(may_be_mark && raised.find(next) != raised.npos)) {
            return;
        }
    }
}

/// Whether `ー` is a long vowel or a minus depends on the letters around it.
std::string_view spelling_of_bar(std::string_view before, std::string_view after) {
    const std::string_view last =
        before.substr(before.size() - std::min<std::size_t>(before.size(), 3));
    std::string around = std::string(last) + "ー";
    append_code_point(around, after.empty() ? U' ' : take_code_point(after));
    return contains(normalize(around).substr(last.empty() ? 0 : 1), "ー") ? "ー" : "-";
}

} // namespace

PlanText::PlanText(std::string_view source, const PlanSpan& cell) {
    text_.reserve(source.size());
    char gap = 0;
    const bool is_rule_line = contains(source, "──") || has_any_word(source, {"┼", "├", "┤", "━━"});
    for (std::string_view rest = source; !rest.empty();) {
        const std::size_t begin = source.size() - rest.size();
        const char32_t letter = take_code_point(rest);
        // The strokes of a table that is drawn in text only part its cells.
        const bool is_stroke = letter >= (is_rule_line ? U'─' : U'│') && letter <= U'╿';
        if (letter == U' ' || letter == U'　' || letter == U'\u00A0' || is_stroke ||
            (letter >= U'\t' && letter <= U'\r')) {
            const bool is_wide = gap != 0 || is_stroke || letter == U'\t';
            gap = gap == '\n' || letter == U'\n' ? '\n' : is_wide ? '\t' : ' ';
            continue;
        }
        take_letter_tail(letter, rest);
        const std::size_t end = source.size() - rest.size();
        const std::string_view written = source.substr(begin, end - begin);
        if (gap != 0 && !text_.empty()) {
            text_ += gap;
        }
        gap = 0;
        const PlanSpan span{cell.grid, cell.row, cell.cell, begin, end};
        if (is_own_spelling(letter) && written.size() <= (letter < 0x80 ? 1U : 3U)) {
            add(written, span);
        } else if (letter == U'ー' || letter == U'ｰ') {
            add(spelling_of_bar(text_, rest), span);
        } else {
            const std::string spelled = normalize(written);
            add(spelled, span);
            // Else a raised mark would swallow the number after it.
            gap =
                spelled.size() > 1 && has_any_word(spelled, {"*", "※"}) && is_digit(spelled.back())
                    ? ' '
                    : '\0';
        }
    }
}

void PlanText::add(std::string_view letters, const PlanSpan& source) {
    const Piece piece{text_.size(), letters.size(), source};
    text_ += letters;
    if (Piece* last = pieces_.empty() ? nullptr : &pieces_.back();
        last != nullptr && last->is_verbatim() && piece.is_verbatim() &&
        last->at + last->size == piece.at && last->source.end == source.begin) {
        last->size += piece.size;
        last->source.end = source.end;
    } else if (!letters.empty()) {
        pieces_.push_back(piece);
    }
}

std::string PlanText::line() const {
    std::string spaced = text_;
    std::ranges::replace_if(spaced, is_white_byte, ' ');
    return spaced;
}

std::string PlanText::key() const {
    std::string kept = text_;
    std::erase_if(kept, is_white_byte);
    return kept;
}

std::size_t PlanText::offset_of(std::size_t in_key) const {
    std::size_t at = 0;
    for (; at < text_.size() && (in_key > 0 || is_white_byte(text_[at])); ++at) {
        in_key -= is_white_byte(text_[at]) ? 0 : 1;
    }
    return at;
}

PlanText PlanText::part(std::size_t begin, std::size_t end) const {
    end = std::min(end, text_.size());
    while (begin < end && is_white_byte(text_[begin])) {
        ++begin;
    }
    while (begin < end && is_white_byte(text_[end - 1])) {
        --end;
    }
    PlanText cut;
    if (begin >= end) {
        return cut;
    }
    cut.text_ = text_.substr(begin, end - begin);
    auto piece = std::ranges::partition_point(
        pieces_, [begin](const Piece& each) { return each.at + each.size <= begin; });
    for (; piece != pieces_.end() && piece->at < end; ++piece) {
        const std::size_t from = std::max(piece->at, begin);
        const std::size_t size = std::min(piece->at + piece->size, end) - from;
        PlanSpan source = piece->source;
        if (piece->is_verbatim()) {
            source.begin += from - piece->at;
            source.end = source.begin + size;
        }
        cut.pieces_.push_back({from - begin, size, source});
    }
    return cut;
}

std::vector<PlanText> PlanText::parts(char gap) const {
    std::vector<PlanText> all;
    for (std::size_t begin = 0; begin <= text_.size();) {
        const std::size_t end = std::min(text_.find(gap, begin), text_.size());
        all.push_back(part(begin, end));
        begin = end + 1;
    }
    return all;
}

void PlanText::append(const PlanText& more, char gap) {
    if (!empty() && !more.empty() && gap != 0) {
        text_ += gap;
    }
    for (Piece piece : more.pieces_) {
        piece.at += text_.size();
        pieces_.push_back(piece);
    }
    text_ += more.text_;
}

std::vector<PlanSpan> PlanText::spans() const {
    std::vector<PlanSpan> all;
    for (const Piece& piece : pieces_) {
        const PlanSpan& next = piece.source;
        if (!all.empty() && all.back().row == next.row && all.back().cell == next.cell &&
            all.back().end <= next.begin) {
            all.back().end = next.end;
        } else {
            all.push_back(next);
        }
    }
    return all;
}

std::string quoted_from(const std::vector<Grid>& grids, const std::vector<PlanSpan>& spans) {
    std::vector<std::string> lines;
    lines.reserve(spans.size());
    for (const PlanSpan& span : spans) {
        const std::string& cell = grids[span.grid].rows[span.row].cells[span.cell];
        lines.push_back(cell.substr(span.begin, span.end - span.begin));
    }
    return join(lines, "\n");
}

PlanText without_marks(const PlanText& words, std::vector<std::string>& marks) {
    if (!has_any_word(words.text(), {"*", "※", "†", "注", "^"})) {
        return words;
    }
    const std::string line = words.line();
    const std::vector<MarkedText> parts = split_at_marks(line);
    if (parts.front().marks.empty()) {
        return words;
    }
    PlanText kept;
    std::size_t at = 0;
    for (const MarkedText& part : parts) {
        marks.insert(marks.end(), part.marks.begin(), part.marks.end());
        for (const std::string_view token : split(part.text, " ")) {
            const std::size_t begin = line.find(token, at);
            if (begin == std::string::npos) {
                return words;
            }
            const char before = begin > 0 ? words.text()[begin - 1] : ' ';
            at = begin + token.size();
            kept.append(words.part(begin, at), is_white_byte(before) ? before : ' ');
        }
    }
    return kept;
}

} // namespace kijun
