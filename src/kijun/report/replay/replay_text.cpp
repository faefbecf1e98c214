#include "kijun/report/replay/replay_text.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/eval/replay/replay_summary.h"
#include "kijun/report/eval/phrases.h"
#include "kijun/report/sheet/sheet_text.h"

#include <fmt/core.h>

namespace kijun {
namespace {

/// More years than this are rows, not columns.
constexpr std::size_t most_year_columns = 12;

std::string peak_phrase(const Span& span) {
    std::vector<std::string> parts;
    for (const Peak& peak : span.peaks) {
        const std::string& quantity = peak.comparison.quantity;
        const char* bound = is_lower_bound(peak.comparison.op) ? "at least " : "at most ";
        parts.push_back(fmt::format("{} {}{}", quantity, peak.exact ? "" : bound,
                                    format_input(quantity, peak.value)));
    }
    return join(parts, ", ");
}

std::string describe_series(const Series& series, const Terminal& terminal) {
    const Timeline& timeline = series.timeline;
    const std::string_view step = timeline.step_name();
    std::string text = fmt::format(
        "Observed {}: {} to {}, {}{}",
        series.station.empty() ? "at a station that the file does not name"
                               : "at " + series.station,
        timeline.stamp(0), timeline.stamp(timeline.size - 1), counted(timeline.size, step),
        step == "step" ? fmt::format(" of {} minutes", timeline.step) : "");
    if (series.absent_rows > 0) {
        text += fmt::format(", {} without a row", series.absent_rows);
    }
    if (series.rejected_values > 0) {
        text += fmt::format(", {} left out", counted(series.rejected_values, "doubtful value"));
    }
    std::vector<std::string> inputs;
    for (const auto& [input, values] : series.columns) {
        inputs.push_back(input);
    }
    return paragraph(text, terminal) +
           paragraph("Read: " + (inputs.empty() ? "no value" : join(inputs, ", ")) +
                         (series.unused.empty() ? "" : ". Not used: " + join(series.unused, ", ")),
                     terminal, Color::dim);
}

std::string render_spans(const Sheet& sheet, const Timeline& timeline, const Replay& replay,
                         const Terminal& terminal) {
    std::map<const ReplayedCriterion*, std::string> labels;
    for (const ReplayedCriterion& replayed : replay.criteria) {
        labels[&replayed] = short_label(replayed.criterion, sheet);
    }
    Table table{{"criterion", "from", "to", std::string(timeline.step_name()) + "s", "peak"}, {}};
    TableStyle style;
    for (const auto& [replayed, span] : spans_by_time(replay)) {
        table.rows.push_back(
            {labels[replayed], timeline.stamp(span->first), timeline.stamp(span->last),
             static_cast<std::int64_t>(span->last - span->first + 1), peak_phrase(*span)});
        style.row_colors.push_back(color_of(replayed->criterion.warning));
    }
    return "\n" + render_table(table, terminal, style);
}

std::string render_counts(const Sheet& sheet, const Timeline& timeline, const Replay& replay,
                          const Terminal& terminal) {
    const int first = year_of(timeline, 0);
    const int last = year_of(timeline, timeline.size - 1);
    const bool by_column = static_cast<std::size_t>(last - first) < most_year_columns;
    Table table{{"spans by year"}, {}};
    for (int year = first; by_column && year <= last; ++year) {
        table.columns.push_back(std::to_string(year));
    }
    table.columns.emplace_back("all");
    if (!by_column) {
        table.columns.emplace_back("years");
    }
    std::vector<std::string> footnotes;
    for (const ReplayedCriterion& replayed : replay.criteria) {
        if (replayed.spans.empty()) {
            continue;
        }
        auto counts = spans_by_year(replayed, timeline);
        auto& row = table.rows.emplace_back();
        row.emplace_back(short_label(replayed.criterion, sheet) +
                         footnote_marks(replayed.criterion, sheet, footnotes));
        std::vector<std::string> years;
        for (int year = first; year <= last; ++year) {
            if (by_column) {
                row.emplace_back(static_cast<std::int64_t>(counts[year]));
            } else if (counts[year] > 0) {
                years.push_back(fmt::format("{}: {}", year, counts[year]));
            }
        }
        row.emplace_back(static_cast<std::int64_t>(replayed.spans.size()));
        if (!by_column) {
            row.emplace_back(join(years, ", "));
        }
        if (!replayed.qualifiers.empty()) {
            add_once(footnotes,
                     fmt::format("{} is written for {}", replayed.criterion.warning.name(),
                                 join(replayed.qualifiers, ", ")));
        }
    }
    std::string out = "\n" + render_table(table, terminal);
    for (const std::string& footnote : footnotes) {
        out += paragraph(footnote, terminal, Color::dim);
    }
    return out;
}

std::string lack_phrase(const ReplayedCriterion& replayed) {
    std::vector<std::string> parts = in_language(replayed.obstacles);
    std::vector<std::string> requests;
    for (const std::string& input : replayed.missing) {
        const auto known = find_input(input);
        requests.push_back((known && known->is_flag ? "--assume " : "") + request_for(input));
    }
    if (!requests.empty()) {
        parts.push_back("needs " + join(requests, ", "));
    }
    if (!replayed.incomplete.empty()) {
        parts.push_back("too little data for " + join(replayed.incomplete, ", "));
    }
    return parts.empty() ? "the days or hours before are not known" : join(parts, "; ");
}

std::string render_rest(const Sheet& sheet, const Timeline& timeline, const Replay& replay,
                        const Terminal& terminal) {
    Table open{{"undecided", std::string(timeline.step_name()) + "s", "why"}, {}};
    const Criterion* last = nullptr;
    std::vector<std::string> never;
    std::vector<const Criterion*> untouched;
    for (const ReplayedCriterion& replayed : replay.criteria) {
        const Criterion& criterion = replayed.criterion;
        if (replayed.unknown_steps == 0) {
            if (replayed.spans.empty()) {
                never.push_back(short_label(criterion, sheet));
            }
        } else if (replayed.touched || criterion.rule->status() == Status::unparsed) {
            std::vector<Value> row = {short_label(criterion, sheet),
                                      static_cast<std::int64_t>(replayed.unknown_steps),
                                      lack_phrase(replayed)};
            // Zones of one warning mostly lack the same.
            if (last && last->warning == criterion.warning && !criterion.zone.empty() &&
                std::equal(row.begin() + 1, row.end(), open.rows.back().begin() + 1)) {
                std::get<std::string>(open.rows.back().front()) += ", " + criterion.zone;
            } else {
                open.rows.push_back(std::move(row));
            }
            last = &criterion;
        } else {
            untouched.push_back(&criterion);
        }
    }
    std::string out = open.rows.empty() ? "" : "\n" + render_table(open, terminal);
    out += "\n";
    if (!never.empty()) {
        out += paragraph("Never reached: " + join(never, ", "), terminal, Color::dim);
    }
    if (!untouched.empty()) {
        out += paragraph("Undecided for want of any observation: " + names_of(untouched, sheet),
                         terminal, Color::dim);
    }
    return out;
}

} // namespace

std::string render_replay(const Sheet& sheet, const Question& question, const Series& series,
                          const Replay& replay, const Terminal& terminal, bool lists_spans) {
    const Timeline& timeline = series.timeline;
    const std::string given = question_phrase(question);
    std::string out = paragraph(title_of(sheet), terminal, Color::bold) +
                      describe_series(series, terminal) +
                      (given.empty() ? "" : paragraph("Given: " + given, terminal));
    if (std::ranges::all_of(replay.criteria, [](const auto& each) { return each.spans.empty(); })) {
        out += "\n" + paragraph("Reached: none of the criteria that these observations decide",
                                terminal, Color::bold);
    } else {
        out += lists_spans ? render_spans(sheet, timeline, replay, terminal) : "";
        out += render_counts(sheet, timeline, replay, terminal);
    }
    return out + render_rest(sheet, timeline, replay, terminal);
}

Table span_table(const Sheet& sheet, const Series& series, const Replay& replay) {
    const Timeline& timeline = series.timeline;
    Table table{{"area_name", "as_of", "station", "warning", "element", "zone", "result", "from",
                 "to", "steps", "peak_quantity", "peak", "peak_at"},
                {}};
    for (const auto& [replayed, span] : spans_by_time(replay)) {
        const Criterion& criterion = replayed->criterion;
        const Peak* peak = span->peaks.empty() ? nullptr : &span->peaks.front();
        table.rows.push_back(
            {sheet.area.name, to_string(sheet.as_of), text_or_null(series.station),
             criterion.warning.name(), text_or_null(criterion.element),
             text_or_null(criterion.zone), "met", timeline.stamp(span->first),
             timeline.stamp(span->last), static_cast<std::int64_t>(span->last - span->first + 1),
             peak ? peak->comparison.quantity : Value(), peak ? peak->value : Value(),
             peak ? timeline.stamp(peak->step) : Value()});
    }
    return table;
}

} // namespace kijun
