#include "kijun/store/integrity.h"

#include "kijun/base/error.h"
#include "kijun/store/source.h"
#include "kijun/store/statement.h"

namespace kijun {

std::vector<Phrase> damage_of(const Database& database) {
    std::vector<Phrase> damage;
    for (Statement fault(database,
                         "SELECT * FROM pragma_integrity_check WHERE integrity_check <> 'ok'");
         fault.next();) {
        damage.push_back(Phrase("check.sqlite", {{"cause", fault.text(0)}}));
    }
    for (Statement lost(database, R"(SELECT count(*), "table", parent FROM pragma_foreign_key_check
                                     GROUP BY 2, 3)");
         lost.next();) {
        damage.push_back(
            Phrase("check.lost_rows",
                   {{"count", lost.id(0)}, {"table", lost.text(1)}, {"parent", lost.text(2)}}));
    }
    Statement uneven(database, R"(
        SELECT count(*) FROM _annex_revision r
        WHERE row_count <> (SELECT count(*) FROM _mesh_value WHERE revision_id = r.id)
                         + (SELECT count(*) FROM _mesh_scope WHERE revision_id = r.id)
                         + (SELECT count(*) FROM _mesh_line WHERE revision_id = r.id)
                         + (SELECT count(*) FROM _river_row WHERE revision_id = r.id)
                         + (SELECT count(*) FROM _surge_row WHERE revision_id = r.id))");
    if (const std::int64_t count = uneven.find().value(); count > 0) {
        damage.push_back(Phrase("annex.damage.rows", {{"count", count}}));
    }
    for (Statement source(database, "SELECT DISTINCT source_id FROM _revision"); source.next();) {
        try {
            load_source(database, source.id(0));
        } catch (const Error& error) {
            damage.push_back(error.phrase());
        }
    }
    return damage;
}

} // namespace kijun
