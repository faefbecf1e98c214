#include "kijun/model/rule/describe.h"

#include "kijun/base/number.h"
#include "kijun/model/rule/quantity.h"

#include <fmt/core.h>

namespace kijun {
namespace {

std::string describe_comparison(const Comparison& comparison) {
    std::string text =
        fmt::format("{} {} {}{}", comparison.quantity, to_string(comparison.op),
                    comparison.approximate ? "about " : "", format_number(comparison.value));
    if (comparison.value_to) {
        text += "~" + format_number(*comparison.value_to);
    }
    const std::string_view unit = unit_of(comparison.quantity);
    return unit.empty() ? text : fmt::format("{} {}", text, unit);
}

std::string describe_lead_time(const LeadTime& lead) {
    const std::string hours = format_number(lead.to_hours);
    switch (lead.kind) {
    case LeadTime::Kind::within:
        return fmt::format("within {} h", hours);
    case LeadTime::Kind::between:
        return fmt::format("{}~{} h ahead", format_number(lead.from_hours), hours);
    case LeadTime::Kind::before:
        return fmt::format("by {} h before", hours);
    }
    return {};
}

std::string describe_annex(const AnnexReference& annex) {
    std::string text = "別紙" + annex.annex;
    if (!annex.warning.empty()) {
        text += " value of " + annex.warning;
    }
    if (!annex.scope.empty()) {
        text += " in the cells of 別紙" + annex.scope;
    }
    if (annex.min_cells) {
        text += fmt::format(" in about {} touching cells", *annex.min_cells);
    }
    if (annex.lead_time) {
        text += ", lead time " + describe_lead_time(*annex.lead_time);
    }
    return text;
}

std::string describe_duration(const Lasting& lasting) {
    if (lasting.count) {
        return fmt::format("[for {} {}]", *lasting.count, to_string(lasting.unit));
    }
    return fmt::format("[judged {}]", lasting.judgement);
}

std::string describe_operand(const Condition& condition) {
    const std::string text = describe(condition);
    return condition.children.size() > 1 ? "(" + text + ")" : text;
}

} // namespace

std::string describe(const Node& node) {
    return std::visit(
        Overloaded{
            [](const AllOf&) { return std::string("and"); },
            [](const AnyOf&) { return std::string("or"); },
            [](const Comparison& comparison) { return describe_comparison(comparison); },
            [](const Flag& flag) { return flag.quantity; },
            [](const Judgement& judgement) { return "judged " + judgement.name; },
            [](const Reference& reference) { return "criterion of " + reference.warning; },
            [](const AnnexReference& annex) { return describe_annex(annex); },
            [](const InSeason& season) { return "[during " + season.label + "]"; },
            [](const InZone& zone) { return "[in " + zone.label + "]"; },
            [](const AtStation& station) { return "[at " + station.station + "]"; },
            [](const OnRiver& river) { return "[on " + river.river + "]"; },
            [](const Lasting& lasting) { return describe_duration(lasting); },
            [](const Remark& remark) { return "[note " + remark.text + "]"; },
        },
        node);
}

std::string describe(const Condition& condition) {
    std::string own = describe(condition.node);
    if (condition.children.empty()) {
        return own;
    }
    if (condition.children.size() == 1) {
        return own + " " + describe_operand(condition.children.front());
    }
    std::string text;
    for (const Condition& child : condition.children) {
        text += (text.empty() ? "" : " " + own + " ") + describe_operand(child);
    }
    return text;
}

} // namespace kijun
