#include "kijun/model/change/diff_numbers.h"

#include "kijun/model/rule/describe.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace kijun {
namespace {

/// A comparison with what stands around it in its rule.
struct Number {
    const Comparison* comparison = nullptr;
    const InZone* zone = nullptr;
    const InSeason* season = nullptr;
    std::string_view station;
    std::string_view river;
    bool lasting = false;
    /// The outermost `and` above it, or else the comparison itself.
    const Condition* clause = nullptr;
    /// The leaves of the clause, sorted: by kind alone, and with their values.
    std::vector<std::string> kinds;
    std::vector<std::string> leaves;

    NumberScope scope() const {
        return {zone != nullptr ? zone->label : "", season != nullptr ? season->label : "",
                std::string(station), std::string(river)};
    }
};

void read_clause(Number& number) {
    walk(*number.clause, [&](const Condition& node, const Scope&) {
        if (node.children.empty()) {
            const auto* comparison = node.as<Comparison>();
            number.leaves.push_back(describe(node.node));
            number.kinds.push_back(comparison != nullptr ? comparison->quantity
                                                         : number.leaves.back());
        }
    });
    std::ranges::sort(number.kinds);
    std::ranges::sort(number.leaves);
}

void collect(const Condition& condition, Number around, std::vector<Number>& numbers) {
    std::visit(Overloaded{
                   [&](const Comparison& comparison) { around.comparison = &comparison; },
                   [&](const InZone& zone) { around.zone = &zone; },
                   [&](const InSeason& season) { around.season = &season; },
                   [&](const AtStation& station) { around.station = station.station; },
                   [&](const OnRiver& river) { around.river = river.river; },
                   [&](const Lasting&) { around.lasting = true; },
                   [](const auto&) {},
               },
               condition.node);
    if (around.clause == nullptr &&
        (around.comparison != nullptr || condition.as<AllOf>() != nullptr)) {
        around.clause = &condition;
    }
    if (around.comparison != nullptr) {
        read_clause(around);
        numbers.push_back(around);
    }
    for (const Condition& child : condition.children) {
        collect(child, around, numbers);
    }
}

/// How two zones, seasons or stations stand to each other, worst first.
enum class Fit { apart, unknown, overlap, same };

bool inside(MonthDay day, const Period& period) {
    return period.from <= period.to ? period.from <= day && day <= period.to
                                    : period.from <= day || day <= period.to;
}

Fit fit(const Period& a, const Period& b) {
    if (a.from && a.to && b.from && b.to) {
        return inside(*a.from, b) || inside(*b.from, a) ? Fit::overlap : Fit::apart;
    }
    if (a.name.empty() || b.name.empty()) {
        return Fit::unknown;
    }
    return a.name == b.name ? Fit::overlap : Fit::apart;
}

Fit fit(const std::string& a, const std::string& b) {
    return a == b ? Fit::overlap : Fit::unknown;
}

/// A list that is null stands for everywhere or always.
template <typename Item>
Fit fit_lists(const std::vector<Item>* a, const std::vector<Item>* b) {
    if (a == nullptr || b == nullptr) {
        return a == b ? Fit::same : Fit::overlap;
    }
    if (std::ranges::is_permutation(*a, *b)) {
        return Fit::same;
    }
    Fit best = Fit::apart;
    for (const Item& one : *a) {
        for (const Item& other : *b) {
            best = std::max(best, fit(one, other));
        }
    }
    return best;
}

Fit fit_names(std::string_view a, std::string_view b, Fit if_different) {
    if (a == b) {
        return Fit::same;
    }
    return a.empty() || b.empty() ? Fit::overlap : if_different;
}

bool same_kind(const Number& a, const Number& b) {
    return a.comparison->quantity == b.comparison->quantity &&
           is_lower_bound(a.comparison->op) == is_lower_bound(b.comparison->op);
}

int shared_count(const std::vector<std::string>& a, const std::vector<std::string>& b) {
    std::vector<std::string> shared;
    std::ranges::set_intersection(a, b, std::back_inserter(shared));
    return static_cast<int>(shared.size());
}

struct Candidate {
    /// Greater is likelier. Nothing in it depends on which side is the older, so that a diff and
    /// its reverse make the same pairs.
    std::array<int, 8> likeness{};
    std::size_t before = 0;
    std::size_t after = 0;
    /// The two apply in zones or seasons that overlap without being the same.
    bool overlaps = false;
};

std::optional<Candidate> weigh(const std::vector<Number>& before, const std::vector<Number>& after,
                               std::size_t i, std::size_t j) {
    const Number& a = before[i];
    const Number& b = after[j];
    if (!same_kind(a, b)) {
        return std::nullopt;
    }
    const auto zones = [](const Number& n) { return n.zone != nullptr ? &n.zone->zones : nullptr; };
    const auto periods = [](const Number& n) {
        return n.season != nullptr ? &n.season->periods : nullptr;
    };
    const Fit place =
        std::min({fit_lists(zones(a), zones(b)), fit_names(a.station, b.station, Fit::unknown),
                  fit_names(a.river, b.river, Fit::apart)});
    const Fit time = fit_lists(periods(a), periods(b));
    const auto alone = [&a](const std::vector<Number>& numbers) {
        return std::ranges::count_if(numbers, [&a](const Number& n) { return same_kind(a, n); }) ==
               1;
    };
    // Among several places, a number for a new one is not the old number of another.
    if (std::min(place, time) == Fit::apart ||
        (place == Fit::unknown && !(alone(before) && alone(after)))) {
        return std::nullopt;
    }
    const auto [x, y] = std::pair(static_cast<int>(i), static_cast<int>(j));
    return Candidate{{static_cast<int>(place) + static_cast<int>(time),
                      static_cast<int>(a.lasting == b.lasting),
                      static_cast<int>(a.kinds == b.kinds), shared_count(a.kinds, b.kinds),
                      shared_count(a.leaves, b.leaves),
                      static_cast<int>(*a.comparison == *b.comparison), -std::abs(x - y), -(x + y)},
                     i,
                     j,
                     std::min(place, time) == Fit::overlap};
}

std::string with_scope(const Number& number) {
    const std::string label = number.scope().label();
    return describe(Node(*number.comparison)) + (label.empty() ? "" : " (" + label + ")");
}

/// The newer scope, and the older one's parts where the newer has none.
NumberScope scope_of(const Number& before, const Number& after) {
    NumberScope scope = after.scope();
    const NumberScope older = before.scope();
    for (const auto part :
         {&NumberScope::zone, &NumberScope::season, &NumberScope::station, &NumberScope::river}) {
        if ((scope.*part).empty()) {
            scope.*part = older.*part;
        }
    }
    return scope;
}

} // namespace

std::optional<Reached> direction_of(const Comparison& before, const Comparison& after) {
    const auto difficulty = [](const Comparison& comparison) {
        const double sign = is_lower_bound(comparison.op) ? 1 : -1;
        const bool strict = comparison.op == Op::above || comparison.op == Op::below;
        return std::array{sign * comparison.value_to.value_or(comparison.value),
                          sign * comparison.value, strict ? 1.0 : 0.0};
    };
    if (difficulty(after) == difficulty(before)) {
        return std::nullopt;
    }
    return difficulty(after) < difficulty(before) ? Reached::sooner : Reached::later;
}

NumberDiff diff_numbers(const Condition& before_rule, const Condition& after_rule) {
    std::vector<Number> before;
    std::vector<Number> after;
    collect(before_rule, {}, before);
    collect(after_rule, {}, after);

    std::vector<Candidate> candidates;
    for (std::size_t i = 0; i < before.size(); ++i) {
        for (std::size_t j = 0; j < after.size(); ++j) {
            if (const auto candidate = weigh(before, after, i, j)) {
                candidates.push_back(*candidate);
            }
        }
    }
    std::ranges::stable_sort(candidates, std::greater<>(), &Candidate::likeness);

    // A number for the whole area pairs with each of the zones that it was split into, so one
    // that is paired through an overlap stays free for further overlaps.
    enum class Use { free, shared, taken };
    std::vector<Use> before_use(before.size(), Use::free);
    std::vector<Use> after_use(after.size(), Use::free);
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    const auto scope_is_paired = [&](const Candidate& candidate) {
        return std::ranges::any_of(pairs, [&](const auto& pair) {
            return (pair.first == candidate.before &&
                    after[pair.second].scope().label() == after[candidate.after].scope().label()) ||
                   (pair.second == candidate.after &&
                    before[pair.first].scope().label() == before[candidate.before].scope().label());
        });
    };
    for (const Candidate& candidate : candidates) {
        Use& a = before_use[candidate.before];
        Use& b = after_use[candidate.after];
        const auto [least, most] = std::minmax({a, b});
        if (most == Use::free || (least == Use::free && most == Use::shared && candidate.overlaps &&
                                  !scope_is_paired(candidate))) {
            a = b = candidate.overlaps ? Use::shared : Use::taken;
            pairs.emplace_back(candidate.before, candidate.after);
        }
    }
    std::ranges::sort(pairs, {},
                      [](const auto& pair) { return std::pair(pair.second, pair.first); });

    NumberDiff diff;
    for (const auto& [i, j] : pairs) {
        const Comparison& a = *before[i].comparison;
        const Comparison& b = *after[j].comparison;
        if (const auto reached = direction_of(a, b)) {
            diff.thresholds.push_back({a, b, scope_of(before[i], after[j]), *reached});
        } else if (a != b) {
            diff.details.push_back(
                {Detail::Kind::threshold, with_scope(before[i]), with_scope(after[j])});
        }
    }
    for (std::size_t i = 0; i < before.size(); ++i) {
        if (before_use[i] == Use::free) {
            diff.details.push_back({Detail::Kind::threshold, with_scope(before[i]), ""});
        }
    }
    for (std::size_t j = 0; j < after.size(); ++j) {
        if (after_use[j] == Use::free) {
            diff.details.push_back({Detail::Kind::threshold, "", with_scope(after[j])});
        }
    }
    return diff;
}

} // namespace kijun
