#include "kijun/report/diff/diff_phrases.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/model/rule/quantity.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace kijun {
namespace {

std::string spaced(std::string_view name) {
    return replace_all(name, "_", " ");
}

std::string transition(std::string_view what, const std::string& before, const std::string& after) {
    if (before.empty() || after.empty()) {
        return fmt::format("{} {}: {}", what, before.empty() ? "added" : "removed", before + after);
    }
    return fmt::format("{}: {} → {}", what, before, after);
}

std::string reached_suffix(std::optional<Reached> reached) {
    return reached ? fmt::format(": reached {}", to_string(*reached)) : "";
}

std::string zone_list(std::vector<std::string> zones) {
    std::ranges::replace(zones, std::string(), std::string("the whole area"));
    return join(zones, ", ");
}

std::string phrase(const ValueChange& value) {
    const auto number = [](std::optional<double> n) { return n ? format_number(*n) : "none"; };
    const std::string point = value.rain_1h ? fmt::format(" at {} mm", *value.rain_1h) : "";
    return fmt::format("{} {}{}{} {} → {}", value.warning,
                       value.element == "複合基準" ? "複合基準 " : "", value.quantity, point,
                       number(value.before), number(value.after));
}

std::string phrase(const Effect& effect) {
    std::set<std::string> missing;
    bool decides = false;
    const auto side = [&](const std::optional<Tally>& tally) -> std::string {
        if (!tally) {
            return "no criterion";
        }
        missing.insert(tally->missing.begin(), tally->missing.end());
        if (tally->unknown_steps == effect.steps) {
            return "undecided";
        }
        decides = true;
        return fmt::format(
            "{} ({}{})", counted(tally->spans, "time"), counted(tally->met_steps, effect.step_name),
            tally->unknown_steps > 0 ? fmt::format(", {} undecided", tally->unknown_steps) : "");
    };
    const std::string before = side(effect.before);
    const std::string after = side(effect.after);
    return "in the observations: " + (decides ? before + " → " + after : "undecided") +
           (missing.empty() ? "" : "; they lack " + join({missing.begin(), missing.end()}, ", "));
}

} // namespace

std::string value_text(const Comparison& comparison) {
    return format_number(comparison.value) +
           (comparison.value_to ? "~" + format_number(*comparison.value_to) : "");
}

std::string phrase(const ThresholdChange& change) {
    const auto side = [&](const Comparison& comparison) {
        const bool shows_op = change.before.op != change.after.op;
        return fmt::format("{}{}{}", shows_op ? std::string(to_string(comparison.op)) + " " : "",
                           comparison.approximate ? "about " : "", value_text(comparison));
    };
    const std::string scope = change.scope.label();
    const std::string_view unit = unit_of(change.after.quantity);
    return fmt::format("{}{} {} → {}{}{}{}", change.after.quantity,
                       scope.empty() ? "" : " (" + scope + ")", side(change.before),
                       side(change.after), unit.empty() ? "" : " ", unit,
                       reached_suffix(change.reached));
}

std::string phrase(const Detail& detail) {
    return transition(spaced(to_string(detail.kind)), detail.before, detail.after) +
           reached_suffix(detail.reached);
}

std::string phrase(const ZoneChange& change) {
    return transition(fmt::format("zones {}", to_string(change.kind)), zone_list(change.before),
                      zone_list(change.after));
}

std::string phrase(const HeadingChange& change) {
    return transition(spaced(to_string(change.kind)), change.before, change.after);
}

std::string phrase(const AnnexChange& change) {
    const auto list = [](std::initializer_list<std::pair<std::size_t, std::string>> counts) {
        std::vector<std::string> parts;
        for (const auto& [count, words] : counts) {
            if (count > 0) {
                parts.push_back(fmt::format("{} {}", count, words));
            }
        }
        return join(parts, ", ");
    };
    const std::string directions =
        list({{change.sooner, "sooner"},
              {change.later, "later"},
              {change.changed - change.sooner - change.later, "neither"}});
    return fmt::format("別紙{} rows: {}", change.annex,
                       list({{change.changed, "changed (" + directions + ")"},
                             {change.added, "added"},
                             {change.removed, "removed"}}));
}

std::string phrase(const AnnexRowChange& change) {
    std::vector<std::string> labels{change.mesh, change.river_code, change.name,
                                    std::string(to_string(change.kind))};
    std::erase(labels, "");
    std::vector<std::string> values;
    const bool is_line = !change.values.empty() && change.values.front().rain_1h;
    if (is_line && change.values.size() > 1) {
        values = {phrase(change.values.front()), counted(change.values.size() - 1, "more point")};
    } else {
        for (const ValueChange& value : change.values) {
            values.push_back(phrase(value));
        }
    }
    return join(labels, " ") + (values.empty() ? "" : ": " + join(values, ", ")) +
           reached_suffix(change.reached);
}

std::vector<std::string> remarks_on(const Change& change) {
    std::vector<std::string> remarks;
    for (const ThresholdChange& threshold : change.thresholds) {
        remarks.push_back(phrase(threshold));
    }
    for (const Detail& detail : change.details) {
        remarks.push_back(phrase(detail));
    }
    if (!change.counterparts.empty()) {
        remarks.push_back(
            (change.kind == ChangeKind::added ? "takes the place of " : "replaced by ") +
            join(change.counterparts, ", "));
    }
    if (change.outside_other_layout) {
        remarks.emplace_back("sheets of the other layout have no row for this warning");
    }
    if (!change.affects.empty()) {
        remarks.push_back("also moves " + join(change.affects, ", "));
    }
    if (change.effect) {
        remarks.push_back(phrase(*change.effect));
    }
    if (change.by_text()) {
        remarks.emplace_back("unparsed: compared by text only");
    }
    for (const auto& version : {change.before, change.after}) {
        if (version && !version->rule->correction.empty()) {
            remarks.push_back("read through the correction: " + version->rule->correction);
        }
    }
    return remarks;
}

std::vector<std::string> caveats_of(const SheetDiff& diff) {
    std::vector<std::string> caveats;
    if (!diff.before || !diff.after) {
        caveats.push_back(fmt::format(
            "{}, with {}", diff.after ? "first appears" : "has no revision yet at the second date",
            counted(diff.changes.size(), "criterion", "criteria")));
    }
    if (diff.not_compared > 0) {
        caveats.push_back(fmt::format("{} not compared, since a sheet is cut off",
                                      counted(diff.not_compared, "criterion", "criteria")));
    }
    if (diff.unread_rows > 0) {
        caveats.push_back(counted(diff.unread_rows, "row") +
                          " outside any criterion not compared; see the import warnings");
    }
    return caveats;
}

} // namespace kijun
