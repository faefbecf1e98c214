#include "kijun/read/sheet/table/inherited_labels.h"

#include "kijun/base/error.h"

#include <algorithm>

namespace kijun {

InheritedLabels::InheritedLabels(std::string file, std::vector<Notice>& notices)
    : file_(std::move(file)), notices_(notices) {}

void InheritedLabels::set_class(WarningClass warning_class) {
    if (class_ != warning_class) {
        class_ = warning_class;
        of_class_ = {};
        phenomena_.clear();
        warnings_.clear();
    }
}

void InheritedLabels::set_phenomena(const Label& label, bool class_is_given, int line) {
    std::optional<WarningClass> implied = level_ ? class_of_level(*level_) : std::nullopt;
    if (label.phenomena.front()->has_class(WarningClass::information)) {
        implied = WarningClass::information;
    }
    if (implied && implied != class_) {
        if (class_is_given && level_) {
            throw InputError({file_, line},
                             Phrase("sheet.level_of_other_class", {{"level", *level_},
                                                                   {"implied", to_string(*implied)},
                                                                   {"given", to_string(*class_)}}));
        }
        if (level_) {
            notices_.push_back({Notice::Kind::repair, line,
                                Phrase("sheet.class_from_level",
                                       {{"implied", to_string(*implied)}, {"level", *level_}})});
        }
        set_class(*implied);
    }
    if (!class_) {
        throw InputError({file_, line},
                         Phrase("sheet.no_class", {{"phenomenon", label.phenomena.front()->name}}));
    }

    std::vector<Warning> warnings;
    Inherited inherited;
    for (const Phenomenon* phenomenon : label.phenomena) {
        warnings.push_back({*class_, level_, std::string(phenomenon->name)});
        if (!phenomenon->has_class(*class_)) {
            inherited.problem =
                Phrase("sheet.no_such_warning", {{"warning", warnings.back().name()}});
        }
    }
    if (warnings != warnings_) { // a merged cell repeats its label in every row
        phenomena_ = label.phenomena;
        warnings_ = std::move(warnings);
        of_phenomenon_ = std::move(inherited);
        hazard_ = {};
        set_element({});
    }
}

void InheritedLabels::set_unknown_phenomenon(const Cell& cell) {
    phenomena_.clear();
    warnings_ = {{*class_, std::nullopt, cell.key}};
    of_phenomenon_ = {cell.marks, Phrase("sheet.unknown_label", {{"label", cell.key}})};
    hazard_ = {};
    set_element({});
}

void InheritedLabels::set_element(std::string_view element) {
    if (element == element_ && !element.empty()) {
        return;
    }
    element_ = element;
    of_element_ = {};
    for (const Phenomenon* phenomenon : phenomena_) {
        if (!element.empty() && !phenomenon->has_element(element)) {
            of_element_.problem = Phrase("sheet.foreign_element",
                                         {{"element", element}, {"phenomenon", phenomenon->name}});
        }
    }
}

bool InheritedLabels::take(CellSpan& cells, int line) {
    bool class_is_given = false;
    bool labels_a_criterion = false;
    level_.reset();
    for (; !cells.empty(); cells = cells.subspan(1)) {
        const Cell& cell = *cells.front();
        if (!cell.label) {
            const bool before_label = cells.size() > 1 && cells[1]->label;
            if (!before_label || labels_a_criterion || !class_) {
                break;
            }
            if (!cells[1]->label->phenomena.empty()) {
                throw InputError({file_, line},
                                 Phrase("sheet.unknown_class", {{"label", cell.key}}));
            }
            set_unknown_phenomenon(cell);
            labels_a_criterion = true;
            continue;
        }
        const Label& label = *cell.label;
        Inherited* owner = &of_class_;
        if (label.warning_class) {
            set_class(*label.warning_class);
            class_is_given = true;
        }
        level_ = label.level ? label.level : level_;
        // Beside the 大雨 of the legacy layout, which has no levels, 土砂災害 is a hazard.
        const bool is_hazard = cell.key == "土砂災害" && !level_ && !warnings_.empty() &&
                               !warnings_.front().level && warnings_.front().phenomenon == "大雨";
        if (!label.phenomena.empty() && !is_hazard) {
            set_phenomena(label, class_is_given, line);
            owner = &of_phenomenon_;
        }
        if (is_hazard || !label.hazard.empty()) {
            hazard_ = is_hazard ? "土砂災害" : label.hazard;
            owner = &of_phenomenon_;
        }
        if (!label.element.empty()) {
            set_element(label.element);
            owner = &of_element_;
        }
        labels_a_criterion = labels_a_criterion || owner != &of_class_;
        for (const std::string& mark : cell.marks) {
            if (std::ranges::find(owner->marks, mark) == owner->marks.end()) {
                owner->marks.push_back(mark);
            }
        }
    }
    return labels_a_criterion;
}

TableEntry InheritedLabels::new_entry(int line) const {
    TableEntry entry{.line = line, .warnings = warnings_, .hazard = hazard_, .element = element_};
    for (const Inherited* inherited : {&of_class_, &of_phenomenon_, &of_element_}) {
        entry.marks.insert(entry.marks.end(), inherited->marks.begin(), inherited->marks.end());
        if (entry.problem.empty() && !inherited->problem.empty()) {
            entry.problem = inherited->problem;
        }
    }
    return entry;
}

void InheritedLabels::end_table() {
    warnings_.clear();
    phenomena_.clear();
}

} // namespace kijun
