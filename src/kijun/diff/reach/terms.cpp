#include "kijun/diff/reach/terms.h"

#include "kijun/eval/annex/annex_answer.h"
#include "kijun/eval/engine/zones.h"
#include "kijun/model/sheet/sameness.h"

#include <algorithm>

namespace kijun {
namespace {

void add_division(std::set<std::string> zones, std::size_t branches, Terms& terms) {
    terms.zones.insert(zones.begin(), zones.end());
    if (branches > 1) {
        terms.divisions.push_back(std::move(zones));
    }
}

void add_referenced_rows(const Sheet& sheet, const Reference& reference, Terms& terms) {
    std::set<std::string> zones;
    for (const Criterion& row : sheet.criteria) {
        if (row.warning.name() == reference.warning && std::ranges::count(terms.rows, &row) == 0) {
            terms.rows.push_back(&row);
            if (!row.zone.empty()) {
                zones.insert(row.zone);
            }
        }
    }
    add_division(zones, zones.size(), terms);
}

void add_zone_branches(const Condition& group, Terms& terms) {
    std::set<std::string> zones;
    std::set<std::string_view> labels;
    for (const Condition& child : group.children) {
        if (const auto* branch = without_remarks(child).as<InZone>()) {
            zones.insert(branch->zones.begin(), branch->zones.end());
            labels.insert(branch->label);
        }
    }
    add_division(std::move(zones), labels.size(), terms);
}

void add_compared(const CriterionIn& in, const Comparison& comparison, Terms& terms) {
    terms.comparisons.push_back(comparison);
    if (comparison.value_to) {
        terms.comparisons.push_back({comparison.quantity, comparison.op, *comparison.value_to});
        terms.questions.insert(band_input(comparison.quantity));
    }
    for (const std::size_t position : in.criterion.footnotes) {
        for (const StationValue& own : in.sheet.footnotes.at(position).station_values) {
            if (own.quantity == comparison.quantity) {
                terms.comparisons.push_back({own.quantity, comparison.op, own.value});
                terms.footnote_stations.insert(own.station);
            }
        }
    }
}

void add_terms_of(const CriterionIn& in, const Condition& node, Terms& terms) {
    add_zone_branches(node, terms);
    std::visit(Overloaded{
                   [&](const Comparison& comparison) { add_compared(in, comparison, terms); },
                   [&](const Flag& flag) { terms.questions.insert(flag.quantity); },
                   [&](const Judgement& judgement) {
                       terms.questions.insert(judgement.name);
                       terms.opaque.insert(judgement.name);
                   },
                   [&](const Reference& other) { add_referenced_rows(in.sheet, other, terms); },
                   [&](const AnnexReference& annex) {
                       terms.comparisons.push_back(annex_comparison(in.criterion, annex));
                       terms.opaque.insert(terms.comparisons.back().quantity);
                       if (annex.lead_time) {
                           terms.lead_times.push_back(*annex.lead_time);
                       }
                   },
                   [&](const InSeason& season) {
                       std::ranges::copy(season.periods, std::back_inserter(terms.periods));
                   },
                   [&](const InZone& in_zone) {
                       terms.zones.insert(in_zone.zones.begin(), in_zone.zones.end());
                   },
                   [&](const AtStation& at) { terms.stations.insert(at.station); },
                   [&](const OnRiver& on) { terms.rivers.insert(on.river); },
                   [&](const Lasting& lasting) {
                       terms.questions.insert(duration_input(lasting));
                       terms.lasting.insert(meaning_key(node.children.front()));
                       if (!lasting.count) {
                           terms.opaque.insert(lasting.judgement);
                       }
                   },
                   [](const auto&) {},
               },
               node.node);
}

} // namespace

Terms::Terms(const CriterionIn& in) : rows{&in.criterion} {
    // A reference adds to `rows` while they are gone through.
    std::size_t next = 0;
    while (next < rows.size()) {
        const Criterion& row = *rows[next++];
        if (row.rule->condition) {
            walk(*row.rule->condition, [&](const Condition& node, const Scope&) {
                add_terms_of({in.sheet, row}, node, *this);
            });
        }
    }
}

std::set<std::string> Terms::inputs() const {
    std::set<std::string> names = questions;
    for (const Comparison& comparison : comparisons) {
        names.insert(comparison.quantity);
    }
    return names;
}

Comparison annex_comparison(const Criterion& criterion, const AnnexReference& reference) {
    const std::string scope = reference.scope.empty() ? "" : "・別紙" + reference.scope;
    return {"別紙" + reference.annex + scope + "(" + warning_meant(criterion, reference) + ")",
            Op::at_least, static_cast<double>(reference.min_cells.value_or(1))};
}

bool is_annex_quantity(std::string_view name) {
    return name.starts_with("別紙");
}

} // namespace kijun
