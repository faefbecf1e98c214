// The values of a table's row, each given to the class, town or zone of its column.
#include "kijun/audit/plan/passage_finder.h"

#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/strings.h"

#include <algorithm>
#include <utility>

namespace kijun {
namespace {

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

} // namespace

void PassageFinder::add_stretch(const Stretch& stretch, const Cells& cells) {
    if (stretch.values.empty()) {
        return;
    }
    Passage passage = new_passage();
    passage.marks = stretch.marks;
    passage.doubt = stretch.is_in_doubt ? Phrase("plan.columns_unclear") : Phrase();
    passage.parts = {{{}, false, position_}};
    const auto columns = header_ ? header_->columns_of(cells, stretch.values.front().first)
                                 : std::vector<const PlanColumn*>();
    const auto is_declared = [&](const auto& value) {
        return !columns.empty() && columns[value.first]->role == PlanColumn::Role::criterion;
    };
    const bool has_declared = std::ranges::any_of(stretch.values, is_declared);
    passage.is_declared = header_ && header_->has(PlanColumn::Role::criterion);
    // Words that stand for a value where the columns say which: the 最小湿度 of
    // `乾燥|最小湿度|30%|35%`.
    std::vector<std::string>& common = passage.parts.front().cells;
    bool is_spread = false;
    for (const auto& value : stretch.values) {
        const PlanColumn* column = columns.empty() ? nullptr : columns[value.first];
        if (column == nullptr || !column->is_particular() ||
            column->role == PlanColumn::Role::explanation) {
            const bool is_aside =
                column != nullptr && (column->role == PlanColumn::Role::business ||
                                      (column->role == PlanColumn::Role::explanation &&
                                       (has_declared || passage.is_declared)));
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
    if (common.empty() && is_like_weather_warning(unknown_name_)) {
        // With nothing but an explanation, the row is still one to strike out.
        common.push_back(stretch.values.front().second);
    }
    if (header_ && columns.empty() &&
        std::ranges::any_of(header_->columns, &PlanColumn::is_particular)) {
        const auto explanations =
            std::ranges::count(header_->columns.begin(),
                               std::ranges::find_if(header_->columns, &PlanColumn::is_particular),
                               PlanColumn::Role::explanation, &PlanColumn::role);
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
        passage.doubt = says_class || is_for_all ? passage.doubt : Phrase("plan.columns_unclear");
    }
    add(std::move(passage));
}

} // namespace kijun
