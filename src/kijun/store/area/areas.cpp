#include "kijun/store/area/areas.h"

#include "kijun/base/error.h"
#include "kijun/store/area/area_directory.h"
#include "kijun/store/area/area_query.h"
#include "kijun/store/statement.h"

namespace kijun {

std::vector<StoredArea> all_areas(const Database& database) {
    return select_areas(database, "EXISTS (SELECT 1 FROM _revision WHERE area_id = a.id)");
}

StoredArea resolve_area(const Database& database, std::string_view query) {
    return AreaDirectory(database).one(query);
}

std::vector<StoredArea> areas_with_revisions(const Database& database, std::string_view where) {
    const AreaDirectory directory(database);
    return where.empty() ? directory.all() : directory.several(where);
}

std::vector<std::string> codes_of(const Database& database, const std::string& code) {
    Statement select(database, R"(
        WITH own (id) AS (SELECT area_id FROM _area_code WHERE code = ?)
        SELECT code, since FROM _former_code WHERE area_id IN own
        UNION ALL SELECT code, 'now' FROM _area WHERE id IN own ORDER BY 2)");
    std::vector<std::string> codes;
    for (select.with(code); select.next();) {
        codes.push_back(select.text(0));
    }
    return codes.empty() ? std::vector{code} : codes;
}

void require_in_force(const StoredArea& area, Date day) {
    if (area.is_retired_at(day)) {
        throw Error(Phrase(area.successors.empty() ? "area.ended" : "area.ended_into",
                           {{"area", area_label(area)},
                            {"date", to_string(*area.retired)},
                            {"eve", to_string(date_from_day_number(day_number(*area.retired) - 1))},
                            {"successors", area_labels(area.successors)}}));
    }
}

std::string area_label(const Area& area) {
    const std::string name = area.full_name();
    return name.empty() || area.code.empty() ? name + area.code : name + " (" + area.code + ")";
}

Phrase area_labels(const std::vector<Area>& areas) {
    std::vector<Phrase> labels;
    labels.reserve(areas.size());
    for (const Area& area : areas) {
        labels.push_back(Phrase::verbatim(area_label(area)));
    }
    return Phrase::joined(labels);
}

} // namespace kijun
