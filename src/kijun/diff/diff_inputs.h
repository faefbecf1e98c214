// What one side of a diff of files holds: for each area, its newest sheet and annexes.
#pragma once

#include "kijun/model/annex/annex.h"
#include "kijun/parse/sheet/sheet_reader.h"

#include <map>
#include <string>

namespace kijun {

struct FileContents {
    /// An area code and an annex.
    using AnnexKey = std::pair<std::string, Annex>;
    struct AnnexEntry {
        AnnexData data;
        /// The name of the file that has it.
        std::string file;
    };

    /// By 府県予報区 and name, as they are matched.
    std::map<std::string, Sheet> sheets;
    std::map<AnnexKey, AnnexEntry> annexes;
    /// By code, where a sheet or an area table names one.
    std::map<std::string, Area> names;

    /// Null where there is none.
    const AnnexData* find(const AnnexKey& key) const;
};

/// `path` is a file, a folder or a zip. Throws Error if any file is refused, or none is a sheet or
/// an annex. `date_option` is the option that a message offers for a file without a date.
FileContents read_contents(const std::string& path, const SheetOptions& options,
                           std::string_view date_option);

} // namespace kijun
