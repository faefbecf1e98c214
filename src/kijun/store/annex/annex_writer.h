// Annexes into the database, and out of it again. It decides how to store a revision compactly,
// but not whether it may be stored: that is the importer's business.
#pragma once

#include "kijun/store/annex/annex_entry_writer.h"
#include "kijun/store/annex/annex_sources.h"

#include <set>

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
    /// The other revisions keep their ids and their content, but may get another base.
    void remove(const AnnexRevision& revision);
    /// Clears away the values, meshes and keys that no revision has any more. Call it last.
    void finish();
    /// Call it after rolling back to a savepoint.
    void forget();

private:
    /// Takes the rows from a revision, and from those that rest on it. Gives the latter.
    std::vector<std::pair<std::int64_t, AnnexData>> clear(std::int64_t id, const std::string& key,
                                                          Annex annex);
    void write_rows(std::int64_t id, const AnnexData& data);
    std::int64_t write_meshes(std::int64_t id, const AnnexData& data);
    void index_meshes(const AnnexData& data);

    StatementCache statements_;
    AnnexLoader loader_;
    AnnexSources sources_;
    MeshBlocks blocks_;
    AnnexEntryWriter entries_;
    /// By key, the meshes that this writer has put in the index, in order.
    StringMap<std::vector<Mesh>> indexed_;
    /// What cleared revisions had, and others may have too.
    std::set<std::int64_t> loose_lines_;
    std::set<std::int64_t> loose_entries_;
    std::set<Mesh> loose_meshes_;
    bool has_cleared_ = false;
};

/// Takes these revisions out of a Transaction's database, with all that only they used.
void remove_annex_revisions(const Database& database, const std::vector<AnnexRevision>& revisions);

} // namespace kijun
