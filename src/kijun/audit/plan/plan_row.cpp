#include "kijun/audit/plan/plan_row.h"

#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/words.h"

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

/// A merged label that is set vertically leaves one letter at the start of each line.
bool take_margin_letter(PlanText& cell, PlanRow& row) {
    const std::string letter = cell.text().substr(0, cell.text().find_first_of(" \t\n"));
    if (letter.size() != 3 || !contains("特別危険警報注意気象一般利用適合", letter)) {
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

PlanRow plan_row_of(const Grid& grid, std::size_t grid_index, std::size_t index) {
    const Row& source = grid.rows[index];
    PlanRow row;
    row.index = index;
    row.is_line = source.cells.size() == 1 && source.table == 0;
    for (std::size_t i = 0; i < source.cells.size(); ++i) {
        row.cells.emplace_back(source.cells[i], PlanSpan{grid_index, index, i, 0, 0});
    }
    if (row.is_line && contains(row.cells.front().text(), "\t")) {
        row.cells = cells_of_line(row.cells.front());
    }
    return row;
}

void read_row_labels(PlanRow& row, const PlanArea& area) {
    row.name_cell = row.is_line ? 0 : first_name_cell(row);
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
        if (cell.empty() || is_number || (key.size() < 20 && key.ends_with("全域"))) {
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
