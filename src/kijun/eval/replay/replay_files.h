// A replay from a user's files, whether they hold a station's observations or JMA's analyses. The
// command line and the page both come in here.
#pragma once

#include "kijun/eval/replay/replay.h"
#include "kijun/store/area/areas.h"

#include <functional>
#include <string>
#include <vector>

namespace kijun {

/// A year has 50,000 analyses, so each is read only when its turn comes.
struct WeatherFile {
    std::string name;
    /// It is called once.
    std::function<std::string()> read;
};

struct ReplayedFiles {
    Sheet sheet;
    Question question;
    /// Of analyses, it has the times and no columns.
    Series series;
    Replay replay;
};

/// Against the criteria in force on the question's day. Throws InputError for a bad file, and Error
/// for a question that does not fit the sheet, and as check_provisionals_then does.
ReplayedFiles replay_files(const Database& database, const StoredArea& area,
                           const Question& question, std::vector<WeatherFile> files);

/// Throws as read_observations does.
Series read_series(const std::vector<WeatherFile>& files, std::string_view station);

} // namespace kijun
