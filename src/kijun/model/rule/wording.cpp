#include "kijun/model/rule/wording.h"

#include "kijun/base/number.h"
#include "kijun/base/phrase.h"
#include "kijun/model/rule/input.h"

#include <algorithm>
#include <array>

namespace kijun {
namespace {

Phrase with_unit(const std::string& number, std::string_view unit) {
    return unit.empty() ? Phrase::verbatim(number)
                        : Phrase("rule.amount", {{"number", number}, {"unit", unit}});
}

Phrase annex_wording(const AnnexReference& annex) {
    // The grid files from before 2026 have a name and no number.
    const std::string name = annex.annex == "別添" ? annex.annex : "別紙" + annex.annex;
    Phrase text = annex.warning.empty()
                      ? Phrase("rule.annex", {{"annex", name}})
                      : Phrase("rule.annex_value", {{"annex", name}, {"warning", annex.warning}});
    if (!annex.scope.empty()) {
        text = Phrase("rule.annex_scope", {{"values", text}, {"scope", annex.scope}});
    }
    if (annex.min_cells) {
        text = Phrase("rule.annex_touching", {{"values", text}, {"count", *annex.min_cells}});
    }
    if (annex.lead_time) {
        text = Phrase("rule.annex_lead",
                      {{"values", text}, {"lead", lead_time_wording(*annex.lead_time)}});
    }
    return text;
}

Phrase duration_wording(const Lasting& lasting) {
    if (!lasting.count) {
        return Phrase("rule.lasts_judged", {{"judgement", input_wording(lasting.judgement)}});
    }
    return Phrase(lasting.unit == Lasting::Unit::days ? "rule.lasts_days" : "rule.lasts_hours",
                  {{"count", *lasting.count}});
}

Phrase operand_wording(const Condition& condition) {
    const Phrase text = rule_wording(condition);
    return condition.children.size() > 1 ? Phrase("rule.group", {{"rule", text}}) : text;
}

} // namespace

Phrase rule_wording(const Condition& condition) {
    if (condition.children.empty()) {
        return node_wording(condition.node);
    }
    if (condition.children.size() == 1) {
        return Phrase("rule.qualified", {{"qualifier", node_wording(condition.node)},
                                         {"rule", operand_wording(condition.children.front())}});
    }
    std::vector<Phrase> operands;
    operands.reserve(condition.children.size());
    for (const Condition& child : condition.children) {
        operands.push_back(operand_wording(child));
    }
    return Phrase::joined(operands, condition.as<AllOf>() ? "rule.both" : "rule.either");
}

Phrase node_wording(const Node& node) {
    return std::visit(
        Overloaded{
            [](const AllOf&) { return Phrase("rule.and"); },
            [](const AnyOf&) { return Phrase("rule.or"); },
            [](const Comparison& comparison) {
                return Phrase("rule.named", {{"name", input_wording(comparison.quantity)},
                                             {"value", threshold_wording(comparison)}});
            },
            [](const Flag& flag) { return input_wording(flag.quantity); },
            [](const Judgement& judgement) {
                return Phrase("rule.judged", {{"judgement", input_wording(judgement.name)}});
            },
            [](const Reference& reference) {
                return Phrase("rule.reference", {{"warning", reference.warning}});
            },
            [](const AnnexReference& annex) { return annex_wording(annex); },
            [](const InSeason& in) {
                return Phrase("rule.season", {{"season", in.label}});
            },
            [](const InZone& in) {
                return Phrase("rule.zone", {{"zone", in.label}});
            },
            [](const AtStation& at) {
                return Phrase("rule.station", {{"station", at.station}});
            },
            [](const OnRiver& on) {
                return Phrase("rule.river", {{"river", on.river}});
            },
            [](const Lasting& lasting) { return duration_wording(lasting); },
            [](const Remark& remark) {
                return Phrase("rule.remark", {{"text", remark.text}});
            },
        },
        node);
}

Phrase node_heading(const Node& node) {
    if (std::holds_alternative<AllOf>(node)) {
        return Phrase("rule.all_of");
    }
    return std::holds_alternative<AnyOf>(node) ? Phrase("rule.any_of") : node_wording(node);
}

Phrase threshold_amount(const Comparison& comparison) {
    const Phrase amount = with_unit(threshold_number(comparison), unit_of(comparison.quantity));
    return comparison.approximate ? Phrase("rule.about", {{"amount", amount}}) : amount;
}

Phrase threshold_wording(const Comparison& comparison) {
    constexpr std::array codes = {"rule.at_least", "rule.at_most", "rule.above", "rule.below"};
    return Phrase(codes.at(static_cast<std::size_t>(comparison.op)),
                  {{"amount", threshold_amount(comparison)}});
}

std::string threshold_number(const Comparison& comparison) {
    return format_number(comparison.value) +
           (comparison.value_to ? "~" + format_number(*comparison.value_to) : "");
}

Phrase lead_time_wording(const LeadTime& lead) {
    if (lead.kind == LeadTime::Kind::between) {
        return Phrase("rule.lead_between", {{"from", lead.from_hours}, {"to", lead.to_hours}});
    }
    return Phrase(lead.kind == LeadTime::Kind::within ? "rule.lead_within" : "rule.lead_before",
                  {{"hours", lead.to_hours}});
}

Phrase input_wording(std::string_view name) {
    if (const auto input = find_input(name)) {
        return term(name, input->japanese);
    }
    constexpr std::array<std::string_view, 7> settings = {"zone",      "season", "river", "station",
                                                          "lead_time", "cell",   "grid"};
    return std::ranges::count(settings, name) > 0 ? Phrase("setting." + std::string(name))
                                                  : Phrase::verbatim(name);
}

Phrase amount_wording(std::string_view name, double value) {
    const auto input = find_input(name);
    if (input && input->is_flag) {
        return Phrase(value != 0 ? "rule.yes" : "rule.no");
    }
    return with_unit(format_number(value), input ? input->unit : "");
}

Phrase value_wording(std::string_view name, double value) {
    return Phrase("rule.named",
                  {{"name", input_wording(name)}, {"value", amount_wording(name, value)}});
}

} // namespace kijun
