// The findings of one audit, as they are made: each quotes the plan and the rows in force, and
// ends unread unless all that stands around its rule is understood.
#pragma once

#include "kijun/audit/plan_verdict.h"
#include "kijun/audit/stale_numbers.h"

#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace kijun {

using CriterionRows = std::vector<const Criterion*>;

void leave_unread(AuditFinding& finding, Phrase reason);

class FindingList {
public:
    /// Both must outlive it, as must the entries that it is given.
    FindingList(const AuditBasis& basis, const std::vector<Grid>& grids)
        : basis_(basis), grids_(grids) {}

    /// The rows count as found in the document. The reference holds until the next is added.
    AuditFinding& add(const PlanEntry& entry, const CriterionRows& rows, Verdict verdict);
    AuditFinding& add_unread(const PlanEntry& entry, const CriterionRows& rows,
                             const Phrase& reason);
    /// `part_of` may be empty, where `part` is not of this entry alone.
    AuditFinding& compare(const PlanEntry& entry, const Criterion& row, const Condition& part,
                          PartOfRule part_of);

    /// In the document's order, then the rows that it lacks. Call it once.
    std::vector<AuditFinding> finish();

private:
    struct Compared {
        std::size_t finding = 0;
        const PlanEntry* entry = nullptr;
        const Criterion* row = nullptr;
        PartOfRule part_of;
    };

    bool is_same_with(const Compared& compared, const std::vector<StaleNumber>& changes) const;
    void drop_changes_that_clash();
    void doubt_other_topics();

    const AuditBasis& basis_;
    const std::vector<Grid>& grids_;
    std::vector<AuditFinding> findings_;
    std::vector<Compared> compared_;
    /// By PlanEntry::block: the findings that have an `other_topic`, each with that.
    std::map<int, std::vector<std::pair<std::size_t, std::string>>> of_other_topics_;
    std::set<const Criterion*> found_;
};

} // namespace kijun
