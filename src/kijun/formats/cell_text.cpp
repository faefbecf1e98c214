#include "kijun/formats/cell_text.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"

namespace kijun {

void CellText::append(std::string_view text) {
    if (raised_) {
        raised_text_ += text;
        return;
    }
    if (text.empty()) {
        return;
    }
    finish_raised();
    if (follows_mark_ && text.front() != ' ' && text.front() != '\n') {
        text_ += ' ';
    }
    follows_mark_ = false;
    text_ += text;
}

void CellText::note_origins(std::size_t at, const TextOrigins& origins) {
    for (TextOrigin origin : origins) {
        origin.at += at;
        origins_.push_back(origin);
    }
}

void CellText::append(std::string_view text, Look look, const TextOrigins& origins) {
    if (look.hidden) {
        return;
    }
    const bool goes_on = struck_end_ > 0 && struck_end_ == size();
    if (!look.struck || (!goes_on && normalize(text).empty())) {
        set_raised(look.raised);
        append(text);
        if (!raised_) {
            note_origins(text_.size() - text.size(), origins);
        }
        return;
    }
    set_raised(false);
    if (goes_on) {
        text_.resize(text_.size() - 2);
    } else {
        append("~~");
    }
    note_origins(text_.size(), origins);
    text_.append(text).append("~~");
    struck_end_ = text_.size();
}

void CellText::break_line() {
    finish_raised();
    follows_mark_ = false;
    while (text_.ends_with(' ')) {
        text_.pop_back();
        if (!origins_.empty() && origins_.back().at + origins_.back().size > text_.size() &&
            --origins_.back().size == 0) {
            origins_.pop_back();
        }
    }
    if (!text_.empty() && !text_.ends_with('\n')) {
        text_ += '\n';
    }
}

void CellText::set_raised(bool raised) {
    raised_ = raised;
}

void CellText::finish_raised() {
    if (raised_text_.empty()) {
        return;
    }
    const std::string mark = without_spaces(normalize(raised_text_));
    std::string_view number = mark;
    consume(number, "(") || consume(number, "[");
    if (mark == "o" || mark == "°") {
        text_ += "°";
    } else if (!number.empty() && is_digit(number.front())) {
        // Some raise only the number of `*1`.
        const bool has_sign = text_.ends_with('*') || text_.ends_with("＊") ||
                              text_.ends_with("※") || text_.ends_with("注");
        text_ += has_sign ? "" : "*";
        text_ += replace_all(replace_all(number, ")", ""), "]", "");
        follows_mark_ = true;
    } else if (!mark.empty()) {
        text_ += trim(raised_text_);
        follows_mark_ = true;
    }
    raised_text_.clear();
}

std::string CellText::take() {
    TextOrigins unwanted;
    return take(unwanted);
}

std::string CellText::take(TextOrigins& origins) {
    finish_raised();
    std::string text(trim(text_));
    const std::size_t begin = text_.find(text);
    origins = origins_between(origins_, begin, begin + text.size());
    origins_.clear();
    text_.clear();
    struck_end_ = 0;
    raised_ = false;
    follows_mark_ = false;
    return text;
}

} // namespace kijun
