#include "cli/question_options.h"

#include "kijun/base/error.h"
#include "kijun/ingest/inputs.h"
#include "kijun/read/weather/observations.h"
#include "kijun/report/eval/notes.h"

#include <algorithm>
#include <deque>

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
    if (call.has("--lead-time")) {
        question.set("lead_time", call.value("--lead-time"));
    }
    return question;
}

std::vector<InputFile> weather_files(const Invocation& call,
                                     const std::vector<std::string>& paths) {
    InputList inputs = list_inputs(paths, call.database_path());
    if (!inputs.problems.empty()) {
        throw Error(inputs.problems.front());
    }
    return std::move(inputs.files);
}

Series read_series(const Invocation& call, const std::vector<std::string>& paths,
                   const std::string& station) {
    return read_series(weather_files(call, paths), station);
}

Series read_series(const std::vector<InputFile>& inputs, const std::string& station) {
    std::deque<std::string> contents;
    std::vector<ObservationFile> files;
    files.reserve(inputs.size());
    for (const InputFile& input : inputs) {
        files.push_back({input_name(input.path), contents.emplace_back(read_input(input.path))});
    }
    return read_observations(files, station);
}

void say_warnings(const Invocation& call, const Sheet& sheet, const std::vector<Phrase>& warnings) {
    if (call.format() == "csv") {
        for (const Phrase& note : sheet_notes(sheet)) {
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
