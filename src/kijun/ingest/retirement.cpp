#include "kijun/ingest/retirement.h"

#include "kijun/base/error.h"
#include "kijun/store/annex/annex_keys.h"
#include "kijun/store/area/area_directory.h"
#include "kijun/store/area/area_query.h"
#include "kijun/store/area/area_row.h"
#include "kijun/store/area/retirements.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/store/sheet/sheet_writer.h"

#include <set>

namespace kijun {
namespace {

/// The area, which is given a row if it has none.
StoredArea with_row(const Database& database, const std::string& query) {
    // A successor's sheet may be yet to come, and the ended area's may never have been imported.
    StoredArea area = AreaDirectory(database).stored_or_listed(query);
    if (area.id != 0) {
        return area;
    }
    area_row(database, area);
    return resolve_area(database, area.code);
}

void check_end(const Database& database, const StoredArea& area, Date day) {
    const std::vector<Revision> revisions = SheetLoader(database).revisions(area);
    if (!revisions.empty() && revisions.back().as_of > day) {
        throw Error(Phrase("retire.too_early", {{"area", area_label(area)},
                                                {"date", to_string(day)},
                                                {"sheet", to_string(revisions.back().as_of)}}));
    }
    if (const auto inherited = last_succession(database, area.id); inherited && *inherited >= day) {
        throw Error(Phrase("retire.before_succeeding",
                           {{"area", area_label(area)}, {"date", to_string(*inherited)}}));
    }
}

std::set<std::int64_t> successor_ids(const Database& database, const StoredArea& area,
                                     const RetirementRequest& request) {
    std::set<std::int64_t> ids;
    for (const std::string& query : request.successors) {
        const StoredArea successor = with_row(database, query);
        if (successor.id == area.id) {
            throw Error(Phrase("retire.into_itself", {{"area", area_label(area)}}));
        }
        if (successor.is_retired_at(request.as_of)) {
            throw Error(Phrase("retire.into_ended", {{"area", area_label(successor)},
                                                     {"date", to_string(*successor.retired)}}));
        }
        ids.insert(successor.id);
    }
    return ids;
}

} // namespace

StoredArea retire(const Database& database, const RetirementRequest& request) {
    const StoredArea area = with_row(database, request.area);
    if (area.retired && area.retired != request.as_of && !request.replace) {
        throw Error(Phrase("retire.already",
                           {{"area", area_label(area)}, {"date", to_string(*area.retired)}}));
    }
    const std::set<std::int64_t> successors = successor_ids(database, area, request);
    check_end(database, area, request.as_of);
    if (request.replace) {
        remove_retirement(database, area.id);
    }
    store_retirement(database, area.id, request.as_of, successors);
    remove_unused_areas(database);
    tie_annex_areas(database);
    return area_with_id(database, area.id);
}

StoredArea undo_retirement(const Database& database, const std::string& area) {
    StoredArea stored = resolve_area(database, area);
    if (!remove_retirement(database, stored.id)) {
        throw Error(Phrase("retire.not_retired", {{"area", area_label(stored)}}));
    }
    remove_unused_areas(database);
    tie_annex_areas(database);
    return stored;
}

} // namespace kijun
