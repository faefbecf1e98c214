#include "kijun/diff/reach/reach.h"

#include "kijun/diff/reach/occasions.h"
#include "kijun/diff/reach/trial_values.h"
#include "kijun/eval/engine/evaluator.h"
#include "kijun/model/names.h"

#include <algorithm>
#include <array>

namespace kijun {
namespace {

/// The rules of real sheets take a few hundred at most.
constexpr std::size_t most_trials = 20'000;
constexpr std::size_t most_comparisons = 200;

AnnexAnswer annex_as_quantity(const Criterion& criterion, const AnnexReference& reference) {
    AnnexAnswer answer;
    answer.condition = Condition{annex_comparison(criterion, reference)};
    return answer;
}

/// What has been found of the weather that reaches one side alone.
struct Witness {
    std::optional<Example> example;
    bool doubtful = false;
    /// Some weather was left undecided, so that finding none proves nothing.
    bool undecided = false;

    bool is_settled() const { return example && !doubtful; }
};

/// Searches one occasion. Values are given one by one, and since the evaluator's logic has three
/// values, a branch ends as soon as those given settle it.
class Trial {
public:
    Trial(const CriterionIn& before, const CriterionIn& after, const TrialValues& values,
          const Occasion& occasion, std::size_t& trials)
        : criteria_{&before.criterion, &after.criterion}, values_(values), occasion_(occasion),
          trials_(trials), question_(question_of(occasion.example)), weather_(question_.day, {}),
          evaluators_{Evaluator(before.sheet, question_, weather_, annex_as_quantity),
                      Evaluator(after.sheet, question_, weather_, annex_as_quantity)} {}

    /// Looks for weather that reaches the side, 0 or 1, and not the other.
    void look_for(std::size_t side, Witness& witness) {
        Values given;
        if (witness.is_settled() || (witness.example && occasion_.doubtful) ||
            !search(side, given, witness)) {
            return;
        }
        for (const auto& [input, value] : Values(given)) {
            given.erase(input);
            if (given.empty() || !separates(evaluate(side, given))) {
                given[input] = value;
            }
        }
        witness.doubtful = occasion_.doubtful;
        Example& example = witness.example.emplace(occasion_.example);
        for (const auto& [input, value] : given) {
            (is_annex_quantity(input) ? example.annex_meshes : example.values)[input] = value;
        }
    }

private:
    /// That of the side to be reached, then the other's.
    using Traces = std::array<Trace, 2>;

    static bool separates(const Traces& traces) {
        return traces[0].truth[0] == Truth::yes && traces[1].truth[0] == Truth::no;
    }

    /// The other side is left unknown where the first is not reached.
    Traces evaluate(std::size_t side, const Values& given) {
        ++trials_;
        weather_ = Weather(question_.day, given);
        Traces traces{evaluators_.at(side).trace(*criteria_.at(side))};
        if (traces[0].truth[0] != Truth::no) {
            traces[1] = evaluators_.at(1 - side).trace(*criteria_.at(1 - side));
        }
        return traces;
    }

    /// An input that could settle one of the traces, or else any that has no value yet.
    const std::string* next_input(const Traces& traces, const Values& given) const {
        for (const Trace& trace : traces) {
            for (const std::string& input : gaps_of(trace).missing) {
                const auto found = values_.all().find(input);
                if (found != values_.all().end() && !given.contains(input)) {
                    return &found->first;
                }
            }
        }
        const auto left = std::ranges::find_if(
            values_.all(), [&](const auto& entry) { return !given.contains(entry.first); });
        return left == values_.all().end() ? nullptr : &left->first;
    }

    bool search(std::size_t side, Values& given, Witness& witness) {
        if (trials_ > most_trials) {
            witness.undecided = true;
            return false;
        }
        const Traces traces = evaluate(side, given);
        if (traces[0].truth[0] == Truth::no || traces[1].truth[0] == Truth::yes) {
            return false;
        }
        if (separates(traces)) {
            return true;
        }
        const std::string* input = next_input(traces, given);
        if (input == nullptr) {
            witness.undecided = true;
            return false;
        }
        for (const double value : values_.all().at(*input)) {
            given[*input] = value;
            if (is_possible(given) && search(side, given, witness)) {
                return true;
            }
        }
        given.erase(*input);
        return false;
    }

    std::array<const Criterion*, 2> criteria_;
    const TrialValues& values_;
    const Occasion& occasion_;
    std::size_t& trials_;
    Question question_;
    Weather weather_;
    std::array<Evaluator, 2> evaluators_;
};

/// Whether `a` has a station, or an amount without a period, in place of another that `b` has.
/// The evaluator would take the two for the same.
bool measures_otherwise(const Terms& a, const Terms& b) {
    const auto lacks_a_station = [](const Terms& terms, const Terms& of) {
        return std::ranges::any_of(of.stations, [&](const std::string& station) {
            return std::ranges::none_of(
                terms.stations, [&](const std::string& own) { return same_station(own, station); });
        });
    };
    const std::set<std::string> ours = a.inputs();
    const std::set<std::string> theirs = b.inputs();
    const auto gains_a_period = [&](const std::string& stem) {
        return ours.contains(stem) && !theirs.contains(stem) &&
               std::ranges::any_of(theirs, [&](const std::string& input) {
                   return period_hours(input, stem) && !ours.contains(input);
               });
    };
    return (lacks_a_station(a, b) && lacks_a_station(b, a)) || gains_a_period("snowfall") ||
           gains_a_period("rain");
}

/// Whether `b` has something in place of words or an annex of `a`, which may be the same weather.
bool replaces_opaque(const Terms& a, const Terms& b) {
    return !std::ranges::includes(b.opaque, a.opaque) &&
           !std::ranges::includes(a.inputs(), b.inputs());
}

Relation relation_of(const Witness& before, const Witness& after, const Terms& a, const Terms& b) {
    if (before.example && after.example) {
        const bool is_sure = before.is_settled() && after.is_settled() && !replaces_opaque(a, b) &&
                             !replaces_opaque(b, a);
        return is_sure ? Relation::mixed : Relation::unknown;
    }
    if ((!before.example && before.undecided) || (!after.example && after.undecided)) {
        return Relation::unknown;
    }
    if (before.example || after.example) {
        return after.example ? Relation::sooner : Relation::later;
    }
    // One answer stands for all that must last, so it does not tell which part must.
    return a.lasting == b.lasting ? Relation::equivalent : Relation::unknown;
}

/// Whether `b` is `a` with none but milder numbers, so that all weather which reaches `a` reaches
/// it.
bool only_eases(const Condition& a, const Condition& b) {
    const auto* x = a.as<Comparison>();
    const auto* y = b.as<Comparison>();
    if (x == nullptr || y == nullptr) {
        return a.node == b.node && a.as<Reference>() == nullptr &&
               std::ranges::equal(a.children, b.children, only_eases);
    }
    return x->quantity == y->quantity && x->op == y->op && x->value_to == y->value_to &&
           (x->value == y->value || holds(x->value, y->op, y->value));
}

/// The evaluator maps a whole sheet's zones, which a rule without zones or references does not
/// need.
const Sheet& sheet_to_try(const TermsIn& side, Sheet& bare) {
    if (!side.terms.zones.empty() || side.terms.rows.size() > 1) {
        return side.in.sheet;
    }
    bare.footnotes = side.in.sheet.footnotes;
    return bare;
}

Reach try_both(const TermsIn& before, const TermsIn& after) {
    const Terms& a = before.terms;
    const Terms& b = after.terms;
    if (!before.in.criterion.rule->condition || !after.in.criterion.rule->condition ||
        a.comparisons.size() + b.comparisons.size() > most_comparisons ||
        measures_otherwise(a, b) || measures_otherwise(b, a)) {
        return {};
    }
    const TrialValues values(a, b);
    const std::vector<Occasion> occasions = occasions_of(before, after);
    std::array<Witness, 2> only;
    only[0].undecided = only[1].undecided = occasions.empty() || !values.is_complete();
    // Showing that there is no such weather is the long search, and most revisions spare it.
    const Condition& older = before.in.criterion.rule->condition.value();
    const Condition& newer = after.in.criterion.rule->condition.value();
    const bool is_plain = a.footnote_stations.empty() && b.footnote_stations.empty() &&
                          a.zones.empty() && a.opaque == b.opaque;
    const std::array may_be_alone{!is_plain || !only_eases(older, newer),
                                  !is_plain || !only_eases(newer, older)};
    std::array<Sheet, 2> bare;
    const CriterionIn old_side{sheet_to_try(before, bare[0]), before.in.criterion};
    const CriterionIn new_side{sheet_to_try(after, bare[1]), after.in.criterion};
    std::size_t trials = 0;
    for (const Occasion& occasion : occasions) {
        Trial trial(old_side, new_side, values, occasion, trials);
        for (std::size_t side = 0; side < only.size(); ++side) {
            if (may_be_alone.at(side)) {
                trial.look_for(side, only.at(side));
            }
        }
    }
    const Relation relation = relation_of(only[0], only[1], a, b);
    if (relation == Relation::unknown) {
        return {};
    }
    return {relation, std::move(only[0].example), std::move(only[1].example)};
}

} // namespace

Reach compare_reach(const CriterionIn& before, const CriterionIn& after) {
    return try_both({before, Terms(before)}, {after, Terms(after)});
}

Reach ReachFinder::find(const CriterionIn& before, const CriterionIn& after) {
    const Terms a(before);
    const Terms b(after);
    Key key;
    for (const Terms* terms : {&a, &b}) {
        // How zones lie, and what a station's value is, each sheet says for itself.
        if (!terms->zones.empty() || !terms->footnote_stations.empty()) {
            return try_both({before, a}, {after, b});
        }
        for (const Criterion* row : terms->rows) {
            key.first.push_back(row->rule);
            key.second += row->warning.name();
        }
        key.first.emplace_back();
    }
    auto found = found_.find(key);
    if (found == found_.end()) {
        found = found_.emplace(std::move(key), try_both({before, a}, {after, b})).first;
    }
    return found->second;
}

void ReachFinder::add_to(Change& change, const Sheet& before, const Sheet& after) {
    if (change.kind == ChangeKind::changed && change.before && change.after) {
        change.reach = find({before, before.criteria.at(change.before->position)},
                            {after, after.criteria.at(change.after->position)});
    }
}

} // namespace kijun
