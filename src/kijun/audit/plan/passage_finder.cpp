#include "kijun/audit/plan/passage_finder.h"

#include "kijun/audit/plan/plan_words.h"

#include <algorithm>
#include <span>
#include <utility>

namespace kijun {
namespace {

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
        read_table_row(std::move(cells));
    } else if (filled == 1) {
        const bool is_in_table = cells.size() > 1 && !is_filled(cells.front());
        for (const std::string_view line :
             split((*std::ranges::find_if(cells, is_filled))->original, "\n")) {
            read_line(cells_.read(line), is_in_table);
        }
    }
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
        header_ ? header_->has(PlanColumn::Role::criterion) &&
                      (is_among_criteria || class_ || is_like_weather_warning(name))
                : is_among_criteria;
    if (!is_other_system(name) &&
        (is_expected || is_former_warning(name) ||
         (is_under_criteria_heading_ && looks_like_warning_name(name))) &&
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
