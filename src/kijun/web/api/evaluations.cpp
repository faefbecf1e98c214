#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/parse/weather/mesh_values_file.h"
#include "kijun/parse/weather/observations.h"
#include "kijun/report/eval/evaluation_json.h"
#include "kijun/report/replay/replay_json.h"
#include "kijun/report/replay/replay_text.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

namespace kijun::web {
namespace {

/// Runs a step whose Error is a fault of the values that were given.
template <typename Step>
auto on_inputs(const Step& step) {
    return refusing(400, "input", step);
}

Question question_of(const Call& call) {
    Question question{.day = call.at()};
    for (const auto& [name, text] : call.request().parameters) {
        if (name != "area" && name != "at" && name != "format" && !text.empty()) {
            question.set(name, text);
        }
    }
    return question;
}

std::string name_of(const Upload& upload) {
    return upload.name.empty() ? "the upload" : upload.name;
}

Response form(Call& call) {
    const Sheet sheet = call.sheet();
    return json_response(on_inputs([&] {
        const Question question = question_of(call);
        return form_json(sheet, form_of(sheet, stored_annexes(call.database(), sheet, question)));
    }));
}

Response eval(Call& call) {
    call.format({"json"});
    const Sheet sheet = call.sheet();
    return json_response(on_inputs([&] {
        Question question = question_of(call);
        if (call.request().method == "POST") {
            const Upload& grid = call.upload();
            question.grid = std::make_shared<MeshValues>(
                refusing(400, "grid", [&] { return read_mesh_values(grid.bytes, name_of(grid)); }));
        }
        return evaluation_json(
            sheet, evaluate(sheet, question, stored_annexes(call.database(), sheet, question)));
    }));
}

Series series_of(const Call& call, const Question& question) {
    std::vector<ObservationFile> files;
    for (const Upload& upload : call.request().uploads) {
        files.push_back({name_of(upload), upload.bytes});
    }
    return refusing(400, "observations",
                    [&] { return read_observations(files, question.station); });
}

Response replay_files(Call& call) {
    const bool wants_csv = call.format({"json", "csv"}) == "csv";
    const Sheet sheet = call.sheet();
    return on_inputs([&] {
        const Question question = question_of(call);
        const Series series = series_of(call, question);
        Weather weather(series, question.values);
        const Replay result =
            replay(sheet, question, weather, stored_annexes(call.database(), sheet, question));
        if (wants_csv) {
            return csv_download(file_stem(sheet) + "_replay", span_table(sheet, series, result));
        }
        Json json = replay_json(sheet, question, series, result);
        json["chart"] = chart_json(result, weather);
        return json_response(json);
    });
}

} // namespace

std::vector<Route> evaluation_routes() {
    return {
        {"GET", "/api/form", {"area", "at", "cell"}, form},
        {.method = "GET",
         .path = "/api/eval",
         .parameters = {"area", "at"},
         .answer = eval,
         .takes_inputs = true},
        {.method = "POST",
         .path = "/api/eval",
         .parameters = {"area", "at"},
         .answer = eval,
         .takes_inputs = true,
         .is_costly = true},
        {.method = "POST",
         .path = "/api/replay",
         .parameters = {"area", "at", "format"},
         .answer = replay_files,
         .takes_inputs = true,
         .is_costly = true},
    };
}

} // namespace kijun::web
