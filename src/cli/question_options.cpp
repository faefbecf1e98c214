#include "cli/question_options.h"

#include "kijun/base/error.h"
#include "kijun/ingest/inputs.h"
#include "kijun/report/eval/notes.h"

#include <algorithm>

namespace kijun::cli {
namespace {

std::vector<Option> place_options() {
    return {
        {"--zone", "ZONE", "question.help.zone", true},
        {"--season", "NAME", "question.help.season", true},
        {"--river", "RIVER", "question.help.river", true},
        {"--station", "STATION", "question.help.station"},
    };
}

} // namespace

std::vector<Option> with_place_options(std::vector<Option> own) {
    std::ranges::move(place_options(), std::back_inserter(own));
    return own;
}

std::vector<Option> with_question_options(std::vector<Option> own) {
    own = with_place_options(std::move(own));
    own.push_back({"--lead-time", "HOURS", "question.help.lead_time"});
    own.push_back(at_option());
    return own;
}

Question read_place(const Invocation& call, const std::vector<std::string>& assignments) {
    Question question;
    for (const std::string& assignment : assignments) {
        question.set(assignment);
    }
    for (const Option& option : place_options()) {
        for (const std::string& text : call.values(option.name)) {
            question.set(option.name.substr(2), text);
        }
    }
    return question;
}

Question read_question(const Invocation& call, const std::vector<std::string>& assignments) {
    Question question = read_place(call, assignments);
    question.day = call.at();
    question.is_day_assumed = !call.date("--at");
    if (call.has("--lead-time")) {
        question.set("lead_time", call.value("--lead-time"));
    }
    return question;
}

std::vector<WeatherFile> weather_files(const Invocation& call,
                                       const std::vector<std::string>& paths) {
    InputList inputs = list_inputs(paths, call.database_path());
    if (!inputs.problems.empty()) {
        throw Error(inputs.problems.front());
    }
    std::vector<WeatherFile> files;
    files.reserve(inputs.files.size());
    for (const InputFile& file : inputs.files) {
        files.push_back({input_name(file.path), [path = file.path] { return read_input(path); }});
    }
    return files;
}

Series read_series(const Invocation& call, const std::vector<std::string>& paths,
                   const std::string& station) {
    return kijun::read_series(weather_files(call, paths), station);
}

void say_warnings(const Invocation& call, const Sheet& sheet, Date day,
                  const std::vector<Phrase>& warnings) {
    if (call.format() == "csv" || call.format() == "xlsx") {
        for (const Phrase& note : sheet_notes(sheet, day)) {
            call.say(located({sheet.area.full_name()}, note));
        }
    }
    // The answer has them too, and someone at a terminal need not read them twice.
    if (call.format() == "table" && call.terminal().width > 0) {
        return;
    }
    for (const Phrase& warning : warnings) {
        call.warn(warning);
    }
}

} // namespace kijun::cli
