// The Markdown and HTML that converters leave in text files, even in the cells of a TSV.
// Only what is plainly markup is taken out, since `*` is also a footnote mark and `<` a comparison.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// A cell without its tags, entities, escapes, bold and links, and trimmed. Text that a tag hides
/// is left out, and added to `hidden`.
std::string strip_inline_markup(std::string_view text, std::string* hidden = nullptr);

/// As strip_inline_markup, for a line outside a table: also a heading's, list's or quote's sign.
std::string strip_line_markup(std::string_view line, std::string* hidden = nullptr);

bool is_markdown_row(std::string_view line);

/// No cells for the row of dashes under a table's head.
std::vector<std::string> split_markdown_row(std::string_view line, std::string* hidden = nullptr);

} // namespace kijun
