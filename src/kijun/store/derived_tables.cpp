#include "kijun/store/derived_tables.h"

#include "kijun/store/migrations.h"
#include "kijun/store/sheet/threshold_changes.h"

namespace kijun {

void update_derived_tables(const Database& database) {
    update_threshold_changes(database);
    run_schema_file(database.connection(), "annex_dates.sql");
}

} // namespace kijun
