#include "kijun/formats/html/html_layout.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/doubt.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/text/markdown.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::string_view row_group_tags[] = {"thead", "tbody", "tfoot"};
constexpr std::string_view block_tags[] = {
    "br",     "p",    "div",    "li",         "dt",         "dd",      "ul",
    "ol",     "hr",   "h1",     "h2",         "h3",         "h4",      "h5",
    "h6",     "pre",  "nav",    "caption",    "section",    "article", "header",
    "footer", "main", "center", "blockquote", "figcaption", "address", "summary"};

/// The most that browsers honour.
constexpr int most_rowspan = 65'534;
constexpr int most_colspan = 1'000;

template <std::size_t size>
bool is_one_of(std::string_view tag, const std::string_view (&tags)[size]) {
    return std::ranges::find(tags, tag) != std::end(tags);
}

int read_span(std::string_view text, int for_zero, int most) {
    text = trim(text);
    text = text.substr(0, text.find_first_not_of("0123456789"));
    const int span = text.empty() ? 1 : parse_count(text).value_or(most);
    return span == 0 ? for_zero : std::min(span, most);
}

} // namespace

HtmlLayout::HtmlLayout(std::string_view page, const std::string& name, bool keeps_lines)
    : styles_(page, name), flow_(name, [this](std::string_view text) { return split_line(text); }),
      keeps_lines_(keeps_lines) {}

void HtmlLayout::open(const HtmlElement& tag, int line) {
    line_ = line;
    flow_.move_to(line);
    limits::markup_depth.check(styles_.depth() + 1, flow_.grid().name(), line);
    const bool was_removed = styles_.state().removed;
    styles_.open(tag, line);
    const HtmlStyles::State& state = styles_.state();
    if (tag.name == "col" && flow_.in_table() && !was_removed) {
        std::vector<bool>& columns = hidden_columns_.back();
        const auto span =
            static_cast<std::size_t>(read_span(tag.attribute("span"), 1, most_colspan));
        columns.resize(std::min(columns.size() + span, limits::columns.most),
                       state.removed || state.inherited.invisible);
    }
    if (state.removed || state.is_no_text) {
        return;
    }
    if (tag.name == "table") {
        flow_.begin_table();
        hidden_columns_.emplace_back();
        follows_space_ = true;
    } else if (is_one_of(tag.name, block_tags)) {
        break_line();
    } else if (flow_.in_table()) {
        open_in_table(tag);
    }
}

void HtmlLayout::open_in_table(const HtmlElement& tag) {
    if (tag.name == "td" || tag.name == "th") {
        const int columns = read_span(tag.attribute("colspan"), 1, most_colspan);
        flow_.begin_cell(columns, read_span(tag.attribute("rowspan"), most_rowspan, most_rowspan));
        follows_space_ = true;
        const std::vector<bool>& hidden = hidden_columns_.back();
        const auto column = static_cast<std::size_t>(flow_.column());
        if (columns == 1 && column < hidden.size() && hidden[column]) {
            styles_.state().inherited.concealed = true;
        }
    } else if (tag.name == "tr") {
        flow_.begin_row();
    } else if (tag.name == "img") {
        // Old pages show ① and ℃ as pictures. One that does not say what it shows is no blank.
        append(tag.find("alt") == nullptr ? "[picture]" : tag.attribute("alt"));
    }
}

void HtmlLayout::close(std::string_view tag) {
    const bool is_laid_out = !styles_.state().removed && !styles_.state().is_no_text;
    if (is_laid_out && is_one_of(tag, block_tags)) {
        break_line();
    } else if (is_laid_out && flow_.in_table()) {
        if (tag == "table") {
            flow_.end_table();
            hidden_columns_.pop_back();
        } else if (tag == "td" || tag == "th") {
            flow_.end_cell();
            follows_space_ = true;
        } else if (tag == "tr") {
            flow_.end_row();
        } else if (is_one_of(tag, row_group_tags)) {
            flow_.end_row();
            flow_.end_merges(); // a rowspan ends with its group
        }
    }
    styles_.close();
}

void HtmlLayout::add_text(std::string_view text, int line) {
    const HtmlStyles::State& state = styles_.state();
    if (state.is_no_text) {
        return;
    }
    line_ = line - static_cast<int>(std::ranges::count(text, '\n'));
    flow_.move_to(line_);
    const auto has_digit = [text] { return std::ranges::any_of(normalize(text), is_digit); };
    if (const Look look = state.inherited.look(); look.hidden) {
        // Every site hides menus, which are not worth a warning.
        if (state.in_table || has_digit()) {
            flow_.append(text, look);
        }
        return;
    }
    const bool is_in_doubt = state.is_doubtful && has_digit();
    if (is_in_doubt && doubted_line_ != line_) {
        doubted_line_ = line_;
        flow_.warn(Phrase("formats.html.doubtful", {{"text", abbreviate(normalize(text))}}));
    }
    const bool keeps_lines = state.preformatted || (keeps_lines_ && !flow_.in_table());
    while (!text.empty()) {
        const std::size_t size = std::min(text.find_first_of(" \t\n\f"), text.size());
        const std::string_view piece = text.substr(0, std::max<std::size_t>(size, 1));
        if (size > 0 || (keeps_lines && piece == "\t")) {
            append(piece);
            if (is_in_doubt && with_doubt_marks(piece) != piece) {
                flow_.append(doubt_mark, {});
            }
        } else if (keeps_lines && piece == "\n") {
            break_line();
        } else if (!follows_space_) {
            append(" ");
        }
        line_ += piece == "\n" ? 1 : 0;
        text.remove_prefix(piece.size());
    }
}

void HtmlLayout::append(std::string_view text) {
    flow_.move_to(line_);
    flow_.append(text, styles_.state().inherited.look());
    follows_space_ = text == " ";
}

void HtmlLayout::break_line() {
    flow_.break_line();
    follows_space_ = true;
}

std::vector<std::string> HtmlLayout::split_line(std::string_view text) {
    const bool is_plain_text = keeps_lines_ || styles_.state().preformatted;
    if (is_plain_text && is_markdown_row(text)) {
        return split_markdown_row(text);
    }
    std::vector<std::string> cells;
    for (const std::string_view cell : split(text, "\t")) {
        cells.push_back(is_plain_text ? strip_line_markup(cell) : std::string(cell));
    }
    return cells;
}

} // namespace kijun
