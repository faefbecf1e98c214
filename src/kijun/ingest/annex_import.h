// Annex files into the database, so that it holds what a fresh import of the files in force would.
#pragma once

#include "kijun/ingest/annex_plan.h"
#include "kijun/store/annex/annex_writer.h"

#include <map>

namespace kijun {

class AnnexImporter {
public:
    AnnexImporter(const Database& database, const ImportOptions& options, ImportReport& report);

    /// Stores all of the file's areas, or throws InputError having stored none.
    void store(const AnnexFile& file, const std::string& sha256);
    /// Call it last, when the import's sheets have their codes, even if it had no annex.
    void finish();

    /// What it knows of the import so far.
    struct Memory {
        /// The ids of the files that it has given; --replace does not override those.
        std::set<std::int64_t> given;
        /// Files of 1-3 and 1-4 without rows, with their hashes. They wait for all the others,
        /// since only what those leave over can say where they belong.
        std::vector<std::pair<AnnexFile, std::string>> rowless;
        /// As in AnnexPlan, with the name of the file that raised the doubt.
        std::map<std::int64_t, std::string> doubted;
    };
    const Memory& memory() const { return memory_; }
    /// For when the database has been rolled back to where it was at `earlier`.
    void roll_back(Memory earlier);

private:
    void store(const AnnexFile& file, const std::string& sha256,
               const std::vector<AnnexData>& areas);
    void carry_out(AnnexPlan& plan, const AnnexFile& file, AnnexSource source,
                   const std::vector<AnnexData>& areas);
    void settle_scopes();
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
