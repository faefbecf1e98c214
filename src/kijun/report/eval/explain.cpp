#include "kijun/report/eval/explain.h"

#include "kijun/base/number.h"
#include "kijun/model/rule/describe.h"
#include "kijun/report/eval/phrases.h"

#include <fmt/core.h>

namespace kijun {
namespace {

std::string_view word_of(Truth truth) {
    if (truth == Truth::unknown) {
        return "?";
    }
    return truth == Truth::yes ? "yes" : "no";
}

std::string input_text(const std::string& input, Truth answer) {
    const auto known = find_input(input);
    return fmt::format("{}{}: {}", input, known ? " (" + known->japanese + ")" : "",
                       answer == Truth::unknown ? "not given" : word_of(answer));
}

std::string comparison_text(const Trace& trace, const Comparison& comparison) {
    const Bounds value = trace.signal ? (*trace.signal)[0] : Bounds{};
    if (!value.is_exact()) {
        return trace.truth[0] == Truth::unknown ? describe(trace.node) + ": not given"
                                                : comparison_phrase(trace);
    }
    const double distance = margin(value.low, comparison.op, comparison.value);
    return fmt::format("{}: {} (margin {}{})", describe(trace.node),
                       format_input(comparison.quantity, value.low), distance > 0 ? "+" : "",
                       format_number(distance));
}

std::string node_text(const Trace& trace) {
    if (trace.excluded) {
        const auto* label = trace.as<Remark>();
        return (label ? label->text : describe(trace.node)) + ": does not apply here";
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
        return fmt::format("{}: {}", describe(trace.node),
                           trace.own[0] == Truth::unknown ? "season not given"
                                                          : word_of(trace.own[0]));
    }
    if (!trace.choice.empty()) {
        return fmt::format("by {}{}", trace.choice,
                           trace.needs.empty() ? "" : ", which is not given: all must agree");
    }
    if (trace.as<AllOf>() || trace.as<AnyOf>()) {
        return trace.as<AllOf>() ? "all of" : "any of";
    }
    return describe(trace.node) + (trace.own[0] == Truth::no ? ": not at this lead time" : "");
}

void add_node(const Trace& trace, std::size_t indent, const Terminal& terminal, std::string& out) {
    const Truth truth = trace.truth[0];
    out += fmt::format("{}{} {}\n", std::string(indent, ' '),
                       terminal.paint(fmt::format("{:3}", trace.excluded ? "-" : word_of(truth)),
                                      truth == Truth::yes ? Color::bold : Color::dim),
                       terminal.paint(node_text(trace)));
    indent += 4;
    for (const std::string* text : {&trace.note.english, &trace.obstacle.english}) {
        out += text->empty() ? "" : paragraph(*text, terminal, Color::none, indent);
    }
    if (trace.annex_date) {
        out +=
            paragraph("annex as of " + to_string(*trace.annex_date), terminal, Color::dim, indent);
    }
    if (trace.grid) {
        const AreaFinding& grid = *trace.grid;
        std::string counts = fmt::format("reached in {} of {}, undecided in {}", grid.reached,
                                         counted(grid.cells, "cell"), grid.undecided);
        counts += grid.largest_group ? fmt::format("; largest group {}", *grid.largest_group) : "";
        out += paragraph(counts, terminal, Color::none, indent);
        for (const MeshFinding& cell : grid.reaching) {
            out += paragraph(mesh_phrase(cell), terminal, Color::none, indent);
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
        out +=
            "\n" +
            paragraph(fmt::format("{}: {}", criterion.label(), to_string(result.verdict)), terminal,
                      result.verdict == Verdict::met ? color_of(criterion.warning) : Color::bold);
        out += paragraph("「" + criterion.rule->text + "」", terminal, Color::dim, 2);
        if (!criterion.rule->correction.empty()) {
            out += paragraph("corrected to " + criterion.rule->correction, terminal, Color::dim, 2);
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
