#include "kijun/audit/auditor.h"

#include "kijun/audit/mentions/succession.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/change/diff_layouts.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/model/zone.h"

#include <algorithm>
#include <map>
#include <set>

namespace kijun {
namespace {

template <typename Predicate>
std::vector<const Criterion*> rows_where(std::vector<const Criterion*> rows, Predicate wanted) {
    std::erase_if(rows, [&wanted](const Criterion* row) { return !wanted(*row); });
    return rows;
}

/// The element of 大雨 or 洪水 that a rule is about, going by what it measures; empty for none.
std::string element_measured_by(const Condition& condition) {
    const std::set<std::string> names = quantities_of(condition);
    const bool has_rain = std::ranges::any_of(
        names, [](const std::string& name) { return name.starts_with("rain"); });
    if (names.contains("runoff_index")) {
        return names.size() > 1 ? "複合基準" : "流域雨量指数基準";
    }
    return names.contains("surface_rain_index") ? "表面雨量指数基準"
           : names.contains("soil_water_index") ? "土壌雨量指数基準"
           : has_rain                           ? "雨量基準"
                                                : "";
}

/// One cell of a plan may hold what the sheet has in a row for each element.
void part_by_element(const Condition& condition,
                     std::map<std::string, std::vector<Condition>>& parts) {
    if (condition.as<AnyOf>() == nullptr) {
        parts[element_measured_by(condition)].push_back(condition);
        return;
    }
    for (const Condition& child : condition.children) {
        part_by_element(child, parts);
    }
}

Condition any_one_of(std::vector<Condition> cases) {
    return cases.size() == 1 ? std::move(cases.front()) : Condition{AnyOf{}, std::move(cases)};
}

Condition in_row_zone(Condition condition, const std::string& zone) {
    return zone.empty() ? condition : Condition{InZone{zone, {zone}}, {std::move(condition)}};
}

/// What a rule says of the element, in the row's zone. With no element, all of it.
PartOfRule part_for_element(const std::string& zone, const std::optional<std::string>& element) {
    return [zone, element](const Condition& whole) -> std::optional<Condition> {
        if (!element) {
            return in_row_zone(essence_of(whole), zone);
        }
        std::map<std::string, std::vector<Condition>> parts;
        part_by_element(essence_of(whole), parts);
        return parts.contains(*element)
                   ? std::optional(in_row_zone(any_one_of(parts[*element]), zone))
                   : std::nullopt;
    };
}

PartOfRule part_for_zone(const PartOfRule& outer, const std::string& zone) {
    return [outer, zone](const Condition& whole) -> std::optional<Condition> {
        const std::optional<Condition> claim = outer(whole);
        for (ZonePart& part : claim ? part_by_zone(*claim) : std::vector<ZonePart>()) {
            if (part.zone == zone) {
                return std::move(part.condition);
            }
        }
        return std::nullopt;
    };
}

} // namespace

std::vector<AuditFinding> Auditor::findings_of(const std::vector<PlanEntry>& entries) {
    // Side by side, the rows of a 警報 and of its 注意報 take turns.
    std::map<std::pair<int, std::string>, std::size_t> positions;
    std::vector<std::vector<const PlanEntry*>> groups;
    for (const PlanEntry& entry : entries) {
        const auto [at, is_new] =
            positions.try_emplace({entry.block, entry.warning_name()}, groups.size());
        (is_new ? groups.emplace_back() : groups[at->second]).push_back(&entry);
    }
    for (const auto& group : groups) {
        audit_warning(group);
    }
    return findings_.finish();
}

CriterionRows Auditor::rows_of(const PlanName& name) const {
    // 土砂災害警報 can mean only レベル3土砂災害警報.
    const bool may_lack_level =
        name.kind == PlanName::Kind::whole && !name.warning.level &&
        standing_of(name.warning, name.hazard, renaming_day).status == NameStatus::current;
    CriterionRows rows;
    for (const Criterion& row : sheet_.criteria) {
        Warning warning = row.warning;
        warning.level = may_lack_level ? std::nullopt : warning.level;
        if (row.rule->status() != Status::blank &&
            (name.kind == PlanName::Kind::whole ? warning == name.warning
                                                : warning.phenomenon == name.warning.phenomenon)) {
            rows.push_back(&row);
        }
    }
    return rows;
}

void Auditor::audit_warning(const std::vector<const PlanEntry*>& entries) {
    const CriterionRows rows = rows_of(entries.front()->name);
    std::set<std::string> elements;
    for (const Criterion* row : rows) {
        elements.insert(row->element);
    }
    const std::string& phenomenon = entries.front()->name.warning.phenomenon;
    const bool has_elements = elements.size() > 1 || phenomenon == "洪水" ||
                              (phenomenon == "大雨" && !elements.contains(""));
    const auto rows_with = [&](const std::string& element) {
        return rows_where(rows, [&](const Criterion& row) {
            return !has_elements || element.empty() || row.element == element;
        });
    };
    std::map<std::string, std::vector<Claim>> claims;
    const auto add_claim = [&claims](const PlanEntry& entry, const std::string& element,
                                     PartOfRule part_of) {
        Condition part = part_of(entry.condition.value_or(Condition())).value_or(Condition());
        claims[element].push_back({&entry, std::move(part), std::move(part_of)});
    };
    for (const PlanEntry* entry : entries) {
        const bool is_blank =
            entry->kind == PlanEntry::Kind::empty || entry->kind == PlanEntry::Kind::none;
        if (entry->name.kind == PlanName::Kind::phenomenon && (!is_blank || !rows.empty())) {
            findings_.add_unread(*entry, rows, Phrase("plan.no_class", {{"name", phenomenon}}));
        } else if (rows_with(entry->element).empty()) {
            if (!is_blank || (entry->name.kind == PlanName::Kind::unknown &&
                              entry->name.warning.phenomenon.ends_with("報"))) {
                audit_without_row(*entry, entry->element);
            }
        } else if (!entry->condition) {
            audit_without_rule(*entry, rows_with(entry->element));
        } else if (!has_elements || !entry->element.empty()) {
            add_claim(*entry, has_elements ? entry->element : "",
                      part_for_element(entry->zone, std::nullopt));
        } else {
            std::map<std::string, std::vector<Condition>> parts;
            part_by_element(essence_of(*entry->condition), parts);
            for (const auto& part : parts) {
                add_claim(*entry, part.first, part_for_element(entry->zone, part.first));
            }
        }
    }
    for (const auto& [element, own] : claims) {
        if (const CriterionRows targets = rows_with(element);
            !targets.empty() && (!has_elements || !element.empty())) {
            audit_element(own, targets);
            continue;
        }
        for (const Claim& claim : own) {
            if (element.empty()) {
                audit_without_element(claim, rows);
            } else {
                audit_without_row(*claim.entry, element).excerpt = claim.condition.words;
            }
        }
    }
}

void Auditor::audit_element(const std::vector<Claim>& claims, const CriterionRows& rows) {
    if (const Criterion& row = *rows.front(); rows.size() == 1 && row.zone.empty() &&
                                              row.rule->condition &&
                                              !zones_named_in(*row.rule->condition).empty()) {
        audit_zoned_rule(claims, row);
        return;
    }
    struct Offer {
        const Claim* claim;
        ZonePart part;
        bool is_used = false;
    };
    std::vector<Offer> offers;
    for (const Claim& claim : claims) {
        const std::vector<ZonePart> parts = part_by_zone(claim.condition);
        for (const ZonePart& part : parts) {
            offers.push_back({&claim, part});
        }
        if (parts.empty()) {
            findings_.add_unread(*claim.entry, rows, Phrase("audit.zones_unclear"));
        }
    }
    for (const Criterion* row : rows) {
        ZoneFit best = ZoneFit::none;
        for (const Offer& offer : offers) {
            best = std::max(best, fit_of_zone(zones_, offer.part.zone, *row));
        }
        for (Offer& offer : offers) {
            if (best == ZoneFit::none || fit_of_zone(zones_, offer.part.zone, *row) != best) {
                continue;
            }
            offer.is_used = true;
            const PlanEntry& entry = *offer.claim->entry;
            AuditFinding& finding =
                findings_.compare(entry, *row, offer.part.condition,
                                  part_for_zone(offer.claim->part_of, offer.part.zone));
            const auto is_its_value = [&](const Criterion* other) {
                return judge_plan_rule(basis_, *other, entry, offer.part.condition).status ==
                       AuditStatus::same;
            };
            if (best == ZoneFit::everywhere && rows.size() > 1) {
                // It may be meant for the one zone whose value it is.
                if (finding.status == AuditStatus::differs &&
                    std::ranges::any_of(rows, is_its_value)) {
                    leave_unread(finding, Phrase("audit.zones_unclear"));
                }
                finding.reasons.emplace_back("audit.one_value");
            } else if (best != ZoneFit::everywhere && best != ZoneFit::exact) {
                finding.reasons.push_back(
                    Phrase("audit.zone_taken", {{"plan", offer.part.zone}, {"zone", row->zone}}));
            }
        }
    }
    for (const Offer& offer : offers) {
        if (!offer.is_used) {
            audit_stray_zone(*offer.claim, offer.part, rows);
        }
    }
}

/// The sheet too has the zones inside its rule, so the two are compared whole.
void Auditor::audit_zoned_rule(const std::vector<Claim>& claims, const Criterion& row) {
    std::vector<Condition> cases;
    PlanEntry joined;
    for (const auto& [entry, condition, part_of] : claims) {
        if (entry->zone.empty() || claims.size() == 1) {
            findings_.compare(*entry, row, condition, part_of);
            continue;
        }
        if (cases.empty()) {
            joined = *entry;
        } else {
            joined.words.append(entry->words, '\n');
            joined.doubts.insert(joined.doubts.end(), entry->doubts.begin(), entry->doubts.end());
            joined.notes.insert(joined.notes.end(), entry->notes.begin(), entry->notes.end());
        }
        cases.push_back(condition);
    }
    if (!cases.empty()) {
        joined.may_be_partial = true;
        findings_.compare(joined, row, any_one_of(std::move(cases)), nullptr);
    }
}

/// A zone of the plan that stands for no row of the sheet.
void Auditor::audit_stray_zone(const Claim& claim, const ZonePart& part,
                               const CriterionRows& rows) {
    const PlanEntry& entry = *claim.entry;
    const auto kind = zone_kind_of(part.zone);
    const bool is_of_sea =
        entry.name.warning.phenomenon == "波浪" || entry.name.warning.phenomenon == "高潮";
    const bool is_all_of_it = part.zone == (is_of_sea ? "海上" : "陸上") ||
                              name_key(part.zone) == name_key(sheet_.area.name);
    const CriterionRows around = rows_where(rows, [&](const Criterion& row) {
        return row.zone.empty()
                   ? is_all_of_it || kind == (is_of_sea ? ZoneKind::sea : ZoneKind::land)
                   : !part.zone.empty() && zones_.is_in(row.zone, part.zone) == Truth::yes;
    });
    const Phrase unknown = part.zone.empty() ? Phrase("audit.zones_unclear")
                                             : Phrase("audit.no_such_zone", {{"zone", part.zone}});
    AuditFinding& finding = around.size() == 1
                                ? findings_.compare(entry, *around.front(), part.condition,
                                                    part_for_zone(claim.part_of, part.zone))
                                : findings_.add_unread(entry, rows, unknown);
    // A value for a part of the area does not say that the rest has it too.

    if (finding.status == AuditStatus::same && !is_all_of_it) {
        leave_unread(finding, unknown);
    }
    finding.zone = part.zone;
    finding.excerpt = part.condition.words;
}

/// A rule without numbers, such as one that points into an annex, is of the rows that say the same.
void Auditor::audit_without_element(const Claim& claim, const CriterionRows& rows) {
    const CriterionRows alike = rows_where(rows, [&claim](const Criterion& row) {
        return row.rule->condition &&
               meaning_key(essence_of(*row.rule->condition)) == meaning_key(claim.condition);
    });
    for (const Criterion* row : alike) {
        findings_.compare(*claim.entry, *row, claim.condition, nullptr);
    }
    if (alike.empty()) {
        findings_.add_unread(*claim.entry, rows,
                             is_feared_damage(claim.condition) ? Phrase("audit.no_value")
                                                               : Phrase("audit.no_element"));
    }
}

void Auditor::audit_without_rule(const PlanEntry& entry, const CriterionRows& rows) {
    const CriterionRows of_zone = rows_where(
        rows, [&](const Criterion& row) { return name_key(row.zone) == name_key(entry.zone); });
    const CriterionRows& own = of_zone.empty() ? rows : of_zone;
    const Rule& first = *own.front()->rule;
    Verdict verdict;
    verdict.unknown_notes = unknown_notes_of(entry, sheet_);
    // Words that the grammar cannot read on either side are still the same words.
    if (own.size() == 1 &&
        (entry.kind == PlanEntry::Kind::general
             ? first.condition && is_feared_damage(essence_of(*first.condition))
             : !of_zone.empty() && wording_key(first.text) == wording_key(entry.rule.line()))) {
        verdict.status = AuditStatus::same;
        verdict.relation = Relation::equivalent;
    } else if (entry.kind == PlanEntry::Kind::none && !of_zone.empty() &&
               entry.rule.key().ends_with("なし")) {
        verdict.status = AuditStatus::differs;
        verdict.reasons.emplace_back("audit.says_none");
    } else {
        verdict.reasons.push_back(entry.problem.empty() ? Phrase("audit.no_value") : entry.problem);
    }
    findings_.add(entry, own, std::move(verdict));
}

AuditFinding& Auditor::audit_without_row(const PlanEntry& entry, const std::string& element) {
    const Warning& warning = entry.name.warning;
    const bool is_levelled = sheet_.layout == Layout::levels;
    const NameStatus standing = entry.name.kind == PlanName::Kind::whole
                                    ? standing_of(warning, entry.name.hazard, renaming_day).status
                                    : NameStatus::unknown;
    const bool has_row = std::ranges::count(sheet_.criteria, warning, &Criterion::warning) > 0;
    Phrase reason;
    if (standing == NameStatus::unknown) {
        reason = Phrase("plan.no_such_warning", {{"name", entry.warning_name()}});
    } else if (entry.may_be_no_criterion) {
        reason = entry.problem;
    } else if (!has_row &&
               (sheet_.partial || sheet_.is_missing(warning) ||
                is_outside(sheet_.layout, warning) || (warning.level && !is_levelled))) {
        reason = Phrase("audit.not_in_sheet");
    } else if ((standing == NameStatus::current || !is_levelled) && element != "雨量基準") {
        reason = Phrase("audit.area_has_none", {{"area", sheet_.area.name}});
    }
    Verdict abolished;
    abolished.status = AuditStatus::abolished;
    AuditFinding& finding = reason.empty() ? findings_.add(entry, {}, abolished)
                                           : findings_.add_unread(entry, {}, reason);
    finding.element = element;
    if (!reason.empty()) {
        return finding;
    }
    std::vector<std::string> elements{element};
    if (element.empty() && entry.name.hazard.empty()) {
        std::map<std::string, std::vector<Condition>> parts;
        if (entry.condition) {
            part_by_element(essence_of(*entry.condition), parts);
        }
        // Only the indices tell which of the old warning's hazards is meant.
        if (parts.size() == 1 && contains(parts.begin()->first, "指数")) {
            elements = {parts.begin()->first};
        } else {
            elements.insert(elements.end(), {"土壌雨量指数基準", "指定河川洪水予報による基準"});
        }
    }
    for (const std::string& each : elements) {
        for (std::string& name : counterparts_in(
                 sheet_, {.warning = warning, .hazard = entry.name.hazard, .element = each})) {
            if (std::ranges::count(finding.replaced_by, name) == 0) {
                finding.replaced_by.push_back(std::move(name));
            }
        }
    }
    return finding;
}

} // namespace kijun
