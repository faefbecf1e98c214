#include "kijun/model/provisional/periods.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/rule/wording.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace kijun {
namespace {

const Provisional* period_on(std::span<const Provisional> periods, std::string_view quantity,
                             Date day) {
    const auto found = std::ranges::find_if(periods, [&](const Provisional& period) {
        return period.quantity == quantity && period.holds_on(day);
    });
    return found == periods.end() ? nullptr : &*found;
}

/// `7割` and `7割5分`
std::optional<double> ratio_in_wari(std::string_view text) {
    const std::vector<std::string_view> parts = split(text, "割");
    std::string_view rest = parts.back();
    const auto tenths = parse_number(parts.front());
    if (parts.size() != 2 || !tenths) {
        return std::nullopt;
    }
    if (rest.empty()) {
        return *tenths / 10;
    }
    const auto hundredths =
        consume_back(rest, "分") && rest.size() == 1 ? parse_count(rest) : std::nullopt;
    return hundredths ? std::optional(*tenths / 10 + *hundredths / 100.0) : std::nullopt;
}

Phrase with_reason(const Phrase& what, const std::string& reason) {
    return reason.empty() ? what
                          : Phrase("provisional.with_reason", {{"what", what}, {"reason", reason}});
}

} // namespace

double ratio_on(std::span<const Provisional> periods, std::string_view quantity, Date day) {
    const Provisional* period = period_on(periods, quantity, day);
    return period != nullptr ? period->ratio : 1;
}

std::vector<Provisional> lowering_on(std::span<const Provisional> periods, Date day) {
    std::vector<Provisional> holding;
    for (const Provisional& period : periods) {
        if (period.holds_on(day) && period.ratio != 1) {
            holding.push_back(period);
        }
    }
    return holding;
}

std::vector<ProvisionalStep> provisional_steps(std::span<const Provisional> periods) {
    std::set<std::pair<Date, std::string>> turns;
    for (const Provisional& period : periods) {
        turns.emplace(period.starts, period.quantity);
        turns.emplace(period.ends.value_or(period.starts), period.quantity);
    }
    std::vector<ProvisionalStep> steps;
    for (const auto& [day, quantity] : turns) {
        const Date eve = date_from_day_number(day_number(day) - 1);
        const Provisional* period = period_on(periods, quantity, day);
        ProvisionalStep step{day, quantity, ratio_on(periods, quantity, eve),
                             ratio_on(periods, quantity, day),
                             period != nullptr ? period->reason : ""};
        if (step.before != step.after) {
            steps.push_back(std::move(step));
        }
    }
    return steps;
}

std::vector<ProvisionalStep> provisional_changes(std::span<const Provisional> periods, Date from,
                                                 Date to) {
    std::map<std::string, ProvisionalStep> last;
    for (const ProvisionalStep& step : provisional_steps(periods)) {
        if (step.day <= std::max(from, to)) {
            last[step.quantity] = step;
        }
    }
    std::vector<ProvisionalStep> changes;
    for (auto& [quantity, step] : last) {
        step.before = ratio_on(periods, quantity, from);
        step.after = ratio_on(periods, quantity, to);
        if (step.before != step.after) {
            changes.push_back(step);
        }
    }
    return changes;
}

std::optional<double> parse_ratio(std::string_view text) {
    const std::string plain = ascii_lower(number_text(text));
    if (plain == "なし" || plain == "none") {
        return 1;
    }
    std::string_view number = plain;
    const double whole = consume_back(number, "%") ? 100 : 1;
    const auto written = contains(plain, "割") ? ratio_in_wari(plain) : parse_number(number);
    // Every spelling of a ratio must give the same double.
    const double ratio = std::round(written.value_or(0) / whole * 1e6) / 1e6;
    return ratio > 0 && ratio <= 1 ? std::optional(ratio) : std::nullopt;
}

Phrase ratio_wording(double ratio) {
    const std::string percent = format_number(ratio * 100) + "%";
    const std::string tenths = format_number(ratio * 10);
    return term(percent, tenths.size() == 1 ? tenths + "割" : percent);
}

Phrase provisional_wording(const Provisional& period) {
    const std::string starts = to_string(period.starts);
    const Phrase when =
        period.ends
            ? Phrase("provisional.between", {{"starts", starts}, {"ends", to_string(*period.ends)}})
            : Phrase("provisional.since", {{"starts", starts}});
    const Phrase quantity = input_wording(period.quantity);
    return with_reason(
        period.ratio == 1
            ? Phrase("provisional.period.none", {{"quantity", quantity}, {"when", when}})
            : Phrase(
                  "provisional.period",
                  {{"quantity", quantity}, {"ratio", ratio_wording(period.ratio)}, {"when", when}}),
        period.reason);
}

Phrase provisional_wording(const ProvisionalStep& step) {
    const Phrase quantity = input_wording(step.quantity);
    const Phrase before = ratio_wording(step.before);
    const Phrase after = ratio_wording(step.after);
    return with_reason(
        step.before == 1
            ? Phrase("provisional.step.begins", {{"quantity", quantity}, {"after", after}})
        : step.after == 1
            ? Phrase("provisional.step.ends", {{"quantity", quantity}, {"before", before}})
            : Phrase("provisional.step.revised",
                     {{"quantity", quantity}, {"before", before}, {"after", after}}),
        step.reason);
}

} // namespace kijun
