#include "kijun/audit/revise/plan_checks.h"

#include "kijun/base/strings.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

void add_note_once(PlanCheck& check, Phrase note) {
    if (std::ranges::count(check.notes, note) == 0) {
        check.notes.push_back(std::move(note));
    }
}

/// The check that is about these words. It is added, unless the last one is.
PlanCheck& check_for(std::vector<PlanCheck>& checks, PlanCheck check) {
    if (checks.empty() || check.spans.empty() || checks.back().spans != check.spans) {
        checks.push_back(std::move(check));
    } else if (!contains(checks.back().subject, check.subject)) {
        checks.back().subject += "、" + check.subject;
    }
    return checks.back();
}

void add_finding_checks(const PlanReview& review, const std::set<std::size_t>& edited,
                        std::vector<PlanCheck>& checks) {
    for (std::size_t i = 0; i < review.audit.findings.size(); ++i) {
        const AuditFinding& finding = review.audit.findings[i];
        if (finding.status == AuditStatus::same || finding.status == AuditStatus::absent ||
            edited.contains(i)) {
            continue;
        }
        PlanCheck& check = check_for(
            checks, {finding_label(finding), finding.plan, {}, finding.spans, review.citations[i]});
        add_note_once(check, finding.status == AuditStatus::differs && !finding.normal.empty()
                                 ? Phrase("audit.check.provisional")
                                 : Phrase("audit.check." + std::string(to_string(finding.status))));
        for (Phrase& remark : remarks_on(finding)) {
            add_note_once(check, std::move(remark));
        }
        if (!finding.current.empty()) {
            add_note_once(check, Phrase("audit.in_force",
                                        {{"text", trim(finding.zone + " " + finding.current)}}));
        }
    }
}

void add_name_checks(const PlanReview& review, const std::set<std::size_t>& edited,
                     std::vector<PlanCheck>& checks) {
    for (std::size_t i = 0; i < review.mentions.size(); ++i) {
        const Mention& mention = review.mentions[i];
        // An abolished criterion's own check names the successors.
        if (edited.contains(i) ||
            (mention.status == NameStatus::current && mention.notes.empty()) ||
            (mention.finding &&
             review.audit.findings[*mention.finding].status == AuditStatus::abolished)) {
            continue;
        }
        PlanCheck& check =
            check_for(checks, {mention.name, mention.text, {}, mention.spans, mention.citation});
        if (!mention.successors.empty()) {
            add_note_once(
                check, Phrase("audit.check.candidates",
                              {{"name", mention.name}, {"names", join(mention.successors, "、")}}));
        }
        for (const Phrase& note : mention.notes) {
            add_note_once(check, note);
        }
    }
}

} // namespace

std::string finding_label(const AuditFinding& finding) {
    return finding.warning + (finding.hazard.empty() ? "" : "(" + finding.hazard + ")") +
           (finding.zone.empty() ? "" : " " + finding.zone) +
           (finding.element.ends_with("基準") ? " " + finding.element : "");
}

std::vector<Phrase> remarks_on(const AuditFinding& finding) {
    std::vector<Phrase> remarks;
    if (finding.status == AuditStatus::differs) {
        const std::string_view name = Reach{finding.relation}.name();
        remarks.emplace_back("audit.reached." + std::string(name.empty() ? "unknown" : name));
    }
    if (!finding.replaced_by.empty()) {
        remarks.push_back(
            Phrase("audit.replaced_by", {{"names", join(finding.replaced_by, "、")}}));
    }
    remarks.insert(remarks.end(), finding.reasons.begin(), finding.reasons.end());
    if (!finding.numbers.empty()) {
        remarks.push_back(Phrase("audit.numbers_read", {{"numbers", join(finding.numbers, "、")}}));
    }
    return remarks;
}

std::vector<PlanCheck> checks_of(const PlanReview& review) {
    std::set<std::size_t> findings;
    std::set<std::size_t> mentions;
    std::vector<std::string> unnamed = review.never_named;
    for (const PlanEdit& edit : review.edits) {
        findings.insert(edit.findings.begin(), edit.findings.end());
        for (const std::size_t mention : edit.mentions) {
            mentions.insert(mention);
            std::erase(unnamed, review.mentions[mention].successors.at(0));
        }
    }
    std::vector<PlanCheck> checks;
    if (!unnamed.empty()) {
        checks.push_back(
            {.notes = {Phrase("audit.check.never_named", {{"names", join(unnamed, "、")}})}});
    }
    for (const std::string& note : review.audit.notes) {
        checks.push_back({.notes = {Phrase("audit.check.sheet_note", {{"text", note}})}});
    }
    if (!review.audit.warnings.empty()) {
        checks.push_back({.notes = review.audit.warnings});
    }
    add_finding_checks(review, findings, checks);
    add_name_checks(review, mentions, checks);
    std::ranges::stable_sort(checks, {}, [](const PlanCheck& check) {
        return check.spans.empty() ? PlanSpan() : check.spans[0];
    });
    return checks;
}

} // namespace kijun
