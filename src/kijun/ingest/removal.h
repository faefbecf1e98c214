// Taking back revisions and files that were imported by mistake. What would go is worked out first,
// so that the user can see it before anything is removed.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/imported_files.h"

namespace kijun {

struct RemovalRequest {
    /// An area, a 府県予報区 or the code of an area with only annexes.
    std::string where;
    /// The revision's own date. It may be left out where there is only one.
    std::optional<Date> as_of;
    /// Remove annexes and not sheets: numbers such as `1-1`, or `all`.
    std::vector<std::string> annexes;
    /// In the place of all the above: an imported file's id, or the name under which a file, a zip
    /// or a folder was imported.
    std::string file;
};

struct RemovedRevision {
    Area area;
    Date as_of;
    /// Nothing for a sheet.
    std::optional<Annex> annex;
    /// A sheet's criteria, or an annex's rows.
    std::size_t rows = 0;
    std::string source;
    /// The revision that is then in force at that date, if one is older.
    std::optional<Date> previous;
    /// Its row in the table of sheets or of annexes.
    std::int64_t id = 0;

    bool operator==(const RemovedRevision&) const = default;
};

struct Removal {
    std::vector<RemovedRevision> revisions;
    /// If files were asked for. Those of sheets and annexes have their revisions above.
    std::vector<ImportedFile> files;

    /// The revisions, and the files that have none.
    std::size_t size() const;

    bool operator==(const Removal&) const = default;
};

/// Throws Error, naming the dates that there are, if nothing fits the request.
Removal plan_removal(const Database& database, const RemovalRequest& request);

/// `database` is a Transaction's, and `plan` was made in it.
void carry_out(const Database& database, const Removal& plan);

} // namespace kijun
