// The part of check.h that looks at annexes, and at the codes that join them to sheets.
#include "kijun/check/check.h"
#include "kijun/eval/annex/annex_summary.h"
#include "kijun/store/annex/annex_loader.h"

#include <set>

namespace kijun {

std::vector<Finding> check_annexes_of(const Sheet& sheet, AnnexLoader& loader, Date until) {
    std::set<Annex> needed;
    for (const Criterion& criterion : sheet.criteria) {
        const std::vector<Annex> annexes = annexes_needed(criterion);
        needed.insert(annexes.begin(), annexes.end());
    }
    for (const AnnexRevision& revision : loader.revisions(sheet.area)) {
        if (revision.as_of <= until) {
            needed.erase(revision.annex);
        }
    }
    if (needed.empty()) {
        return {};
    }
    std::vector<Phrase> names;
    names.reserve(needed.size());
    for (const Annex annex : needed) {
        names.push_back(Phrase::verbatim(annex_name(annex)));
    }
    const Phrase annexes = Phrase::joined(names);
    const Phrase cause = sheet.area.code.empty()
                             ? Phrase("annex.check.no_code", {{"annexes", annexes}})
                             : Phrase("annex.check.missing", {{"annexes", annexes}});
    return {Finding::of("missing_annex", cause, sheet.area, sheet.as_of, sheet.source.name)};
}

} // namespace kijun
