#include "kijun/audit/revise/revised_plan.h"

#include "kijun/audit/revise/plan_checks.h"
#include "kijun/base/error.h"
#include "kijun/formats/docx/word_editor.h"

#include <algorithm>
#include <iterator>

namespace kijun {

std::string revised_plan(const PlanReview& review, std::string_view bytes) {
    if (!review.is_word) {
        throw InputError({review.audit.file}, Phrase("audit.revise.not_word"));
    }
    const auto origins_of = [&review](const PlanSpans& spans) {
        TextOrigins origins;
        for (const PlanSpan& span : spans) {
            std::ranges::copy(origins_at(review.grids, span), std::back_inserter(origins));
        }
        return origins;
    };
    const LanguageScope japanese(Language::japanese);
    WordRevision revision{"kijun", today()};
    for (const PlanEdit& edit : review.edits) {
        revision.replacements.push_back({origins_of(edit.spans), edit.replacement});
    }
    for (const PlanCheck& check : checks_of(review)) {
        std::string text = check.subject.empty() ? "" : "【" + check.subject + "】\n";
        // Such a comment cannot stand beside its words.
        if (check.citation && check.citation->story != Story::body) {
            text += worded("audit.check.quote",
                           {{"place", story_phrase(check.citation->story)}, {"text", check.text}}) +
                    "\n";
        }
        for (const Phrase& note : check.notes) {
            text += note.text() + (&note == &check.notes.back() ? "" : "\n");
        }
        // A criterion's notes may stand pages away from it.
        PlanSpans spans = check.spans;
        std::erase_if(spans, [&check](const PlanSpan& span) {
            return span.row != check.spans[0].row || span < check.spans[0];
        });
        revision.comments.push_back({origins_of(spans), std::move(text)});
    }
    return revise_docx(bytes, review.audit.file, revision);
}

} // namespace kijun
