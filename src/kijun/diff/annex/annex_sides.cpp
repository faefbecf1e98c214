#include "kijun/diff/annex/annex_sides.h"

#include <algorithm>

namespace kijun {
namespace {

/// By annex: the phenomenon of the first criterion that points into it.
using Pointers = std::map<std::string_view, std::string_view>;

void add_pointers(const Condition& condition, const Warning& warning, Pointers& pointers) {
    if (const auto* reference = condition.as<AnnexReference>()) {
        pointers.try_emplace(reference->annex, warning.phenomenon);
        if (!reference->scope.empty()) {
            pointers.try_emplace(reference->scope, warning.phenomenon);
        }
    } else if (const auto* judgement = condition.as<Judgement>();
               judgement != nullptr && judgement->name == "separate_table_reached") {
        pointers.try_emplace("別表", warning.phenomenon);
    }
    for (const Condition& child : condition.children) {
        add_pointers(child, warning, pointers);
    }
}

std::optional<AnnexGap::Reason> why_not_compared(const AnnexSides& sides, std::string_view name,
                                                 Date old_sheet, Date new_sheet) {
    using Reason = AnnexGap::Reason;
    const auto annex = parse_annex(name);
    const AnnexRevision* before = annex ? sides.before.find(*annex) : nullptr;
    const AnnexRevision* after = annex ? sides.after.find(*annex) : nullptr;
    if (before == nullptr && after == nullptr) {
        return annex && sides.lacks_code ? Reason::no_code : Reason::not_imported;
    }
    if (after == nullptr) {
        return Reason::missing_after;
    }
    const AnnexRevision* newer = old_sheet > new_sheet ? before : after;
    if (newer != nullptr && newer->as_of < std::max(old_sheet, new_sheet)) {
        return Reason::outdated;
    }
    // Without dates, the annex's last two revisions may both belong to the newer sheet.
    if (before == nullptr ||
        (!sides.before.at && old_sheet < new_sheet && before->as_of >= new_sheet)) {
        return Reason::missing_before;
    }
    return std::nullopt;
}

} // namespace

const AnnexRevision* AnnexSide::find(Annex annex) const {
    const auto found = revisions.find(annex);
    return found == revisions.end() ? nullptr : &found->second;
}

AnnexSide annexes_at(AnnexLoader& loader, const Area& area, std::optional<Date> at) {
    AnnexSide side{&loader, area, at};
    for (const AnnexRevision& revision : loader.revisions(area)) {
        if (!at || revision.as_of <= *at) {
            side.revisions[revision.annex] = revision;
        }
    }
    return side;
}

AnnexSides pick_annexes(AnnexLoader& loader, const Area& area, const DiffOptions& options) {
    AnnexSides sides{{&loader, area, options.from}, {&loader, area, options.to}};
    for (const AnnexRevision& revision : loader.revisions(area)) {
        if (options.from && revision.as_of <= *options.from) {
            sides.before.revisions[revision.annex] = revision;
        }
        if (!options.to || revision.as_of <= *options.to) {
            if (const AnnexRevision* earlier = sides.after.find(revision.annex);
                earlier != nullptr && !options.from) {
                sides.before.revisions[revision.annex] = *earlier;
            }
            sides.after.revisions[revision.annex] = revision;
        }
    }
    return sides;
}

std::vector<AnnexGap> annex_gaps(const AnnexSides& sides, const Sheet& before, const Sheet& after,
                                 const WarningFilter& filter) {
    Pointers pointers;
    for (const Sheet* sheet : {&after, &before}) {
        for (std::size_t i = 0; i < sheet->criteria.size(); ++i) {
            const Criterion& criterion = sheet->criteria[i];
            const bool is_repeat = sheet != &after && i < after.criteria.size() &&
                                   after.criteria[i].rule == criterion.rule &&
                                   after.criteria[i].warning == criterion.warning;
            if (!is_repeat && criterion.rule->condition && filter.keeps(criterion.warning)) {
                add_pointers(*criterion.rule->condition, criterion.warning, pointers);
            }
        }
    }
    std::vector<AnnexGap> gaps;
    for (const auto& [annex, phenomenon] : pointers) {
        if (const auto reason = why_not_compared(sides, annex, before.as_of, after.as_of)) {
            gaps.push_back({std::string(annex), std::string(phenomenon), *reason});
        }
    }
    return gaps;
}

} // namespace kijun
