#include "kijun/eval/mesh_map.h"

#include "kijun/base/error.h"
#include "kijun/eval/annex/stored_annexes.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

std::set<Mesh> meshes_of_area(AnnexShelf& shelf, const Area& area) {
    std::set<Mesh> meshes;
    for (const AnnexRevision& revision : shelf.in_force(area)) {
        const AnnexData data = shelf.loader().load(revision);
        for (const MeshRow& row : data.mesh_rows) {
            meshes.insert(row.mesh);
        }
        for (const LineRow& row : data.lines) {
            meshes.insert(row.mesh);
        }
    }
    return meshes;
}

/// Nothing where the criterion has no threshold in the mesh.
std::optional<MeshOutcome> outcome_in(const Result& result, Mesh mesh) {
    const Trace* node = mesh_node(result);
    if (!node || !node->finding) {
        return MeshOutcome{Truth::unknown};
    }
    const auto found = node->finding->meshes.find(mesh);
    if (found == node->finding->meshes.end()) {
        return std::nullopt;
    }
    // Beside a mesh's value, a criterion may ask for a group, a lead time or a judgement.
    MeshOutcome outcome = found->second;
    outcome.truth = both(outcome.truth, result.trace->truth[0]);
    if (result.criterion.may_be_lowered) {
        outcome.truth = either(outcome.truth, Truth::unknown);
    }
    return outcome;
}

/// The results that the file has values for, or may have, in the order of MappedMesh::met. A file
/// that is of no use to any leaves every one of them open.
std::vector<std::size_t> results_to_map(const std::vector<Result>& results) {
    const auto is_asked = [](const Result& result) {
        const Trace* node = mesh_node(result);
        return node && node->is_asked;
    };
    const auto may_be_asked = [](const Result& result) {
        const std::string& phenomenon = result.criterion.warning.phenomenon;
        return result.criterion.rule->status() == Status::unparsed &&
               (phenomenon == "大雨" || phenomenon == "土砂災害");
    };
    const bool has_asked = std::ranges::any_of(results, is_asked);
    std::vector<std::size_t> positions;
    for (std::size_t i = 0; i < results.size(); ++i) {
        if (may_be_asked(results[i]) ||
            (has_asked ? is_asked(results[i]) : mesh_node(results[i]) != nullptr)) {
            positions.push_back(i);
        }
    }
    std::ranges::stable_sort(positions, {}, [&](std::size_t i) {
        return std::pair(results[i].superseded, results[i].criterion.warning.warning_class);
    });
    return positions;
}

void judge_mapped(const std::vector<Result>& results, const std::vector<std::size_t>& positions,
                  MappedMesh& mapped) {
    std::optional<Truth> truth;
    for (const std::size_t i : positions) {
        const auto outcome = outcome_in(results[i], mapped.mesh);
        if (!outcome) {
            continue;
        }
        truth = either(truth.value_or(Truth::no), outcome->truth);
        if (outcome->truth == Truth::yes) {
            if (mapped.open && mapped.met.empty() &&
                results[*mapped.open].criterion.warning.warning_class ==
                    results[i].criterion.warning.warning_class &&
                results[*mapped.open].superseded == results[i].superseded) {
                mapped.open.reset();
            }
            mapped.met.push_back(i);
        } else if (outcome->truth == Truth::unknown && !mapped.open && mapped.met.empty()) {
            mapped.open = i;
            mapped.doubt = outcome->doubt;
        } else if (outcome->doubt == MeshDoubt::within_step && !mapped.nearly &&
                   mapped.met.empty()) {
            mapped.nearly = i;
        }
    }
    if (truth || positions.empty()) {
        mapped.verdict = verdict_of(truth.value_or(Truth::unknown));
    }
}

} // namespace

const Trace* mesh_node(const Result& result) {
    if (!result.trace) {
        return nullptr;
    }
    return find_node(*result.trace, [](const Trace& node) {
        const auto* reference = node.as<AnnexReference>();
        return reference && is_by_mesh(*reference);
    });
}

std::vector<AreaMap> judge_map(const Database& database, const std::vector<StoredArea>& areas,
                               const Question& question) {
    Desk desk(database, question.day);
    const std::vector<Result> none;
    std::vector<AreaMap> maps;
    for (const StoredArea& area : areas) {
        if (area.is_retired_at(question.day)) {
            continue;
        }
        AreaMap& map = maps.emplace_back(AreaMap{area});
        try {
            map.answer = desk.answer(area, question);
        } catch (const Error& error) {
            map.problem = error.phrase();
        }
        const std::vector<Result>& results = map.answer ? map.answer->evaluation.results : none;
        const std::vector<std::size_t> positions = results_to_map(results);
        for (const Mesh mesh : meshes_of_area(*desk.shelf(), area)) {
            judge_mapped(results, positions,
                         map.meshes.emplace_back(
                             MappedMesh{.mesh = mesh, .values = values_at(question, mesh)}));
        }
    }
    return maps;
}

} // namespace kijun
