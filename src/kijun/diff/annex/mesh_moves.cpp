#include "kijun/diff/annex/mesh_moves.h"

#include "kijun/store/annex/annex_loader.h"

#include <array>

namespace kijun {
namespace {

MeshMove move_of_row(const AnnexRowChange& row) {
    return row.kind == ChangeKind::added     ? MeshMove::added
           : row.kind == ChangeKind::removed ? MeshMove::removed
           : row.reached == Reached::sooner  ? MeshMove::sooner
           : row.reached == Reached::later   ? MeshMove::later
                                             : MeshMove::mixed;
}

} // namespace

std::string_view to_string(MeshMove move) {
    constexpr std::array names{"sooner",  "later", "mixed",       "added",
                               "removed", "same",  "not_compared"};
    return names.at(static_cast<std::size_t>(move));
}

MeshMoves mesh_moves(const Database& database, const AreaDiff& diff, Date from, Date to,
                     std::optional<Annex> only) {
    MeshMoves moves;
    AnnexLoader loader(database);
    for (const Annex annex : annexes_of_any_year) {
        if (has_meshes(annex) && only.value_or(annex) == annex &&
            loader.revision_at(diff.area, annex, from) &&
            loader.revision_at(diff.area, annex, to)) {
            moves.others = MeshMove::same;
        }
    }
    for (const AnnexChange& change : diff.annexes) {
        if (!has_meshes(change.annex) || !change.before) {
            continue;
        }
        moves.annexes.insert(change.annex);
        if (only.value_or(change.annex) != change.annex) {
            continue;
        }
        if (change.rows.empty()) {
            moves.others = MeshMove::not_compared; // there were too many to list
        }
        for (const AnnexRowChange& row : change.rows) {
            MeshMove& move = moves.meshes.try_emplace(row.mesh, move_of_row(row)).first->second;
            move = move == move_of_row(row) ? move : MeshMove::mixed;
        }
    }
    return moves;
}

} // namespace kijun
