// A table's rows: which are headers, and which cells of the others are labels.
#include "kijun/audit/plan/passage_finder.h"

#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/strings.h"
#include "kijun/read/sheet/table/zone_cell.h"

#include <algorithm>
#include <span>
#include <utility>

namespace kijun {
namespace {

struct ExplainingNames {
    std::vector<std::size_t> places;
    /// The row has no name of its own, so merged cells may have pushed it into that column.
    bool may_name_row = false;
};

/// Whether the header has the cell for an explanation. Merged labels lengthen a row at its left.
bool is_under_explanation(const PlanHeader& header, std::size_t at, std::size_t row_size) {
    const std::size_t extra = row_size - std::min(row_size, header.columns.size());
    return at > extra && header.columns[at - extra].role == PlanColumn::Role::explanation;
}

/// The cells of explanation that would be taken for a name: the 風 of `強風注意報 | 風 | 12m/s`.
ExplainingNames names_in_explanation(const std::vector<const Cell*>& cells,
                                     const PlanHeader& header) {
    ExplainingNames found;
    if (!header.has(PlanColumn::Role::explanation)) {
        return found;
    }
    bool is_named = false;
    bool is_wholly_named = false;
    bool follows_whole_name = false;
    bool follows_class = false;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        std::string_view rest = cells[i]->text;
        const PlanLabel label = take_plan_label(rest).value_or(PlanLabel());
        const bool has_name = !label.names.empty();
        const bool is_hazard =
            i > 0 && cells[i]->key == "土砂災害" && cells[i - 1]->key.starts_with("大雨");
        const bool explains = is_under_explanation(header, i, cells.size()) ||
                              (follows_whole_name && has_name && !label.is_whole());
        if (explains && (has_name || (label.warning_class && is_wholly_named)) && !is_hazard &&
            (is_named || !follows_class) &&
            (rest.empty() || header.has(PlanColumn::Role::criterion))) {
            found.places.push_back(i);
            const bool is_before_values = i + 1 < cells.size();
            found.may_name_row =
                found.may_name_row ||
                (is_before_values && (!is_named || (label.is_whole() && !is_wholly_named)));
            follows_whole_name = false;
            continue;
        }
        follows_class = label.warning_class.has_value();
        follows_whole_name = label.is_whole() && rest.empty();
        is_wholly_named = is_wholly_named || label.is_whole() ||
                          (!follows_class && looks_like_warning_name(cells[i]->key));
        is_named = is_named || is_wholly_named || has_name;
    }
    return found;
}

/// In `20m/s | 暴風警報` the name stands last. Read in order, the value would go to the name above.
std::optional<std::size_t> trailing_name(const std::vector<const Cell*>& cells) {
    if (!looks_measured(cells.front()->text) && !looks_explanatory(cells.front()->text) &&
        !is_bare_number(cells.front()->text)) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < cells.size(); ++i) {
        std::string_view rest = cells[i]->text;
        if (const auto label = take_plan_label(rest); label && !label->names.empty()) {
            const auto is_measured = [](const Cell* cell) { return looks_measured(cell->text); };
            const bool ends_row = i > 0 && rest.empty() &&
                                  std::ranges::all_of(std::span(cells).subspan(i + 1),
                                                      &std::string::empty, &Cell::key);
            return ends_row && (!is_bare_number(cells.front()->text) ||
                                std::ranges::any_of(cells, is_measured))
                       ? std::optional(i)
                       : std::nullopt;
        }
    }
    return std::nullopt;
}

bool is_day(std::string_view key) {
    // Only the month stands between the two marks of R8.5.28, unlike those of `甲川8.4乙川5.1`.
    const bool has_two_marks =
        (std::ranges::count(key, '/') == 2 || std::ranges::count(key, '.') == 2) &&
        key.find_last_of("./") - key.find_first_of("./") <= 3;
    return std::ranges::any_of(key, is_digit) && !looks_measured(key) &&
           ((contains(key, "年") && !contains(key, "年に")) || has_two_marks ||
            (contains(key, "月") && key.ends_with("日") && !contains(key, "~")));
}

/// Under `警報 | 注意報`, a second row of headings that repeats itself is shared out between them.
void inherit_classes(const PlanHeader& above, PlanHeader& header) {
    const auto first = std::ranges::find_if(above.columns, &PlanColumn::is_particular);
    const auto lead = static_cast<std::size_t>(first - above.columns.begin());
    const auto classes = std::span(above.columns).subspan(lead);
    const auto has_class = [](const PlanColumn& column) {
        return column.warning_class.has_value();
    };
    if (classes.size() != 2 || !std::ranges::all_of(classes, has_class) ||
        header.columns.size() <= above.columns.size() || header.warning_class ||
        std::ranges::any_of(header.columns, has_class)) {
        return;
    }
    const auto shared = std::span(header.columns).subspan(lead);
    const std::size_t half = shared.size() / 2;
    const auto is_alike = [](const PlanColumn& a, const PlanColumn& b) {
        return a.role == b.role && a.label == b.label && a.town == b.town;
    };
    if (std::ranges::equal(shared.first(half), shared.subspan(half), is_alike)) {
        for (std::size_t i = 0; i < shared.size(); ++i) {
            shared[i].warning_class = classes[i / half].warning_class;
        }
    }
}

} // namespace

/// The rows over the table of JMA's own sheet.
bool PassageFinder::read_sheet_heading(const Cells& cells) {
    const auto found = std::ranges::find_if(cells, [](const Cell* cell) {
        return cell->key == "府県予報区" || cell->key == "一次細分区域" ||
               cell->key == "市町村等をまとめた地域" || cell->key.starts_with("発表官署");
    });
    const auto filled_after = std::count_if(found, cells.end(), [found](const Cell* cell) {
        return !cell->key.empty() && cell != *found;
    });
    if (found == cells.end() || (filled_after > 1 && (*found)->key != "府県予報区")) {
        return false;
    }
    end_table();
    forget_label();
    if (found != cells.begin() && area_.is_town(*cells.front())) {
        town_ = cells.front()->key;
    }
    header_ = PlanHeader{{{.role = PlanColumn::Role::criterion}}};
    last_sign_ = position_;
    return true;
}

bool PassageFinder::read_header(const Cells& cells) {
    if (auto header = read_plan_header(cells, area_)) {
        if (header_ && (passages_.empty() || passages_.back().block != block_)) {
            inherit_classes(*header_, *header);
        }
        // A header that repeats on the next page leaves all as it is.
        const bool repeats = header_ && std::ranges::equal(header_->columns, header->columns, {},
                                                           &PlanColumn::role, &PlanColumn::role);
        if (!repeats && is_open_) {
            forget_label();
        }
        block_ += repeats ? 0 : 1;
        class_ = header->warning_class ? header->warning_class : class_;
        header_ = std::move(header);
        return true;
    }
    return false;
}

void PassageFinder::read_table_row(Cells cells) {
    if (read_sheet_heading(cells) || read_header(cells)) {
        return;
    }
    const auto is_event = [](const Cell* cell) {
        return is_day(cell->key) && count_letters(cell->key) < 20;
    };
    if ((header_ && header_->is_other_table()) || is_event(cells[0]) || is_event(cells[1]) ||
        (is_other_business(cells.front()->key) && !looks_measured(cells.front()->key))) {
        forget_label();
        return;
    }
    const std::size_t first_note = notes_.size();
    Stretch stretch;
    const auto aside = header_ ? names_in_explanation(cells, *header_) : ExplainingNames();
    stretch.is_in_doubt = aside.may_name_row;
    for (const std::size_t at : aside.places) {
        cells[at] = &cells_.read("");
    }
    const auto name = trailing_name(cells);
    if (name) {
        stretch.is_labelled = apply(read_plan_label(cells[*name]->text).value_or(PlanLabel()));
    }
    for (std::size_t i = 0; i < cells.size(); ++i) {
        std::vector<std::string> own_marks;
        const Cell& cell = take_own_notes(*cells[i], own_marks);
        if (std::ranges::count(aside.places, i) > 0) {
            stretch.values.emplace_back(i, ""); // it still counts as a column
        }
        if (cell.normalized.empty() || name == i) {
            continue;
        }
        // Two tables may stand side by side, and zones beside each other.
        std::string_view rest = cell.text;
        const auto label = stretch.values.empty() ? std::nullopt : take_plan_label(rest);
        const bool has_value =
            !stretch.values.empty() && looks_measured(stretch.values.back().second);
        if ((label &&
             (label->is_whole() || (rest.empty() && (has_value || !label->names.empty())))) ||
            (has_value && i + 1 < cells.size() && area_.is_zone(cell))) {
            add_stretch(stretch, cells);
            stretch = {};
        }
        if (!read_leading_cell(cell, cells, i, stretch)) {
            stretch.values.emplace_back(i, cell.text);
        }
        stretch.marks.insert(stretch.marks.end(), cell.marks.begin(), cell.marks.end());
        stretch.marks.insert(stretch.marks.end(), own_marks.begin(), own_marks.end());
    }
    add_stretch(stretch, cells);
    for (Note& note : std::span(notes_).subspan(first_note)) {
        note.block = block_;
    }
}

/// Takes a cell that says what the values are of. False for a value or an explanation.
bool PassageFinder::read_leading_cell(const Cell& cell, const Cells& cells, std::size_t at,
                                      Stretch& stretch) {
    const auto after = std::span(cells).subspan(at + 1);
    const bool is_last = std::ranges::all_of(after, &std::string::empty, &Cell::key);
    if (!is_last && area_.is_zone(cell) && (at > 0 || !area_.is_town(*after.front()))) {
        label_.zone = cell.text;
        return true;
    }
    std::string_view rest = cell.text;
    auto label = cell.label ? read_plan_label(std::exchange(rest, "")) : take_plan_label(rest);
    if (label && !stretch.values.empty()) {
        return rest.empty() && label->names.empty() && apply(*label);
    }
    if (label && (rest.empty() || label->is_whole() || !stretch.is_labelled)) {
        // Beside the 大雨 of the old layout, 土砂災害 is a hazard.
        if (cell.key == "土砂災害" && stretch.is_labelled && !label_.names.empty() &&
            label_.names.front().phenomenon->name == "大雨") {
            label = PlanLabel{.hazard = cell.key};
        }
        stretch.is_labelled = (apply(*label) && !label->warning_class) || stretch.is_labelled;
        if (!rest.empty()) {
            stretch.values.emplace_back(at, rest);
        }
        return true;
    }
    if (!stretch.values.empty() || is_last) {
        return false;
    }
    if (area_.is_town(cell)) {
        row_town_ = cell.key;
        return true;
    }
    if (stretch.is_labelled || looks_measured(cell.text)) {
        return false;
    }
    // A running number, or a grouping such as 一般の利用に適合するもの.
    const bool precedes_name = std::ranges::any_of(after, [this](const Cell* next) {
        const auto name = read_plan_label(next->text);
        return (name && !name->names.empty()) || area_.is_town(*next);
    });
    if (precedes_name && !is_other_system(cell.key)) {
        return true;
    }
    const bool is_of_rule = ends_with_any_word(
        cell.key, {"期", "季", "月", "湿度", "気温", "深さ", "雨量", "流域", "時間"});
    if (is_bare_number(cell.text) || (is_of_rule && !label_.names.empty())) {
        return false;
    }
    if (!label_.zone.empty() && has_zone_shape(cell) && !looks_like_warning_name(cell.key)) {
        label_.zone = cell.text;
        return true;
    }
    if (at > 0 && cells.front()->key.empty() && !looks_like_warning_name(cell.key) &&
        !label_.names.empty()) {
        return false;
    }
    set_unknown_name(cell.key);
    stretch.is_labelled = true;
    if (is_other_system(cell.key)) {
        // 水防活動用警報 | 大雨警報 | 一般の利用に適合する大雨警報をもって代える
        stretch.values.emplace_back(at, cell.text);
    }
    return true;
}

} // namespace kijun
