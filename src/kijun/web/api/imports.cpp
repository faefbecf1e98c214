#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/diff/history/import_changes.h"
#include "kijun/os/files.h"
#include "kijun/report/ingest/import_summary.h"
#include "kijun/web/amendment_json.h"
#include "kijun/web/change.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <iterator>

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
    void add(const Diff& found, bool is_overwritten) {
        for (const AreaDiff& area : found.areas) {
            if (area.differs() && ++wanted_ <= limits::previewed_areas) {
                const std::vector<Amendment> own = amendments_of(Diff{std::vector{area}});
                std::ranges::copy(own, std::back_inserter(is_overwritten ? overwritten_ : tables_));
            }
        }
    }

    Json json() const {
        return {{"tables", amendments_json(tables_)},
                {"overwritten", amendments_json(overwritten_)},
                {"tables_left_out", wanted_ - std::min(wanted_, limits::previewed_areas)}};
    }

private:
    std::size_t wanted_ = 0;
    std::vector<Amendment> tables_;
    std::vector<Amendment> overwritten_;
};

/// The parameters that could lift a refusal or settle a warning. A message names the option that
/// it calls for, so no list of messages has to be kept here.
std::vector<std::string> remedies_of(const ImportReport& report) {
    std::string said;
    for (const Phrase& cause : report.refusal_causes) {
        said += cause.english() + "\n";
    }
    for (const ImportWarning& warning : report.warnings) {
        said += warning.cause.english() + "\n";
    }
    std::vector<std::string> remedies;
    for (const std::string_view name : {"replace", "partial", "as_of", "code"}) {
        if (contains(said, "--" + replace_all(name, "_", "-"))) {
            remedies.emplace_back(name);
        }
    }
    if (!report.refusal_causes.empty() && report.files > 0) {
        remedies.emplace_back("keep_going");
    }
    return remedies;
}

bool replaces_any(const ImportReport& report) {
    return std::ranges::count(report.sheets, Outcome::replaced, &ImportedSheet::outcome) > 0 ||
           std::ranges::any_of(report.annexes, [](const auto& each) { return each.replaced > 0; });
}

bool has_news(const ImportReport& report) {
    return std::ranges::count(report.sheets, Outcome::added, &ImportedSheet::outcome) > 0 ||
           std::ranges::any_of(report.annexes, [](const auto& each) { return each.added > 0; }) ||
           replaces_any(report) || !report.losses.empty() ||
           report.changed_listed_areas + report.coded_areas + report.corrections > 0;
}

ImportOptions import_options(const Call& call) {
    const std::string code = normalize(call.value("code"));
    if (!code.empty() && (code.size() != 7 || !std::ranges::all_of(code, is_digit))) {
        throw Refusal(400, "request", Phrase("web.area_code"));
    }
    return {.replace = call.flag("replace"),
            .partial = call.flag("partial"),
            .as_of = call.date("as_of"),
            .code = code,
            .accept_loss = call.flag("accept_loss")};
}

Response import_uploads(Call& call) {
    const ImportOptions options = import_options(call);
    std::vector<NamedBytes> files = files_to_import(call);
    Change change(call, true);
    // Opened before anything is written, since a large import would lock a later reader out.
    std::optional<Database> before;
    if (change.is_dry_run() && !call.site().awaits_first_import()) {
        before.emplace(call.site().database_path, Database::Access::strictly_read);
    }
    const ImportReport report = import_bytes(change.transaction(), std::move(files), options);
    const bool is_accepted =
        report.refusal_causes.empty() || (call.flag("keep_going") && report.files > 0);
    const Diff changes = is_accepted ? changes_of_import(change.database(), report) : Diff();
    Preview preview;
    if (is_accepted && before && replaces_any(report)) {
        preview.add(replacements_of_import(*before, change.database(), report), true);
    }
    if (change.is_dry_run()) {
        preview.add(changes, false);
    }
    Json json = import_json(report, changes, false);
    json.update(preview.json());
    json.update({{"accepted", is_accepted},
                 {"has_news", has_news(report)},
                 {"remedies", remedies_of(report)}});
    return change.finish(std::move(json), is_accepted);
}

/// Only a request with the right token gets this far.
Response confirm_token(Call& call) {
    const Site& site = call.site();
    return json_response({{"accepted", true},
                          {"database", real_path(site.database_path).string()},
                          {"has_database", !site.awaits_first_import()}});
}

} // namespace

std::vector<Route> import_routes() {
    return {
        {.method = "GET", .path = "/api/token", .answer = confirm_token, .needs_token = true},
        {.method = "POST",
         .path = "/api/import",
         .parameters = {"replace", "as_of", "code", "partial", "accept_loss", "keep_going", "store",
                        "version"},
         .answer = import_uploads,
         .is_costly = true,
         .needs_token = true,
         .most_bytes = limits::import_bytes},
    };
}

} // namespace kijun::web
