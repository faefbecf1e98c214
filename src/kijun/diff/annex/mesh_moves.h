// What became of each mesh of an area between two days, in one word for a map. It sums up the rows
// that the diff lists, of which a mesh has one for each annex and river.
#pragma once

#include "kijun/diff/diff.h"

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace kijun {

enum class MeshMove { sooner, later, mixed, added, removed, same, not_compared };

std::string_view to_string(MeshMove move);

struct MeshMoves {
    /// Those that differ, by their codes.
    std::map<std::string, MeshMove> meshes;
    /// `same` only where both days have an annex to compare.
    MeshMove others = MeshMove::not_compared;
    /// The annexes of meshes that differ, whether or not they were asked for.
    std::set<Annex> annexes;
};

/// `diff` has a listing, and compares the annexes in force on `from` and `to`. With `only`, the
/// other annexes do not count.
MeshMoves mesh_moves(const Database& database, const AreaDiff& diff, Date from, Date to,
                     std::optional<Annex> only);

} // namespace kijun
