// Annexes into the database, and out of it again. It decides how to store a revision compactly,
// but not whether it may be stored: that is the importer's business.
#pragma once

#include "kijun/store/annex/annex_loader.h"

#include <memory>

namespace kijun {

/// The file that an annex came from. Its bytes are not kept.
struct AnnexSource {
    std::string name;
    std::string sha256;
    Annex annex = Annex::surface;
    Date as_of;
    /// The `wakayama` of `1_1_wakayama.csv`; empty for a file that is named otherwise.
    std::string set_name;
    std::size_t rows = 0;
};

class AnnexWriter {
public:
    /// `database` is a Transaction's.
    explicit AnnexWriter(const Database& database);
    AnnexWriter(const AnnexWriter&) = delete;
    AnnexWriter& operator=(const AnnexWriter&) = delete;
    ~AnnexWriter();

    /// Whether this file has been stored under this date and set.
    bool has_source(const AnnexSource& source);
    std::int64_t store_source(const AnnexSource& source);
    /// The area must have no revision of this annex and date.
    void store(const AnnexData& data, const std::vector<std::int64_t>& source_ids);
    /// Takes a revision out, and gives the ids of its sources. The others of its area and annex
    /// keep their content but may get new ids; `revision` is looked up by its date for that reason.
    std::vector<std::int64_t> remove(const AnnexRevision& revision);
    /// Clears away the cells and sources that removed revisions have left. Call it last.
    void finish();

private:
    class State;
    std::unique_ptr<State> state_;
};

/// Takes these revisions out of a Transaction's database, with all that only they used.
void remove_annex_revisions(const Database& database, const std::vector<AnnexRevision>& revisions);

} // namespace kijun
