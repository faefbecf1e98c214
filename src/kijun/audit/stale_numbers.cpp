#include "kijun/audit/stale_numbers.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/model/rule/quantity.h"
#include "kijun/rule/grammar/values.h"
#include "kijun/rule/tokens/numerals.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace kijun {
namespace {

/// Each number that a rule's words have, by what it is the number of.
std::map<std::string, std::vector<double>> figures_of(const Condition& condition) {
    std::map<std::string, std::vector<double>> figures;
    walk(condition, [&figures](const Condition& node, const Scope& scope) {
        const std::string place = std::string(scope.zone) + "/" + std::string(scope.river) + "/";
        if (const auto* number = node.as<Comparison>()) {
            const std::string stem(grammar::without_period(number->quantity));
            figures[place + stem + std::string(to_string(number->op))].push_back(number->value);
            if (const auto hours = period_hours(number->quantity, stem)) {
                figures[place + stem].push_back(*hours);
            }
        } else if (const auto* lasting = node.as<Lasting>(); lasting != nullptr && lasting->count) {
            figures[place].push_back(*lasting->count);
        }
    });
    return figures;
}

/// Pairs of what is written and what is in force.
std::vector<std::pair<double, double>> mismatches_of(const Condition& plan,
                                                     const Condition& in_force) {
    auto ours = figures_of(in_force);
    std::vector<std::pair<double, double>> found;
    for (const auto& [key, values] : figures_of(plan)) {
        for (std::size_t i = 0; i < std::min(values.size(), ours[key].size()); ++i) {
            if (format_number(values[i]) != format_number(ours[key][i])) {
                found.emplace_back(values[i], ours[key][i]);
            }
        }
    }
    return found;
}

/// Where the numeral begins, with its minus if the sign changes.
std::size_t start_of_change(const std::string& text, const grammar::Numeral& numeral,
                            bool drops_minus) {
    return numeral.begin -
           (drops_minus && numeral.begin > 0 && text[numeral.begin - 1] == '-' ? 1 : 0);
}

std::optional<StaleNumber> change_of(const PlanEntry& entry, const grammar::Numeral& numeral,
                                     double written, double in_force) {
    const std::string& text = entry.rule.text();
    const std::size_t begin = start_of_change(text, numeral, written < 0 && in_force >= 0);
    const std::vector<PlanSpan> spans = entry.rule.part(begin, numeral.end).spans();
    if (spans.size() != 1 || format_number(numeral.value) != format_number(std::abs(written))) {
        return std::nullopt;
    }
    std::string digits = format_number(written < 0 ? std::abs(in_force) : in_force);
    const std::string old = text.substr(numeral.begin, numeral.end - numeral.begin);
    if (const std::size_t point = old.find('.'); point != std::string::npos) {
        digits += contains(digits, ".") ? "" : ".";
        digits.resize(std::max(digits.size(), digits.find('.') + old.size() - point), '0');
    }
    return StaleNumber{spans.front(), 0, digits, written, in_force};
}

} // namespace

std::optional<Condition> read_with_changes(const PlanEntry& entry,
                                           const std::vector<StaleNumber>& changes) {
    std::string line = entry.rule.line();
    std::vector<grammar::Numeral> numerals = grammar::find_numerals(line);
    std::ranges::reverse(numerals); // so that a change moves no numeral that is still to come
    for (const grammar::Numeral& numeral : numerals) {
        const std::vector<PlanSpan> spans = entry.rule.part(numeral.begin, numeral.end).spans();
        const auto change = std::ranges::find_if(changes, [&spans](const StaleNumber& each) {
            return spans.size() == 1 && each.span.grid == spans[0].grid &&
                   each.span.row == spans[0].row && each.span.cell == spans[0].cell &&
                   each.span.end == spans[0].end;
        });
        if (change != changes.end()) {
            const std::size_t begin = start_of_change(line, numeral, change->span != spans[0]);
            line.replace(begin, numeral.end - begin, change->replacement);
        }
    }
    return parse_rule(line, entry.context()).condition;
}

std::vector<StaleNumber> stale_numbers_of(const PlanEntry& entry, const PartOfRule& part_of,
                                          const Condition& in_force) {
    const auto mismatches_with = [&](const std::vector<StaleNumber>& changes) {
        const std::optional<Condition> whole = read_with_changes(entry, changes);
        const std::optional<Condition> part = whole ? part_of(*whole) : std::nullopt;
        return part ? std::optional(mismatches_of(*part, in_force)) : std::nullopt;
    };
    std::vector<StaleNumber> changes;
    auto left = mismatches_with(changes);
    // Two zones may have the same number, so only reading again shows which numeral is whose.
    for (const grammar::Numeral& numeral : grammar::find_numerals(entry.rule.text())) {
        for (std::size_t i = 0; left && i < left->size(); ++i) {
            const auto change = change_of(entry, numeral, (*left)[i].first, (*left)[i].second);
            if (!change) {
                continue;
            }
            changes.push_back(*change);
            if (auto now = mismatches_with(changes); now && now->size() < left->size()) {
                left = std::move(now);
                break;
            }
            changes.pop_back();
        }
    }
    return left && left->empty() ? changes : std::vector<StaleNumber>();
}

} // namespace kijun
