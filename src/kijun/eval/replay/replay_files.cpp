#include "kijun/eval/replay/replay_files.h"

#include "kijun/base/error.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/eval/desk.h"
#include "kijun/eval/replay/analysis_replay.h"
#include "kijun/model/provisional/periods.h"
#include "kijun/model/rule/wording.h"
#include "kijun/read/weather/grib/grib.h"
#include "kijun/read/weather/observations.h"
#include "kijun/store/provisional/provisionals.h"

#include <algorithm>
#include <deque>

namespace kijun {
namespace {

/// The whole series is held against one day's criteria, and another ratio may have held when it
/// was observed.
void mention_other_ratios(const std::vector<Provisional>& periods, ReplayedFiles& replayed) {
    const Timeline& timeline = replayed.series.timeline;
    if (periods.empty() || timeline.kind == Timeline::Kind::moment || timeline.size == 0) {
        return;
    }
    const Date first = date_from_day_number(timeline.day(0));
    const Date last = date_from_day_number(timeline.day(timeline.size - 1));
    const Date asked = replayed.question.day;
    std::vector<std::string> said;
    for (const ProvisionalStep& step : provisional_steps(periods)) {
        const std::string& quantity = step.quantity;
        const bool is_read = replayed.question.mesh_values
                                 ? quantity == "soil_water_index"
                                 : replayed.series.columns.contains(quantity);
        const double used = ratio_on(periods, quantity, asked);
        for (const Date day : {first, std::clamp(step.day, first, last)}) {
            const double then = ratio_on(periods, quantity, day);
            if (is_read && then != used && std::ranges::count(said, quantity) == 0) {
                said.push_back(quantity);
                replayed.replay.warnings.push_back(
                    Phrase("replay.other_ratio", {{"quantity", input_wording(quantity)},
                                                  {"date", to_string(day)},
                                                  {"then", ratio_wording(then)},
                                                  {"asked", to_string(asked)},
                                                  {"used", ratio_wording(used)}}));
            }
        }
    }
}

} // namespace

Series read_series(const std::vector<WeatherFile>& files, std::string_view station) {
    std::deque<std::string> contents;
    std::vector<ObservationFile> observations;
    observations.reserve(files.size());
    for (const WeatherFile& file : files) {
        observations.push_back({file.name, contents.emplace_back(file.read())});
    }
    return read_observations(observations, station);
}

ReplayedFiles replay_files(const Database& database, const StoredArea& area,
                           const Question& question, std::vector<WeatherFile> files) {
    if (question.mesh) {
        throw UsageError(Phrase("replay.no_mesh"));
    }
    ReplayedFiles replayed{.question = question};
    if (!files.empty()) {
        const auto first = std::make_shared<std::string>(files.front().read());
        files.front().read = [first] { return std::move(*first); };
        if (is_grib(*first)) {
            replayed.question.mesh_values = std::make_shared<MeshValues>();
        }
    }
    Desk desk(database, question.day);
    replayed.sheet = *desk.sheet(area, replayed.question);
    if (replayed.question.mesh_values) {
        replay_analyses(desk.shelf(), files, replayed);
    } else {
        replayed.series = read_series(files, question.station);
        Weather weather(replayed.series, question.values);
        replayed.replay = replay(replayed.sheet, question, weather,
                                 stored_annexes(desk.shelf(), replayed.sheet, question));
    }
    mention_other_ratios(provisionals_of(database, area), replayed);
    return replayed;
}

} // namespace kijun
