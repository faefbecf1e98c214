#include "kijun/eval/annex/area_meshes.h"

#include <set>

namespace kijun {
namespace {

/// The least of its values as a share of their thresholds.
double share_of(const MeshFinding& finding) {
    double least = Bounds{}.high;
    for (const MeshFinding::Reading& reading : finding.readings) {
        least = reading.threshold > 0 ? std::min(least, reading.value / reading.threshold) : least;
    }
    return least;
}

/// The size of the largest group of cells that are at least `least`, counted up to `enough`.
std::size_t largest_group(const MeshRules& own, const std::function<Truth(Mesh)>& truth_at,
                          Truth least, std::size_t enough) {
    std::set<Mesh> seen;
    std::size_t largest = 0;
    for (const auto& entry : own) {
        std::vector<Mesh> group;
        const auto join = [&](Mesh mesh) {
            if (seen.insert(mesh).second && truth_at(mesh) >= least) {
                group.push_back(mesh);
            }
        };
        join(entry.first);
        for (std::size_t next = 0; next < group.size() && group.size() < enough; ++next) {
            for (const Mesh mesh : neighbours(group[next])) {
                join(mesh);
            }
        }
        largest = std::max(largest, group.size());
        if (largest >= enough) {
            break;
        }
    }
    return largest;
}

void add_mesh(Mesh mesh, const MeshVerdict& verdict, AreaFinding& grid) {
    ++grid.cells;
    grid.reached += verdict.truth == Truth::yes ? 1 : 0;
    if (verdict.truth == Truth::unknown) {
        ++grid.undecided;
        grid.undecided_meshes.push_back(to_string(mesh));
    }
    for (const auto& [finding, is_reached] : verdict.findings) {
        if (is_reached && verdict.truth == Truth::yes) {
            grid.reaching.push_back(finding);
        } else if (!is_reached && (!grid.nearest || share_of(finding) > share_of(*grid.nearest))) {
            grid.nearest = finding;
        }
    }
}

} // namespace

AnnexAnswer judge_area(const MeshRules& rules, const ValuesOfMesh& values,
                       std::optional<int> min_cells, const ForeignRules& foreign) {
    auto grid = std::make_shared<AreaFinding>();
    AnnexAnswer answer{.truth = Truth::no, .inputs = {"grid"}, .grid = grid};
    std::map<Mesh, Truth> truths;
    bool needs_river = false;
    for (const auto& [mesh, cell] : rules) {
        const auto given = values(mesh);
        const MeshVerdict verdict = judge_mesh(mesh, cell, given);
        needs_river = needs_river || verdict.needs_river;
        truths.emplace(mesh, verdict.truth);
        answer.truth = either(answer.truth, verdict.truth);
        grid->has_values = grid->has_values || (given && is_read(cell.front(), *given));
        add_mesh(mesh, verdict, *grid);
    }
    std::ranges::stable_sort(grid->reaching, std::greater(), share_of);
    if (min_cells) {
        const auto truth_at = [&](Mesh mesh) {
            if (const auto found = truths.find(mesh); found != truths.end()) {
                return found->second;
            }
            const auto* cell = foreign(mesh);
            return truths[mesh] = cell ? judge_mesh(mesh, *cell, values(mesh)).truth : Truth::no;
        };
        const auto needed = static_cast<std::size_t>(*min_cells);
        const std::size_t certain = largest_group(rules, truth_at, Truth::yes, SIZE_MAX);
        const std::size_t possible = largest_group(rules, truth_at, Truth::unknown, needed);
        grid->largest_group = certain;
        answer.truth = agreed(truth_of(certain >= needed), truth_of(possible >= needed));
        if (answer.truth == Truth::unknown && grid->undecided == 0) {
            answer.note = Message::of(Phrase("mesh_eval.neighbours"));
        }
    }
    if (answer.truth == Truth::unknown && needs_river) {
        answer.note = Message::of(Phrase("mesh_eval.which_river"));
    }
    return answer;
}

} // namespace kijun
