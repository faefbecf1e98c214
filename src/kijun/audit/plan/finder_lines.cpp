// Lines of text: headings, footnotes, and criteria that follow their name.
#include "kijun/audit/plan/passage_finder.h"

#include "kijun/audit/plan/plan_notes.h"
#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/strings.h"

#include <algorithm>
#include <utility>

namespace kijun {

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

/// The cell without the footnotes on its last lines. These get marks that no other cell has.
const Cell& PassageFinder::take_own_notes(const Cell& cell, std::vector<std::string>& marks) {
    constexpr std::size_t most_notes = 6;
    std::string_view body = cell.original;
    for (auto gap = body.rfind('\n');
         !cell.marks.empty() && gap != std::string_view::npos && marks.size() < most_notes;
         gap = body.rfind('\n')) {
        std::string_view text = cells_.read(body.substr(gap + 1)).normalized;
        const auto mark = take_note_mark(text);
        // With any other words, the mark may be a bullet before the rest of the rule.
        if (!mark || !(only_explains(text) || has_any_word(text, {"観測値", "目安"})) ||
            !looks_measured(cells_.read(body.substr(0, gap)).text)) {
            break;
        }
        marks.push_back(std::to_string(notes_.size()) + *mark);
        notes_.push_back({marks.back(), std::string(trim(text)), block_, position_});
        body = body.substr(0, gap);
    }
    return marks.empty() ? cell : cells_.read(body);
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

} // namespace kijun
