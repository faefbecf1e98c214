#include "kijun/report/replay/replay_text.h"

#include "kijun/eval/replay/replay_summary.h"
#include "kijun/read/weather/station.h"
#include "kijun/report/eval/finding.h"
#include "kijun/report/eval/not_judged.h"
#include "kijun/report/eval/notes.h"
#include "kijun/report/eval/phrases.h"
#include "kijun/report/sheet/sheet_text.h"

#include <fmt/format.h>

namespace kijun {
namespace {

/// More years than this are rows, not columns.
constexpr std::size_t most_year_columns = 12;

/// The heading of a column that counts steps.
std::string steps_heading(const Timeline& timeline) {
    return worded("replay.steps." + std::string(timeline.step_name()));
}

std::string peak_phrase(const Span& span) {
    std::vector<std::string> parts;
    parts.reserve(span.peaks.size());
    for (const Peak& peak : span.peaks) {
        Bounds bounds{peak.value, peak.value};
        if (!peak.exact) {
            bounds = is_lower_bound(peak.comparison.op) ? Bounds{.low = peak.value}
                                                        : Bounds{.high = peak.value};
        }
        const Phrase value = bounds_wording(peak.comparison.quantity, bounds);
        const Comparison& rule = peak.comparison;
        parts.push_back(rule.normal ? worded("replay.provisional", {{"peak", value},
                                                                    {"threshold", rule.value},
                                                                    {"normal", *rule.normal}})
                                    : value.text());
    }
    return worded_list(parts);
}

Phrase length_wording(const Timeline& timeline) {
    const std::string_view step = timeline.step_name();
    if (step == "step") {
        return Phrase("replay.length.step", {{"count", timeline.size}, {"minutes", timeline.step}});
    }
    return Phrase("replay.length." + std::string(step), {{"count", timeline.size}});
}

std::string describe_series(const Series& series, bool is_by_meshes, const Terminal& terminal) {
    const Timeline& timeline = series.timeline;
    std::vector<Phrase> parts = {
        is_by_meshes
            ? Phrase("grib.analyses",
                     {{"from", timeline.stamp(0)}, {"to", timeline.stamp(timeline.size - 1)}})
            : Phrase("replay.observed",
                     {{"station",
                       series.station.empty()
                           ? Phrase("replay.unnamed_station")
                           : Phrase::verbatim(Station{series.station, series.prefecture}.label())},
                      {"from", timeline.stamp(0)},
                      {"to", timeline.stamp(timeline.size - 1)}}),
        length_wording(timeline)};
    if (series.absent_rows() > 0) {
        parts.push_back(Phrase("replay.absent", {{"count", series.absent_rows()}}));
    }
    if (series.rejected_values > 0) {
        parts.push_back(Phrase("replay.rejected", {{"count", series.rejected_values}}));
    }
    std::vector<std::string> inputs;
    for (const auto& [input, values] : series.columns) {
        inputs.push_back(input);
    }
    Phrase read = inputs.empty() ? Phrase("replay.read_nothing")
                                 : Phrase("replay.read", {{"inputs", input_list(inputs)}});
    if (!series.unused.empty()) {
        read = Phrase("replay.unused", {{"read", read}, {"columns", worded_list(series.unused)}});
    }
    return paragraph(Phrase::joined(parts).text(), terminal) +
           (is_by_meshes ? "" : paragraph(read.text(), terminal, Color::dim));
}

std::string render_spans(const Sheet& sheet, const Timeline& timeline, const Replay& replay,
                         const Terminal& terminal) {
    std::map<const ReplayedCriterion*, std::string> labels;
    for (const ReplayedCriterion& replayed : replay.criteria) {
        labels[&replayed] = short_label(replayed.criterion, sheet);
    }
    Table table{{worded("replay.criterion"), worded("replay.from"), worded("replay.to"),
                 steps_heading(timeline), worded("replay.peak")},
                {}};
    TableStyle style;
    for (const auto& [replayed, span] : spans_by_time(replay)) {
        table.rows.push_back(
            {labels[replayed], timeline.stamp(span->first), timeline.stamp(span->last),
             static_cast<std::int64_t>(span->last - span->first + 1), peak_phrase(*span)});
        style.row_colors.push_back(color_of(replayed->criterion.warning));
    }
    return "\n" + render_table(table, terminal, style);
}

/// `title` is a code of the catalogue. A year without any row has no count, which is not zero.
Table by_year(std::string_view title, const std::vector<YearOfSeries>& years,
              const std::vector<std::pair<std::string, std::map<int, std::size_t>>>& rows) {
    const bool by_column = years.size() <= most_year_columns;
    Table table{{worded(title)}, {}};
    for (std::size_t i = 0; by_column && i < years.size(); ++i) {
        table.columns.push_back(std::to_string(years[i].year));
    }
    table.columns.push_back(worded("replay.all"));
    if (!by_column) {
        table.columns.push_back(worded("replay.years"));
    }
    for (const auto& [label, counts] : rows) {
        auto& row = table.rows.emplace_back(1, label);
        std::vector<std::string> listed;
        std::int64_t all = 0;
        for (const YearOfSeries& year : years) {
            const auto count =
                static_cast<std::int64_t>(counts.contains(year.year) ? counts.at(year.year) : 0);
            const bool is_observed = count > 0 || year.absent_days < year.days;
            all += count;
            if (by_column) {
                row.push_back(is_observed ? count : Value());
            } else if (is_observed) {
                listed.push_back(fmt::format("{}: {}", year.year, count));
            }
        }
        row.emplace_back(all);
        if (!by_column) {
            row.emplace_back(worded_list(listed));
        }
    }
    return table;
}

std::string render_counts(const Sheet& sheet, const Series& series, const Replay& replay,
                          const Terminal& terminal) {
    std::vector<std::pair<std::string, std::map<int, std::size_t>>> spans;
    std::vector<std::pair<std::string, std::map<int, std::size_t>>> days;
    std::vector<std::string> footnotes;
    for (const ReplayedCriterion& replayed : replay.criteria) {
        if (replayed.spans.empty()) {
            continue;
        }
        const std::string label = short_label(replayed.criterion, sheet);
        spans.emplace_back(label + footnote_marks(replayed.criterion, sheet, footnotes),
                           spans_by_year(replayed, series.timeline));
        days.emplace_back(label, replayed.days);
        if (!replayed.qualifiers.empty()) {
            add_once(footnotes,
                     worded("replay.written_for", {{"warning", replayed.criterion.warning.name()},
                                                   {"places", worded_list(replayed.qualifiers)}}));
        }
    }
    const std::vector<YearOfSeries> years = years_of(series);
    std::string out = "\n" + render_table(by_year("replay.by_year", years, spans), terminal) +
                      "\n" + render_table(by_year("replay.days_by_year", years, days), terminal);
    for (const std::string& footnote : footnotes) {
        out += paragraph(footnote, terminal, Color::dim);
    }
    return out;
}

std::string render_rest(const Sheet& sheet, const Timeline& timeline, const Replay& replay,
                        const Terminal& terminal) {
    Table open{{worded("replay.undecided"), steps_heading(timeline), worded("replay.why")}, {}};
    const Criterion* last = nullptr;
    std::vector<std::string> never;
    std::vector<std::string> unseen;

    for (const ReplayedCriterion& replayed : replay.criteria) {
        const Criterion& criterion = replayed.criterion;
        if (replayed.unknown_steps == 0) {
            if (replayed.spans.empty()) {
                (replayed.is_ruled_out() ? never : unseen).push_back(short_label(criterion, sheet));
            }
        } else if (replayed.touched || criterion.rule->status() == Status::unparsed) {
            std::vector<Value> row = {short_label(criterion, sheet),
                                      static_cast<std::int64_t>(replayed.unknown_steps),
                                      lack_phrase(replayed, Asking::in_replay)};
            // Zones of one warning mostly lack the same.
            if (last && last->warning == criterion.warning && !criterion.zone.empty() &&
                std::equal(row.begin() + 1, row.end(), open.rows.back().begin() + 1)) {
                auto& label = std::get<std::string>(open.rows.back().front());
                label = worded_list({label, criterion.zone});
            } else {
                open.rows.push_back(std::move(row));
            }
            last = &criterion;
        }
    }
    std::string out = open.rows.empty() ? "" : "\n" + render_table(open, terminal);
    if (!unseen.empty()) {
        out +=
            "\n" + paragraph(worded("replay.not_at_readings", {{"criteria", worded_list(unseen)}}),
                             terminal);
    }
    if (!never.empty()) {
        out += "\n" + paragraph(worded("replay.never", {{"criteria", worded_list(never)}}),
                                terminal, Color::dim);
    }
    return out;
}

} // namespace

std::string lack_phrase(const ReplayedCriterion& replayed, Asking asking) {
    std::vector<std::string> parts = texts_of(replayed.obstacles);
    std::vector<std::string> requests;
    std::vector<std::string> by_days;
    std::vector<std::string> incomplete;
    const auto is_by_days = [&](const std::string& input) {
        return std::ranges::any_of(replayed.inferences, [&](const Inference& inference) {
            return inference.kind == Inference::Kind::calendar_days && inference.input == input;
        });
    };
    for (const std::string& input : replayed.missing) {
        if (is_by_days(input)) {
            by_days.push_back(input);
        } else {
            requests.push_back(request_for(
                input, input == "season" ? replayed.seasons : std::vector<std::string>(), asking));
        }
    }
    for (const std::string& input : replayed.incomplete) {
        (is_by_days(input) ? by_days : incomplete).push_back(input);
    }
    if (replayed.absent_steps > 0) {
        parts.push_back(worded("replay.no_rows", {{"count", replayed.absent_steps}}));
    }
    if (!requests.empty()) {
        parts.push_back(needs_phrase(requests));
    }
    if (!by_days.empty()) {
        parts.push_back(worded("replay.by_days", {{"inputs", input_list(by_days)}}));
    }
    if (!incomplete.empty()) {
        parts.push_back(worded("replay.incomplete", {{"inputs", input_list(incomplete)}}));
    }
    return parts.empty() ? worded("replay.before_unknown") : worded_list(parts, "base.semicolon");
}

std::string render_replay(const Sheet& sheet, const Question& question, const Series& series,
                          const Replay& replay, const Terminal& terminal, bool lists_spans) {
    const Timeline& timeline = series.timeline;
    const std::string given = question_phrase(question);
    std::string out =
        paragraph(title_of(sheet), terminal, Color::bold) +
        paragraphs(sheet_notes(sheet, question.day), terminal, Color::yellow) +
        describe_series(series, question.mesh_values != nullptr, terminal) +
        (given.empty() ? "" : paragraph(worded("answer.given", {{"given", given}}), terminal)) +
        paragraphs(answer_notes(sheet, question, series, replay), terminal);
    const std::vector<OpenCriterion> open = open_criteria(replay);
    if (std::ranges::all_of(replay.criteria, [](const auto& each) { return each.spans.empty(); })) {
        out += "\n" +
               paragraphs(
                   {Phrase("replay.none_reached"),
                    caveat_wording(static_cast<std::size_t>(std::ranges::count(
                                       replay.criteria, false, &ReplayedCriterion::is_ruled_out)),
                                   replay.criteria.size())},
                   terminal, Color::bold);
    } else {
        out += lists_spans ? render_spans(sheet, timeline, replay, terminal) : "";
        out += render_counts(sheet, series, replay, terminal);
    }
    out += render_rest(sheet, timeline, replay, terminal);
    out += sheet.partial ? "\n" + paragraph(worded("answer.partial"), terminal, Color::dim) : "";
    return out + render_not_judged(open, sheet, Asking::in_replay, terminal);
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
