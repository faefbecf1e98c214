#include "kijun/eval/desk.h"

#include "kijun/base/error.h"
#include "kijun/eval/annex/sheet_to_evaluate.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/eval/question_check.h"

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
    return {own, evaluate(*own, question, stored_annexes(shelf_, *own, question))};
}

void Desk::check(const StoredArea& area, const Question& question) {
    const std::shared_ptr<const Sheet> own = sheet(area, question);
    check_question(*own, question, stored_annexes(shelf_, *own, question));
}

} // namespace kijun
