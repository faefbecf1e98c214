#include "kijun/report/eval/evaluation_text.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/eval/outlook.h"
#include "kijun/report/eval/explain.h"
#include "kijun/report/eval/phrases.h"
#include "kijun/report/sheet/sheet_text.h"

#include <fmt/core.h>

namespace kijun {
namespace {

using Results = std::vector<const Result*>;

/// An unparsed rule may be about any value, so it is never left out.
bool is_of_interest(const Result* result) {
    return result->touched || result->criterion.rule->status() == Status::unparsed;
}

Results undecided(const Evaluation& evaluation) {
    Results results = results_with(evaluation, Verdict::unknown);
    std::erase_if(results, std::not_fn(is_of_interest));
    return results;
}

std::string labels_of(const Results& results, const Sheet& sheet, std::string_view separator) {
    std::vector<std::string> labels;
    for (const Result* result : results) {
        labels.push_back(short_label(result->criterion, sheet));
    }
    return join(labels, separator);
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
    return join(names, ", ");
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
        given += ", on " + to_string(evaluation.question.day);
    }
    return paragraph(title_of(sheet), terminal, Color::bold) +
           (given.empty() ? "" : paragraph("Given: " + given, terminal));
}

class Summary {
public:
    Summary(const Sheet& sheet, const Terminal& terminal) : sheet_(sheet), terminal_(terminal) {}

    std::string section(std::string_view title, const Results& results) {
        if (results.empty()) {
            return "";
        }
        Table table{{"criterion", "reason"}, {}};
        TableStyle style{.has_header = false, .indent = 2};
        for (const Result* result : results) {
            const Criterion& criterion = result->criterion;
            table.rows.push_back(
                {short_label(criterion, sheet_) + footnote_marks(criterion, sheet_, footnotes_),
                 reason_of(*result)});
            style.row_colors.push_back(result->verdict == Verdict::met ? color_of(criterion.warning)
                                                                       : Color::none);
        }
        return "\n" + paragraph(title, terminal_, Color::bold) +
               render_table(table, terminal_, style);
    }

    const std::vector<std::string>& footnotes() const { return footnotes_; }

private:
    const Sheet& sheet_;
    const Terminal& terminal_;
    std::vector<std::string> footnotes_;
};

std::string untouched_line(const Sheet& sheet, const Evaluation& evaluation) {
    std::vector<const Criterion*> criteria;
    for (const Result& result : evaluation.results) {
        if (result.verdict == Verdict::unknown && !is_of_interest(&result)) {
            criteria.push_back(&result.criterion);
        }
    }
    return criteria.empty() ? ""
                            : fmt::format("No input for {}: {}",
                                          counted(criteria.size(), "criterion", "criteria"),
                                          names_of(criteria, sheet));
}

/// The dates of the annexes that gave numbers, where they are not the sheet's.
void add_annex_dates(const Trace& trace, Date sheet_date, std::vector<std::string>& notes) {
    const auto* reference = trace.as<AnnexReference>();
    if (reference && trace.annex_date && trace.annex_date != sheet_date) {
        add_once(notes,
                 fmt::format("別紙{} as of {}", reference->annex, to_string(*trace.annex_date)));
    }
    for (const Trace& child : trace.children) {
        add_annex_dates(child, sheet_date, notes);
    }
}

} // namespace

std::string render_evaluation(const Sheet& sheet, const Evaluation& evaluation,
                              const Terminal& terminal, bool explain) {
    std::string out = heading(sheet, evaluation, terminal);
    if (explain) {
        return out + render_explanation(sheet, evaluation, terminal);
    }
    Summary summary(sheet, terminal);
    const Results reached = results_with(evaluation, Verdict::met);
    const Results next = next_thresholds(evaluation);
    out += reached.empty()
               ? "\n" + paragraph("Reached: none of the criteria that these inputs decide",
                                  terminal, Color::bold)
               : summary.section("Reached", reached);
    out += summary.section("Undecided", undecided(evaluation));
    out += summary.section("Next threshold", next);

    Results rest = results_with(evaluation, Verdict::not_met);
    std::erase_if(rest, [&](const Result* result) { return std::ranges::count(next, result) > 0; });
    std::vector<std::string> notes = summary.footnotes();
    if (!rest.empty()) {
        notes.push_back(
            fmt::format("{} reached: {}", next.empty() ? "Not" : "Also not", rest_of(rest, sheet)));
    }
    if (std::string line = untouched_line(sheet, evaluation); !line.empty()) {
        notes.push_back(std::move(line));
    }
    std::vector<std::string> dates;
    for (const Result& result : evaluation.results) {
        if (result.touched && result.trace) {
            add_annex_dates(*result.trace, sheet.as_of, dates);
        }
    }
    if (!dates.empty()) {
        notes.push_back(join(dates, ", "));
    }
    if (evaluation.question.values.empty() && !evaluation.question.grid) {
        notes.push_back(
            fmt::format("Give values as NAME=VALUE; `kijun quantities {}` lists the names.",
                        sheet.area.full_name()));
    }
    if (sheet.partial) {
        notes.emplace_back("This revision was cut off, so it lacks some criteria.");
    }
    out += notes.empty() ? "" : "\n";
    for (const std::string& note : notes) {
        out += paragraph(note, terminal, Color::dim);
    }
    return out;
}

Table evaluation_table(const Sheet& sheet, const Evaluation& evaluation) {
    Table table{{"area_code", "area_name", "forecast_area", "as_of", "warning", "element", "zone",
                 "result", "missing", "reason", "text"},
                {}};
    for (const Result& result : evaluation.results) {
        const Criterion& criterion = result.criterion;
        table.rows.push_back({text_or_null(sheet.area.code), sheet.area.name,
                              sheet.area.forecast_area, to_string(sheet.as_of),
                              criterion.warning.name(), text_or_null(criterion.element),
                              text_or_null(criterion.zone), std::string(to_string(result.verdict)),
                              text_or_null(join(result.gaps.missing, " ")),
                              text_or_null(reason_of(result)), text_or_null(criterion.rule->text)});
    }
    return table;
}

Table evaluation_overview(const Sheet& sheet, const Evaluation& evaluation) {
    const Results open = undecided(evaluation);
    std::vector<std::string> requests;
    for (const Result* result : open) {
        for (const std::string& input : result->gaps.missing) {
            add_once(requests, input);
        }
    }
    const Results reached = results_with(evaluation, Verdict::met);
    return {{"area", "as_of", "reached", "undecided", "missing"},
            {{sheet.area.full_name(), to_string(sheet.as_of),
              reached.empty() ? "-" : labels_of(reached, sheet, "\n"),
              open.empty() ? "-" : labels_of(open, sheet, "\n"), join(requests, "\n")}}};
}

} // namespace kijun
