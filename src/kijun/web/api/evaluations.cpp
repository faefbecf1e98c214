#include "kijun/eval/annex/mesh_file.h"
#include "kijun/eval/annex/stored_annexes.h"
#include "kijun/eval/desk.h"
#include "kijun/eval/replay/replay_files.h"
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
    Question question{.day = call.at(), .is_day_assumed = !call.date("at")};
    for (const auto& parameter : call.request().parameters) {
        const std::string& name = parameter.first;
        const std::string& text = parameter.second;
        if (std::ranges::count(not_inputs, name) == 0 && !text.empty()) {
            on_inputs([&] { question.set(name, text); });
        }
    }
    return question;
}

/// The revision in force, or for an area with only annexes, a sheet of their rules.
std::shared_ptr<const Sheet> sheet_for(Call& call, Desk& desk, const Question& question) {
    const StoredArea area = call.area();
    return refusing(404, "revision", [&] { return desk.sheet(area, question); });
}

Response form(Call& call) {
    const Question question = question_of(call);
    Desk desk(call.database(), question.day);
    const auto sheet = sheet_for(call, desk, question);
    return json_response(on_inputs([&] {
        const AnnexLookup annexes = stored_annexes(desk.shelf(), *sheet, question);
        return form_json(*sheet, call.flag("useful") ? useful_form_of(*sheet, annexes)
                                                     : form_of(*sheet, annexes));
    }));
}

Response eval(Call& call) {
    call.format({"json"});
    Question question = question_of(call);
    if (call.request().method == "POST") {
        const Upload& file = call.upload();
        refusing(400, "grid", [&] { set_mesh_file(question, file.bytes, name_of(file)); });
    }
    Desk desk(call.database(), question.day);
    sheet_for(call, desk, question); // so that a date without criteria is told from a bad value
    const Answer answer = on_inputs([&] { return desk.answer(call.area(), question); });
    return json_response(evaluation_json(*answer.sheet, answer.evaluation));
}

Response replay_uploads(Call& call) {
    const std::string format = call.format({"json", "csv"});
    const Question asked = question_of(call);
    const StoredArea area = call.area();
    const Database& database = call.database();
    std::vector<WeatherFile> files;
    for (const Upload& upload : call.request().uploads) {
        files.push_back({name_of(upload), [&upload] { return upload.bytes; }});
    }
    try {
        const auto [sheet, question, series, result] =
            replay_files(database, area, asked, std::move(files));
        if (format != "json") {
            return table_download(file_stem(sheet) + "_replay", format,
                                  span_table(sheet, series, result));
        }
        Json json = replay_json(sheet, question, series, result);
        Weather weather(series, question.values);
        json["chart"] = chart_json(result, weather);
        return json_response(json);
    } catch (const InputError& error) {
        throw Refusal(400, "observations", error.phrase());
    } catch (const Error& error) {
        Desk desk(database, asked.day);
        sheet_for(call, desk, asked); // throws if the cause is a date without criteria
        throw Refusal(400, "input", error.phrase());
    }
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
         .answer = replay_uploads,
         .takes_inputs = true,
         .is_costly = true},
    };
}

} // namespace kijun::web
