// An annex file into plain values, with no database. The title decides which annex it is.
#pragma once

#include "kijun/formats/grid.h"
#include "kijun/model/annex/annex.h"

namespace kijun {

/// An area as its file introduces it.
struct AnnexFileArea {
    /// Of its first row.
    int line = 0;
    /// 市町村等 and 市町村等をまとめた地域; empty where the file has no such column.
    std::string name;
    std::string group;
};

struct AnnexFile {
    /// The file's, or the worksheet's.
    std::string name;
    Annex annex = Annex::surface;
    Date as_of;
    /// In the order of their codes. Those of a 別添 have none, and are in the file's order.
    std::vector<AnnexData> areas;
    /// For each of `areas`.
    std::vector<AnnexFileArea> listed;
    /// Rows that repeated an earlier one exactly, and were dropped.
    std::size_t repeats = 0;
    std::vector<GridWarning> notices;
};

/// Reads delimited text in any encoding, or JMA's tide_area.json. Gives nothing for a file that is
/// no annex, and throws InputError for a faulty one. `as_of` dates a file that has no date. Safe on
/// any thread.
std::optional<AnnexFile> read_annex(std::string_view bytes, const std::string& name,
                                    std::optional<Date> as_of = {});

/// The same for a worksheet or another table that read_document has found.
std::optional<AnnexFile> read_annex(const Grid& grid, std::optional<Date> as_of = {});

} // namespace kijun
