// Annex files into the database. A file that may be cut short is refused, unless the user has said
// that the loss is real.
#pragma once

#include "kijun/ingest/annex_plan.h"
#include "kijun/store/annex/annex_writer.h"

namespace kijun {

class AnnexImporter {
public:
    AnnexImporter(const Database& database, const ImportOptions& options, ImportReport& report);

    /// Stores all of the file's areas, or throws InputError having stored none.
    void store(const AnnexFile& file, const std::string& sha256);
    /// Call it last, when the import's sheets have their codes, even if it had no annex. It may yet
    /// refuse a file, since the others of the import may be what shows it to be cut short.
    void finish();

    /// What it knows of the import so far.
    struct Memory {
        GivenParts given;
        /// New files that only added revisions, and so can be taken out again.
        std::vector<AnnexSource> unchecked;
        /// Files of 1-3 and 1-4 without rows, with their hashes. They wait for all the others,
        /// since only what those leave over can say where they belong.
        std::vector<std::pair<AnnexFile, std::string>> rowless;
    };
    const Memory& memory() const { return memory_; }
    /// For when the database has been rolled back to where it was at `earlier`.
    void roll_back(Memory earlier);

private:
    AnnexSource source_of(const AnnexFile& file, const std::string& sha256);
    void store(const AnnexFile& file, AnnexSource source, const std::vector<AnnexData>& areas);
    void carry_out(AnnexPlan& plan, const AnnexFile& file, std::int64_t source_id,
                   const std::vector<AnnexData>& areas);
    void store_rowless();
    /// Lists the losses, and throws InputError for any unless they are accepted.
    void weigh(const std::string& file, const std::vector<Phrase>& losses);
    void withdraw_lossy_files();
    void refuse_late(const std::string& file, const InputError& error);
    void tie_areas();
    void warn(const Location& where, const Phrase& cause);

    const Database& database_;
    const ImportOptions& options_;
    ImportReport& report_;
    AnnexSources sources_;
    AnnexWriter writer_;
    Memory memory_;
};

} // namespace kijun
