#include "kijun/audit/auditor.h"

#include "kijun/audit/plan_verdict.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/change/diff_layouts.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/model/zone.h"

#include <algorithm>
#include <map>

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

} // namespace

std::vector<AuditFinding> Auditor::findings_of(const std::vector<PlanEntry>& entries) {
    // Side by side, the rows of a 警報 and of its 注意報 take turns.
    std::vector<std::vector<PlanEntry>> groups;
    for (const PlanEntry& entry : entries) {
        auto group = std::ranges::find_if(groups, [&entry](const std::vector<PlanEntry>& each) {
            return each.front().block == entry.block && each.front().name == entry.name;
        });
        (group == groups.end() ? groups.emplace_back() : *group).push_back(entry);
    }
    for (const std::vector<PlanEntry>& group : groups) {
        const auto first = std::ssize(findings_);
        audit_warning(group);
        std::stable_sort(findings_.begin() + first, findings_.end(),
                         [](const AuditFinding& a, const AuditFinding& b) {
                             return a.place.value_or(PlanPlace()).line <
                                    b.place.value_or(PlanPlace()).line;
                         });
    }
    for (const Criterion& row : sheet_.criteria) {
        if (row.rule->status() != Status::blank && !found_.contains(&row)) {
            findings_.push_back({.status = AuditStatus::absent,
                                 .warning = row.warning.name(),
                                 .hazard = row.hazard,
                                 .element = row.element,
                                 .zone = row.zone,
                                 .current = row.rule->text});
        }
    }
    return std::move(findings_);
}

void Auditor::audit_warning(std::span<const PlanEntry> entries) {
    Rows rows;
    std::set<std::string> elements;
    for (const Criterion& row : sheet_.criteria) {
        if (row.warning.name() == entries.front().name && row.rule->status() != Status::blank) {
            rows.push_back(&row);
            elements.insert(row.element);
        }
    }
    const std::string& phenomenon = entries.front().criterion.warning.phenomenon;
    const bool has_elements = elements.size() > 1 || phenomenon == "洪水" ||
                              (phenomenon == "大雨" && !elements.contains(""));
    const auto rows_of = [&](const std::string& element) {
        return rows_where(rows, [&](const Criterion& row) {
            return !has_elements || element.empty() || row.element == element;
        });
    };
    std::map<std::string, std::vector<Claim>> claims;
    for (const PlanEntry& entry : entries) {
        const Criterion& retyped = entry.criterion;
        if (rows_of(retyped.element).empty()) {
            audit_without_row(entry);
        } else if (!retyped.rule->condition) {
            audit_unparsed(entry, rows_of(retyped.element));
        } else if (const Condition essence = essence_of(*retyped.rule->condition);
                   !has_elements || !retyped.element.empty()) {
            claims[has_elements ? retyped.element : ""].push_back(
                {&entry, in_row_zone(essence, retyped.zone)});
        } else {
            std::map<std::string, std::vector<Condition>> parts;
            part_by_element(essence, parts);
            for (auto& [element, cases] : parts) {
                claims[element].push_back(
                    {&entry, in_row_zone(any_one_of(std::move(cases)), retyped.zone)});
            }
        }
    }
    for (const auto& [element, own] : claims) {
        if (const Rows targets = rows_of(element);
            !targets.empty() && (!has_elements || !element.empty())) {
            audit_element(own, targets);
            continue;
        }
        for (const Claim& claim : own) {
            if (element.empty()) {
                audit_without_element(claim, rows);
            } else {
                audit_without_row(*claim.entry);
                findings_.back().element = element;
                findings_.back().excerpt = claim.condition.words;
            }
        }
    }
}

void Auditor::audit_element(const std::vector<Claim>& claims, const Rows& rows) {
    if (const Criterion& row = *rows.front(); rows.size() == 1 && row.zone.empty() &&
                                              row.rule->condition &&
                                              !zones_named_in(*row.rule->condition).empty()) {
        audit_zoned_rule(claims, row);
        return;
    }
    struct Offer {
        const PlanEntry* entry;
        ZonePart part;
        bool is_used = false;
    };
    std::vector<Offer> offers;
    for (const Claim& claim : claims) {
        const std::vector<ZonePart> parts = part_by_zone(claim.condition);
        for (const ZonePart& part : parts) {
            offers.push_back({claim.entry, part});
        }
        if (parts.empty()) {
            add(*claim.entry, rows).reasons.emplace_back("audit.zones_unclear");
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
            AuditFinding& finding = compare(*offer.entry, offer.part.condition, *row);
            if (best == ZoneFit::everywhere && rows.size() > 1) {
                finding.reasons.emplace_back("audit.one_value");
            } else if (best != ZoneFit::everywhere && best != ZoneFit::exact) {
                finding.reasons.push_back(
                    Phrase("audit.zone_taken", {{"plan", offer.part.zone}, {"zone", row->zone}}));
            }
        }
    }
    for (const Offer& offer : offers) {
        if (!offer.is_used) {
            audit_stray_zone(*offer.entry, offer.part, rows);
        }
    }
}

/// The sheet too has the zones inside its rule, so the two are compared whole.
void Auditor::audit_zoned_rule(const std::vector<Claim>& claims, const Criterion& row) {
    std::vector<Condition> cases;
    std::vector<std::string> texts;
    const PlanEntry* first = nullptr;
    for (const auto& [entry, condition] : claims) {
        if (entry->criterion.zone.empty()) {
            compare(*entry, condition, row);
        } else {
            first = first == nullptr ? entry : first;
            cases.push_back(condition);
            texts.push_back(entry->criterion.zone + " " + entry->criterion.rule->text);
        }
    }
    if (first != nullptr) {
        compare(*first, any_one_of(std::move(cases)), row).plan = join(texts, "\n");
    }
}

/// A zone of the plan that stands for no row of the sheet.
void Auditor::audit_stray_zone(const PlanEntry& entry, const ZonePart& part, const Rows& rows) {
    const Rows around = rows_where(rows, [&](const Criterion& row) {
        return row.zone.empty() ||
               (!part.zone.empty() && zones_.is_in(row.zone, part.zone) == Truth::yes);
    });
    const auto kind = zone_kind_of(part.zone);
    if (around.size() == 1) {
        compare(entry, part.condition, *around.front());
    } else if (kind && std::ranges::all_of(rows, [kind](const Criterion* row) {
                   return row->zone_kind && row->zone_kind != kind;
               })) {
        add(entry, {}).status = AuditStatus::abolished;
    } else {
        add(entry, rows)
            .reasons.push_back(part.zone.empty()
                                   ? Phrase("audit.zones_unclear")
                                   : Phrase("audit.no_such_zone", {{"zone", part.zone}}));
    }
    findings_.back().zone = part.zone;
    findings_.back().excerpt = part.condition.words;
}

/// A rule without numbers, such as one that points into an annex, is of the rows that say the same.
void Auditor::audit_without_element(const Claim& claim, const Rows& rows) {
    const Rows alike = rows_where(rows, [&claim](const Criterion& row) {
        return row.rule->condition &&
               meaning_key(essence_of(*row.rule->condition)) == meaning_key(claim.condition);
    });
    for (const Criterion* row : alike) {
        compare(*claim.entry, claim.condition, *row);
    }
    if (alike.empty()) {
        add(*claim.entry, rows)
            .reasons.push_back(claim.entry->is_vague ? Phrase("audit.no_value")
                                                     : Phrase("audit.no_element"));
    }
}

void Auditor::audit_unparsed(const PlanEntry& entry, const Rows& rows) {
    const Criterion& retyped = entry.criterion;
    const Rows of_zone = rows_where(
        rows, [&](const Criterion& row) { return name_key(row.zone) == name_key(retyped.zone); });
    AuditFinding& finding = add(entry, of_zone.empty() ? rows : of_zone);
    // Words that the grammar cannot read on either side are still the same words.
    if (!entry.is_unplaced && of_zone.size() == 1 && entry.notes.empty() &&
        wording_key(of_zone.front()->rule->text) == wording_key(retyped.rule->text)) {
        finding.status = AuditStatus::same;
    } else {
        finding.reasons.push_back(
            entry.is_vague && !entry.is_unplaced &&
                    !quantities_of(rows.front()->rule->condition.value_or(Condition())).empty()
                ? Phrase("audit.no_value")
                : retyped.rule->why());
    }
}

void Auditor::audit_without_row(const PlanEntry& entry) {
    Criterion retyped = entry.criterion;
    AuditFinding& finding = add(entry, {});
    const bool has_row =
        std::ranges::count(sheet_.criteria, retyped.warning, &Criterion::warning) > 0;
    if (entry.is_unplaced) {
        finding.reasons.push_back(retyped.rule->why());
        return;
    }
    if (!has_row && (sheet_.partial || is_outside(sheet_.layout, retyped.warning) ||
                     (retyped.warning.level && sheet_.layout == Layout::legacy))) {
        finding.reasons.emplace_back("audit.not_in_sheet");
        return;
    }
    finding.status = AuditStatus::abolished;
    std::vector<std::string> elements{retyped.element};
    if (retyped.element.empty() && retyped.hazard.empty()) {
        std::map<std::string, std::vector<Condition>> parts;
        if (const auto& condition = retyped.rule->condition) {
            part_by_element(essence_of(*condition), parts);
        }
        // Only the indices tell which of the old warning's hazards is meant.
        if (parts.size() == 1 && contains(parts.begin()->first, "指数")) {
            elements = {parts.begin()->first};
        } else {
            elements.insert(elements.end(), {"土壌雨量指数基準", "指定河川洪水予報による基準"});
        }
    }
    for (const std::string& element : elements) {
        retyped.element = element;
        for (std::string& name : counterparts_in(sheet_, retyped)) {
            if (std::ranges::count(finding.replaced_by, name) == 0) {
                finding.replaced_by.push_back(std::move(name));
            }
        }
    }
}

AuditFinding& Auditor::add(const PlanEntry& entry, const Rows& rows) {
    const Criterion& labels = rows.size() == 1 ? *rows.front() : entry.criterion;
    std::vector<std::string> texts;
    texts.reserve(rows.size());
    for (const Criterion* row : rows) {
        const std::string& label = row->zone.empty() ? row->element : row->zone;
        texts.push_back((rows.size() > 1 ? label + " " : "") + row->rule->text);
        found_.insert(row);
    }
    findings_.push_back({.warning = entry.name,
                         .hazard = labels.hazard,
                         .element = labels.element,
                         .zone = labels.zone,
                         .plan = entry.criterion.rule->text,
                         .current = join(texts, "\n"),
                         .place = entry.place});
    return findings_.back();
}

AuditFinding& Auditor::compare(const PlanEntry& entry, const Condition& condition,
                               const Criterion& row) {
    AuditFinding& finding = add(entry, {&row});
    finding.excerpt = condition.words;
    judge_plan_rule(sheet_, row, condition, entry.notes, finding);
    return finding;
}

} // namespace kijun
