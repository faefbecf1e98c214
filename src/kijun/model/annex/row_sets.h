// An annex's rows as a set of keys: what is needed to join the files that share an area, and to
// take one of them out again.
#pragma once

#include "kijun/model/annex/annex.h"

namespace kijun {

/// 1-3 and 1-4, which have no values, and no row for an area where レベル4 applies nowhere.
constexpr bool is_scope(Annex annex) {
    return annex == Annex::surface_scope || annex == Annex::runoff_scope;
}

/// How the rows of one area differ between two sides.
struct RowOverlap {
    std::size_t same = 0;
    std::size_t changed = 0;
    std::size_t added = 0;
    std::size_t removed = 0;
    /// The key of the first row that differs, of one with other values if there is any.
    Phrase example;

    std::size_t shared() const { return same + changed; }
};

RowOverlap overlap_of(const AnnexData& before, const AnnexData& after);

/// The rows of both. Of two with one key, that of `second`.
AnnexData joined_rows(const AnnexData& first, const AnnexData& second);

/// The keys as text, a line for each.
std::string row_keys(const AnnexData& data);
/// The rows whose keys are among those that row_keys gave.
AnnexData rows_with_keys(const AnnexData& data, std::string_view keys);

/// In order, each once.
std::vector<Mesh> meshes_of(const AnnexData& data);
/// Both must be in order.
bool share_a_mesh(const std::vector<Mesh>& first, const std::vector<Mesh>& second);

} // namespace kijun
