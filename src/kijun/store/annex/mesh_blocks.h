// The table `mesh_block`: which line or values each mesh of a revision has. A row of the table
// holds up to a hundred meshes, since a row for each would cost more than its values do.
#pragma once

#include "kijun/model/annex/annex.h"
#include "kijun/store/statement_cache.h"

#include <functional>

namespace kijun {

struct MeshEntry {
    Mesh mesh;
    /// In `line` or `grid_entry`. Nothing where the base has the mesh and the revision does not.
    std::optional<std::int64_t> id;
};

class MeshBlocks {
public:
    explicit MeshBlocks(const Database& database) : statements_(database) {}

    /// `entries` must be in the order of their meshes.
    void write(std::int64_t revision_id, const std::vector<MeshEntry>& entries);
    /// Those that the revision itself holds, in the order of their meshes.
    std::vector<MeshEntry> read(std::int64_t revision_id, std::optional<Mesh> only = {});
    /// Calls `visit` with each id that any revision has of `line`, or else of `grid_entry`.
    void for_each_id(bool of_lines, const std::function<void(std::int64_t)>& visit);

    /// The meshes of all annexes filed under a key, in order.
    std::vector<Mesh> meshes_under(const std::string& key);
    /// The `owner` of each area that has the mesh.
    std::vector<std::string> owners_of(Mesh mesh);

    /// Keep the table `mesh` in step: the first adds these, and the second takes out those of them
    /// that no revision has.
    void index(const std::vector<Mesh>& meshes);
    void unindex_unused(const std::vector<Mesh>& meshes);

private:
    StatementCache statements_;
};

} // namespace kijun
