// The options with which `eval`, `replay` and `diff` say where and when the weather is.
#pragma once

#include "cli/command.h"
#include "kijun/base/phrase.h"
#include "kijun/eval/question.h"
#include "kijun/eval/replay/replay_files.h"
#include "kijun/model/sheet/sheet.h"
#include "kijun/model/weather/series.h"

namespace kijun::cli {

/// `own`, then --zone, --season, --river and --station.
std::vector<Option> with_place_options(std::vector<Option> own);
/// Those, then --lead-time and --at.
std::vector<Option> with_question_options(std::vector<Option> own);

/// From the options of the same name, and NAME=VALUE words.
Question read_place(const Invocation& call, const std::vector<std::string>& assignments = {});
Question read_question(const Invocation& call, const std::vector<std::string>& assignments);

/// The observations in these files and folders.
Series read_series(const Invocation& call, const std::vector<std::string>& paths,
                   const std::string& station);

/// The files that the paths stand for. Throws Error for one that is not there.
std::vector<WeatherFile> weather_files(const Invocation& call,
                                       const std::vector<std::string>& paths);

/// On stderr: the warnings, and for a CSV, which has no place for them, the sheet's general notes.
void say_warnings(const Invocation& call, const Sheet& sheet, Date day,
                  const std::vector<Phrase>& warnings);

} // namespace kijun::cli
