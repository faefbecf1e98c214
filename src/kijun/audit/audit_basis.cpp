#include "kijun/audit/audit_basis.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/area/area_table.h"
#include "kijun/store/area/areas.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <set>
#include <string>
#include <utility>

namespace kijun {

AuditBasis load_audit_basis(const Database& database, const StoredArea& area, Date at) {
    std::set<std::string> stored;
    for (const StoredArea& each : all_areas(database)) {
        stored.insert(name_key(each.name));
    }
    return {SheetLoader(database).load(area, at), at, AnnexLoader(database).load(area, at),
            [&database, stored = std::move(stored)](std::string_view name) {
                return stored.contains(name_key(name)) ||
                       !namesakes_of(database, name_key(name)).empty();
            }};
}

} // namespace kijun
