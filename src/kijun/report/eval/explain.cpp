#include "kijun/report/eval/explain.h"

#include "kijun/base/number.h"
#include "kijun/base/unicode/display.h"
#include "kijun/model/rule/wording.h"
#include "kijun/report/eval/finding.h"
#include "kijun/report/eval/phrases.h"

#include <fmt/format.h>

namespace kijun {
namespace {

/// The mark in the margin, three columns wide.
std::string mark_of(const Trace& trace) {
    const Truth truth = trace.truth[0];
    std::string mark = trace.excluded ? "-" : "?";
    if (!trace.excluded && truth != Truth::unknown) {
        mark = worded(truth == Truth::yes ? "explain.holds" : "explain.fails");
    }
    return mark.append(3 - std::min<std::size_t>(3, display_width(mark)), ' ');
}

std::string step_text(const Phrase& subject, const Phrase& finding) {
    return Phrase("base.at", {{"place", subject}, {"cause", finding}}).text();
}

Phrase answer_wording(Truth answer, std::string_view unknown) {
    if (answer == Truth::unknown) {
        return Phrase(unknown);
    }
    return Phrase(answer == Truth::yes ? "rule.yes" : "rule.no");
}

std::string input_text(const std::string& input, Truth answer) {
    const auto known = find_input(input);
    return step_text(known ? term(input + " (" + known->japanese + ")", known->japanese)
                           : Phrase::verbatim(input),
                     answer_wording(answer, "explain.not_given"));
}

std::string comparison_text(const Trace& trace, const Comparison& comparison) {
    const Phrase rule = node_wording(trace.node);
    if (!has_value(trace)) {
        return step_text(rule, Phrase("explain.not_given"));
    }
    const Bounds value = (*trace.signal)[0];
    if (!value.is_exact() || !trace.inferences.empty() || comparison.normal) {
        return trace.truth[0] == Truth::unknown
                   ? step_text(rule, Phrase::verbatim(comparison_phrase(trace)))
                   : comparison_phrase(trace);
    }
    const double distance = margin(value.low, comparison.op, comparison.value);
    return step_text(rule,
                     Phrase("explain.margin",
                            {{"value", amount_wording(comparison.quantity, value.low)},
                             {"margin", (distance > 0 ? "+" : "") + format_number(distance)}}));
}

std::string node_text(const Trace& trace) {
    const auto* remark = trace.as<Remark>();
    if (trace.excluded) {
        return step_text(remark ? Phrase::verbatim(remark->text) : node_wording(trace.node),
                         Phrase("explain.excluded"));
    }
    if (remark && trace.children.empty()) {
        const Phrase state(trace.obstacle.empty() ? "explain.blank" : "explain.unparsed");
        return worded("rule.remark", {{"text", state}});
    }
    if (const auto* comparison = trace.as<Comparison>()) {
        return comparison_text(trace, *comparison);
    }
    if (trace.as<Flag>() || trace.as<Judgement>()) {
        return input_text(trace.needs.front().input, trace.truth[0]);
    }
    if (const auto* lasting = trace.as<Lasting>()) {
        return input_text(duration_input(*lasting), trace.own[0]);
    }
    if (trace.as<InSeason>()) {
        return step_text(node_wording(trace.node),
                         answer_wording(trace.own[0], "explain.no_season"));
    }
    if (!trace.choice.empty()) {
        return worded(trace.needs.empty() ? "explain.choice" : "explain.open_choice",
                      {{"choice", input_wording(trace.choice)}});
    }
    return trace.own[0] == Truth::no
               ? step_text(node_wording(trace.node), Phrase("reason.other_lead_time"))
               : node_heading(trace.node).text();
}

void add_node(const Trace& trace, std::size_t indent, const Terminal& terminal, std::string& out) {
    out += fmt::format(
        "{}{} {}\n", std::string(indent, ' '),
        terminal.paint(mark_of(trace), trace.truth[0] == Truth::yes ? Color::bold : Color::dim),
        terminal.paint(node_text(trace)));
    indent += 4;
    for (const Phrase* remark : {&trace.note, &trace.obstacle}) {
        out += remark->empty() ? "" : paragraph(remark->text(), terminal, Color::none, indent);
    }
    if (trace.annex_date) {
        out += paragraph(worded("explain.annex_date", {{"date", to_string(*trace.annex_date)}}),
                         terminal, Color::dim, indent);
    }
    if (trace.finding) {
        const AreaFinding& finding = *trace.finding;
        std::string counts = worded("explain.meshes", {{"reached", finding.reached},
                                                       {"all", finding.meshes.size()},
                                                       {"undecided", finding.undecided}});
        if (finding.largest_group) {
            counts =
                worded("explain.group", {{"counts", counts}, {"size", *finding.largest_group}});
        }
        out += paragraph(counts, terminal, Color::none, indent);
        for (const MeshFinding& found : finding.reaching) {
            out += paragraph(mesh_phrase(found), terminal, Color::none, indent);
        }
    }
    for (const Trace& child : trace.children) {
        add_node(child, indent, terminal, out);
    }
}

} // namespace

std::string render_explanation(const Sheet& sheet, const Evaluation& evaluation,
                               const Terminal& terminal) {
    const bool shows_all = std::ranges::none_of(evaluation.results, &Result::touched);
    std::string out;
    for (const Result& result : evaluation.results) {
        if (!result.trace || !(shows_all || result.touched || result.verdict == Verdict::met)) {
            continue;
        }
        const Criterion& criterion = result.criterion;
        out += "\n" + paragraph(criterion.label() + ": " +
                                    worded("verdict." + std::string(to_string(result.verdict))),
                                terminal,
                                result.verdict == Verdict::met ? color_of(criterion.warning)
                                                               : Color::bold);
        out += paragraph("「" + criterion.rule->text + "」", terminal, Color::dim, 2);
        if (!criterion.rule->correction.empty()) {
            out += paragraph(worded("explain.corrected", {{"text", criterion.rule->correction}}),
                             terminal, Color::dim, 2);
        }
        add_node(*result.trace, 2, terminal, out);
        std::vector<std::string> footnotes;
        footnote_marks(criterion, sheet, footnotes);
        for (const std::string& footnote : footnotes) {
            out += paragraph(footnote, terminal, Color::dim, 2);
        }
    }
    return out;
}

} // namespace kijun
