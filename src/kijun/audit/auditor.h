// Pairs what a plan says with the rows of the sheet, by warning, element and zone.
#pragma once

#include "kijun/audit/audit.h"
#include "kijun/audit/plan/plan.h"
#include "kijun/audit/plan_zones.h"

#include <set>
#include <span>

namespace kijun {

class Auditor {
public:
    explicit Auditor(const Sheet& sheet) : sheet_(sheet), zones_(sheet, {}) {}

    /// Call it once.
    std::vector<AuditFinding> findings_of(const std::vector<PlanEntry>& entries);

private:
    using Rows = std::vector<const Criterion*>;

    /// What an entry says of one element.
    struct Claim {
        const PlanEntry* entry = nullptr;
        /// With the zone of the entry's row around it.
        Condition condition;
    };

    /// The entries are those of one warning in one table.
    void audit_warning(std::span<const PlanEntry> entries);
    void audit_element(const std::vector<Claim>& claims, const Rows& rows);
    void audit_zoned_rule(const std::vector<Claim>& claims, const Criterion& row);
    void audit_stray_zone(const PlanEntry& entry, const ZonePart& part, const Rows& rows);
    void audit_without_element(const Claim& claim, const Rows& rows);
    void audit_unparsed(const PlanEntry& entry, const Rows& rows);
    void audit_without_row(const PlanEntry& entry);

    /// The rows count as found in the document.
    AuditFinding& add(const PlanEntry& entry, const Rows& rows);
    AuditFinding& compare(const PlanEntry& entry, const Condition& condition, const Criterion& row);

    const Sheet& sheet_;
    ZoneMap zones_;
    std::vector<AuditFinding> findings_;
    std::set<const Criterion*> found_;
};

} // namespace kijun
