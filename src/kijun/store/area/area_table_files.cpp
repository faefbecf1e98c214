#include "kijun/store/area/area_table_files.h"

#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/store/area/area_identity.h"
#include "kijun/store/source.h"
#include "kijun/store/statement.h"

namespace kijun {

StoredAreaTable store_area_table_file(const Database& database, const std::string& name,
                                      const std::vector<ListedArea>& areas) {
    const std::int64_t id =
        Statement(database, "INSERT INTO _area_table_file (name, imported_at, area_count) "
                            "VALUES (?, ?, ?)")
            .insert(printable(name), import_time(), areas.size());
    Statement record(database, R"(
        INSERT OR IGNORE INTO _area_table_change
        SELECT ?1, ?9, name, kana, english, municipal_group, primary_division, region,
               region_english,
               EXISTS (SELECT 1 FROM _former_listing f
                       WHERE (f.name_key, f.code, f.region) = (t.name_key, t.code, t.region)), 0
        FROM (SELECT 1) LEFT JOIN _area_table t ON t.code = ?1
        WHERE (name, kana, english, municipal_group, primary_division, region, region_english)
              IS NOT (?2, ?3, ?4, ?5, ?6, ?7, ?8))");
    for (const ListedArea& area : areas) {
        record.run(area.code, area.name, area.kana, area.english, area.municipal_group,
                   area.primary_division, area.region, area.region_english, id);
    }
    const StoredAreaTable stored = store_area_table(database, areas);
    if (stored.is_new_edition) {
        Statement(database, "UPDATE _area_table_file SET is_new_edition = 1 WHERE id = ?").run(id);
    } else if (stored.changed == 0) {
        Statement(database, "DELETE FROM _area_table_file WHERE id = ?").run(id);
    }
    return stored;
}

void note_listed_code(const Database& database, const std::string& code) {
    Statement(database, "UPDATE _area_table_change SET gave_code = 1 WHERE code = ?").run(code);
}

void remove_area_table_file(const Database& database, std::int64_t file_id) {
    Statement change(database, R"(
        SELECT code, name, kana, english, municipal_group, primary_division, region, region_english,
               was_former, gave_code
        FROM _area_table_change WHERE file_id = ?)");
    Statement erase(database, "DELETE FROM _area_table WHERE code = ?");
    Statement restore(database, "INSERT INTO _area_table VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
    Statement erase_former(
        database, "DELETE FROM _former_listing WHERE (name_key, code, region) = (?, ?, ?)");
    // JMA's name for a sheet's file vouches for its code without the table.
    Statement is_vouched_for(database, R"(
        SELECT 1 FROM _revision r JOIN _source s ON s.id = r.source_id
        WHERE r.code = ?1 AND instr(s.name, 'kijun_' || ?1))");
    for (change.with(file_id); change.next();) {
        const std::string code = change.text(0);
        erase.run(code);
        if (!change.is_null(1)) {
            const std::string key = name_key(change.text(1));
            restore.run(code, change.text(1), change.text(2), change.text(3), change.text(4),
                        change.text(5), change.text(6), change.text(7), key,
                        name_key(change.text(2)), name_key(change.text(3)));
            if (change.integer(8) == 0) {
                erase_former.run(key, code, change.text(6));
            }
        }
        if (change.integer(9) != 0 && !is_vouched_for.find(code)) {
            forget_code(database, code);
        }
    }
    Statement(database, R"(
        DELETE FROM _area_table_edition WHERE rowid = (SELECT max(rowid) FROM _area_table_edition)
            AND (SELECT is_new_edition FROM _area_table_file WHERE id = ?))")
        .run(file_id);
    Statement(database, "DELETE FROM _area_table_file WHERE id = ?").run(file_id);
}

} // namespace kijun
