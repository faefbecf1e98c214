#include "kijun/base/strings.h"
#include "kijun/report/ingest/import_summary.h"
#include "kijun/web/amendment_json.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

#include <mutex>

namespace kijun::web {
namespace {

/// An upload's name is only ever a label: its bytes go from memory into the database.
std::vector<NamedBytes> files_to_import(const Call& call) {
    std::vector<NamedBytes> files;
    files.reserve(call.request().uploads.size());
    for (const Upload& upload : call.request().uploads) {
        // The page names a file of a dropped folder by its path.
        files.push_back({name_of(upload), upload.bytes, !contains(upload.name, "/")});
    }
    if (files.empty()) {
        throw Refusal(400, "request", Phrase("web.no_files"));
    }
    return files;
}

/// The 新旧対照表 of the first few areas that an import changes.
class Preview {
public:
    void add(const Diff& found) {
        for (const AreaDiff& area : found.areas) {
            if (area.differs() && ++wanted_ <= limits::previewed_areas) {
                const std::vector<Amendment> own = amendments_of(Diff{std::vector{area}});
                tables_.insert(tables_.end(), own.begin(), own.end());
            }
        }
    }

    Json json() const {
        return {{"tables", amendments_json(tables_)},
                {"tables_left_out", wanted_ - std::min(wanted_, limits::previewed_areas)}};
    }

private:
    std::size_t wanted_ = 0;
    std::vector<Amendment> tables_;
};

Json run_import(const Call& call, Preview& preview) {
    const ImportOptions options{.replace = call.flag("replace"),
                                .partial = call.flag("partial"),
                                .as_of = call.date("as_of")};
    const bool keeps_going = call.flag("keep_going");
    const bool stores = call.flag("store");
    std::vector<NamedBytes> files = files_to_import(call);

    // The system's locks on a file tell processes apart, and not threads.
    static std::mutex one_writer;
    const std::lock_guard lock(one_writer);
    Transaction transaction(call.site().database_path);
    const ImportReport report = import_bytes(transaction, std::move(files), options);
    const bool is_accepted = report.refusals.empty() || (keeps_going && report.files > 0);
    Diff changes;
    if (is_accepted) {
        changes = changes_of_import(transaction.database(), report);
    }
    if (is_accepted && stores) {
        transaction.commit();
    } else if (is_accepted) {
        if (options.replace && !call.site().awaits_first_import()) {
            const Database stored(call.site().database_path, Database::Access::strictly_read);
            preview.add(replacements_of_import(stored, transaction.database(), report));
        }
        preview.add(changes);
    }
    Json json = import_json(report, changes, is_accepted && stores);
    json["accepted"] = is_accepted;
    json["changed_listed_areas"] = report.changed_listed_areas;
    return json;
}

Response import_uploads(Call& call) {
    Preview preview;
    Json json = refusing(503, "database", [&] { return run_import(call, preview); });
    json.update(preview.json());
    return json_response(json);
}

/// Only a request with the right token gets this far.
Response confirm_token(Call&) {
    return json_response({{"accepted", true}});
}

} // namespace

std::vector<Route> import_routes() {
    return {
        {.method = "GET", .path = "/api/token", .answer = confirm_token, .needs_token = true},
        {.method = "POST",
         .path = "/api/import",
         .parameters = {"store", "replace", "as_of", "partial", "keep_going"},
         .answer = import_uploads,
         .is_costly = true,
         .needs_token = true,
         .most_bytes = limits::import_bytes},
    };
}

} // namespace kijun::web
