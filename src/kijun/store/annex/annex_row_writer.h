// The rows of one annex revision into their tables. AnnexWriter decides which rows those are.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/model/annex/annex.h"
#include "kijun/store/bulk_insert.h"
#include "kijun/store/statement_cache.h"

namespace kijun {

class AnnexRowWriter {
public:
    explicit AnnexRowWriter(const Database& database);

    /// A row that differs from the revision's base, or one of the base's that it lacks.
    template <typename Row>
    struct Change {
        const Row* row = nullptr;
        bool is_removed = false;
    };

    void store(std::int64_t revision_id, Annex annex, const std::vector<Change<MeshRow>>& rows);
    void store(std::int64_t revision_id, Annex annex, const std::vector<Change<LineRow>>& rows);
    void store(std::int64_t revision_id, Annex annex, const std::vector<Change<RiverRow>>& rows);
    void store(std::int64_t revision_id, Annex annex, const std::vector<Change<SurgeRow>>& rows);

    /// Makes sure that `area_cell` has each cell of `data`.
    void index_meshes(const AnnexData& data);

private:
    std::optional<std::int64_t> name_id(const std::string& river_name);

    StatementCache statements_;
    BulkInsert scope_rows_;
    BulkInsert surface_rows_;
    BulkInsert runoff_rows_;
    BulkInsert line_rows_;
    BulkInsert lines_;
    BulkInsert cells_;
    StringMap<std::int64_t> name_ids_;
    /// What `area_cell` has for the areas seen so far, in order.
    StringMap<std::vector<Mesh>> indexed_;
};

} // namespace kijun
