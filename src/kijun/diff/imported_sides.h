// The old and the new files of a diff, imported as `kijun import` would, into memory.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/store/database.h"

#include <memory>

namespace kijun {

/// Where all the new files are later than all the old, they go into one database, so that
/// corrections, codes and lists of meshes carry over as they do in a user's. Files of the same or
/// an earlier date would conflict there, and get a database of their own.
class ImportedSides {
public:
    /// Throws Error if a file is refused, or a side has no sheet and no annex.
    ImportedSides(const std::string& old_path, const std::string& new_path,
                  const DiffOptions& options);

    const Database& before() const { return first_->transaction.database(); }
    const Database& after() const { return (second_ ? second_ : first_)->transaction.database(); }
    /// The last date of the old files, where both sides are in one database.
    std::optional<Date> boundary() const { return boundary_; }
    /// What was hidden, left out or implausible.
    const std::vector<Phrase>& warnings() const { return warnings_; }

private:
    struct InMemory {
        Transaction transaction = Transaction::in_memory();
    };

    std::unique_ptr<InMemory> first_;
    std::unique_ptr<InMemory> second_;
    std::optional<Date> boundary_;
    std::vector<Phrase> warnings_;
};

} // namespace kijun
