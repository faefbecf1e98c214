#include "kijun/audit/audit_basis.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/area/area_table.h"
#include "kijun/store/sheet/sheet_loader.h"

namespace kijun {

AuditBasis load_audit_basis(const Database& database, const StoredArea& area, Date at) {
    return {SheetLoader(database).load(area, at), at, AnnexLoader(database).load(area, at),
            [&database](std::string_view name) {
                return !namesakes_of(database, name_key(name)).empty();
            }};
}

} // namespace kijun
