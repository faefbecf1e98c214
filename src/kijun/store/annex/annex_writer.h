// Annexes into the database, and out of it again. It decides nothing: what may be stored is the
// importer's business.
#pragma once

#include "kijun/store/annex/annex_sources.h"
#include "kijun/store/annex/mesh_tables.h"

namespace kijun {

class AnnexWriter {
public:
    /// `database` is a Transaction's.
    explicit AnnexWriter(const Database& database);

    /// The id of the revision with the key, annex and date of `data`.
    std::optional<std::int64_t> find(const AnnexData& data);
    /// Files the rows under their `area_code`, in the place of any that are there for that annex
    /// and date. Gives the revision's id, which stays the same in that case.
    std::int64_t store(const AnnexData& data);
    /// The 市町村等 and 市町村等をまとめた地域 that the revision's file gives.
    void set_names(std::int64_t revision_id, const std::string& name, const std::string& group);
    void remove(const AnnexRevision& revision);
    /// Clears away the keys that no revision has any more. Call it last.
    void finish();
    /// Call it after rolling back to a savepoint.
    void forget() { meshes_.forget(); }

private:
    void clear(std::int64_t id, const std::string& key);

    StatementCache statements_;
    MeshTables meshes_;
};

/// Takes these revisions out of a Transaction's database, with all that only they used.
void remove_annex_revisions(const Database& database, const std::vector<AnnexRevision>& revisions);

} // namespace kijun
