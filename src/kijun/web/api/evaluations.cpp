#include "kijun/eval/annex/mesh_file.h"
#include "kijun/eval/annex/sheet_to_evaluate.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/read/weather/observations.h"
#include "kijun/report/eval/evaluation_json.h"
#include "kijun/report/replay/replay_json.h"
#include "kijun/report/replay/replay_text.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>

namespace kijun::web {
namespace {

/// Runs a step whose Error is a fault of the values that were given.
template <typename Step>
auto on_inputs(const Step& step) {
    return refusing(400, "input", step);
}

Question question_of(const Call& call) {
    constexpr std::array not_inputs = {"area", "at", "format", "lang", "useful"};
    Question question{.day = call.at()};
    for (const auto& [name, text] : call.request().parameters) {
        if (std::ranges::count(not_inputs, name) == 0 && !text.empty()) {
            question.set(name, text);
        }
    }
    return question;
}

/// The revision in force, or for an area with only a 別添, a sheet of that file's rules.
Sheet sheet_for(Call& call) {
    const StoredArea stored = call.area();
    const Question question = on_inputs([&] { return question_of(call); });
    return refusing(404, "revision", [&] {
        SheetLoader loader(call.database());
        return sheet_to_evaluate(call.database(), loader, stored, question);
    });
}

Response form(Call& call) {
    const Sheet sheet = sheet_for(call);
    return json_response(on_inputs([&] {
        const Question question = question_of(call);
        const AnnexLookup annexes = stored_annexes(call.database(), sheet, question);
        return form_json(sheet, call.flag("useful") ? useful_form_of(sheet, annexes)
                                                    : form_of(sheet, annexes));
    }));
}

Response eval(Call& call) {
    call.format({"json"});
    const Sheet sheet = sheet_for(call);
    return json_response(on_inputs([&] {
        Question question = question_of(call);
        if (call.request().method == "POST") {
            const Upload& grid = call.upload();
            refusing(400, "grid", [&] { set_mesh_file(question, grid.bytes, name_of(grid)); });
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
    const Sheet sheet = sheet_for(call);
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
        {"GET", "/api/form", {"area", "at", "cell", "useful"}, form},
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
