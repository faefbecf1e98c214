// Which stored area a sheet belongs to. An area is its code where that is known, so a sheet may
// bring it a new name or a new code; but so would a mistyped code, which is refused where it shows.
#pragma once

#include "kijun/ingest/import.h"
#include "kijun/store/sheet/sheet_writer.h"

namespace kijun {

struct SheetIdentity {
    SheetWriter::Slot slot;
    /// Another stored area that the sheet shows to be the same one.
    std::optional<std::int64_t> twin;
    /// What the user should know of it.
    std::vector<Phrase> remarks;
};

/// Changes nothing. Throws InputError if the sheet's name and code do not fit what is stored.
SheetIdentity identify(const Database& database, SheetWriter& writer, const Sheet& sheet,
                       const ImportOptions& options);

} // namespace kijun
