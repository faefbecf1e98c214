#include "kijun/store/area/area_listing.h"

#include "kijun/base/strings.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/statement.h"

#include "kijun/store/area/areas.h"
#include <algorithm>

namespace kijun {
namespace {

std::vector<Value> row_naming(const Area& area, std::initializer_list<Value> more) {
    std::vector<Value> row = {text_or_null(area.code), text_or_null(area.name),
                              text_or_null(area.forecast_area)};
    row.insert(row.end(), more);
    return row;
}

std::vector<Value> annexes_only_row(AnnexLoader& annexes, const Area& area) {
    const std::vector<AnnexRevision> revisions = annexes.revisions(area);
    if (revisions.empty()) {
        return row_naming(area, {Value(), std::int64_t{0}, Value(), Value()});
    }
    const auto [first, last] = std::ranges::minmax(revisions, {}, &AnnexRevision::as_of);
    return row_naming(area,
                      {Value(), std::int64_t{0}, to_string(first.as_of), to_string(last.as_of)});
}

} // namespace

Table list_areas(const Database& database, std::string_view where) {
    Table table{{"area_code", "area_name", "forecast_area", "office", "revisions", "first_as_of",
                 "latest_as_of"},
                {}};
    const std::vector<StoredArea> areas = areas_with_revisions(database, where);
    const bool has_retired =
        std::ranges::any_of(areas, [](const StoredArea& area) { return area.retired.has_value(); });
    if (has_retired) {
        table.columns.insert(table.columns.end(), {"retired_as_of", "successors"});
    }
    AnnexLoader annexes(database);
    Statement sheets(database, "SELECT office, revisions, first_as_of, latest_as_of FROM areas "
                               "WHERE area_id = ?");
    for (const StoredArea& area : areas) {
        std::vector<Value>& row = table.rows.emplace_back(
            sheets.with(area.id).next()
                ? row_naming(area, {text_or_null(sheets.text(0)), sheets.id(1), sheets.text(2),
                                    sheets.text(3)})
                : annexes_only_row(annexes, area));
        if (has_retired) {
            std::vector<std::string> names;
            names.reserve(area.successors.size());
            for (const Area& successor : area.successors) {
                names.push_back(successor.name.empty() ? successor.code : successor.name);
            }
            row.push_back(text_or_null(area.retired ? to_string(*area.retired) : ""));
            row.push_back(text_or_null(join(names, ", ")));
        }
    }
    return table;
}

Table list_revisions(const Database& database, std::string_view where) {
    Table table{
        {"area_code", "area_name", "forecast_area", "as_of", "layout", "source", "imported_at"},
        {}};
    Statement row(database, "SELECT area_name, forecast_area, area_code, as_of, layout, source, "
                            "imported_at FROM revisions WHERE area_id = ? ORDER BY as_of");
    for (const StoredArea& area : areas_with_revisions(database, where)) {
        for (row.with(area.id); row.next();) {
            table.rows.push_back(row_naming({row.text(0), row.text(1), row.text(2)},
                                            {row.text(3), row.text(4), row.text(5), row.text(6)}));
        }
    }
    return table;
}

Table list_annex_revisions(const Database& database, std::string_view where) {
    Table table{
        {"area_code", "area_name", "forecast_area", "annex", "as_of", "row_count", "source"}, {}};
    std::vector<StoredArea> areas = areas_with_revisions(database, where);
    std::ranges::stable_sort(areas, {}, &StoredArea::code);
    AnnexLoader annexes(database);
    for (const StoredArea& area : areas) {
        for (const AnnexRevision& revision : annexes.revisions(area)) {
            table.rows.push_back(
                row_naming(area, {std::string(to_string(revision.annex)), to_string(revision.as_of),
                                  static_cast<std::int64_t>(revision.rows),
                                  join(annexes.sources(revision), ", ")}));
        }
    }
    return table;
}

} // namespace kijun
