#include "kijun/ingest/removal.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/store/annex/annex_keys.h"
#include "kijun/store/annex/annex_writer.h"
#include "kijun/store/area/area_identity.h"
#include "kijun/store/area/areas.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/store/sheet/sheet_writer.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

std::set<Annex> wanted_annexes(const std::vector<std::string>& numbers) {
    std::set<Annex> annexes;
    for (const std::string& number : numbers) {
        if (number == "all") {
            annexes.insert(annexes_of_any_year.begin(), annexes_of_any_year.end());
        } else if (const auto annex = parse_annex(normalize(number))) {
            annexes.insert(*annex);
        } else {
            throw UsageError(Phrase("remove.no_such_annex", {{"number", abbreviate(number)}}));
        }
    }
    return annexes;
}

/// Every revision of the kind that the request names, whatever its date, and without its source.
std::vector<RemovedRevision> candidates(const Database& database, const RemovalRequest& request) {
    const std::set<Annex> annexes = wanted_annexes(request.annexes);
    SheetLoader sheet_loader(database);
    AnnexLoader annex_loader(database);
    std::vector<RemovedRevision> found;
    for (const StoredArea& area : areas_with_revisions(database, request.where)) {
        const auto add = [&](const auto& revisions, std::optional<Annex> annex) {
            std::optional<Date> previous;
            for (const auto& revision : revisions) {
                found.push_back({area, revision.as_of, annex, 0, "", previous, revision.id});
                previous = revision.as_of;
            }
        };
        if (annexes.empty()) {
            add(sheet_loader.revisions(area), std::nullopt);
        }
        for (const Annex annex : annexes) {
            add(annex_loader.revisions(area, annex), annex);
        }
    }
    return found;
}

AnnexRevision annex_revision(AnnexLoader& loader, const RemovedRevision& removed) {
    return loader.revision_at(removed.area, removed.annex.value(), removed.as_of).value();
}

} // namespace

std::vector<RemovedRevision> plan_removal(const Database& database, const RemovalRequest& request) {
    // An empty name, as an unset variable in a script gives, must not mean the country.
    if (trim(request.where).empty()) {
        throw UsageError(Phrase("remove.no_area"));
    }
    std::vector<RemovedRevision> plan = candidates(database, request);
    const bool of_sheet = request.annexes.empty();
    if (plan.empty()) {
        throw Error(
            Phrase(of_sheet ? "remove.no_sheet" : "remove.no_annex", {{"area", request.where}}));
    }
    std::set<std::string> dates;
    for (const RemovedRevision& revision : plan) {
        dates.insert(to_string(revision.as_of));
    }
    const std::string known = join({dates.begin(), dates.end()}, ", ");
    if (!request.as_of && dates.size() > 1) {
        throw UsageError(Phrase("remove.which_date", {{"area", request.where}, {"dates", known}}));
    }
    std::erase_if(
        plan, [&](const RemovedRevision& r) { return request.as_of && r.as_of != request.as_of; });
    if (plan.empty()) {
        throw Error(Phrase(
            of_sheet ? "remove.no_sheet_dated" : "remove.no_annex_dated",
            {{"area", request.where}, {"date", to_string(*request.as_of)}, {"dates", known}}));
    }
    SheetLoader sheet_loader(database);
    AnnexLoader annex_loader(database);
    for (RemovedRevision& removed : plan) {
        if (removed.annex) {
            const AnnexRevision revision = annex_revision(annex_loader, removed);
            removed.rows = revision.rows;
            removed.source = join(annex_loader.sources(revision), ", ");
        } else {
            const Sheet sheet = sheet_loader.load(removed.id);
            removed.area = sheet.area;
            removed.rows = sheet.criteria.size();
            removed.source = sheet.source.name;
        }
    }
    return plan;
}

void carry_out(const Database& database, const std::vector<RemovedRevision>& plan) {
    std::vector<AnnexRevision> annexes;
    AnnexLoader loader(database);
    for (const RemovedRevision& removed : plan) {
        if (removed.annex) {
            annexes.push_back(annex_revision(loader, removed));
        } else {
            const auto area_id =
                Statement(database, "SELECT area_id FROM _revision WHERE id = ?").find(removed.id);
            remove_revision(database, removed.id);
            settle_area(database, area_id.value());
        }
    }
    if (annexes.empty()) {
        remove_unused(database);
        tie_annex_areas(database);
    } else {
        remove_annex_revisions(database, annexes);
    }
}

} // namespace kijun
