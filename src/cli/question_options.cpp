#include "cli/question_options.h"

#include "kijun/base/error.h"
#include "kijun/ingest/inputs.h"
#include "kijun/parse/weather/observations.h"

#include <algorithm>
#include <deque>

namespace kijun::cli {
namespace {

std::vector<Option> place_options() {
    return {
        {"--zone", "ZONE", "leave out the rows and branches of zones that exclude this one", true},
        {"--season", "NAME",
         "a named season that is on, such as 冬期 or 冬期:12/1-3/31, or none; the others are then "
         "off",
         true},
        {"--river", "RIVER", "the river that runoff_index is for", true},
        {"--station", "STATION", "the station that the values are from"},
    };
}

} // namespace

std::vector<Option> with_place_options(std::vector<Option> own) {
    std::ranges::move(place_options(), std::back_inserter(own));
    return own;
}

std::vector<Option> with_question_options(std::vector<Option> own) {
    own = with_place_options(std::move(own));
    own.push_back({"--lead-time", "HOURS",
                   "hours until the value is reached, for levels that differ only in that"});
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

Series read_series(const Invocation& call, const std::vector<std::string>& paths,
                   const std::string& station) {
    const InputList inputs = list_inputs(paths, call.database_path());
    if (!inputs.problems.empty()) {
        throw Error(inputs.problems.front());
    }
    std::deque<std::string> contents;
    std::vector<ObservationFile> files;
    for (const InputFile& input : inputs.files) {
        files.push_back({input_name(input.path), contents.emplace_back(read_input(input.path))});
    }
    return read_observations(files, station);
}

void say_warnings(const Invocation& call, const std::vector<Message>& warnings) {
    for (const Message& warning : warnings) {
        call.say("warning: " + warning.english);
    }
}

} // namespace kijun::cli
