// 1-3 and 1-4 say by silence that レベル4 applies nowhere in an area. Which areas a file is silent
// about follows from the 1-1 or 1-2 that it belongs with, and is worked out anew after each change,
// so that neither the files' names nor their order matter.
#pragma once

#include "kijun/store/annex/annex_writer.h"

namespace kijun {

/// The ids of the files of 1-1 or 1-2, of any date, that these rows of 1-3 or 1-4 belong with.
std::set<std::int64_t> partners_of(const Database& database,
                                   const std::vector<AnnexData>& scope_rows);
/// The same for a stored file.
std::set<std::int64_t> partners_of(const Database& database, const AnnexSource& scope_file);

/// The files of 1-1 or 1-2 that no 1-3 or 1-4 with rows of this date belongs with, and that one
/// without rows therefore may.
std::vector<AnnexSource> unclaimed_partners(const Database& database, Annex scope, Date as_of);

struct EmptyScopes {
    struct Added {
        AnnexSource source;
        std::string area_code;
    };
    /// Areas that have just got a revision without rows.
    std::vector<Added> added;
    struct Rowless {
        AnnexSource source;
        /// The files whose areas it was taken to speak for, as no other 1-3 or 1-4 does.
        std::vector<std::string> partners;
    };
    /// Files without rows whose partner has not the same `<area>` in its name.
    std::vector<Rowless> rowless;
};

/// Gives each area that a file is silent about a revision without rows, and takes it from the rest.
EmptyScopes settle_empty_scopes(const Database& database, AnnexWriter& writer);

} // namespace kijun
