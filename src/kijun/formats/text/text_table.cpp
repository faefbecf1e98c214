#include "kijun/formats/text/text_table.h"

#include "kijun/base/strings.h"
#include "kijun/formats/doubt.h"
#include "kijun/formats/grid_builder.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/text/delimited.h"
#include "kijun/formats/text/markdown.h"

#include <algorithm>

namespace kijun {
namespace {

/// Commas in the prose of a Markdown table do not make it CSV, nor do a few in running text.
char choose_delimiter(std::string_view text, const std::string& name) {
    const std::string_view sample = text.substr(0, 16'384);
    const char delimiter = detect_delimiter(sample);
    const bool is_markdown = delimiter != '\t' && std::ranges::count(sample, '|') >
                                                      std::ranges::count(sample, delimiter);
    const std::vector<std::string_view> lines = split(sample, "\n");
    const auto with_one = std::ranges::count_if(
        lines, [delimiter](std::string_view line) { return line.find(delimiter) != line.npos; });
    const bool is_running_text =
        with_one * 5 < std::ssize(lines) && !ascii_lower(name).ends_with(".csv");
    return is_markdown || is_running_text ? '\t' : delimiter;
}

/// Markdown shows nothing of a comment, which may hold whole rows.
class CommentSkipper {
public:
    explicit CommentSkipper(GridBuilder& grid) : grid_(grid) {}

    bool skips(std::string_view text, int line) {
        if (first_line_ == 0 && trim(text).starts_with("<!--") && !contains(text, "-->")) {
            first_line_ = line;
        }
        if (first_line_ == 0) {
            return false;
        }
        grid_.leave_out(first_line_, text);
        first_line_ = contains(text, "-->") ? 0 : first_line_;
        return true;
    }

private:
    GridBuilder& grid_;
    int first_line_ = 0;
};

} // namespace

Grid read_text_table(std::string_view text, const std::string& name) {
    GridBuilder grid(name);
    const char delimiter = choose_delimiter(text, name);
    RecordReader records(text, delimiter, name);
    CommentSkipper comments(grid);
    const bool has_style_sheet = contains(text, "<style");
    while (records.next()) {
        // Empty lines cost time too.
        if (static_cast<std::size_t>(records.line()) > 4 * limits::rows.most) {
            limits::rows.refuse({name, records.line()});
        }
        // Files joined end to end keep their byte-order marks.
        std::string_view raw = records.raw();
        consume(raw, "\uFEFF");
        if (comments.skips(raw, records.line())) {
            continue;
        }
        const auto fields = records.fields();
        std::vector<std::string> cells;
        std::string hidden;
        if (delimiter == '\t' && !raw.starts_with('"') && is_markdown_row(raw)) {
            cells = split_markdown_row(raw, &hidden);
        } else {
            const bool is_prose = std::ranges::all_of(fields.subspan(1), &std::string_view::empty);
            cells.reserve(fields.size());
            for (std::string_view field : fields.first(is_prose ? 1 : fields.size())) {
                consume(field, "\uFEFF");
                cells.push_back(is_prose ? strip_line_markup(field, &hidden)
                                         : strip_inline_markup(field, &hidden));
            }
        }
        if (!hidden.empty()) {
            grid.leave_out(records.line(), hidden);
        }
        if (has_style_sheet && contains(raw, "class=")) {
            grid.warn(records.line(), Phrase("formats.text.style_sheet"));
            std::ranges::transform(cells, cells.begin(), with_doubt_marks);
        }
        grid.add_row(records.line(), std::move(cells));
    }
    Grid table = grid.take();
    table.may_be_cut = !records.is_terminated() && !records.is_blank();
    return table;
}

} // namespace kijun
