#include "kijun/eval/replay/analysis_replay.h"

#include "kijun/base/error.h"
#include "kijun/eval/annex/area_meshes.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/read/weather/grib/grib.h"

#include <algorithm>
#include <numeric>

namespace kijun {
namespace {

/// What one analysis made of one rule.
struct AnalysedStep {
    Truth truth = Truth::unknown;
    /// Of the mesh that is furthest beyond its threshold.
    std::optional<MeshFinding::Reading> peak;
};

/// A criterion's reference to the values of meshes, followed through time.
struct FollowedReference {
    const Criterion* criterion = nullptr;
    AnnexReference reference;
    AnnexAnswer answer;
    std::size_t within_step = 0;

    std::map<Minute, AnalysedStep> steps;

    void add(Minute time, AnnexAnswer found) {
        AnalysedStep& step = steps[time] = {found.truth};
        if (found.finding && !found.finding->reaching.empty() &&
            !found.finding->reaching.front().readings.empty()) {
            step.peak = found.finding->reaching.front().readings.front();
        }
        answer.is_asked = found.is_asked;
        answer.as_of = found.as_of;
        // The lines read an assumed 60分雨量 even where they decide.
        if (std::ranges::count(found.inputs, "rain_1h") > 0) {
            add_once(answer.inputs, "rain_1h");
        }
        if (found.truth == Truth::unknown) {
            for (const std::string& input : found.inputs) {
                add_once(answer.inputs, input);
            }
            answer.obstacle = found.obstacle.empty() ? answer.obstacle : found.obstacle;
        } else if (found.truth == Truth::no && found.finding) {
            within_step += count_of(*found.finding, MeshDoubt::within_step) > 0 ? 1 : 0;
        }
    }
};

std::vector<FollowedReference> references_to_meshes(const Sheet& sheet) {
    std::vector<FollowedReference> followed;
    for (const Criterion& criterion : sheet.criteria) {
        if (const auto& condition = criterion.rule->condition) {
            walk(*condition, [&](const Condition& node, const Scope&) {
                if (const auto* annex = node.as<AnnexReference>(); annex && is_by_mesh(*annex)) {
                    followed.push_back({&criterion, *annex});
                }
            });
        }
    }
    return followed;
}

Timeline timeline_of_analyses(const std::map<Minute, std::string>& files) {
    constexpr std::size_t most_steps = 2'000'000;
    constexpr Minute usual_step = 10;
    const auto& [last, last_file] = *files.rbegin();
    const Minute first = files.begin()->first;
    // No longer than JMA's own step, so that a span never bridges analyses that are not there.
    Minute step = usual_step;
    for (const auto& entry : files) {
        step = std::gcd(step, entry.first - first);
    }
    const auto size = static_cast<std::size_t>((last - first) / step) + 1;
    if (size > most_steps) {
        throw InputError({last_file}, Phrase("grib.too_far_apart", {{"most", most_steps}}));
    }
    return {Timeline::Kind::times, first, static_cast<int>(step), size};
}

void add_mesh_peaks(const FollowedReference& followed, const Timeline& timeline, Span& span) {
    std::optional<Peak> highest;
    for (std::size_t i = span.first; i <= span.last; ++i) {
        const auto step =
            followed.steps.find(timeline.first + static_cast<Minute>(i) * timeline.step);
        const auto peak = step != followed.steps.end() ? step->second.peak : std::nullopt;
        if (peak && (!highest ||
                     peak->value * highest->comparison.value > highest->value * peak->threshold)) {
            highest =
                Peak{{.quantity = peak->quantity, .value = peak->threshold, .normal = peak->normal},
                     peak->value,
                     false,
                     i};
        }
    }
    if (highest) {
        span.peaks.push_back(*highest);
    }
}

} // namespace

void replay_analyses(const std::shared_ptr<AnnexShelf>& shelf,
                     const std::vector<WeatherFile>& files, ReplayedFiles& result) {
    const Sheet& sheet = result.sheet;
    const Question& question = result.question;
    std::vector<FollowedReference> followed = references_to_meshes(sheet);
    const AnalysisLookup judge = stored_annexes_over_time(shelf, sheet, question);
    std::map<Minute, std::string> names;
    for (const WeatherFile& file : files) {
        const std::string& name = file.name;
        const std::string bytes = file.read();
        if (!is_grib(bytes)) {
            throw InputError({name}, Phrase("grib.mixed"));
        }
        for (const MeshAnalysis& analysis : read_grib(bytes, name)) {
            if (const auto [twin, is_new] = names.emplace(analysis.time, name); !is_new) {
                throw InputError({name}, Phrase("grib.same_time", {{"time", analysis.stamp()},
                                                                   {"other", twin->second}}));
            }
            for (FollowedReference& each : followed) {
                each.add(analysis.time, judge(*each.criterion, each.reference, analysis));
            }
        }
    }

    const Timeline& timeline = result.series.timeline = timeline_of_analyses(names);
    const auto step_at = [&](Minute time) {
        return static_cast<std::size_t>((time - timeline.first) / timeline.step);
    };
    result.series.absent.assign(timeline.size, true);
    for (const auto& [time, name] : names) {
        result.series.absent[step_at(time)] = false;
    }
    const AnnexLookup others = stored_annexes(shelf, sheet, question);
    const auto lookup = [&](const Criterion& criterion, const AnnexReference& reference) {
        for (const FollowedReference& each : followed) {
            if (each.criterion == &criterion && each.reference == reference &&
                each.answer.is_asked) {
                std::vector<Truth> truths(timeline.size, Truth::unknown);
                for (const auto& [time, step] : each.steps) {
                    truths.at(step_at(time)) = step.truth;
                }
                AnnexAnswer answer = each.answer;
                answer.steps = Truths(std::move(truths));
                return answer;
            }
        }
        return others(criterion, reference);
    };
    Weather weather(result.series, question.values);
    result.replay = replay(sheet, question, weather, lookup);

    bool is_used = false;
    for (const FollowedReference& each : followed) {
        for (ReplayedCriterion& replayed : result.replay.criteria) {
            if (each.answer.is_asked && replayed.criterion.label() == each.criterion->label()) {
                is_used = is_used || each.answer.as_of;
                if (std::erase(replayed.missing, "grid") > 0) {
                    replayed.incomplete.emplace_back("grid");
                }
                if (each.within_step > 0) {
                    result.replay.warnings.push_back(
                        Phrase("grib.steps_in_replay", {{"warning", each.criterion->warning.name()},
                                                        {"count", each.within_step}}));
                }
                for (Span& span : replayed.spans) {
                    add_mesh_peaks(each, timeline, span);
                }
            }
        }
    }
    if (!is_used) {
        result.replay.warnings.push_back(Phrase("grib.no_thresholds", {{"area", sheet.area.name}}));
    }
}

} // namespace kijun
