#include "kijun/formats/pdf/pdf_page.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/doubt.h"

#include <algorithm>
#include <cmath>

namespace kijun {
namespace {

using Glyphs = std::vector<PdfGlyph>;

constexpr std::size_t most_repeated_rows = 4;
/// A chapter that stands in one cell is left in its pages.
constexpr std::size_t most_joined_lines = 60;

/// Text that runs on without a gap stays in its cell, even where it overflows a ruling.
bool runs_on(const PdfGlyph& before, const PdfGlyph& glyph) {
    return glyph.turns == 0 && std::abs(glyph.y - before.y) < 0.01F * glyph.size &&
           std::abs(glyph.x - before.x - before.width) < 0.05F * glyph.size;
}

/// The innermost, where one table stands inside another.
std::size_t table_at(const std::vector<Lattice>& lattices, const PdfGlyph& glyph) {
    std::size_t found = lattices.size();
    for (std::size_t i = 0; i < lattices.size(); ++i) {
        const PdfBox box = lattices[i].box();
        if (box.holds(glyph.anchor_x, glyph.anchor_y) &&
            (found == lattices.size() || box.width() < lattices[found].box().width())) {
            found = i;
        }
    }
    return found;
}

/// `3`, `- 3 -`, `3 / 12`, `Page 3`, `3ページ`
bool is_page_number(const std::string& line) {
    constexpr std::size_t longest = 24;
    if (line.size() > longest) {
        return false;
    }
    std::string key = ascii_lower(without_spaces(normalize(line)));
    for (const std::string_view word : {"page", "ページ", "頁", "(", ")"}) {
        key = replace_all(key, word, "");
    }
    return key.find_first_not_of("0123456789-/") == std::string::npos &&
           std::ranges::count(key, '/') <= 1 && std::ranges::count_if(key, is_digit) <= 7 &&
           key.size() < 10;
}

/// Where the text of the right one of two pages that are printed side by side begins.
float find_gutter(const std::vector<Lattice>& lattices, const Glyphs& glyphs) {
    float gutter = INFINITY;
    for (const Lattice& lattice : lattices) {
        const PdfBox box = lattice.box();
        for (const Lattice& other : lattices) {
            const PdfBox left = other.box();
            const bool is_beside = left.right < box.left && left.top < box.bottom &&
                                   box.top < left.bottom && lattice.rows() > 5 && other.rows() > 5;
            gutter = is_beside ? std::min(gutter, (left.right + box.left) / 2) : gutter;
        }
    }
    const bool is_crossed = std::ranges::any_of(glyphs, [gutter](const PdfGlyph& glyph) {
        return glyph.x < gutter && glyph.x + glyph.width > gutter;
    });
    return is_crossed ? INFINITY : gutter;
}

void add_prose(const std::vector<Lattice>& lattices, std::size_t first_table, std::size_t end_table,
               const Glyphs& glyphs, PageLayout& layout) {
    std::vector<TextLine> lines = read_lines(glyphs);
    std::size_t next_table = first_table;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        while (next_table < end_table && lattices[next_table].box().top < lines[i].baseline) {
            ++next_table;
        }
        if ((i > 0 && i + 1 < lines.size()) || !is_page_number(lines[i].text)) {
            layout.prose[next_table].push_back(std::move(lines[i].text));
        }
    }
}

std::string table_cell_text(const PdfTable& table, std::size_t cell) {
    return join_lines(table.lines[cell], table.lattice.cells[cell].box);
}

bool have_same_text(const PdfTable& a, const PdfTable& b, std::size_t row) {
    return std::ranges::equal(a.lattice.cells_of_row(row), b.lattice.cells_of_row(row),
                              [&](std::size_t i, std::size_t j) {
                                  return table_cell_text(a, i) == table_cell_text(b, j);
                              });
}

/// The cells of the last row before the page's end and of the first after it that stand in line.
std::vector<std::pair<std::size_t, std::size_t>>
pair_cells(const PdfTable& before, const PdfTable& after, std::size_t row) {
    constexpr float tolerance = 4;
    // Facing pages have other margins.
    const float shift = after.lattice.xs.back() - before.lattice.xs.back();
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (const std::size_t upper : before.lattice.cells_of_row(before.lattice.rows() - 1)) {
        const PdfBox& box = before.lattice.cells[upper].box;
        const std::size_t lower =
            after.lattice.cell_at(box.left + shift + box.width() / 2, after.lattice.ys[row]);
        const PdfBox& other = after.lattice.cells[lower].box;
        if (std::abs(other.left - shift - box.left) < tolerance &&
            std::abs(other.right - shift - box.right) < tolerance) {
            pairs.emplace_back(upper, lower);
        }
    }
    return pairs;
}

/// Whether a cell's text fills it to its last corner, so that `next` had to go to the next page.
bool runs_over(const PdfTable& table, std::size_t cell, const TextLine& next) {
    const std::vector<TextLine>& lines = table.lines[cell];
    const PdfBox& box = table.lattice.cells[cell].box;
    if (lines.empty()) {
        return false;
    }
    // Text in the middle of a cell is near its bottom too, and yet leaves room for a line.
    constexpr float line_pitch = 1.2F;
    const TextLine& last = lines.back();
    const float room = box.height() - (last.baseline - lines.front().baseline + last.size);
    return box.bottom - last.baseline < last.size && room < line_pitch * last.size &&
           is_wrapped(last, next, box);
}

/// A label is drawn once, in the middle of its merged cell, which may be on the next page. An empty
/// cell is such a one if the table merges the labels of its column and leaves no others empty.
/// The rows before `first_row` are its head, which has merged cells of another kind.
bool awaits_its_label(const PdfTable& table, std::size_t cell, std::size_t first_row) {
    const auto& cells = table.lattice.cells;
    bool merges = cells[cell].last_row > cells[cell].first_row;
    for (std::size_t other = 0; other < cells.size(); ++other) {
        if (other != cell && cells[other].first_row >= first_row &&
            cells[other].box.left == cells[cell].box.left &&
            cells[other].box.right == cells[cell].box.right) {
            const bool is_inside =
                cells[other].first_row > 0 && cells[other].last_row + 1 < table.lattice.rows();
            if (table.lines[other].empty() && is_inside) {
                return false;
            }
            merges = merges || cells[other].last_row > cells[other].first_row;
        }
    }
    return merges && cells[cell].box.right < table.lattice.xs.back();
}

void doubt_clipped_numbers(PdfTable& table) {
    for (const auto& [cell, unseen] : table.unseen) {
        if (unseen.clips_a_number()) {
            for (TextLine& line : table.lines[cell]) {
                line.text = with_doubt_marks(line.text);
            }
        }
    }
}

} // namespace

bool UnseenText::clips_a_number() const {
    return normalize(clipped).find_first_of("-0123456789") != std::string::npos;
}

void UnseenText::add(const PdfGlyph& glyph) {
    constexpr std::size_t enough = 400;
    if (std::string& text = glyph.look == PdfLook::hidden ? hidden : clipped;
        text.size() < enough) {
        append_glyph(text, glyph);
    }
}

std::optional<PageLayout> lay_out(const PdfPage& page) {
    std::optional<std::vector<Lattice>> found = find_lattices(page.rulings);
    if (!found) {
        return std::nullopt;
    }
    std::vector<Lattice>& lattices = *found;
    const float gutter = find_gutter(lattices, page.glyphs);
    std::ranges::sort(lattices, {}, [gutter](const Lattice& lattice) {
        return std::pair(lattice.box().left > gutter, lattice.box().top);
    });

    std::vector<std::vector<Glyphs>> in_cells;
    in_cells.reserve(lattices.size());
    for (const Lattice& lattice : lattices) {
        in_cells.emplace_back(lattice.cells.size());
    }
    PageLayout layout;
    layout.tables.resize(lattices.size());
    Glyphs left_prose;
    left_prose.reserve(page.glyphs.size());
    Glyphs right_prose;
    Glyphs* cell = nullptr;
    for (const PdfGlyph& glyph : page.glyphs) {
        if (!std::isfinite(glyph.x + glyph.y + glyph.width + glyph.size)) {
            continue;
        }
        if (glyph.look == PdfLook::hidden || glyph.look == PdfLook::clipped) {
            const std::size_t table = table_at(lattices, glyph);
            (table == lattices.size()
                 ? layout.unseen_prose
                 : layout.tables[table]
                       .unseen[lattices[table].cell_at(glyph.anchor_x, glyph.anchor_y)])
                .add(glyph);
        }
        if (glyph.look == PdfLook::hidden) {
            continue;
        }
        if (cell == nullptr || !runs_on(cell->back(), glyph)) {
            const std::size_t table = table_at(lattices, glyph);
            cell = table == lattices.size()
                       ? nullptr
                       : &in_cells[table][lattices[table].cell_at(glyph.anchor_x, glyph.anchor_y)];
        }
        (cell != nullptr ? *cell : glyph.x > gutter ? right_prose : left_prose).push_back(glyph);
    }

    layout.prose.resize(lattices.size() + 1);
    const auto on_left = static_cast<std::size_t>(std::ranges::count_if(
        lattices, [gutter](const Lattice& lattice) { return lattice.box().left <= gutter; }));
    add_prose(lattices, 0, on_left, left_prose, layout);
    add_prose(lattices, on_left, lattices.size(), right_prose, layout);
    for (std::size_t i = 0; i < lattices.size(); ++i) {
        PdfTable& table = layout.tables[i];
        table.lattice = std::move(lattices[i]);
        table.is_continued.resize(in_cells[i].size());
        for (Glyphs& glyphs : in_cells[i]) {
            table.lines.push_back(read_cell_lines(std::move(glyphs)));
        }
        doubt_clipped_numbers(table);
    }
    return layout;
}

void join_over_page(PdfTable& before, PdfTable& after) {
    std::size_t row = 0;
    while (row < std::min(before.lattice.rows(), after.lattice.rows() - 1) &&
           have_same_text(before, after, row)) {
        ++row;
    }
    if (row > most_repeated_rows) {
        return; // not a repeated head, but another revision of the same table
    }
    const auto pairs = pair_cells(before, after, row);
    const std::vector<std::size_t> row_cells = after.lattice.cells_of_row(row);
    const auto has_new_text = [&](const auto& pair) {
        return !after.lines[pair.second].empty() &&
               table_cell_text(before, pair.first) != table_cell_text(after, pair.second);
    };
    const auto is_repeated = [&](std::size_t cell) {
        return std::ranges::any_of(
            pairs, [&](const auto& pair) { return pair.second == cell && !has_new_text(pair); });
    };
    const auto begins_anew = [&](const auto& pair) {
        return has_new_text(pair) &&
               !runs_over(before, pair.first, after.lines[pair.second].front());
    };
    // Word processors close a row that they split with a line. But a row of its own begins with a
    // label, so one without a new label is the rest of the row above.
    const bool is_rest_of_row = pairs.size() == row_cells.size() && pairs.size() > 1 &&
                                (std::none_of(pairs.begin(), pairs.end() - 1, has_new_text) ||
                                 std::ranges::none_of(pairs, begins_anew));
    for (const auto& [upper, lower] : pairs) {
        // A label goes on only as long as those to its left do.
        const bool follows_new_label = std::any_of(
            row_cells.begin(), std::ranges::find(row_cells, lower), [&](std::size_t left) {
                return !after.lines[left].empty() && !after.is_continued[left] &&
                       !is_repeated(left);
            });
        std::vector<TextLine>& upper_lines = before.lines[upper];
        std::vector<TextLine>& lower_lines = after.lines[lower];
        const bool is_open = before.lattice.cells[upper].is_open_below &&
                             (after.lattice.cells[lower].is_open_above || row > 0);
        const bool lacks_label = upper_lines.empty()
                                     ? awaits_its_label(before, upper, row)
                                     : lower_lines.empty() && awaits_its_label(after, lower, row);
        const bool is_one_cell =
            (is_open || is_rest_of_row || (lacks_label && !follows_new_label)) &&
            upper_lines.size() + lower_lines.size() <= most_joined_lines;
        if (is_one_cell && table_cell_text(before, upper) != table_cell_text(after, lower)) {
            upper_lines.insert(upper_lines.end(), lower_lines.begin(), lower_lines.end());
            lower_lines = upper_lines;
        }
        after.is_continued[lower] = is_one_cell;
    }
}

} // namespace kijun
