#include "kijun/report/replay/replay_json.h"

#include "kijun/eval/engine/periods.h"
#include "kijun/eval/replay/replay_summary.h"
#include "kijun/model/rule/wording.h"
#include "kijun/report/eval/evaluation_json.h"
#include "kijun/report/eval/not_judged.h"
#include "kijun/report/eval/notes.h"
#include "kijun/report/replay/replay_text.h"
#include "kijun/report/sheet/sheet_json.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace kijun {
namespace {

Json names_json(const Criterion& criterion) {
    return {{"warning", criterion.warning.name()},
            {"class", to_string(criterion.warning.warning_class)},
            {"element", json_of(text_or_null(criterion.element))},
            {"zone", json_of(text_or_null(criterion.zone))}};
}

Json peak_json(const Peak& peak, const Timeline& timeline) {
    return {{"quantity", peak.comparison.quantity},
            {"value", json_of(peak.value)},
            {"unit", json_of(text_or_null(unit_of(peak.comparison.quantity)))},
            {"threshold", json_of(peak.comparison.value)},
            {"normal", json_of(number_or_null(peak.comparison.normal))},
            {"at", timeline.stamp(peak.step)},
            {"exact", peak.exact}};
}

Json spans_json(const Replay& replay, const Timeline& timeline) {
    Json spans = Json::array();
    for (const auto& [replayed, span] : spans_by_time(replay)) {
        Json& json = spans.emplace_back(names_json(replayed->criterion));
        json["result"] = "met";
        json["from"] = timeline.stamp(span->first);
        json["to"] = timeline.stamp(span->last);
        json["steps"] = span->last - span->first + 1;
        Json& peaks = json["peaks"] = Json::array();
        for (const Peak& peak : span->peaks) {
            peaks.push_back(peak_json(peak, timeline));
        }
    }
    return spans;
}

Json years_json(const std::vector<YearOfSeries>& years) {
    Json json = Json::array();
    for (const YearOfSeries& year : years) {
        json.push_back(
            {{"year", year.year}, {"days", year.days}, {"days_absent", year.absent_days}});
    }
    return json;
}

/// Of a criterion that was reached at all, every year that has observations.
void add_counts(const ReplayedCriterion& replayed, const Timeline& timeline,
                const std::vector<YearOfSeries>& years, Json& counts) {
    auto spans = spans_by_year(replayed, timeline);
    auto days = replayed.days;
    for (const YearOfSeries& year : years) {
        if (days[year.year] > 0 || (!replayed.spans.empty() && year.absent_days < year.days)) {
            counts.emplace_back(names_json(replayed.criterion))
                .update(
                    {{"year", year.year}, {"spans", spans[year.year]}, {"days", days[year.year]}});
        }
    }
}

Json series_json(const Series& series, const std::vector<YearOfSeries>& years) {
    std::size_t absent_days = 0;
    for (const YearOfSeries& year : years) {
        absent_days += year.absent_days;
    }
    const Timeline& timeline = series.timeline;
    Json inputs = Json::array();
    for (const auto& [input, values] : series.columns) {
        inputs.push_back(input);
    }
    return {{"from", timeline.stamp(0)},
            {"to", timeline.stamp(timeline.size - 1)},
            {"steps", timeline.size},
            {"step_minutes", timeline.step},
            {"absent_rows", series.absent_rows()},
            {"absent_days", absent_days},
            {"rejected_values", series.rejected_values},
            {"quantities", inputs},
            {"unused", series.unused}};
}

/// A sum with a gap is drawn at what it has reached; what is open at both ends is not drawn.
double drawn_value(Bounds bounds, bool is_total) {
    if (is_total && std::isfinite(bounds.low) && (bounds.low > 0 || std::isfinite(bounds.high))) {
        return bounds.low;
    }
    if (std::isfinite(bounds.low) && std::isfinite(bounds.high)) {
        return bounds.high - bounds.low <= 1 ? denoised((bounds.low + bounds.high) / 2) : NAN;
    }
    const double end = std::isfinite(bounds.low) ? bounds.low : bounds.high;
    return std::isfinite(end) && end != 0 ? end : NAN;
}

void add_points(const Signal& signal, bool is_total, std::size_t steps, std::size_t stride,
                Json& json) {
    Json least = Json::array();
    Json most = Json::array();
    for (std::size_t first = 0; first < steps; first += stride) {
        double low = NAN;
        double high = NAN;
        for (std::size_t step = first; step < std::min(steps, first + stride); ++step) {
            low = std::fmin(low, drawn_value(signal[step], is_total));
            high = std::fmax(high, drawn_value(signal[step], is_total));
        }
        least.push_back(std::isnan(low) ? Json() : json_of(low));
        most.push_back(std::isnan(high) ? Json() : json_of(high));
    }
    json["min"] = std::move(least);
    json["max"] = std::move(most);
}

} // namespace

Json replay_json(const Sheet& sheet, const Question& question, const Series& series,
                 const Replay& replay) {
    const std::vector<YearOfSeries> years = years_of(series);
    Json not_reached = Json::array();
    Json counts = Json::array();
    Json undecided = Json::array();
    std::size_t met = 0;
    std::size_t unknown = 0;
    for (const ReplayedCriterion& replayed : replay.criteria) {
        met += replayed.spans.empty() ? 0 : 1;
        unknown += replayed.spans.empty() && !replayed.is_ruled_out() ? 1 : 0;
        add_counts(replayed, series.timeline, years, counts);
        if (replayed.spans.empty() && replayed.unknown_steps == 0) {
            not_reached.emplace_back(names_json(replayed.criterion))
                .update({{"only_at_readings", !replayed.is_ruled_out()}});
        }
        if (replayed.unknown_steps > 0) {
            undecided.emplace_back(names_json(replayed.criterion))
                .update({{"steps", replayed.unknown_steps},
                         {"absent", replayed.absent_steps},
                         {"touched", replayed.touched},
                         {"missing", replayed.missing},
                         {"incomplete", replayed.incomplete},
                         {"reason", lack_phrase(replayed, Asking::by_name)}});
            add_messages(undecided.back(), "obstacles", replayed.obstacles);
        }
    }
    Json json = heading_json(sheet);
    json.update(question_json(question));
    json["station"] =
        json_of(text_or_null(series.station.empty() ? question.station : series.station));
    json["prefecture"] = json_of(text_or_null(series.prefecture));
    json["observations"] = series_json(series, years);
    add_notes(json, sheet, question.day, answer_notes(sheet, question, series, replay));
    json["summary"] = summary_json(met, replay.criteria.size() - met - unknown, unknown);
    json["not_judged"] = not_judged_json(open_criteria(replay));
    json["spans"] = spans_json(replay, series.timeline);
    json["counts"] = std::move(counts);
    json["years"] = years_json(years);
    json["not_reached"] = std::move(not_reached);
    json["undecided"] = std::move(undecided);
    return json;
}

Json chart_json(const Replay& replay, Weather& weather, std::size_t most_points) {
    const Timeline& timeline = weather.timeline();
    const std::size_t stride = (timeline.size - 1) / std::max<std::size_t>(most_points, 1) + 1;
    Json times = Json::array();
    for (std::size_t step = 0; step < timeline.size; step += stride) {
        times.push_back(timeline.stamp(step));
    }
    std::vector<std::string> names;
    std::map<std::string, Json> thresholds;
    for (const ReplayedCriterion& replayed : replay.criteria) {
        for (const Comparison& comparison : replayed.thresholds) {
            add_once(names, comparison.quantity);
            thresholds[comparison.quantity]
                .emplace_back(names_json(replayed.criterion))
                .update({{"op", to_string(comparison.op)},
                         {"value", json_of(comparison.value)},
                         {"phrase", threshold_wording(comparison).text()}});
        }
    }
    Json quantities = Json::array();
    for (const std::string& name : names) {
        const Quantity quantity = find_quantity(name).value_or(Quantity{name});
        Json json = {{"quantity", name},
                     {"japanese", quantity.japanese},
                     {"unit", json_of(text_or_null(quantity.unit))},
                     {"thresholds", thresholds[name]}};
        add_points(*weather.signal(name), window_of(name).has_value(), timeline.size, stride, json);
        quantities.push_back(std::move(json));
    }
    return {{"times", times}, {"steps_per_point", stride}, {"quantities", quantities}};
}

} // namespace kijun
