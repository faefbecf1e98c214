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

/// The size of the largest group of meshes that are at least `least`, counted up to `enough`.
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

void add_mesh(Mesh mesh, const MeshVerdict& verdict, AreaFinding& area) {
    area.meshes.emplace(mesh, MeshOutcome{verdict.truth, verdict.doubt});
    area.reached += verdict.truth == Truth::yes ? 1 : 0;
    area.undecided += verdict.truth == Truth::unknown ? 1 : 0;
    for (const auto& [finding, is_reached] : verdict.findings) {
        if (is_reached && verdict.truth == Truth::yes) {
            area.reaching.push_back(finding);
        } else if (!is_reached && (!area.nearest || share_of(finding) > share_of(*area.nearest))) {
            area.nearest = finding;
        }
    }
}

} // namespace

std::size_t count_of(const AreaFinding& finding, MeshDoubt doubt) {
    return static_cast<std::size_t>(std::ranges::count(
        finding.meshes, doubt, [](const auto& entry) { return entry.second.doubt; }));
}

AnnexAnswer judge_area(const MeshRules& rules, const ValuesOfMesh& values,
                       std::optional<int> min_cells, const ForeignRules& foreign) {
    auto area = std::make_shared<AreaFinding>();
    AnnexAnswer answer{.truth = Truth::no, .finding = area};

    for (const auto& [mesh, own] : rules) {
        const auto given = values(mesh);
        const MeshVerdict verdict = judge_mesh(mesh, own, given);

        answer.truth = either(answer.truth, verdict.truth);
        area->has_values = area->has_values || (given && is_read(own.front(), *given));
        add_mesh(mesh, verdict, *area);
    }
    std::ranges::stable_sort(area->reaching, std::greater(), share_of);
    if (min_cells) {
        std::map<Mesh, Truth> truths;
        const auto truth_at = [&](Mesh mesh) {
            if (const auto found = area->meshes.find(mesh); found != area->meshes.end()) {
                return found->second.truth;
            }
            if (const auto found = truths.find(mesh); found != truths.end()) {
                return found->second;
            }
            const auto* theirs = foreign(mesh);
            return truths[mesh] =
                       theirs ? judge_mesh(mesh, *theirs, values(mesh)).truth : Truth::no;
        };
        const auto needed = static_cast<std::size_t>(*min_cells);
        const std::size_t certain = largest_group(rules, truth_at, Truth::yes, SIZE_MAX);
        const std::size_t possible = largest_group(rules, truth_at, Truth::unknown, needed);
        area->largest_group = certain;
        answer.truth = agreed(truth_of(certain >= needed), truth_of(possible >= needed));
        if (answer.truth == Truth::unknown && area->undecided == 0) {
            answer.note = Phrase("mesh_eval.neighbours");
        }
    }
    if (answer.truth == Truth::unknown && count_of(*area, MeshDoubt::which_river) > 0) {
        answer.note = Phrase("mesh_eval.which_river");
    }
    return answer;
}

} // namespace kijun
