// The part of the Evaluator that deals with alternatives: and, or, and the branches of which only
// one is the user's. Where it is not known which, the result is what all of them agree on.
#include "kijun/eval/engine/evaluator.h"

#include "kijun/base/strings.h"
#include "kijun/model/names.h"

namespace kijun {
namespace {

/// Far more than any sheet has; it stops rules that multiply by referring to each other.
constexpr std::size_t most_references = 64;

struct Qualifier {
    std::string_view choice;
    std::string_view label;
};

Qualifier qualifier_of(const Condition& member) {
    const Condition& inner = without_remarks(member);
    if (const auto* zone = inner.as<InZone>()) {
        return {"zone", zone->label};
    }
    if (const auto* river = inner.as<OnRiver>()) {
        return {"river", river->river};
    }
    const auto* station = inner.as<AtStation>();
    return station ? Qualifier{"station", station->station} : Qualifier{};
}

/// Two stations that measure different things are both needed, and so are no rivals.
bool are_rivals(const Condition& a, const Condition& b) {
    const Qualifier first = qualifier_of(a);
    const Qualifier second = qualifier_of(b);
    return !first.choice.empty() && first.choice == second.choice && first.label != second.label &&
           (first.choice != "station" || quantities_of(a) == quantities_of(b));
}

void fold(Trace& trace) {
    const bool all = trace.as<AllOf>();
    trace.truth = Truths(truth_of(all));
    for (const Trace& child : trace.children) {
        trace.truth = all ? both(trace.truth, child.truth) : either(trace.truth, child.truth);
    }
}

/// The one trace, or all of them under an `and` or an `or`.
Trace joined(const Node& node, std::vector<Trace> traces) {
    if (traces.size() == 1) {
        return std::move(traces.front());
    }
    Trace trace{.node = node, .children = std::move(traces)};
    fold(trace);
    return trace;
}

/// Keeps the order in which keys first come.
template <typename Item>
using Groups = std::vector<std::pair<std::string_view, std::vector<const Item*>>>;

template <typename Item>
void add_to(Groups<Item>& groups, std::string_view key, const Item* item) {
    const auto found = std::ranges::find(groups, key, &Groups<Item>::value_type::first);
    (found == groups.end() ? groups.emplace_back(key, 0) : *found).second.push_back(item);
}

} // namespace

Truth Evaluator::applies(const Node& node) const {
    if (const auto* branch = std::get_if<InZone>(&node)) {
        // The nearest row that has a zone speaks for the rows that it refers to.
        std::string_view row_zone;
        for (const Criterion* row : path_) {
            row_zone = row->zone.empty() ? row_zone : std::string_view(row->zone);
        }
        Truth truth = Truth::no;
        for (const std::string& zone : branch->zones) {
            truth = either(truth, zones_.is_in(zone, row_zone));
        }
        return truth;
    }
    if (const auto* branch = std::get_if<OnRiver>(&node); branch && !question_.rivers.empty()) {
        return truth_of(std::ranges::any_of(question_.rivers, [&](const std::string& river) {
            return same_river(river, branch->river);
        }));
    }
    const auto* branch = std::get_if<AtStation>(&node);
    return branch && same_station(branch->station, station_) ? Truth::yes : Truth::unknown;
}

Trace Evaluator::choose(std::string_view choice, const std::vector<Branch>& branches) {
    const bool is_known = std::ranges::count(branches, Truth::yes, &Branch::applies) > 0;
    Trace trace{.node = AnyOf{}, .choice = std::string(choice), .truth = Truths(Truth::no)};
    trace.children.reserve(branches.size());
    std::size_t open = 0;
    for (const Branch& branch : branches) {
        if (branch.applies != (is_known ? Truth::yes : Truth::unknown)) {
            trace.children.push_back(
                {.node = Remark{branch.label}, .truth = Truths(Truth::no), .excluded = true});
            continue;
        }
        const Truths& truth = trace.children.emplace_back(branch.evaluate()).truth;
        trace.truth =
            is_known || open++ == 0 ? either(trace.truth, truth) : agreed(trace.truth, truth);
    }
    if (open > 1) {
        trace.needs.push_back({trace.choice});
    }
    return trace;
}

void Evaluator::visit_group(const Condition& group, Trace& trace) {
    std::map<std::string_view, Groups<Condition>> choices;
    trace.children.reserve(group.children.size());
    for (const Condition& member : group.children) {
        if (std::ranges::any_of(group.children, [&](const Condition& other) {
                return are_rivals(member, other);
            })) {
            const Qualifier qualifier = qualifier_of(member);
            add_to(choices[qualifier.choice], qualifier.label, &member);
        } else {
            trace.children.push_back(visit(member));
        }
    }
    for (const auto& [choice, groups] : choices) {
        std::vector<Branch> branches;
        for (const auto& same : groups) {
            branches.push_back(
                {std::string(same.first), applies(without_remarks(*same.second.front()).node), [&] {
                     std::vector<Trace> traces;
                     traces.reserve(same.second.size());
                     for (const Condition* member : same.second) {
                         traces.push_back(visit(*member, true));
                     }
                     return joined(group.node, std::move(traces));
                 }});
        }
        trace.children.push_back(choose(choice, branches));
    }
    trace = joined(group.node, std::move(trace.children));
    trace.words = group.words;
}

void Evaluator::visit_reference(const Reference& reference, Trace& trace) {
    std::vector<std::string> chain;
    for (const Criterion* row : path_) {
        chain.push_back(row->warning.name());
    }
    if (std::ranges::count(chain, reference.warning) > 0) {
        trace.obstacle =
            Phrase("eval.cycle", {{"chain", join(chain, " → ")}, {"warning", reference.warning}});
        return;
    }
    if (++references_ > most_references) {
        trace.obstacle = Phrase("eval.many_references", {{"most", most_references}});
        return;
    }

    Groups<Criterion> zones;
    bool has_rule = false;
    for (const Criterion& row : sheet_.criteria) {
        if (row.warning.name() == reference.warning) {
            add_to(zones, row.zone, &row);
            has_rule = has_rule || row.rule->status() != Status::blank;
        }
    }
    if (!has_rule) {
        trace.obstacle = Phrase("eval.no_such_rule", {{"warning", reference.warning}});
        return;
    }
    std::vector<Branch> branches;
    for (const auto& same : zones) {
        const auto evaluate = [&] {
            std::vector<Trace> traces;
            for (const Criterion* row : same.second) {
                traces.push_back(visit_rule(*row));
            }
            return joined(AnyOf{}, std::move(traces));
        };
        const std::string zone(same.first);
        if (zone.empty()) {
            trace.children.push_back(evaluate());
            continue;
        }
        const InZone node{zone, {zone}};
        branches.push_back({zone, applies(node), [evaluate, node] {
                                Trace branch{.node = node};
                                branch.truth = branch.children.emplace_back(evaluate()).truth;
                                return branch;
                            }});
    }
    if (!branches.empty()) {
        trace.children.push_back(choose("zone", branches));
    }
    fold(trace);
}

} // namespace kijun
