// An annex file into plain values, with no database. The header decides which annex it is.
#pragma once

#include "kijun/formats/grid.h"
#include "kijun/model/annex/annex.h"

namespace kijun {

struct AnnexNotice {
    int line = 0;
    std::string message;
};

struct AnnexFile {
    /// The file's, or the worksheet's.
    std::string name;
    Annex annex = Annex::surface;
    Date as_of;
    /// In the order of their codes.
    std::vector<AnnexData> areas;
    /// The line of each area's first row.
    std::vector<int> first_lines;
    /// Rows that repeated an earlier one exactly, and were dropped.
    std::size_t repeats = 0;
    std::vector<AnnexNotice> notices;
};

/// Reads delimited text in any encoding. Gives nothing for a file that is no annex, and throws
/// InputError for a faulty one. `as_of` dates a file that has no date. Safe on any thread.
std::optional<AnnexFile> read_annex(std::string_view bytes, const std::string& name,
                                    std::optional<Date> as_of = {});

/// The same for a worksheet or another table that read_document has found.
std::optional<AnnexFile> read_annex(const Grid& grid, std::optional<Date> as_of = {});

} // namespace kijun
