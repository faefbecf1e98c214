// Pairs what a plan says with the rows of the sheet, by warning, element and zone.
#pragma once

#include "kijun/audit/finding_list.h"
#include "kijun/audit/plan_zones.h"

#include <string>
#include <vector>

namespace kijun {

class Auditor {
public:
    Auditor(const AuditBasis& basis, const std::vector<Grid>& grids)
        : basis_(basis), sheet_(basis.sheet), zones_(basis.sheet, {}), findings_(basis, grids) {}

    /// Call it once.
    std::vector<AuditFinding> findings_of(const std::vector<PlanEntry>& entries);

private:
    /// What an entry says of one element.
    struct Claim {
        const PlanEntry* entry = nullptr;
        /// With the zone of the entry's row around it.
        Condition condition;
        PartOfRule part_of;
    };

    CriterionRows rows_of(const PlanName& name) const;
    /// The entries are those of one warning in one table.
    void audit_warning(const std::vector<const PlanEntry*>& entries);
    void audit_element(const std::vector<Claim>& claims, const CriterionRows& rows);
    void audit_zoned_rule(const std::vector<Claim>& claims, const Criterion& row);
    void audit_stray_zone(const Claim& claim, const ZonePart& part, const CriterionRows& rows);
    void audit_without_element(const Claim& claim, const CriterionRows& rows);
    void audit_without_rule(const PlanEntry& entry, const CriterionRows& rows);
    AuditFinding& audit_without_row(const PlanEntry& entry, const std::string& element);

    const AuditBasis& basis_;
    const Sheet& sheet_;
    ZoneMap zones_;
    FindingList findings_;
};

} // namespace kijun
