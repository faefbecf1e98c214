#include "kijun/report/eval/evaluation_text.h"

#include "kijun/base/strings.h"
#include "kijun/eval/outlook.h"
#include "kijun/model/annex/annex.h"
#include "kijun/report/eval/explain.h"
#include "kijun/report/eval/not_judged.h"
#include "kijun/report/eval/notes.h"
#include "kijun/report/eval/phrases.h"
#include "kijun/report/sheet/sheet_text.h"

namespace kijun {
namespace {

using Results = std::vector<const Result*>;

Table result_columns() {
    return {{"area_code", "area_name", "forecast_area", "as_of", "warning", "element", "zone",
             "result", "missing", "reason", "text"},
            {}};
}

/// Rows that the values touch by their labels, and the others in short.
std::string rest_of(const Results& results, const Sheet& sheet) {
    std::vector<std::string> names;
    std::vector<const Criterion*> others;
    for (const Result* result : results) {
        if (result->touched) {
            names.push_back(short_label(result->criterion, sheet));
        } else {
            others.push_back(&result->criterion);
        }
    }
    if (!others.empty()) {
        names.push_back(names_of(others, sheet));
    }
    return worded_list(names);
}

bool goes_by_calendar(const Trace& trace) {
    const auto* season = trace.as<InSeason>();
    return (season &&
            std::ranges::any_of(season->periods, [](const Period& p) { return p.from || p.to; })) ||
           std::ranges::any_of(trace.children, goes_by_calendar);
}

std::string heading(const Sheet& sheet, const Evaluation& evaluation, const Terminal& terminal) {
    std::string given = question_phrase(evaluation.question);
    if (std::ranges::any_of(evaluation.results, [](const Result& result) {
            return result.touched && result.trace && goes_by_calendar(*result.trace);
        })) {
        given = worded("answer.on_day",
                       {{"given", given}, {"day", to_string(evaluation.question.day)}});
    }
    return paragraph(title_of(sheet), terminal, Color::bold) +
           paragraphs(sheet_notes(sheet, evaluation.question.day), terminal, Color::yellow) +
           (given.empty() ? "" : paragraph(worded("answer.given", {{"given", given}}), terminal)) +
           paragraphs(answer_notes(sheet, evaluation), terminal);
}

class Summary {
public:
    Summary(const Sheet& sheet, const Terminal& terminal) : sheet_(sheet), terminal_(terminal) {}

    /// `title` is a code of the catalogue.
    std::string section(std::string_view title, const Results& results) {
        if (results.empty()) {
            return "";
        }
        Table table{{"criterion", "reason"}, {}};
        TableStyle style{.has_header = false, .indent = 2};
        for (const Result* result : results) {
            const Criterion& criterion = result->criterion;
            table.rows.push_back(
                {result_label(*result, sheet_) + footnote_marks(criterion, sheet_, footnotes_),
                 reason_of(*result)});
            style.row_colors.push_back(result->verdict == Verdict::met ? color_of(criterion.warning)
                                                                       : Color::none);
        }
        return "\n" + paragraph(worded(title), terminal_, Color::bold) +
               render_table(table, terminal_, style);
    }

    const std::vector<std::string>& footnotes() const { return footnotes_; }

private:
    const Sheet& sheet_;
    const Terminal& terminal_;
    std::vector<std::string> footnotes_;
};

/// The dates of the annexes that gave numbers, where they are not the sheet's.
void add_annex_dates(const Trace& trace, Date sheet_date, std::vector<std::string>& notes) {
    const auto* reference = trace.as<AnnexReference>();
    if (reference && trace.annex_date && trace.annex_date != sheet_date) {
        const auto annex = parse_annex(reference->annex);
        add_once(notes, worded("answer.annex_date",
                               {{"annex", annex ? annex_name(*annex) : reference->annex},
                                {"date", to_string(*trace.annex_date)}}));
    }
    for (const Trace& child : trace.children) {
        add_annex_dates(child, sheet_date, notes);
    }
}

std::vector<std::string> closing_lines(const Sheet& sheet, const Evaluation& evaluation,
                                       const Results& next) {
    Results rest = results_with(evaluation, Verdict::not_met);
    std::erase_if(rest, [&](const Result* result) { return std::ranges::count(next, result) > 0; });
    std::vector<std::string> lines;
    if (!rest.empty()) {
        lines.push_back(worded(next.empty() ? "answer.not_reached" : "answer.also_not_reached",
                               {{"criteria", rest_of(rest, sheet)}}));
    }
    std::vector<std::string> dates;
    for (const Result& result : evaluation.results) {
        if (result.touched && result.trace) {
            add_annex_dates(*result.trace, sheet.as_of, dates);
        }
    }
    if (!dates.empty()) {
        lines.push_back(worded_list(dates));
    }
    if (evaluation.question.values.empty() && !evaluation.question.mesh_values) {
        lines.push_back(worded("answer.give_values", {{"area", sheet.area.full_name()}}));
    }
    if (sheet.partial) {
        lines.push_back(worded("answer.partial"));
    }
    return lines;
}

} // namespace

std::vector<const Result*> undecided_results(const Evaluation& evaluation) {
    Results results = results_with(evaluation, Verdict::unknown);
    // An unparsed rule may be about any value, so it is never left out.
    std::erase_if(results, [](const Result* result) {
        return !result->touched && result->criterion.rule->status() != Status::unparsed;
    });
    return results;
}

std::string render_evaluation(const Sheet& sheet, const Evaluation& evaluation,
                              const Terminal& terminal, bool explain) {
    std::string out = heading(sheet, evaluation, terminal);
    const std::vector<OpenCriterion> open = open_criteria(evaluation);
    if (explain) {
        return out + render_explanation(sheet, evaluation, terminal) +
               render_not_judged(open, sheet, Asking::as_typed, terminal);
    }
    Summary summary(sheet, terminal);
    const Results reached = results_with(evaluation, Verdict::met);
    const Results next = next_thresholds(evaluation);
    if (reached.empty()) {
        const std::size_t all = open.size() + results_with(evaluation, Verdict::not_met).size();
        out += "\n" + paragraphs({Phrase("answer.none_reached"), caveat_wording(open.size(), all)},
                                 terminal, Color::bold);
    }
    out += summary.section("answer.reached", reached);
    out += summary.section("answer.undecided", undecided_results(evaluation));
    out += summary.section("answer.next", next);

    std::vector<std::string> lines = summary.footnotes();
    std::ranges::move(closing_lines(sheet, evaluation, next), std::back_inserter(lines));
    out += lines.empty() ? "" : "\n";
    for (const std::string& line : lines) {
        out += paragraph(line, terminal, Color::dim);
    }
    return out + render_not_judged_briefly(open, terminal);
}

Table evaluation_table(const Sheet& sheet, const Evaluation& evaluation) {
    Table table = result_columns();
    for (const Result& result : evaluation.results) {
        const Criterion& criterion = result.criterion;
        std::string reason = reason_of(result);
        if (result.superseded && !reason.empty()) {
            reason = worded("answer.superseded_label", {{"label", reason}});
        }
        table.rows.push_back({text_or_null(sheet.area.code), sheet.area.name,
                              sheet.area.forecast_area, to_string(sheet.as_of),
                              criterion.warning.name(), text_or_null(criterion.element),
                              text_or_null(criterion.zone), std::string(to_string(result.verdict)),
                              text_or_null(join(result.gaps.missing, " ")), text_or_null(reason),
                              text_or_null(criterion.rule->text)});
    }
    return table;
}

Table unjudged_table(const Area& area, const Phrase& problem) {
    Table table = result_columns();
    table.rows.push_back({text_or_null(area.code), text_or_null(area.name),
                          text_or_null(area.forecast_area), Value(), Value(), Value(), Value(),
                          std::string(to_string(Verdict::unknown)), Value(), problem.text(),
                          Value()});
    return table;
}

} // namespace kijun
