#include "kijun/store/derived_tables.h"

#include "kijun/store/migrations.h"
#include "kijun/store/sheet/threshold_changes.h"
#include "kijun/store/statement.h"

namespace kijun {
namespace {

/// Without statistics, SQLite would take the criteria to be as few as the rules that they share.
/// But those of a handful of sheets would mislead the import that adds the rest of the country.
void update_statistics(const Database& database) {
    if (Statement(database, "SELECT count(*) >= 200 FROM _revision").find() == 1) {
        execute(database, "ANALYZE _revision; ANALYZE _criterion; ANALYZE _entry; "
                          "ANALYZE _warning; ANALYZE _rule; ANALYZE _condition");
    }
}

} // namespace

void update_derived_tables(const Database& database) {
    update_threshold_changes(database);
    run_schema_file(database.connection(), "annex_dates.sql");
    update_statistics(database);
}

} // namespace kijun
