#include "kijun/eval/desk.h"

#include "kijun/base/error.h"
#include "kijun/eval/annex/sheet_to_evaluate.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/eval/provisionals_then.h"
#include "kijun/eval/question_check.h"
#include "kijun/model/weather/mesh_analysis.h"

namespace kijun {

std::shared_ptr<const Sheet> Desk::sheet(const StoredArea& area, const Question& question) {
    std::shared_ptr<const Sheet>& known =
        loaded_[{identity_of(area), question.mesh || question.mesh_values}];
    if (!area.is_stored) {
        throw Error(Phrase("sites.not_imported", {{"area", area_label(area)}}));
    }
    if (!known) {
        known = std::make_shared<Sheet>(sheet_to_evaluate(*shelf_, sheets_, area, question));
    }
    return known;
}

Answer Desk::answer(const StoredArea& area, const Question& question) {
    const std::shared_ptr<const Sheet> own = sheet(area, question);
    check_analysis(area, question);
    return {own, evaluate(*own, question, stored_annexes(shelf_, *own, question))};
}

void Desk::check(const StoredArea& area, const Question& question) {
    const std::shared_ptr<const Sheet> own = sheet(area, question);
    check_analysis(area, question);
    check_question(*own, question, stored_annexes(shelf_, *own, question));
}

void Desk::check_analysis(const StoredArea& area, const Question& question) {
    if (question.analysis && question.is_day_assumed && !checked_.contains(identity_of(area))) {
        const Date then =
            date_from_day_number(static_cast<int>(question.analysis->time / minutes_per_day));
        check_provisionals_then(*database_, area, question, {then, then, is_in_analyses});
        checked_.insert(identity_of(area));
    }
}

} // namespace kijun
