// The tables that have a row for each mesh: the values of 別紙1 and 別添, the lines of 別紙2, and
// `_area_mesh`, which says where each area is.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/model/annex/annex.h"
#include "kijun/store/bulk_insert.h"
#include "kijun/store/statement_cache.h"

namespace kijun {

class MeshTables {
public:
    explicit MeshTables(const Database& database);

    /// The revision must have no rows.
    void write(std::int64_t revision_id, const AnnexData& data);
    /// Fills the list that the annex of `data` has; with `only`, just with that mesh's rows.
    void read(std::int64_t revision_id, AnnexData& data, std::optional<Mesh> only);
    /// `key` is what the revision is filed under.
    void clear(std::int64_t revision_id, const std::string& key);
    /// Call it after rolling back to a savepoint.
    void forget() { listed_.clear(); }

    /// The meshes of all annexes filed under a key, in order.
    std::vector<Mesh> meshes_under(const std::string& key);

private:
    void write_values(std::int64_t revision_id, const AnnexData& data);
    void write_lines(std::int64_t revision_id, const std::vector<LineRow>& rows);
    void list_meshes(const AnnexData& data);

    StatementCache statements_;
    BulkInsert surface_values_;
    BulkInsert runoff_values_;
    BulkInsert soil_values_;
    BulkInsert scopes_;
    BulkInsert lines_;
    BulkInsert mesh_lines_;
    BulkInsert area_meshes_;
    /// meshes_under() each key that has been written to, since seven annexes have the same ones.
    StringMap<std::vector<Mesh>> listed_;
};

} // namespace kijun
