#include "kijun/audit/plan/plan_row.h"

#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/base/words.h"
#include "kijun/rule/tokens/numerals.h"

#include <algorithm>
#include <span>

namespace kijun {
namespace {

constexpr std::size_t most_label_cells = 7;

/// `種   類` is one cell.
std::vector<PlanText> cells_of_line(const PlanText& line) {
    std::vector<PlanText> cells;
    bool is_spaced = false;
    for (PlanText& part : line.parts('\t')) {
        const std::string& text = part.text();
        const bool is_letter = text.size() == 3 && count_letters(text) == 1;

        if (is_letter && is_spaced) {
            cells.back().append(part, ' ');
        } else if (!part.empty()) {
            cells.push_back(std::move(part));
        }
        is_spaced = is_letter;
    }
    return cells;
}

/// A line, as the document has it, with no number that measures, no gap and no mark.
bool is_plain_prose(const Row& row) {
    if (row.cells.size() != 1 || row.table != 0) {
        return false;
    }
    const std::string& text = row.cells.front();
    // The first bytes of full-width letters, and of units in one letter.
    const bool has_variants = has_any_word(text, {"\xEF", "\xE3\x8E", "°"});
    return !has_any_word(text, {"  ", "　　", "基", "※", "*", "注", "│"}) && !text.empty() &&
           !is_digit(text.back()) && !grammar::has_measure(has_variants ? normalize(text) : text);
}

bool may_be_heading(const std::string& text) {
    constexpr std::size_t longest = 150;
    return text.size() <= longest && !text.ends_with("。");
}

/// A merged label in a narrow column leaves a letter or a few at the start of each line.
bool take_margin_letter(PlanText& cell, PlanRow& row) {
    const std::string letter = cell.text().substr(0, cell.text().find_first_of(" \t\n"));
    const bool is_piece =
        row.is_line && letter == cell.text() && row.cells.size() > 1 &&
        (letter == "気象" || letter == "注意" || contains("一般の利用に適合するもの", letter));
    if (!is_piece &&
        (letter.size() != 3 || !contains("特別危険警報注意気象一般利用適合", letter))) {
        return false;
    }
    if (contains("注意", letter)) {
        row.margin = WarningClass::advisory;
    } else if (contains("特別", letter)) {
        row.margin = WarningClass::emergency;
    } else if (letter == "警") {
        row.margin = WarningClass::warning;
    }
    cell = cell.part(letter.size());
    return true;
}

/// Leaves what is no label.
void take_row_labels(PlanText& cell, PlanRow& row) {
    while (!cell.empty()) {
        const std::size_t numbering = row.has_name() ? 0 : numbering_length(cell.text());
        std::vector<std::string> marks;
        const PlanText front = without_marks(cell.part(numbering), marks);
        PlanText rest = front;
        std::optional<PlanLabel> label = take_plan_label(rest);
        if (!label && !row.is_line && !row.has_name() && rest.text() == "風") {
            label = read_plan_label("暴風・強風");
            rest = {};
        }
        if (!label) {
            if (row.has_name() || !take_margin_letter(cell, row)) {
                return;
            }
            continue;
        }
        // In `報 濃霧注意報` the first letter is the margin's.
        if (row.is_line && !row.has_name() && !label->names.empty() &&
            label->names.front().kind == PlanName::Kind::unknown && take_margin_letter(cell, row)) {
            continue;
        }
        // In `平均風速 20m` the element is the rule's subject, and in a sentence it is a word.
        const bool is_subject =
            label->names.empty() && !label->element.empty() && !rest.empty() &&
            (!row.is_line || (!label->element.ends_with("基準") && is_digit(rest.text().front())));
        const bool is_named = row.has_name();
        const bool has_both_hazards = label->names.empty() && !label->hazard.empty() &&
                                      has_any_word(rest.text(), {"浸水害", "土砂災害"});
        if (is_subject || has_both_hazards ||
            (numbering > 0 && label->names.empty() && !rest.empty()) || !row.label.add(*label)) {
            return;
        }
        if (label->names.empty() && !label->element.empty()) {
            row.element_words = front.part(0, front.text().size() - rest.text().size());
        }
        row.is_listed = row.is_listed || (!is_named && row.has_name() &&
                                          (numbering > 0 || cell.text().starts_with("【")));
        row.marks.insert(row.marks.end(), marks.begin(), marks.end());
        cell = rest;
    }
}

std::size_t first_name_cell(const PlanRow& row) {
    for (std::size_t i = 0; i < std::min(row.cells.size(), most_label_cells); ++i) {
        // In a line, a phenomenon alone may be a word of the rule.
        if (row.is_line && i > 0 &&
            (i + 1 == row.cells.size() || !row.cells[i].text().ends_with("報"))) {
            continue;
        }
        PlanRow probe;
        PlanText cell = row.cells[i];
        take_row_labels(cell, probe);
        if (probe.has_name() && (cell.empty() || i == 0)) {
            return i;
        }
    }
    return 0;
}

/// A zone is the row's label only if values follow it, and no other zone.
std::vector<std::string> zones_of_row(const PlanRow& row, std::size_t at, const PlanText& cell,
                                      const PlanArea& area) {
    if (at + 1 == row.cells.size() || !row.zones.empty()) {
        return {};
    }
    const std::vector<std::string> zones = area.zones_of(cell.line());
    const auto is_zone = [&area](const PlanText& later) {
        return !area.zones_of(later.line()).empty();
    };
    return zones.empty() || std::ranges::any_of(std::span(row.cells).subspan(at + 1), is_zone)
               ? std::vector<std::string>()
               : zones;
}

} // namespace

PlanText PlanRow::whole() const {
    PlanText all;
    for (const PlanText& cell : cells) {
        all.append(cell, '\t');
    }
    return all;
}

bool PlanRow::has_values() const {
    return !std::ranges::all_of(values, &PlanText::empty);
}

std::vector<PlanRow> plan_rows_of(const Grid& grid, std::size_t grid_index,
                                  const PlanPlaces& places) {
    constexpr std::size_t rows_before = 10;
    constexpr std::size_t rows_after = 22;
    std::vector<bool> is_near(grid.rows.size() + rows_after);
    for (std::size_t i = 0; i < grid.rows.size(); ++i) {
        if (!is_plain_prose(grid.rows[i])) {
            std::fill(is_near.begin() + static_cast<std::ptrdiff_t>(i - std::min(i, rows_before)),
                      is_near.begin() + static_cast<std::ptrdiff_t>(i + rows_after), true);
        }
    }
    std::vector<PlanRow> rows;
    for (std::size_t i = 0; i < grid.rows.size(); ++i) {
        const Row& source = grid.rows[i];
        if (places.is_running_head(i) || source.cells.empty() ||
            (!is_near[i] && !may_be_heading(source.cells.front()))) {
            continue;
        }
        PlanRow row;
        row.index = i;
        row.is_line = source.cells.size() == 1 && source.table == 0;
        for (std::size_t cell = 0; cell < source.cells.size(); ++cell) {
            row.cells.emplace_back(source.cells[cell], PlanSpan{grid_index, i, cell, 0, 0});
        }
        if (row.is_line && contains(row.cells.front().text(), "\t")) {
            row.cells = cells_of_line(row.cells.front());
        }
        if (!std::ranges::all_of(row.cells, &PlanText::empty)) {
            rows.push_back(std::move(row));
        }
    }
    return rows;
}

void read_row_labels(PlanRow& row, const PlanArea& area) {
    row.name_cell = row.cells.size() < 3 && row.is_line ? 0 : first_name_cell(row);
    for (std::size_t i = 0; i < row.cells.size() && row.values.empty(); ++i) {
        PlanText cell = row.cells[i];
        if (cell.empty()) {
            continue;
        }
        const bool has_more = i + 1 < row.cells.size();
        const bool was_named = row.has_name();
        take_row_labels(cell, row);
        row.name_cell = !was_named && row.has_name() ? i : row.name_cell;
        const std::string key = has_more ? cell.key() : "";
        const bool is_number = (i < row.name_cell || (i == 0 && row.is_line)) && has_more &&
                               numbering_length(cell.text() + " ") > cell.text().size();
        // The division that a town lies in.
        const bool is_division = i == 0 && !row.is_line && row.cells.size() > 2 && !cell.empty() &&
                                 row.name_cell == 0 && !row.has_name() &&
                                 area.town_of(row.cells[1].key()) != PlanArea::Town::none;
        if (cell.empty() || is_number || is_division ||
            (key.size() < 20 && key.ends_with("全域"))) {
            row.is_listed = row.is_listed || is_number;
        } else if (area.town_of(key) != PlanArea::Town::none) {
            row.town = key;
        } else if (std::vector<std::string> zones = zones_of_row(row, i, cell, area);
                   !zones.empty()) {
            row.zones = std::move(zones);
            without_marks(cell, row.marks);
        } else if (i < row.name_cell) {
            row.strangers.push_back(cell);
        } else {
            // Blank cells before it may be those of the first columns of values.
            const bool is_cut = cell.text().size() != row.cells[i].text().size();
            row.first_value = is_cut ? i : row.first_value;
            row.values.assign(row.cells.begin() + static_cast<std::ptrdiff_t>(row.first_value),
                              row.cells.end());
            row.values[i - row.first_value] = std::move(cell);
            break;
        }
        row.first_value = i + 1;
    }
    // A number before anything but a name is the rule's own.
    if (row.is_line && row.is_listed && !row.has_name()) {
        row.first_value = 0;
        row.values = row.cells;
    }
}

} // namespace kijun
