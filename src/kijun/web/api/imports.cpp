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

std::optional<Sheet> stored_sheet(const Database& database, const ImportedSheet& imported) {
    SheetLoader loader(database);
    for (const Revision& revision : loader.revisions({imported.area, imported.area_id})) {
        if (revision.as_of == imported.as_of) {
            return loader.load(revision.id);
        }
    }
    return std::nullopt;
}

/// The 新旧対照表 of the first few areas that an import changes.
class Preview {
public:
    /// `database` is the import's own, before it is committed.
    void add_new_revisions(const Database& database, const std::vector<ImportedChanges>& changes) {
        for (const auto& [sheet, change] : changes) {
            if (sheet->outcome == Outcome::added && has_room()) {
                add(diff_stored(database, key_of(sheet->area),
                                {.from = change.previous, .to = sheet->as_of}));
            }
        }
    }

    /// The revisions that a dry run replaces can be read only once it is rolled back.
    void keep_replacements(const Database& database, const ImportReport& report) {
        for (const ImportedSheet& sheet : report.sheets) {
            if (sheet.outcome == Outcome::replaced && has_room()) {
                replacements_.emplace_back(sheet, stored_sheet(database, sheet));
            }
        }
    }

    void add_replacements(Call& call) {
        for (const auto& [imported, after] : replacements_) {
            const auto before = stored_sheet(call.database(), imported);
            if (before && after) {
                WarningFilter every_warning("");
                add({.areas = {diff_revisions(&*before, &*after, {}, every_warning)}});
            }
        }
    }

    Json json() const {
        return {{"tables", amendments_json(tables_)},
                {"tables_left_out", wanted_ - std::min(wanted_, limits::previewed_areas)}};
    }

private:
    bool has_room() { return ++wanted_ <= limits::previewed_areas; }

    void add(const Diff& found) {
        if (found.differs()) {
            const std::vector<Amendment> own = amendments_of(found);
            tables_.insert(tables_.end(), own.begin(), own.end());
        }
    }

    std::size_t wanted_ = 0;
    std::vector<Amendment> tables_;
    std::vector<std::pair<ImportedSheet, std::optional<Sheet>>> replacements_;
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
    std::vector<ImportedChanges> changes;
    if (is_accepted) {
        changes = changes_of_import(transaction.database(), report);
    }
    if (is_accepted && stores) {
        transaction.commit();
    } else if (is_accepted) {
        preview.keep_replacements(transaction.database(), report);
        preview.add_new_revisions(transaction.database(), changes);
    }
    Json json = import_json(report, changes, is_accepted && stores);
    json["accepted"] = is_accepted;
    json["changed_listed_areas"] = report.changed_listed_areas;
    return json;
}

Response import_uploads(Call& call) {
    Preview preview;
    Json json = refusing(503, "database", [&] { return run_import(call, preview); });
    if (!call.site().awaits_first_import()) {
        preview.add_replacements(call);
    }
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
