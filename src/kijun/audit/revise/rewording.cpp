#include "kijun/audit/revise/rewording.h"

#include "kijun/audit/mentions/keyed_text.h"
#include "kijun/base/strings.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>

namespace kijun {
namespace {

using RowOfPlan = std::pair<std::size_t, std::size_t>;

RowOfPlan row_of_span(const PlanSpan& span) {
    return {span.grid, span.row};
}

/// Leaves the end that the two wordings have in common, and then their beginning.
std::optional<PlanEdit> rewording_of(const std::vector<Grid>& grids, const AuditFinding& finding) {
    PlanSpan span = finding.spans.front();
    const PlanSpan& last = finding.spans.back();
    if (row_of_span(last) != row_of_span(span) || last.cell != span.cell || last.end < span.end) {
        return std::nullopt;
    }
    span.end = last.end;
    const KeyedText plan(words_at(grids, span));
    const KeyedText current(finding.current);
    const std::string_view old_key = plan.key;
    const std::string_view new_key = current.key;
    // Neither a letter nor a number is cut.
    const auto can_cut = [](std::string_view key, std::size_t at) {
        const auto is_figure = [key](std::size_t i) { return is_digit(key[i]) || key[i] == '.'; };
        return at == 0 || at == key.size() ||
               ((key[at] & 0xC0) != 0x80 && !(is_figure(at - 1) && is_figure(at)));
    };
    const std::size_t shorter = std::min(old_key.size(), new_key.size());
    std::size_t back = 0;
    for (std::size_t n = 1; n < shorter && old_key.ends_with(new_key.substr(new_key.size() - n));
         ++n) {
        back =
            can_cut(old_key, old_key.size() - n) && can_cut(new_key, new_key.size() - n) ? n : back;
    }
    std::size_t front = 0;
    for (std::size_t n = 1; n + back < shorter && old_key[n - 1] == new_key[n - 1]; ++n) {
        front = can_cut(old_key, n) && can_cut(new_key, n) ? n : front;
    }
    if (shorter == 0) {
        return std::nullopt;
    }
    const std::size_t begin = current.begin_of(front);
    const std::string words =
        finding.current.substr(begin, current.end_of(new_key.size() - back) - begin);
    span.end = span.begin + plan.end_of(old_key.size() - back);
    span.begin += plan.begin_of(front);
    return PlanEdit{{span}, replace_all(digits_like(finding.plan, words), "~", "～")};
}

/// For each row: its findings, and how many of them are not the same.
std::map<RowOfPlan, std::pair<int, int>> tally_by_row(const Audit& audit) {
    std::map<RowOfPlan, std::pair<int, int>> rows;
    for (const AuditFinding& finding : audit.findings) {
        if (!finding.spans.empty()) {
            auto& [all, wrong] = rows[row_of_span(finding.spans[0])];
            ++all;
            wrong += finding.status == AuditStatus::same ? 0 : 1;
        }
    }
    return rows;
}

} // namespace

std::vector<PlanEdit> rewordings_for(const std::vector<Grid>& grids, const AuditBasis& basis,
                                     const Audit& audit, const std::vector<Mention>& mentions,
                                     const std::vector<PlanEdit>& made) {
    std::set<RowOfPlan> taken;
    for (const PlanEdit& edit : made) {
        taken.insert(row_of_span(edit.spans[0]));
    }
    std::vector<PlanEdit> edits;
    for (std::size_t i = 0; i < audit.findings.size(); ++i) {
        const AuditFinding& finding = audit.findings[i];
        if (finding.status != AuditStatus::differs || !finding.stale.empty() ||
            !finding.normal.empty() || finding.spans.empty()) {
            continue;
        }
        std::optional<PlanEdit> edit = rewording_of(grids, finding);
        const auto is_touched = [&edit](const Mention& mention) {
            const PlanSpan& name = mention.spans[0];
            const PlanSpan& cut = edit->spans[0];
            return row_of_span(name) == row_of_span(cut) && name.cell == cut.cell &&
                   name.begin < cut.end && cut.begin < name.end;
        };
        if (edit && std::ranges::none_of(mentions, is_touched) &&
            taken.insert(row_of_span(edit->spans[0])).second) {
            edit->findings = {i};
            edits.push_back(std::move(*edit));
        }
    }
    if (edits.empty()) {
        return edits;
    }
    std::vector<Grid> trial = grids;
    for (const PlanEdit& edit : edits) {
        const PlanSpan& span = edit.spans[0];
        trial[span.grid].rows[span.row].cells[span.cell].replace(span.begin, span.end - span.begin,
                                                                 edit.replacement);
    }
    auto before = tally_by_row(audit);
    auto after = tally_by_row(audit_plan(basis, trial, audit.file));
    std::erase_if(edits, [&](const PlanEdit& edit) {
        const RowOfPlan row = row_of_span(edit.spans[0]);
        return after[row] != std::pair{before[row].first, 0};
    });
    return edits;
}

} // namespace kijun
