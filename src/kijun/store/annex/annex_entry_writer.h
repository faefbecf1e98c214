// The values of meshes into `line` and `grid_entry`. Neighbours often have the same ones, within an
// area and across its borders, so those written lately are remembered and used again.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/store/annex/mesh_blocks.h"
#include "kijun/store/bulk_insert.h"

namespace kijun {

class AnnexEntryWriter {
public:
    explicit AnnexEntryWriter(const Database& database);

    /// Stores what is new, and gives an entry for each row of 別紙1, 別紙2 or 別添.
    std::vector<MeshEntry> store(const AnnexData& data);
    /// For when what it has written may be gone.
    void forget();

private:
    /// The river, the id of its name and the values as written; -1 for each that is absent.
    using GridValues = std::array<double, 10>;
    struct Hash {
        std::size_t operator()(const GridValues& values) const;
        std::size_t operator()(const LandslideLine& line) const;
    };

    std::vector<MeshEntry> store_grid(const AnnexData& data);
    std::vector<MeshEntry> store_lines(const std::vector<LineRow>& rows);
    std::int64_t name_id(const std::string& river_name);

    StatementCache statements_;
    BulkInsert short_entries_;
    BulkInsert entries_;
    BulkInsert lines_;
    StringMap<std::int64_t> name_ids_;
    std::unordered_map<GridValues, std::int64_t, Hash> entry_ids_;
    std::unordered_map<LandslideLine, std::int64_t, Hash> line_ids_;
};

} // namespace kijun
