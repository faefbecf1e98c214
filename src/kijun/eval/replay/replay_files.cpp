#include "kijun/eval/replay/replay_files.h"

#include "kijun/base/error.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/eval/desk.h"
#include "kijun/eval/provisionals_then.h"
#include "kijun/eval/replay/analysis_replay.h"
#include "kijun/read/weather/grib/grib.h"
#include "kijun/read/weather/observations.h"

#include <algorithm>
#include <deque>
#include <iterator>

namespace kijun {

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
    const auto check_provisionals = [&](std::function<bool(const std::string&)> has) {
        const Timeline& timeline = replayed.series.timeline;
        const ObservedDays observed{date_from_day_number(timeline.day(0)),
                                    date_from_day_number(timeline.day(timeline.size - 1)),
                                    std::move(has)};
        std::ranges::move(check_provisionals_then(database, area, question, observed),
                          std::back_inserter(replayed.replay.warnings));
    };
    if (replayed.question.mesh_values) {
        replay_analyses(desk.shelf(), files, replayed);
        check_provisionals(is_in_analyses);
    } else {
        replayed.series = read_series(files, question.station);
        Weather weather(replayed.series, question.values);
        replayed.replay = replay(replayed.sheet, question, weather,
                                 stored_annexes(desk.shelf(), replayed.sheet, question));
        check_provisionals([&weather](const std::string& input) { return weather.knows(input); });
    }
    return replayed;
}

} // namespace kijun
