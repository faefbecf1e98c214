#include "kijun/formats/grid_builder.h"

#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/limits.h"

#include <algorithm>
#include <utility>

namespace kijun {
namespace {

/// Past these, one last warning says that there are more.
constexpr std::size_t most_grid_warnings = 2'000;
constexpr std::size_t most_quoted_bytes = 1'000;

} // namespace

void GridBuilder::add_row(int line, std::vector<std::string> cells, int page, int table) {
    add_row({line, std::move(cells), page, table});
}

void GridBuilder::add_row(Row row) {
    const int line = row.line;
    std::vector<std::string>& cells = row.cells;
    limits::columns.check(cells.size(), name(), line);
    count_cells(cells.size(), line);
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    if (cells.empty()) {
        return;
    }
    for (const std::string& cell : cells) {
        limits::cell_bytes.check(cell.size(), name(), line);
        bytes_ += cell.size();
        warn_of_struck(line, cell);
    }
    limits::text_bytes.check(bytes_, name(), line);
    limits::rows.check(++rows_, name(), line);
    grid_.rows.push_back(std::move(row));
}

void GridBuilder::add_line(int line, std::string text, int page) {
    std::vector<std::string> cells;
    cells.push_back(std::move(text));
    add_row(line, std::move(cells), page);
}

void GridBuilder::warn(int line, Phrase cause) {
    if (grid_.warnings.size() < most_grid_warnings) {
        grid_.warnings.push_back({line, std::move(cause)});
    } else if (grid_.warnings.size() == most_grid_warnings) {
        grid_.warnings.push_back({0, Phrase("formats.more_warnings", {{"line", line}})});
    }
}

void GridBuilder::warn_of_struck(int line, std::string_view cell) {
    const std::size_t sign = cell.find("~~");
    if (sign == cell.npos || cell == last_struck_) { // a merged cell comes again in each row
        return;
    }
    const std::size_t begin = cell.find_first_not_of('~', sign);
    if (const std::size_t end = cell.find("~~", begin); end != cell.npos) {
        last_struck_ = cell;
        warn(line, Phrase("formats.struck_text",
                          {{"text", abbreviate(normalize(cell.substr(begin, end - begin)))}}));
    }
}

void GridBuilder::leave_out(int line, std::string_view text, std::string_view code) {
    if (line != left_out_line_ || code != left_out_code_) {
        warn_of_left_out();
        left_out_line_ = line;
        left_out_code_ = code;
    }
    if (left_out_.size() < most_quoted_bytes && !(text == " " && left_out_.ends_with(' '))) {
        left_out_ += text;
    }
}

void GridBuilder::warn_of_left_out() {
    if (left_out_.empty()) {
        return;
    }
    if (const std::string text = normalize(std::exchange(left_out_, {})); !text.empty()) {
        warn(left_out_line_, Phrase(left_out_code_, {{"text", abbreviate(text)}}));
    }
}

void GridBuilder::count_cells(std::size_t count, int line) {
    limits::cells.check(cells_ += count, name(), line);
}

void GridBuilder::count_text(std::size_t size, int line) {
    limits::text_bytes.check(bytes_looked_at_ += size, name(), line);
}

Grid GridBuilder::take() {
    warn_of_left_out();
    last_struck_.clear();
    std::ranges::stable_sort(grid_.warnings, {}, &GridWarning::line);
    return {grid_.name, std::exchange(grid_.rows, {}), std::exchange(grid_.warnings, {})};
}

} // namespace kijun
