#include "kijun/report/ingest/keeping_tables.h"

namespace kijun {
namespace {

Value date_or_null(std::optional<Date> date) {
    return text_or_null(date ? to_string(*date) : "");
}

std::string kind_of_import(std::optional<Annex> annex, const std::string& kind, bool is_worded) {
    return annex ? annex_name(*annex) : is_worded ? worded("remove.kind." + kind) : kind;
}

} // namespace

Table imports_table(const std::vector<ImportedFile>& files, bool is_worded) {
    Table table{{"id", "imported_at", "kind", "first_as_of", "latest_as_of", "areas", "file"}, {}};
    for (const ImportedFile& file : files) {
        table.rows.push_back({file.id, file.imported_at,
                              kind_of_import(file.annex, file.kind_name(), is_worded),
                              date_or_null(file.first_as_of), date_or_null(file.last_as_of),
                              static_cast<std::int64_t>(file.areas), file.name});
    }
    return table;
}

Table removal_table(const Removal& plan, bool is_worded) {
    Table table{{"area_code", "area_name", "forecast_area", "as_of", "kind", "rows", "source",
                 "falls_back_to"},
                {}};
    for (const RemovedRevision& r : plan.revisions) {
        table.rows.push_back({text_or_null(r.area.code), text_or_null(r.area.name),
                              text_or_null(r.area.forecast_area), to_string(r.as_of),
                              kind_of_import(r.annex, "sheet", is_worded),
                              static_cast<std::int64_t>(r.rows), r.source,
                              date_or_null(r.previous)});
    }
    for (const ImportedFile& file : plan.files) {
        if (!file.first_as_of) {
            table.rows.push_back({Value(), Value(), Value(), Value(),
                                  kind_of_import(file.annex, file.kind_name(), is_worded),
                                  static_cast<std::int64_t>(file.areas), file.name, Value()});
        }
    }
    return table;
}

Table retirement_table(const StoredArea& area) {
    Table table{
        {"area_code", "area_name", "forecast_area", "as_of", "successor_code", "successor_name"},
        {}};
    for (const Area& next : area.successors.empty() ? std::vector<Area>(1) : area.successors) {
        table.rows.push_back({text_or_null(area.code), text_or_null(area.name),
                              text_or_null(area.forecast_area), date_or_null(area.retired),
                              text_or_null(next.code), text_or_null(next.name)});
    }
    return table;
}

} // namespace kijun
