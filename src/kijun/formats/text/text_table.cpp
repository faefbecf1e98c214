#include "kijun/formats/text/text_table.h"

#include "kijun/base/strings.h"
#include "kijun/formats/grid_builder.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/text/delimited.h"
#include "kijun/formats/text/markdown.h"

#include <algorithm>

namespace kijun {
namespace {

/// Commas in the prose of a Markdown table do not make it CSV.
char choose_delimiter(std::string_view text) {
    const std::string_view sample = text.substr(0, 16'384);
    const char delimiter = detect_delimiter(sample);
    const bool is_markdown =
        std::ranges::count(sample, '|') > std::ranges::count(sample, delimiter);
    return is_markdown ? '\t' : delimiter;
}

} // namespace

Grid read_text_table(std::string_view text, const std::string& name) {
    GridBuilder grid(name);
    const char delimiter = choose_delimiter(text);
    RecordReader records(text, delimiter, name);
    while (records.next()) {
        // Empty lines cost time too.
        if (static_cast<std::size_t>(records.line()) > 4 * limits::rows.most) {
            limits::rows.refuse({name, records.line()});
        }
        // Files joined end to end keep their byte-order marks.
        std::string_view raw = records.raw();
        consume(raw, "\uFEFF");
        const auto fields = records.fields();
        if (delimiter == '\t' && !raw.starts_with('"') && is_markdown_row(raw)) {
            grid.add_row(records.line(), split_markdown_row(raw));
            continue;
        }
        const bool is_prose = std::ranges::all_of(fields.subspan(1), &std::string_view::empty);
        std::vector<std::string> cells;
        cells.reserve(fields.size());
        for (std::string_view field : fields.first(is_prose ? 1 : fields.size())) {
            consume(field, "\uFEFF");
            cells.push_back(is_prose ? strip_line_markup(field) : strip_inline_markup(field));
        }
        grid.add_row(records.line(), std::move(cells));
    }
    return grid.take();
}

} // namespace kijun
