#include "kijun/store/annex/annex_writer.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/store/annex/annex_keys.h"
#include "kijun/store/annex/empty_scopes.h"

namespace kijun {

AnnexWriter::AnnexWriter(const Database& database) : statements_(database), meshes_(database) {}

std::optional<std::int64_t> AnnexWriter::find(const AnnexData& data) {
    return statements_["SELECT id FROM _annex_revision WHERE key = ? AND annex = ? AND as_of = ?"]
        .find(data.area_code, to_string(data.annex), data.as_of);
}

std::int64_t AnnexWriter::store(const AnnexData& data) {
    std::int64_t id = find(data).value_or(0);
    if (id != 0) {
        clear(id, data.area_code);
        statements_["UPDATE _annex_revision SET row_count = ?2, is_provisional = ?3, "
                    "ends = iif(?3, ends, NULL), base_id = NULL WHERE id = ?1"]
            .run(id, data.size(), data.is_provisional);
    } else {
        statements_["INSERT OR IGNORE INTO _annex_key VALUES (?1, iif(?2, NULL, ?1), NULL, ?1)"]
            .run(data.area_code, data.annex == Annex::soil);
        id = statements_["INSERT OR FAIL INTO _annex_revision "
                         "(key, annex, as_of, row_count, is_provisional) VALUES (?, ?, ?, ?, ?)"]
                 .insert(data.area_code, to_string(data.annex), data.as_of, data.size(),
                         data.is_provisional);
    }
    if (has_meshes(data.annex)) {
        meshes_.write(id, data);
    }
    for (const RiverRow& row : data.rivers) {
        statements_["INSERT INTO _river_row VALUES (?, ?, ?)"].run(id, row.river, row.station);
    }
    for (const SurgeRow& row : data.surges) {
        statements_["INSERT INTO _surge_row VALUES (?, ?, ?, ?, ?)"].run(
            id, row.place, row.quantity, row.level_5, row.level_4);
    }
    return id;
}

void AnnexWriter::set_names(std::int64_t revision_id, const std::string& name,
                            const std::string& group) {
    statements_
        ["UPDATE _annex_revision SET name = ?, name_key = ?, municipal_group = ? WHERE id = ?"]
            .run(name, name_key(name), group, revision_id);
}

void AnnexWriter::remove(const AnnexRevision& revision) {
    clear(revision.id, revision.area_code);
    statements_["DELETE FROM _annex_revision WHERE id = ?"].run(revision.id);
}

void AnnexWriter::clear(std::int64_t id, const std::string& key) {
    meshes_.clear(id, key);
    statements_["DELETE FROM _river_row WHERE revision_id = ?"].run(id);
    statements_["DELETE FROM _surge_row WHERE revision_id = ?"].run(id);
}

void AnnexWriter::finish() {
    statements_["DELETE FROM _annex_key WHERE key NOT IN (SELECT key FROM _annex_revision)"].run();
}

void remove_annex_revisions(const Database& database, const std::vector<AnnexRevision>& revisions) {
    AnnexWriter writer(database);
    Statement cut(database,
                  "UPDATE _annex_source SET is_cut = 1 "
                  "WHERE id IN (SELECT source_id FROM _annex_part WHERE revision_id = ?)");
    for (const AnnexRevision& revision : revisions) {
        cut.run(revision.id);
        writer.remove(revision);
    }
    execute(database, "DELETE FROM _annex_source "
                      "WHERE is_cut AND id NOT IN (SELECT source_id FROM _annex_part)");
    settle_empty_scopes(database, writer);
    writer.finish();
    tie_annex_areas(database);
}

} // namespace kijun
