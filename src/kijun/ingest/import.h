// Files into the database: finding them, telling their kinds apart by content, and accounting
// for every one.
#pragma once

#include "kijun/base/error.h"
#include "kijun/model/annex/annex.h"
#include "kijun/model/sheet/sheet.h"
#include "kijun/store/database.h"

#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace kijun {

struct ImportOptions {
    /// Refuse a sheet with a cell that is not understood.
    bool strict = false;
    /// Replace a stored revision that differs, where otherwise the file is refused.
    bool replace = false;
    /// Accept a sheet that is cut off.
    bool partial = false;
    /// The date of a file that has none.
    std::optional<Date> as_of;
    /// The area code of the one sheet that is imported.
    std::string code;
    /// Store a file although rows that the database has would be lost by it.
    bool accept_loss = false;
    /// Called after each file.
    std::function<void(std::size_t done, std::size_t total)> progress;
};

enum class Outcome { added, replaced, unchanged };

std::string_view to_string(Outcome outcome);

struct ImportedSheet {
    std::string file;
    Area area;
    Date as_of;
    Outcome outcome = Outcome::added;
    std::size_t rules = 0;
    std::size_t blanks = 0;
    std::size_t unparsed = 0;
    std::int64_t area_id = 0;
};

struct ImportedAnnex {
    std::string file;
    Annex annex = Annex::surface;
    Date as_of;
    std::size_t areas = 0;
    std::size_t rows = 0;
    /// Rows that repeated another exactly, and were dropped.
    std::size_t repeats = 0;
    /// Of its areas.
    std::size_t added = 0;
    std::size_t replaced = 0;
    std::size_t unchanged = 0;
    /// What its areas are filed under.
    std::vector<std::string> area_keys;
};

struct ImportWarning {
    ImportWarning(Location place, std::string_view sort, Phrase why)
        : location(std::move(place)), kind(sort), cause(std::move(why)) {}

    Location location;
    /// A Notice::Kind, or another word for the sort of thing.
    std::string kind;
    Phrase cause;

    /// False for a repair, such as 關係 read as 関係, which is shown only on request.
    bool needs_action() const { return kind != to_string(Notice::Kind::repair); }
};

/// Rows that the database has, and that a file would drop or end.
struct ImportLoss {
    std::string file;
    /// A whole sentence that names the area and the counts, and no flag.
    Phrase what;
};

struct ImportReport {
    /// Those that were read and accepted, the members of archives included.
    std::size_t files = 0;
    /// Those in folders and archives that are of no kind that kijun imports.
    std::vector<std::string> skipped_files;
    std::vector<ImportedSheet> sheets;
    std::vector<ImportedAnnex> annexes;
    /// The entries of JMA's area table, if it was among the files, and those that were new or
    /// changed.
    std::size_t listed_areas = 0;
    std::size_t changed_listed_areas = 0;
    /// Areas to which the table gave their code.
    std::size_t coded_areas = 0;
    /// Corrections that were added, changed or withdrawn.
    std::size_t corrections = 0;
    std::vector<ImportWarning> warnings;
    /// Those of stored files, and without `accept_loss` those for which a file was refused.
    std::vector<ImportLoss> losses;
    /// Each is `file:line: cause`. Nothing of a refused file has been written.
    std::vector<std::string> refusals;
    /// The same for any language.
    std::vector<Phrase> refusal_causes;
};

/// Writes what it can into the transaction, and leaves it to the caller whether to commit.
ImportReport import_files(Transaction& transaction, const std::vector<std::string>& paths,
                          const ImportOptions& options = {});

/// A file that is not on the disk, such as an upload.
struct NamedBytes {
    std::string name;
    std::string bytes;
    /// False for one that came with a folder, and is skipped if kijun has no use for it.
    bool is_named = true;
};

ImportReport import_bytes(Transaction& transaction, std::vector<NamedBytes> files,
                          const ImportOptions& options = {});

} // namespace kijun
