// Decides what becomes of each area's rows of an annex, by what the database already holds: added,
// joined to the rest of the area, unchanged, replaced or refused.
#pragma once

#include "kijun/ingest/import.h"
#include "kijun/parse/annex/annex_file.h"
#include "kijun/store/annex/annex_writer.h"

#include <set>

namespace kijun {

class AnnexImporter {
public:
    AnnexImporter(const Database& database, const ImportOptions& options, ImportReport& report);

    /// Stores all of the file's areas, or throws InputError having stored none.
    void store(const AnnexFile& file, const std::string& sha256);
    /// Call it after the last file.
    void finish();

private:
    struct Plan {
        Outcome outcome = Outcome::added;
        /// What must make way.
        std::optional<AnnexRevision> stored;
        /// The stored rows with the file's, where the file has a further part of the area.
        std::optional<AnnexData> joined;
    };

    Plan plan(const AnnexData& data, const Location& where);
    void imply_empty_scopes();

    const Database& database_;
    const ImportOptions& options_;
    ImportReport& report_;
    AnnexLoader loader_;
    AnnexWriter writer_;
    /// What this import has already given; --replace does not override it.
    std::set<std::tuple<std::string, Annex, Date>> given_;
    std::optional<std::int64_t> first_source_id_;
};

} // namespace kijun
