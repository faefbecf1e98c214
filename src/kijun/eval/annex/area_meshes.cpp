#include "kijun/eval/annex/area_meshes.h"

#include <set>

namespace kijun {
namespace {

const MeshWeather* values_at(const MeshValues& values, Mesh mesh) {
    const auto found = values.find(mesh);
    return found == values.end() ? nullptr : &found->second;
}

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

void add_cell(const MeshVerdict& verdict, AreaFinding& grid) {
    ++grid.cells;
    grid.reached += verdict.truth == Truth::yes ? 1 : 0;
    grid.undecided += verdict.truth == Truth::unknown ? 1 : 0;
    for (const auto& [finding, is_reached] : verdict.findings) {
        if (is_reached && verdict.truth == Truth::yes) {
            grid.reaching.push_back(finding);
        } else if (!is_reached && (!grid.nearest || share_of(finding) > share_of(*grid.nearest))) {
            grid.nearest = finding;
        }
    }
}

} // namespace

AnnexAnswer judge_area(const MeshRules& rules, const MeshValues& values,
                       std::optional<int> min_cells, const ForeignRules& foreign) {
    auto grid = std::make_shared<AreaFinding>();
    AnnexAnswer answer{.truth = Truth::no, .inputs = {"grid"}, .grid = grid};
    std::map<Mesh, Truth> truths;
    for (const auto& [mesh, cell] : rules) {
        const MeshWeather* given = values_at(values, mesh);
        const MeshVerdict verdict = judge_mesh(mesh, cell, given);
        truths.emplace(mesh, verdict.truth);
        answer.truth = either(answer.truth, verdict.truth);
        grid->has_values = grid->has_values || (given && is_read(cell.front(), *given));
        add_cell(verdict, *grid);
    }
    std::ranges::stable_sort(grid->reaching, std::greater(), share_of);
    if (min_cells) {
        const auto truth_at = [&](Mesh mesh) {
            if (const auto found = truths.find(mesh); found != truths.end()) {
                return found->second;
            }
            const auto* cell = foreign(mesh);
            return truths[mesh] =
                       cell ? judge_mesh(mesh, *cell, values_at(values, mesh)).truth : Truth::no;
        };
        const auto needed = static_cast<std::size_t>(*min_cells);
        const std::size_t certain = largest_group(rules, truth_at, Truth::yes, SIZE_MAX);
        const std::size_t possible = largest_group(rules, truth_at, Truth::unknown, needed);
        grid->largest_group = certain;
        answer.truth = agreed(truth_of(certain >= needed), truth_of(possible >= needed));
        if (answer.truth == Truth::unknown && grid->undecided == 0) {
            answer.note =
                message("cells of neighbouring areas, which have no values, could "
                        "complete the group",
                        "値のない隣接区域の格子を合わせると必要な数に達する可能性があります");
        }
    }
    return answer;
}

} // namespace kijun
