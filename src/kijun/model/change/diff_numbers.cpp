#include "kijun/model/change/diff_numbers.h"

#include "kijun/model/rule/wording.h"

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
    /// Those of the clause.
    std::vector<const Node*> leaves;

    NumberScope scope() const {
        return {zone != nullptr ? zone->label : "", season != nullptr ? season->label : "",
                std::string(station), std::string(river)};
    }
};

void read_clause(Number& number) {
    walk(*number.clause, [&](const Condition& node, const Scope&) {
        if (node.children.empty()) {
            number.leaves.push_back(&node.node);
        }
    });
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

/// How two zones, seasons or stations stand to each other, worst first. Numbers are paired only
/// where one lies within the other, so that a place is never given an old value that it did not
/// have.
enum class Fit { apart, nested, same };

/// Days from the beginning of `period` round to `day`, in months of 31.
int days_into(const Period& period, MonthDay day) {
    const MonthDay from = period.from.value_or(MonthDay());
    return ((day.month - from.month) * 31 + day.day - from.day + 372) % 372;
}

bool lies_in(const Period& inner, const Period& outer) {
    if (inner.from && inner.to && outer.from && outer.to) {
        return days_into(outer, *inner.from) <= days_into(outer, *inner.to) &&
               days_into(outer, *inner.to) <= days_into(outer, *outer.to);
    }
    return !outer.name.empty() && inner.name == outer.name &&
           (!outer.from || (inner.from && *outer.from <= *inner.from)) &&
           (!outer.to || (inner.to && *inner.to <= *outer.to));
}

bool lies_in(const std::string& inner, const std::string& outer) {
    return inner == outer;
}

/// A node that is null stands for everywhere or always.
template <typename Qualifier, typename Item>
bool lies_in(const Qualifier* inner, const Qualifier* outer, std::vector<Item> Qualifier::*list) {
    return outer == nullptr ||
           (inner != nullptr && std::ranges::all_of(inner->*list, [&](const Item& one) {
                return std::ranges::any_of(outer->*list,
                                           [&](const Item& other) { return lies_in(one, other); });
            }));
}

template <typename Qualifier, typename Item>
Fit fit_lists(const Qualifier* a, const Qualifier* b, std::vector<Item> Qualifier::*list) {
    return static_cast<Fit>((lies_in(a, b, list) ? 1 : 0) + (lies_in(b, a, list) ? 1 : 0));
}

Fit fit_names(std::string_view a, std::string_view b) {
    if (a == b) {
        return Fit::same;
    }
    return a.empty() || b.empty() ? Fit::nested : Fit::apart;
}

bool same_kind(const Number& a, const Number& b) {
    return a.comparison->quantity == b.comparison->quantity &&
           is_lower_bound(a.comparison->op) == is_lower_bound(b.comparison->op);
}

bool same_but_for_value(const Node& a, const Node& b) {
    const auto* x = std::get_if<Comparison>(&a);
    const auto* y = std::get_if<Comparison>(&b);
    return x != nullptr && y != nullptr ? x->quantity == y->quantity : a == b;
}

/// How many leaves of one clause have their like in the other.
template <typename Alike>
int shared_count(const Number& a, const Number& b, Alike alike) {
    std::vector<const Node*> left = b.leaves;
    for (const Node* leaf : a.leaves) {
        const auto like =
            std::ranges::find_if(left, [&](const Node* other) { return alike(*leaf, *other); });
        if (like != left.end()) {
            left.erase(like);
        }
    }
    return static_cast<int>(b.leaves.size() - left.size());
}

struct Candidate {
    /// Greater is likelier. Nothing in it depends on which side is the older, so that a diff and
    /// its reverse make the same pairs.
    std::array<int, 8> likeness{};
    std::size_t before = 0;
    std::size_t after = 0;
    /// The zone or season of one is a part of the other's.
    bool overlaps = false;
};

std::optional<Candidate> weigh(const std::vector<Number>& before, const std::vector<Number>& after,
                               std::size_t i, std::size_t j) {
    const Number& a = before[i];
    const Number& b = after[j];
    if (!same_kind(a, b)) {
        return std::nullopt;
    }
    const Fit place = std::min({fit_lists(a.zone, b.zone, &InZone::zones),
                                fit_names(a.station, b.station), fit_names(a.river, b.river)});
    const Fit time = fit_lists(a.season, b.season, &InSeason::periods);
    if (std::min(place, time) == Fit::apart) {
        return std::nullopt;
    }
    const int shared_kinds = shared_count(a, b, same_but_for_value);
    const bool same_kinds =
        shared_kinds == std::ssize(a.leaves) && shared_kinds == std::ssize(b.leaves);
    const auto [x, y] = std::pair(static_cast<int>(i), static_cast<int>(j));
    return Candidate{{static_cast<int>(place) + static_cast<int>(time),
                      static_cast<int>(a.lasting == b.lasting), static_cast<int>(same_kinds),
                      shared_kinds, shared_count(a, b, std::equal_to<>()),
                      static_cast<int>(*a.comparison == *b.comparison), -std::abs(x - y), -(x + y)},
                     i,
                     j,
                     std::min(place, time) == Fit::nested};
}

Phrase with_scope(const Number& number) {
    const Phrase wording = node_wording(*number.comparison);
    const std::string label = number.scope().label();
    return label.empty() ? wording : Phrase("diff.scoped", {{"what", wording}, {"scope", label}});
}

/// Where and when both numbers apply.
NumberScope scope_of(Number before, const Number& after) {
    if (lies_in(after.zone, before.zone, &InZone::zones)) {
        before.zone = after.zone;
    }
    if (lies_in(after.season, before.season, &InSeason::periods)) {
        before.season = after.season;
    }
    before.station = after.station.empty() ? before.station : after.station;
    before.river = after.river.empty() ? before.river : after.river;
    return before.scope();
}

/// Nothing unless the quantity is this amount; an empty phrase if it has no period.
std::optional<Phrase> period_of(std::string_view quantity, std::string_view stem) {
    if (const auto hours = period_hours(quantity, stem)) {
        return Phrase("diff.hours", {{"count", *hours}});
    }
    return quantity == stem ? std::optional(Phrase()) : std::nullopt;
}

/// Amounts over different periods are not paired, but the change of period is named.
void add_period_details(NumberDiff& diff) {
    for (const std::string_view stem : {"snowfall", "rain"}) {
        std::array<std::vector<Phrase>, 2> periods;
        for (const LoneNumber& number : diff.lone) {
            auto& side = periods.at(number.kind == ChangeKind::added ? 1 : 0);
            const auto period = period_of(number.comparison.quantity, stem);
            if (period && std::ranges::count(side, *period) == 0) {
                side.push_back(*period);
            }
        }
        if (periods[0].size() == 1 && periods[1].size() == 1 && periods[0] != periods[1]) {
            diff.details.push_back({Detail::Kind::period, periods[0][0], periods[1][0]});
        }
    }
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
            diff.lone.push_back({*before[i].comparison, before[i].scope(), ChangeKind::removed});
            diff.details.push_back({Detail::Kind::threshold, with_scope(before[i]), {}});
        }
    }
    for (std::size_t j = 0; j < after.size(); ++j) {
        if (after_use[j] == Use::free) {
            diff.lone.push_back({*after[j].comparison, after[j].scope(), ChangeKind::added});
            diff.details.push_back({Detail::Kind::threshold, {}, with_scope(after[j])});
        }
    }
    add_period_details(diff);
    return diff;
}

} // namespace kijun
