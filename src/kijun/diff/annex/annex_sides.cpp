#include "kijun/diff/annex/annex_sides.h"

#include "kijun/diff/timeline.h"

#include <algorithm>
#include <array>

namespace kijun {
namespace {

void add_cited(const Condition& condition, std::set<std::string_view>& annexes) {
    if (const auto* reference = condition.as<AnnexReference>()) {
        annexes.insert(reference->annex);
        if (!reference->scope.empty()) {
            annexes.insert(reference->scope);
        }
    } else if (const auto* judgement = condition.as<Judgement>();
               judgement != nullptr && judgement->name == "separate_table_reached") {
        annexes.insert("別表");
    }
    for (const Condition& child : condition.children) {
        add_cited(child, annexes);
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

AreaAnnexes AnnexSide::load(Annex annex) const {
    const AnnexRevision& revision = revisions.at(annex);
    AreaAnnexes loaded{revision.area_code, {loader->load(revision)}};
    if (const auto scope = scope_of(annex)) {
        if (const auto list = loader->revision_at(area, *scope, at.value_or(revision.as_of))) {
            loaded.annexes.push_back(loader->load(*list));
        }
    }
    return loaded;
}

std::string_view to_string(AnnexGap::Reason reason) {
    constexpr std::array names{"not_imported", "no_code", "missing_before", "missing_after",
                               "outdated"};
    return names.at(static_cast<std::size_t>(reason));
}

std::map<Annex, std::vector<AnnexRevision>> revisions_by_annex(AnnexLoader& loader,
                                                               const Area& area) {
    std::map<Annex, std::vector<AnnexRevision>> lists;
    for (const AnnexRevision& revision : loader.revisions(area)) {
        lists[revision.annex].push_back(revision);
    }
    return lists;
}

AnnexSides pick_annexes(AnnexLoader& loader, const Area& area, std::optional<Date> from,
                        std::optional<Date> to) {
    AnnexSides sides{{&loader, area, from}, {&loader, area, to}};
    for (const auto& [annex, revisions] : revisions_by_annex(loader, area)) {
        const auto [before, after] = pick_revisions(revisions, from, to);
        if (before != nullptr) {
            sides.before.revisions[annex] = *before;
        }
        if (after != nullptr) {
            sides.after.revisions[annex] = *after;
        }
    }
    return sides;
}

std::set<std::string_view> annexes_cited(const Sheet& sheet, const WarningFilter& filter) {
    std::set<std::string_view> annexes;
    for (const Criterion& criterion : sheet.criteria) {
        if (criterion.rule->condition && filter.keeps(criterion.warning)) {
            add_cited(*criterion.rule->condition, annexes);
        }
    }
    return annexes;
}

std::vector<AnnexGap> annex_gaps(const AnnexSides& sides, const Sheet& before, const Sheet& after,
                                 const WarningFilter& filter) {
    std::set<std::string_view> cited = annexes_cited(before, filter);
    cited.merge(annexes_cited(after, filter));
    std::vector<AnnexGap> gaps;
    for (const std::string_view annex : cited) {
        if (const auto reason = why_not_compared(sides, annex, before.as_of, after.as_of)) {
            gaps.push_back({std::string(annex), *reason});
        }
    }
    return gaps;
}

} // namespace kijun
