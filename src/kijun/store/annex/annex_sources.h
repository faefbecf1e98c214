// Which file gave which rows. A file's bytes are not kept, so this is what lets a corrected file
// take the place of the one before it, and of no other.
#pragma once

#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/statement_cache.h"

namespace kijun {

/// The file that an annex came from.
struct AnnexSource {
    /// 0 until it is stored.
    std::int64_t id = 0;
    std::string name;
    std::string sha256;
    Annex annex = Annex::surface;
    Date as_of;
    /// The `wakayama` of `1_1_wakayama.csv`; empty for a file that is named otherwise.
    std::string set_name;
    std::size_t rows = 0;
    /// It says nothing of the areas that it lacks: it is provisional, or one has been removed.
    bool is_cut = false;
};

/// The rows of one area that one file gave.
struct AnnexPart {
    std::int64_t source_id = 0;
    AnnexData rows;
    /// False where format 4 joined several files: `rows` are then those that it may have given.
    bool is_certain = true;
};

class AnnexSources {
public:
    explicit AnnexSources(const Database& database) : statements_(database) {}

    /// Of any date, in the order of their import.
    std::vector<AnnexSource> of(Annex annex);
    /// Adds the source, or puts it in the place of the one with its id. Gives the id.
    std::int64_t store(const AnnexSource& source);
    /// It must have no part left.
    void erase(std::int64_t source_id);

    /// The revisions that a file has a part in.
    std::vector<AnnexRevision> revisions_of(std::int64_t source_id);
    /// Those that are filed under this very key, oldest first.
    std::vector<AnnexRevision> filed_under(const std::string& key, Annex annex);

    /// `data` is the revision's.
    std::vector<AnnexPart> parts_of(std::int64_t revision_id, const AnnexData& data);
    void set_parts(std::int64_t revision_id, const std::vector<AnnexPart>& parts);
    /// For a revision that one file gave whole.
    void set_source(std::int64_t revision_id, std::int64_t source_id);

private:
    StatementCache statements_;
};

/// `select` gives id, key, annex, as_of, row_count, is_provisional and ends.
std::vector<AnnexRevision> read_annex_revisions(Statement& select);

} // namespace kijun
