// Each mesh's verdict on a file of values, for a map. It is read from the very evaluation that
// `eval --grid` reports, so that whoever draws it judges nothing.
#pragma once

#include "kijun/eval/desk.h"

#include <optional>
#include <vector>

namespace kijun {

struct MappedMesh {
    Mesh mesh;
    /// Of all the criteria that the file has values for: met if any is, else unknown if any is.
    Verdict verdict = Verdict::no_criterion;
    /// Positions in the evaluation's results. Those met in this mesh, current ones first and then
    /// the most severe first.
    std::vector<std::size_t> met;
    /// The first in that order that could not be judged here, unless one that is met comes before.
    std::optional<std::size_t> open;
    /// Why, where the cause lies in this mesh and not in that result as a whole.
    MeshDoubt doubt = MeshDoubt::none;
    /// Likewise the first that the value misses by less than the step in which it is published.
    std::optional<std::size_t> nearly;
    std::optional<MeshWeather> values;
};

struct AreaMap {
    Area area;
    /// Nothing where the area has no criteria to ask, and `problem` then says why.
    std::optional<Answer> answer;
    Phrase problem;
    /// Every mesh of its annexes.
    std::vector<MappedMesh> meshes;
};

/// The question has a file of values. Areas that have ended by its day are left out.
std::vector<AreaMap> judge_map(const Database& database, const std::vector<StoredArea>& areas,
                               const Question& question);

/// The node at which the result is judged mesh by mesh; null if there is none.
const Trace* mesh_node(const Result& result);

} // namespace kijun
