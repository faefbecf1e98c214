#include "kijun/audit/plan/drawn_tables.h"

#include "kijun/audit/plan/plan_columns.h"
#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/limits.h"

#include <algorithm>
#include <span>
#include <utility>

namespace kijun {
namespace {

struct DrawnLine {
    /// What stands between the upright strokes.
    Row row;
    /// For each cell: it is a piece of a level stroke.
    std::vector<bool> strokes;

    bool is_rule() const { return std::ranges::count(strokes, true) > 0; }
};

bool is_drawn(const Row& row) {
    // The first two bytes of U+2500 to U+257F.
    return row.table == 0 && !row.cells.empty() &&
           has_any_word(row.cells.front(), {"\xE2\x94", "\xE2\x95"});
}

DrawnLine part_drawn_line(const Row& row) {
    constexpr std::u32string_view level = U"─━═┄┅┈┉╌╍";
    std::vector<std::string> parts(1);
    // A comma in a cell makes the text look like CSV.
    for (const char32_t c : code_points(join(row.cells, ","))) {
        if (c >= U'─' && c <= U'╰' && level.find(c) == std::u32string_view::npos) {
            parts.emplace_back();
        } else {
            append_code_point(parts.back(), c);
        }
    }
    DrawnLine line{.row = {.line = row.line, .page = row.page}};
    const std::size_t frame =
        parts.size() > 2 && normalize(parts.front()).empty() && normalize(parts.back()).empty() ? 1
                                                                                                : 0;
    for (const std::string& part : std::span(parts).subspan(frame, parts.size() - 2 * frame)) {
        const std::u32string letters = code_points(part);
        const bool is_blank =
            letters.find_first_not_of(std::u32string(level) + U" 　") == std::u32string::npos;
        line.strokes.push_back(is_blank && letters.find_first_of(level) != std::u32string::npos);
        line.row.cells.emplace_back(is_blank ? std::string_view() : trim(part));
    }
    return line;
}

void append_drawn_text(std::string& cell, const std::string& more) {
    cell.append(cell.empty() || more.empty() ? "" : "\n").append(more);
}

/// A label that rules pass by is merged over their rows, and is written in the middle of them.
void repeat_merged_labels(std::span<DrawnLine> lines, std::size_t column) {
    constexpr std::size_t longest_label = 150;
    const auto is_text = [column](const DrawnLine& line) {
        return column < line.strokes.size() && !line.strokes[column];
    };
    for (auto first = lines.begin(); first != lines.end();) {
        const auto end = std::find_if_not(first, lines.end(), is_text);
        const std::span<DrawnLine> merged(first, end);
        first = std::find_if(end, lines.end(), is_text);
        if (std::ranges::none_of(merged, &DrawnLine::is_rule)) {
            continue;
        }
        std::string text;
        for (DrawnLine& line : merged) {
            append_drawn_text(text, line.row.cells[column]);
            line.row.cells[column].clear();
        }
        bool opens_row = true;
        bool is_written = false;
        for (DrawnLine& line : merged) {
            if (opens_row && !line.is_rule() && (!is_written || text.size() <= longest_label)) {
                line.row.cells[column] = text;
                is_written = true;
            }
            opens_row = line.is_rule();
        }
    }
}

class DrawnRows {
public:
    DrawnRows(const PlanArea& area, std::vector<Row>& rows) : area_(area), rows_(rows) {}

    void add_table(std::span<DrawnLine> lines) {
        std::size_t width = 0;
        for (const DrawnLine& line : lines) {
            width = std::max(width, line.strokes.size());
        }
        for (std::size_t column = 0; column < width; ++column) {
            repeat_merged_labels(lines, column);
        }
        for (auto first = lines.begin(); first != lines.end();) {
            const auto end = std::find_if(first, lines.end(), [first](const DrawnLine& line) {
                return line.is_rule() || line.strokes.size() != first->strokes.size();
            });
            if (first == end) {
                ++first;
            } else {
                add_band(std::span<DrawnLine>(first, end));
                first = end;
            }
        }
    }

private:
    bool is_name(const std::string& written) {
        const Cell& cell = cells_.read(written);
        std::string_view rest = cell.text;
        const auto label = take_plan_label(rest);
        return label ? !label->names.empty() : looks_like_warning_name(cell.key);
    }

    bool may_open_row(const std::string& written) {
        const Cell& cell = cells_.read(written);
        return !cell.key.empty() && (is_name(written) || area_.is_zone(cell) ||
                                     area_.is_town(cell) || cell.key.ends_with("基準"));
    }

    bool is_header(const Row& row) {
        std::vector<const Cell*> cells;
        cells.reserve(row.cells.size());
        for (const std::string& text : row.cells) {
            cells.push_back(&cells_.read(text));
        }
        return read_plan_header(cells, area_).has_value();
    }

    /// The lines between two rules: one row whose cells wrap, or several rows.
    void add_band(std::span<DrawnLine> band) {
        cells_.trim();
        const std::size_t width = band.front().strokes.size();
        bool is_one_row = width > 1 && !is_header(band.front().row);
        std::vector<std::pair<std::size_t, std::size_t>> names;
        for (std::size_t column = 0; column < width; ++column) {
            int openers = 0;
            for (std::size_t i = 0; i < band.size(); ++i) {
                const std::string& text = band[i].row.cells[column];
                openers += may_open_row(text) ? 1 : 0;
                if (is_name(text)) {
                    names.emplace_back(i, column);
                }
            }
            is_one_row = is_one_row && openers < 2;
        }
        std::vector<std::string>& top = band.front().row.cells;
        if (!is_one_row && names.size() == 1 && top[names.front().second].empty()) {
            // A name in the middle of its zones is that of the first too.
            const auto [at, column] = names.front();
            top[column].swap(band[at].row.cells[column]);
        }
        rows_.push_back(band.front().row);
        for (const DrawnLine& line : band.subspan(1)) {
            if (!is_one_row) {
                rows_.push_back(line.row);
                continue;
            }
            for (std::size_t column = 0; column < width; ++column) {
                append_drawn_text(rows_.back().cells[column], line.row.cells[column]);
            }
        }
    }

    const PlanArea& area_;
    std::vector<Row>& rows_;
    CellCache cells_;
};

} // namespace

std::optional<Grid> with_drawn_tables(const Grid& grid, const PlanArea& area) {
    if (std::ranges::none_of(grid.rows, is_drawn)) {
        return std::nullopt;
    }
    Grid made{grid.name, {}, grid.warnings};
    DrawnRows drawn(area, made.rows);
    std::vector<DrawnLine> lines;
    for (const Row& row : grid.rows) {
        if (is_drawn(row)) {
            // A dash in a sentence, and a stroke in one cell of a real table, draw nothing.
            DrawnLine line = part_drawn_line(row);
            if (line.strokes.size() > 1 || line.is_rule()) {
                limits::columns.check(line.strokes.size(), grid.name, row.line);
                lines.push_back(std::move(line));
                continue;
            }
        }
        drawn.add_table(lines);
        lines.clear();
        made.rows.push_back(row);
    }
    drawn.add_table(lines);
    return made;
}

} // namespace kijun
