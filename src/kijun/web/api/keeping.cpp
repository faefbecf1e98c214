#include "kijun/ingest/provisional.h"
#include "kijun/ingest/removal.h"
#include "kijun/ingest/retirement.h"
#include "kijun/report/ingest/keeping_tables.h"
#include "kijun/report/writers/table_file.h"
#include "kijun/store/database_copy.h"
#include "kijun/store/imported_files.h"
#include "kijun/web/change.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

#include <filesystem>
#include <fstream>

namespace kijun::web {
namespace {

/// What a change does, in sentences and, where it has many parts, as a table.
Json proposal_json(const std::vector<Phrase>& steps, const std::optional<Table>& table = {}) {
    Json json = {{"steps", Json::array()}, {"table", nullptr}};
    for (const Phrase& step : steps) {
        json["steps"].push_back(step.text());
    }
    if (table) {
        json["table"] = rows_json(with_worded_headings(*table));
    }
    return json;
}

Response list_imports(Call& call) {
    const auto date_json = [](const std::optional<Date>& date) {
        return date ? Json(to_string(*date)) : Json();
    };
    Json files = Json::array();
    for (const ImportedFile& file : imported_files(call.database())) {
        files.push_back({{"id", file.id},
                         {"file", file.name},
                         {"imported_at", file.imported_at},
                         {"kind", file.kind_name()},
                         {"first_as_of", date_json(file.first_as_of)},
                         {"last_as_of", date_json(file.last_as_of)},
                         {"areas", file.areas}});
    }
    return json_response({{"imports", std::move(files)},
                          {"bytes", std::filesystem::file_size(call.site().database_path)}});
}

Response remove_revisions(Call& call) {
    RemovalRequest request;
    request.file = call.value("file");
    request.where = request.file.empty() ? call.required("area") : call.value("area");
    request.as_of = call.date("as_of");
    request.annexes = call.values("annex");
    Change change(call);
    const Removal plan =
        refusing(404, "revision", [&] { return plan_removal(change.database(), request); });
    carry_out(change.database(), plan);
    return change.finish(proposal_json({}, removal_table(plan, true)));
}

Response retire_area(Call& call) {
    const std::string name = call.required("area");
    const std::optional<Date> as_of = call.date("as_of");
    if (as_of.has_value() == call.flag("undo")) {
        throw Refusal(400, "request", Phrase("web.retire_or_undo"));
    }
    Change change(call);
    const StoredArea area = as_of ? retire(change.database(), {name, *as_of, call.values("into")})
                                  : undo_retirement(change.database(), name);
    const Phrase step(as_of ? "web.retires" : "web.undoes_retirement",
                      {{"area", area_label(area)}});
    return change.finish(proposal_json({step}, retirement_table(area)));
}

Response list_provisionals(Call& call) {
    return json_response({{"provisionals", json_of(refusing(404, "area", [&] {
                               return provisional_table(call.database(), call.value("area"));
                           }))}});
}

Response change_provisional(Call& call) {
    using Action = ProvisionalRequest::Action;
    const std::optional<Date> end = call.date("end");
    const ProvisionalRequest request{.action = call.flag("undo") ? Action::take_back
                                               : end             ? Action::end
                                                                 : Action::record,
                                     .areas = call.values("area"),
                                     .ratio = call.value("ratio"),
                                     .day = end ? end : call.date("from"),
                                     .reason = call.value("reason"),
                                     .indices = call.values("index")};
    if (request.areas.empty()) {
        throw Refusal(400, "request", Phrase("web.no_area"));
    }
    if (end && (call.flag("undo") || call.date("from") || !request.ratio.empty())) {
        throw Refusal(400, "request", Phrase("web.end_alone"));
    }
    Change change(call);
    return change.finish(proposal_json(change_provisionals(change.database(), request)));
}

Response backup(Call& call) {
    const PrivateCopy copy;
    const std::size_t size = refusing(
        503, "database", [&] { return back_up(call.site().database_path, copy.path(), true); });
    std::string bytes(size, '\0');
    std::ifstream file(std::filesystem::path(copy.path()), std::ios::binary);
    file.exceptions(std::ios::failbit | std::ios::badbit);
    file.read(bytes.data(), static_cast<std::streamsize>(size));
    return download("kijun_" + to_string(today()) + ".db", std::move(bytes));
}

Route keeping_route(std::string_view method, std::string_view path,
                    std::vector<std::string_view> parameters, Response (*answer)(Call&)) {
    return {.method = method,
            .path = path,
            .parameters = std::move(parameters),
            .answer = answer,
            .is_costly = true,
            .needs_token = true};
}

} // namespace

std::vector<Route> keeping_routes() {
    return {
        {"GET", "/api/provisionals", {"area"}, list_provisionals},
        keeping_route("GET", "/api/imports", {}, list_imports),
        keeping_route("GET", "/api/backup", {}, backup),
        keeping_route("POST", "/api/remove", {"file", "area", "as_of", "annex", "store", "version"},
                      remove_revisions),
        keeping_route("POST", "/api/retire", {"area", "as_of", "into", "undo", "store", "version"},
                      retire_area),
        keeping_route(
            "POST", "/api/provisional",
            {"area", "ratio", "from", "end", "reason", "index", "undo", "store", "version"},
            change_provisional),
    };
}

} // namespace kijun::web
