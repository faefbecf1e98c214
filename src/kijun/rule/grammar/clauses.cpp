#include "kijun/rule/grammar/clauses.h"

#include "kijun/model/sheet/sameness.h"
#include "kijun/rule/grammar/values.h"

#include <algorithm>
#include <array>
#include <span>

namespace kijun::grammar {
namespace {

using Run = std::span<Term>;

bool share_a_quantity(const Term& a, const Term& b) {
    const auto ours = quantities_of(a.condition);
    return std::ranges::any_of(quantities_of(b.condition),
                               [&ours](const std::string& name) { return ours.contains(name); });
}

/// The comparisons that must hold at once for the condition to hold.
void collect_required(const Condition& condition, std::vector<const Comparison*>& found) {
    if (const auto* comparison = condition.as<Comparison>()) {
        found.push_back(comparison);
    } else if (condition.as<AllOf>() != nullptr) {
        for (const Condition& child : condition.children) {
            collect_required(child, found);
        }
    }
}

bool clash(const Comparison& a, const Comparison& b) {
    const bool leave_room = a.value == b.value
                                ? holds(a.value, a.op, a.value) && holds(b.value, b.op, b.value)
                                : holds(a.value, b.op, b.value);
    return a.quantity == b.quantity &&
           (is_lower_bound(a.op) == is_lower_bound(b.op) || !leave_room);
}

/// With no word between them, two values of one kind are as likely alternatives, or the values of
/// two zones whose names were lost.
bool are_rivals(const Term& before, const Term& term) {
    const auto* a = before.condition.as<Comparison>();
    const auto* b = term.condition.as<Comparison>();
    if (a != nullptr && b != nullptr && a->quantity == b->quantity) {
        return false; // two ends of a range, or else a clash
    }
    for (const std::string& ours : quantities_of(before.condition)) {
        for (const std::string& theirs : quantities_of(term.condition)) {
            if (without_period(ours) == without_period(theirs)) {
                return true;
            }
        }
    }
    return false;
}

void check_conjunction(const Cursor& cursor, Run run) {
    std::vector<const Comparison*> required;
    for (std::size_t i = 0; i < run.size(); ++i) {
        const Term& term = run[i];
        const std::size_t earlier = required.size();
        collect_required(term.condition, required);
        for (std::size_t a = 0; a < earlier; ++a) {
            for (std::size_t b = earlier; b < required.size(); ++b) {
                if (clash(*required[a], *required[b])) {
                    cursor.refuse("grammar.second_value", term.start);
                }
            }
        }
        if (i == 0) {
            continue;
        }
        // After 甲川=20、乙川=10, a further condition may be the last river's alone.
        const Condition& last = run[i - 1].condition;
        if (last.as<AnyOf>() != nullptr && last.children.back().as<OnRiver>() != nullptr &&
            !is_feared_damage(term.condition)) {
            cursor.refuse("grammar.reach_of_or", term.start);
        }
        const auto is_rival = [&term](const Term& before) { return are_rivals(before, term); };
        if (term.link.word == Link::Word::none && std::ranges::any_of(run.first(i), is_rival)) {
            cursor.refuse("grammar.unjoined", term.start);
        }
        if (term.counts_days && term.link.word != Link::Word::premise && !is_setting(run[i - 1])) {
            cursor.refuse("grammar.what_lasts", term.start);
        }
    }
}

/// One term for the whole run, worded from its first token to its last.
Term merge(Cursor& cursor, Node node, Run run) {
    std::vector<Condition> children;
    for (Term& term : run) {
        children.push_back(std::move(term.condition));
    }
    const std::size_t here = cursor.position();
    cursor.rewind(run.back().end);
    Condition whole = cursor.group(std::move(node), std::move(children), run.front().start);
    cursor.rewind(here);
    return {run.front().link, std::move(whole), run.front().start, run.back().end};
}

Term all_of(Cursor& cursor, Run run) {
    check_conjunction(cursor, run);
    return merge(cursor, AllOf{}, run);
}

Term any_of(Cursor& cursor, Run run) {
    for (std::size_t i = 1; i < run.size(); ++i) {
        const Term& term = run[i];
        const bool is_parted = term.link.has_comma || term.link.after_ending ||
                               run[i - 1].condition.as<Lasting>() != nullptr;
        if (term.condition.as<Lasting>() != nullptr && !is_parted &&
            !share_a_quantity(run[i - 1], term)) {
            cursor.refuse("grammar.what_lasts", term.start);
        }
    }
    return merge(cursor, AnyOf{}, run);
}

std::vector<Run> split_at_or(Run terms) {
    std::vector<Run> runs;
    std::size_t first = 0;
    for (std::size_t i = 1; i <= terms.size(); ++i) {
        if (i == terms.size() || terms[i].link.is_or()) {
            runs.push_back(terms.subspan(first, i - first));
            first = i;
        }
    }
    return runs;
}

bool are_listed_periods(Run terms) {
    std::set<std::string> periods;
    std::set<std::string_view> stems;
    for (const Term& term : terms) {
        const auto* value = term.condition.as<Comparison>();
        const bool is_listed = &term == terms.data() || term.link.is_or() ||
                               (term.link.word == Link::Word::none && term.link.has_comma);
        if (value == nullptr || !is_listed || !periods.insert(value->quantity).second) {
            return false;
        }
        stems.insert(without_period(value->quantity));
    }
    return stems.size() == 1;
}

/// `A で B 又は A' で C`: each alternative starts again from the same quantity.
bool are_parallel(const std::vector<Run>& runs) {
    return std::ranges::all_of(
        runs, [&runs](Run run) { return share_a_quantity(runs.front().front(), run.front()); });
}

/// `A、又は 積雪… で B`: a setting begins a case of its own.
bool begin_with_settings(const std::vector<Run>& runs) {
    return std::all_of(runs.begin() + 1, runs.end(), [](Run run) {
        return run.size() > 1 && run.front().link.has_comma && is_setting(run.front());
    });
}

/// `A あり B 又は C`: the last of the first run is the first of the alternatives.
bool has_common_premise(const std::vector<Run>& runs) {
    const Run premises = runs.front().first(runs.front().size() - 1);
    const Link& link = runs.front().back().link;
    if (premises.empty() || link.word == Link::Word::none) {
        return false;
    }
    return std::all_of(runs.begin() + 1, runs.end(), [&](Run run) {
        const Term& term = run.front();
        const bool binds_tighter =
            term.link.word == Link::Word::ka || (link.has_comma && !term.link.has_comma);
        const auto is_repeated = [&term](const Term& other) {
            return share_a_quantity(other, term);
        };
        return run.size() == 1 && !term.link.after_ending &&
               std::ranges::none_of(premises, is_repeated) &&
               (link.word == Link::Word::premise || binds_tighter ||
                std::ranges::all_of(premises, is_setting));
    });
}

} // namespace

bool is_setting(const Term& term) {
    const auto* judgement = term.condition.as<Judgement>();
    return term.condition.as<Reference>() != nullptr ||
           (judgement != nullptr && judgement->name == "snow_on_ground") ||
           quantities_of(term.condition) == std::set<std::string>{"snow_depth"};
}

Condition connect(Cursor& cursor, std::vector<Term> terms, bool lists_cases) {
    // The damage at the end of `A又はBで、被害が予想される` is feared of either.
    if (terms.size() > 2 && is_feared_damage(terms.back().condition) &&
        terms.back().link.word == Link::Word::both && terms.back().link.has_comma) {
        Term damage = std::move(terms.back());
        terms.pop_back();
        Term rest{.start = terms.front().start, .end = terms.back().end};
        rest.condition = connect(cursor, std::move(terms), lists_cases);
        std::array both{std::move(rest), std::move(damage)};
        return merge(cursor, AllOf{}, both).condition;
    }
    for (std::size_t i = 1; lists_cases && i < terms.size(); ++i) {
        const Link& link = terms[i].link;
        const bool follows_setting = i == 1 && is_setting(terms.front());
        if (link.word == Link::Word::none && !link.has_comma && !follows_setting &&
            !share_a_quantity(terms[i - 1], terms[i])) {
            cursor.refuse("grammar.unjoined", terms[i].start);
        }
    }
    // `A、B又はC`, each a period of rain or of snow, is a list of alternatives.
    if (terms.size() > 2 && terms.back().link.is_or() && are_listed_periods(terms)) {
        return merge(cursor, AnyOf{}, terms).condition;
    }
    const std::vector<Run> runs = split_at_or(terms);
    if (runs.size() == 1) {
        return all_of(cursor, terms).condition;
    }
    if (runs.size() == terms.size()) {
        return any_of(cursor, terms).condition;
    }
    if (are_parallel(runs) || begin_with_settings(runs)) {
        std::vector<Term> alternatives;
        alternatives.reserve(runs.size());
        for (const Run run : runs) {
            alternatives.push_back(all_of(cursor, run));
        }
        return merge(cursor, AnyOf{}, alternatives).condition;
    }
    if (!has_common_premise(runs)) {
        cursor.refuse("grammar.reach_of_or", runs[1].front().start - 1);
    }
    const std::size_t premises = runs.front().size() - 1;
    terms[premises] = any_of(cursor, Run(terms).subspan(premises));
    return all_of(cursor, Run(terms).first(premises + 1)).condition;
}

} // namespace kijun::grammar
