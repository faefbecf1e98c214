#include "kijun/audit/finding_list.h"

#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/words.h"
#include "kijun/rule/tokens/numerals.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace kijun {
namespace {

/// A line for each row; empty if none has such a rule.
std::string rules_of_rows(const CriterionRows& rows, std::shared_ptr<const Rule> Criterion::*rule) {
    std::vector<std::string> texts;
    for (const Criterion* row : rows) {
        if (row->*rule) {
            const std::string& label = row->zone.empty() ? row->element : row->zone;
            texts.push_back((rows.size() > 1 ? label + " " : "") + (row->*rule)->text);
        }
    }
    return join(texts, "\n");
}

std::vector<std::string> numbers_in(const PlanEntry& entry) {
    std::vector<std::string> numbers;
    std::vector<std::string> marks;
    for (const std::string& text :
         {without_marks(entry.words, marks).line(), join(entry.notes, " ")}) {
        for (const grammar::Numeral& numeral : grammar::find_numerals(text)) {
            const std::string_view before = std::string_view(text).substr(0, numeral.begin);
            const std::size_t begin =
                numeral.begin - (before.ends_with('-') && numeral.unit == "℃" ? 1 : 0);
            if (!before.ends_with("レベル") && !before.ends_with("別紙")) {
                numbers.push_back(without_spaces(text.substr(begin, numeral.suffix_end - begin)));
            }
        }
    }
    return numbers;
}

/// Where the span begins in the text that quotes `spans`.
std::size_t offset_in_quote(const std::vector<PlanSpan>& spans, const PlanSpan& span) {
    std::size_t offset = 0;
    for (const PlanSpan& each : spans) {
        if (each.row == span.row && each.cell == span.cell && each.begin <= span.begin &&
            span.end <= each.end) {
            return offset + span.begin - each.begin;
        }
        offset += each.end - each.begin + 1;
    }
    return 0;
}

} // namespace

void leave_unread(AuditFinding& finding, Phrase reason) {
    finding.status = AuditStatus::unread;
    finding.relation = Relation::unknown;
    finding.stale.clear();
    finding.reasons.push_back(std::move(reason));
}

AuditFinding& FindingList::add(const PlanEntry& entry, const CriterionRows& rows, Verdict verdict) {
    found_.insert(rows.begin(), rows.end());
    const Criterion* only = rows.size() == 1 ? rows.front() : nullptr;
    AuditFinding finding{
        .status = verdict.status,
        .warning = entry.warning_name(),
        .hazard = only != nullptr ? only->hazard : entry.name.hazard,
        .element = only != nullptr ? only->element : entry.element,
        .zone = only != nullptr ? only->zone : entry.zone,
        .current = verdict.annex_values.empty() ? rules_of_rows(rows, &Criterion::rule)
                                                : verdict.annex_values,
        .normal = verdict.annex_values.empty() ? rules_of_rows(rows, &Criterion::normal)
                                               : verdict.normal_values,
        .relation = verdict.relation,
        .reasons = std::move(verdict.reasons),
        .place = entry.place};
    finding.spans = entry.words.spans();
    finding.plan = quoted_from(grids_, finding.spans);
    bool is_in_doubt = !entry.doubts.empty();
    std::vector<Phrase> reservations = std::move(verdict.reservations);
    for (const std::string& note : verdict.unknown_notes) {
        reservations.push_back(Phrase("audit.note_unread", {{"text", abbreviate(note, 80)}}));
        // It may be the very reason for another number, unless it only says what can happen.
        const std::string key = without_spaces(note);
        is_in_doubt =
            is_in_doubt || (may_qualify(key) && !has_any_word(key, {"ことがあ", "場合があ"}));
    }
    if (finding.status != AuditStatus::abolished) {
        finding.reasons.insert(finding.reasons.end(), entry.doubts.begin(), entry.doubts.end());
        finding.reasons.insert(finding.reasons.end(), reservations.begin(), reservations.end());
        if (is_in_doubt || (finding.status == AuditStatus::same && !reservations.empty())) {
            finding.status = AuditStatus::unread;
        }
    }
    if (finding.status == AuditStatus::unread) {
        finding.relation = Relation::unknown;
        finding.numbers = numbers_in(entry);
    }
    if (!finding.normal.empty()) {
        finding.reasons.push_back(Phrase("audit.provisional", {{"normal", finding.normal}}));
    }
    if (std::ranges::any_of(rows, &Criterion::may_be_lowered)) {
        finding.reasons.emplace_back("provisional.may_be_lowered");
    }
    if (!entry.other_topic.empty()) {
        of_other_topics_[entry.block].emplace_back(findings_.size(), entry.other_topic);
        finding.numbers = numbers_in(entry);
    }
    return findings_.emplace_back(std::move(finding));
}

AuditFinding& FindingList::add_unread(const PlanEntry& entry, const CriterionRows& rows,
                                      const Phrase& reason) {
    Verdict verdict;
    verdict.reasons.push_back(reason);
    verdict.unknown_notes = unknown_notes_of(entry, basis_.sheet);
    return add(entry, rows, std::move(verdict));
}

AuditFinding& FindingList::compare(const PlanEntry& entry, const Criterion& row,
                                   const Condition& part, PartOfRule part_of) {
    const Verdict verdict = judge_plan_rule(basis_, row, entry, part);
    AuditFinding& finding = add(entry, {&row}, verdict);
    finding.excerpt = part.words;
    if (!part_of) {
        return finding;
    }
    const Compared& compared =
        compared_.emplace_back(Compared{findings_.size() - 1, &entry, &row, std::move(part_of)});
    // A plan is not rewritten for values that hold only for some months.
    if (finding.status == AuditStatus::differs && verdict.in_force && finding.normal.empty()) {
        finding.stale = stale_numbers_of(entry, compared.part_of, *verdict.in_force);
        if (!is_same_with(compared, finding.stale)) {
            finding.stale.clear();
        }
        for (StaleNumber& number : finding.stale) {
            number.offset = offset_in_quote(finding.spans, number.span);
        }
    }
    return finding;
}

bool FindingList::is_same_with(const Compared& compared,
                               const std::vector<StaleNumber>& changes) const {
    const std::optional<Condition> whole = read_with_changes(*compared.entry, changes);
    const std::optional<Condition> part = whole ? compared.part_of(*whole) : std::nullopt;
    return part && judge_plan_rule(basis_, *compared.row, *compared.entry, *part).status ==
                       AuditStatus::same;
}

/// One numeral may serve two zones or two warnings, whose values in force are no longer equal.
void FindingList::drop_changes_that_clash() {
    using Start = std::pair<std::size_t, std::size_t>;
    const auto start_of = [](const AuditFinding& finding) {
        return Start(finding.spans.at(0).grid, finding.spans.at(0).row);
    };
    std::map<Start, std::vector<StaleNumber>> changes;
    for (const AuditFinding& finding : findings_) {
        for (const StaleNumber& number : finding.stale) {
            changes[start_of(finding)].push_back(number);
        }
    }
    std::set<PlanSpan> spoiled;
    for (const Compared& compared : compared_) {
        const AuditFinding& finding = findings_[compared.finding];
        const auto own = changes.find(start_of(finding));
        if (own != changes.end() && (!finding.stale.empty() || is_same_with(compared, {})) &&
            !is_same_with(compared, own->second)) {
            spoiled.insert(finding.spans.front());
        }
    }
    for (AuditFinding& finding : findings_) {
        if (!finding.stale.empty() && spoiled.contains(finding.spans.front())) {
            finding.stale.clear();
        }
    }
}

/// A ferry or a school may set limits of its own by the warnings' names. Where no words show that a
/// table is JMA's, its numbers must: more of its warnings agree with the sheet than differ.
void FindingList::doubt_other_topics() {
    for (const auto& [block, members] : of_other_topics_) {
        std::map<AuditStatus, std::set<std::string>> warnings;
        for (const auto& [position, topic] : members) {
            warnings[findings_[position].status].insert(findings_[position].warning);
        }
        const bool is_jmas =
            warnings[AuditStatus::same].size() > warnings[AuditStatus::differs].size();
        for (const auto& [position, topic] : members) {
            AuditFinding& finding = findings_[position];
            if (finding.status == AuditStatus::unread) {
                continue;
            }
            if (is_jmas) {
                finding.numbers.clear();
                continue;
            }
            finding.replaced_by.clear();
            leave_unread(finding, Phrase("plan.other_topic", {{"words", abbreviate(topic, 40)}}));
        }
    }
}

std::vector<AuditFinding> FindingList::finish() {
    doubt_other_topics();
    drop_changes_that_clash();
    std::ranges::stable_sort(findings_, {}, [](const AuditFinding& finding) {
        const PlanSpan first = finding.spans.empty() ? PlanSpan() : finding.spans.front();
        return std::tuple(first.grid, first.row, first.cell);
    });
    // A document without criteria lacks none.
    const bool has_criteria = !findings_.empty();
    for (const Criterion& row : basis_.sheet.criteria) {
        if (has_criteria && row.rule->status() != Status::blank && !found_.contains(&row)) {
            findings_.push_back({.status = AuditStatus::absent,
                                 .warning = row.warning.name(),
                                 .hazard = row.hazard,
                                 .element = row.element,
                                 .zone = row.zone,
                                 .current = row.rule->text,
                                 .normal = row.normal ? row.normal->text : ""});
        }
    }
    return std::move(findings_);
}

} // namespace kijun
