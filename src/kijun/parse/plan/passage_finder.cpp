#include "kijun/parse/plan/passage_finder.h"

#include "kijun/parse/plan/plan_words.h"
#include "kijun/parse/sheet/table/zone_cell.h"

#include <algorithm>
#include <span>
#include <utility>

namespace kijun {
namespace {

/// So many rows of other matter end the reach of a heading.
constexpr std::size_t heading_reach = 25;
constexpr std::size_t most_passage_parts = 16;

/// Whether criteria may begin in the text, which is not normalized. Most of a plan leaves here.
bool may_open_criteria(std::string_view text) {
    if (contains(text, "基準")) {
        return true;
    }
    constexpr std::string_view ending = "報";
    for (auto at = text.find(ending); at != std::string_view::npos;
         at = text.find(ending, at + 1)) {
        const std::string_view rest = text.substr(at + ending.size());
        const bool is_prose =
            starts_with_any_word(rest, {"が", "を", "等", "や", "の発", "の伝"}) &&
            !starts_with_any_word(rest, {"が発表される。", "が発表されます", "を発表"});
        if (!is_prose &&
            ends_with_any_word(text.substr(0, at), {"警", "意", "大雨情", " ", "　", "\n"})) {
            return true;
        }
    }
    return false;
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
    return std::ranges::any_of(key, is_digit) && !looks_measured(key) &&
           (contains(key, "年") || std::ranges::count(key, '/') == 2 ||
            std::ranges::count(key, '.') == 2 ||
            (contains(key, "月") && key.ends_with("日") && !contains(key, "~")));
}

/// The one class among the columns that the names have: 乾燥 beside 注意報 and 警報 is a 注意報,
/// whether the other cell is empty or merged with it.
std::optional<WarningClass> only_class_of(const std::vector<PlanName>& names,
                                          const PlanHeader& header) {
    std::optional<WarningClass> only;
    for (const PlanColumn& column : header.columns) {
        if (!column.town.empty() || column.label != PlanLabel()) {
            return std::nullopt;
        }
        for (const PlanName& name : names) {
            if (column.warning_class && name.phenomenon->has_class(*column.warning_class)) {
                if (only && only != column.warning_class) {
                    return std::nullopt;
                }
                only = column.warning_class;
            }
        }
    }
    // A row named 暴風 may give the 強風注意報 too, so the place of its value must agree.
    const auto first = std::ranges::find_if(header.columns, &PlanColumn::is_particular);
    const bool is_wind = std::ranges::any_of(
        names, [](const PlanName& name) { return contains(name.phenomenon->name, "風"); });
    return only && is_wind && first->warning_class != only ? std::nullopt : only;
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

void PassageFinder::read(const Row& row, std::size_t position) {
    const bool is_idle = !class_ && !is_under_criteria_heading_ && label_.names.empty() &&
                         unknown_name_.empty() &&
                         (passages_.empty() || position > last_sign_ + heading_reach / 2) &&
                         (!header_ || header_->is_other_table());
    if (is_idle && std::ranges::none_of(row.cells, may_open_criteria)) {
        if (skipped_.size() == heading_reach) {
            skipped_.pop_front();
            has_skipped_more_ = true;
        }
        skipped_.emplace_back(&row, position);
        return;
    }
    // The rows just above may have a town's name, or the header of a table.
    if (std::exchange(has_skipped_more_, false)) {
        end_table();
    }
    for (const auto& [above, its_position] : std::exchange(skipped_, {})) {
        constexpr std::size_t longest_town_heading = 90;
        if (above->cells.size() == 1 && above->cells.front().size() > longest_town_heading) {
            header_.reset();
            row_town_.clear();
        } else {
            read_row(*above, its_position);
        }
    }
    read_row(row, position);
}

void PassageFinder::read_row(const Row& row, std::size_t position) {
    position_ = position;
    if (position > last_sign_ + heading_reach) {
        class_.reset();
        town_.clear();
        is_under_criteria_heading_ = false;
    }
    cells_.trim();
    Cells cells;
    cells.reserve(row.cells.size());
    for (const std::string& text : row.cells) {
        cells.push_back(&cells_.read(text));
    }
    const auto is_filled = [](const Cell* cell) { return !cell->normalized.empty(); };
    const auto filled = std::ranges::count_if(cells, is_filled);
    if (filled > 1 || (filled == 1 && header_ && cells.size() > 1 && !is_filled(cells.front()))) {
        read_table_row(cells);
    } else if (filled == 1) {
        const bool is_in_table = cells.size() > 1 && !is_filled(cells.front());
        for (const std::string_view line :
             split((*std::ranges::find_if(cells, is_filled))->original, "\n")) {
            read_line(cells_.read(line), is_in_table);
        }
    }
}

void PassageFinder::read_line(const Cell& cell, bool is_in_table) {
    std::string_view text = cell.normalized;
    if (text.empty() || (!is_in_table && is_page_number_line(text))) {
        return;
    }
    if (const auto mark = take_note_mark(text)) {
        std::string_view rest = text;
        if (const auto label = take_plan_label(rest); !label || !label->is_whole()) {
            if (!passages_.empty() && position_ <= last_sign_ + heading_reach / 2) {
                notes_.push_back(
                    {*mark, std::string(trim(text)), passages_.back().block, position_});
            }
            forget_label();
            return;
        }
    }
    for (const std::string& statement : split_at_names(cell.text)) {
        read_statement(statement, cell, is_in_table);
    }
}

void PassageFinder::read_statement(std::string_view text, const Cell& cell, bool is_in_table) {
    const std::string_view whole = text;
    bool is_labelled = false;
    for (std::string_view rest = text; const auto label = take_plan_label(rest); text = rest) {
        if (!label->names.empty() && !is_in_table) {
            header_.reset();
        }
        if (!apply(*label)) {
            break;
        }
        is_labelled = true;
    }
    if (is_labelled) {
        is_open_ = false;
        if (header_ && header_->is_other_table()) {
            end_table();
        }
    } else if (!is_in_table && read_heading(whole)) {
        return;
    } else if (const std::string_view bare = without_numbering(whole),
               first = bare.substr(0, std::min(bare.find_first_of(" :("), bare.find("は")));
               looks_like_warning_name(first) && first.ends_with("報")) {
        set_unknown_name(first);
        text = trim(bare.substr(first.size()));
        consume(text, ":");
        is_labelled = true;
    } else if (!is_in_table && !passages_.empty() && is_open_ &&
               !passages_.back().parts.front().is_prose &&
               !starts_with_any_word(text, {"ただし", "但し"})) {
        forget_label(); // the prose under a table
    }
    if (!is_labelled && !is_in_table && !is_open_) {
        header_.reset();
        row_town_.clear();
    }
    if (text.empty() || (label_.names.empty() && unknown_name_.empty())) {
        return;
    }
    Passage passage = new_passage();
    passage.parts = {{{std::string(trim(text))}, !is_in_table, position_}};
    passage.marks = cell.marks;
    add(std::move(passage));
}

bool PassageFinder::read_heading(std::string_view text) {
    const std::string town = town_of_heading(text);
    const auto warning_class = class_of_heading(text);
    if (town.empty() && !warning_class && !looks_like_heading(text)) {
        return false;
    }
    end_table();
    forget_label();
    is_under_criteria_heading_ = contains(text, "基準") && has_any_word(text, {"報", "発表"}) &&
                                 !is_other_business(text) && !is_other_system(text);
    if (!town.empty() || (text.starts_with("第") && has_any_word(text, {"編", "章", "節"}))) {
        town_ = town;
    }
    class_ = warning_class || town.empty() || contains(text, "報") ? warning_class : class_;
    if (!town.empty() || is_under_criteria_heading_ || warning_class) {
        last_sign_ = position_;
    }
    return true;
}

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

void PassageFinder::read_table_row(const Cells& cells) {
    if (read_sheet_heading(cells)) {
        return;
    }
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
    Stretch stretch;
    const auto name = trailing_name(cells);
    if (name) {
        stretch.is_labelled = apply(read_plan_label(cells[*name]->text).value_or(PlanLabel()));
    }
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const Cell& cell = *cells[i];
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
    }
    add_stretch(stretch, cells);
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

void PassageFinder::add_stretch(const Stretch& stretch, const Cells& cells) {
    using Role = PlanColumn::Role;
    if (stretch.values.empty()) {
        return;
    }
    Passage passage = new_passage();
    passage.marks = stretch.marks;
    passage.parts = {{{}, false, position_}};
    const auto columns = header_ ? header_->columns_of(cells, stretch.values.front().first)
                                 : std::vector<const PlanColumn*>();
    const auto is_declared = [&](const auto& value) {
        return !columns.empty() && columns[value.first]->role == Role::criterion;
    };
    const bool has_declared = std::ranges::any_of(stretch.values, is_declared);
    passage.is_declared = header_ && header_->has(Role::criterion);
    // Words that stand for a value where the columns say which: the 最小湿度 of
    // `乾燥|最小湿度|30%|35%`.
    std::vector<std::string>& common = passage.parts.front().cells;
    bool is_spread = false;
    for (const auto& value : stretch.values) {
        const PlanColumn* column = columns.empty() ? nullptr : columns[value.first];
        if (column == nullptr || !column->is_particular() || column->role == Role::explanation) {
            const bool is_aside =
                column != nullptr &&
                (column->role == Role::business ||
                 (column->role == Role::explanation && (has_declared || passage.is_declared)));
            if (!is_aside) {
                common.push_back(value.second);
            }
            continue;
        }
        Passage own = passage;
        own.label.narrow(column->label);
        own.column_class = column->warning_class;
        own.town = column->town.empty() ? own.town : column->town;
        own.parts.front().cells.push_back(value.second);
        is_spread = true;
        add(std::move(own));
    }
    if (is_spread) {
        return;
    }
    if (header_ && columns.empty() &&
        std::ranges::any_of(header_->columns, &PlanColumn::is_particular)) {
        const auto explanations =
            std::ranges::count(header_->columns.begin(),
                               std::ranges::find_if(header_->columns, &PlanColumn::is_particular),
                               Role::explanation, &PlanColumn::role);
        if (std::ssize(common) == explanations + 1 && !label_.is_whole()) {
            passage.column_class = only_class_of(label_.names, *header_);
        }
        if (passage.column_class) {
            common.erase(common.begin(), common.begin() + explanations);
        }
        const bool says_class =
            passage.column_class || (header_->columns.back().warning_class && label_.is_whole());
        // One cell to the row's end is merged over all the towns.
        const bool is_for_all = !header_->columns.back().town.empty() && common.size() == 1 &&
                                stretch.values.front().first + 1 == cells.size();
        passage.doubt = says_class || is_for_all ? Phrase() : Phrase("plan.columns_unclear");
    }
    add(std::move(passage));
}

bool PassageFinder::apply(const PlanLabel& label) {
    if (label.warning_class) {
        if (class_ != label.warning_class) {
            forget_label();
        }
        class_ = label.warning_class;
    } else if (label.names.empty() && label_.names.empty()) {
        return false;
    } else if (!label.names.empty() && !label.is_whole() && !class_ &&
               !is_under_criteria_heading_ &&
               !(header_ && header_->has(PlanColumn::Role::criterion))) {
        forget_label();
        return false;
    } else {
        // A table without a class over its second half has left that of the first behind.
        const auto fits = [this](const PlanName& name) {
            return name.warning_class ? name.warning_class == class_
                                      : name.phenomenon->has_class(*class_);
        };
        if (class_ && !label.names.empty() && std::ranges::none_of(label.names, fits)) {
            class_.reset();
            is_under_criteria_heading_ = true;
        }
        block_ += position_ > last_sign_ + heading_reach / 2 ? 1 : 0;
        unknown_name_.clear();
        label_.narrow(label);
    }
    last_sign_ = position_;
    return true;
}

void PassageFinder::set_unknown_name(std::string_view name) {
    forget_label();
    const bool is_among_criteria =
        !passages_.empty() && passages_.back().block == block_ && position_ <= last_sign_ + 3;
    const bool is_expected =
        header_ ? header_->has(PlanColumn::Role::criterion) && (is_among_criteria || class_)
                : is_among_criteria;
    if (!is_other_system(name) &&
        (is_expected || (is_under_criteria_heading_ && looks_like_warning_name(name))) &&
        (header_ || looks_like_warning_name(name))) {
        unknown_name_ = name;
    }
}

void PassageFinder::forget_label() {
    label_ = {};
    unknown_name_.clear();
    is_open_ = false;
}

void PassageFinder::end_table() {
    header_.reset();
    row_town_.clear();
    ++block_;
}

Passage PassageFinder::new_passage() const {
    return {.label = label_,
            .unknown_name = unknown_name_,
            .class_above = class_,
            .town = row_town_.empty() ? town_ : row_town_,
            .block = block_};
}

void PassageFinder::add(Passage passage) {
    const Passage::Part& part = passage.parts.front();
    if ((passage.label.names.empty() && passage.unknown_name.empty()) || part.cells.empty()) {
        return;
    }
    last_sign_ = part.is_prose ? last_sign_ : position_;
    // With columns for classes or towns, the row above has left a passage for each.
    const auto recent =
        std::span(passages_).last(is_open_ ? std::min<std::size_t>(passages_.size(), 40) : 0);
    const auto same = std::find_if(recent.rbegin(), recent.rend(), [&](const Passage& other) {
        return other.label == passage.label && other.unknown_name == passage.unknown_name &&
               other.column_class == passage.column_class && other.town == passage.town &&
               other.class_above == passage.class_above && other.block == passage.block &&
               (&other == &passages_.back() || other.parts.back().row + 1 == position_);
    });
    if (same == recent.rend() || (same->parts.size() == most_passage_parts && !part.is_prose)) {
        passages_.push_back(std::move(passage));
        is_open_ = true;
    } else if (same->parts.size() == most_passage_parts) {
        forget_label();
    } else {
        same->parts.push_back(part);
        same->doubt = same->doubt.empty() ? passage.doubt : same->doubt;
        same->marks.insert(same->marks.end(), passage.marks.begin(), passage.marks.end());
    }
}

} // namespace kijun
