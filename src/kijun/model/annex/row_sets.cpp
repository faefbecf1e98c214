#include "kijun/model/annex/row_sets.h"

#include "kijun/base/strings.h"
#include "kijun/model/annex/merge_rows.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

// Normalized text has no tab and no line feed.
std::string key_text(const MeshRow& row) {
    return to_string(row.mesh) + river_code_text(row.river_code);
}
std::string key_text(const LineRow& row) {
    return to_string(row.mesh);
}
std::string key_text(const RiverRow& row) {
    return row.river + "\t" + row.station;
}
std::string key_text(const SurgeRow& row) {
    return row.place + "\t" + row.quantity;
}

/// `pick` gives the row to keep for a key, or null.
template <typename Pick>
AnnexData picked_rows(const AnnexData& first, const AnnexData& second, const Pick& pick) {
    AnnexData result{first.area_code, first.annex, first.as_of};
    result.is_provisional = first.is_provisional;
    with_rows(first.annex, [&](auto list) {
        merge_rows(first.*list, second.*list, [&](const auto* a, const auto* b) {
            if (const auto* row = pick(a, b)) {
                (result.*list).push_back(*row);
            }
        });
    });
    return result;
}

} // namespace

RowOverlap overlap_of(const AnnexData& before, const AnnexData& after) {
    RowOverlap overlap;
    with_rows(after.annex, [&](auto list) {
        merge_rows(before.*list, after.*list, [&](const auto* a, const auto* b) {
            const bool in_both = a != nullptr && b != nullptr;
            if (in_both && *a == *b) {
                ++overlap.same;
                return;
            }
            if (overlap.example.empty() || (in_both && overlap.changed == 0)) {
                overlap.example = key_phrase(b != nullptr ? *b : *a);
            }
            ++(in_both ? overlap.changed : b != nullptr ? overlap.added : overlap.removed);
        });
    });
    return overlap;
}

AnnexData joined_rows(const AnnexData& first, const AnnexData& second) {
    return picked_rows(first, second,
                       [](const auto* a, const auto* b) { return b != nullptr ? b : a; });
}

std::string row_keys(const AnnexData& data) {
    std::string keys;
    with_rows(data.annex, [&](auto list) {
        for (const auto& row : data.*list) {
            keys += key_text(row) + "\n";
        }
    });
    return keys;
}

AnnexData rows_with_keys(const AnnexData& data, std::string_view keys) {
    const std::vector<std::string_view> lines = split(keys, "\n");
    const std::set<std::string_view> wanted(lines.begin(), lines.end());
    return picked_rows(data, {}, [&wanted](const auto* row, const auto*) {
        return wanted.contains(key_text(*row)) ? row : nullptr;
    });
}

std::vector<Mesh> meshes_of(const AnnexData& data) {
    std::vector<Mesh> meshes;
    meshes.reserve(data.size());
    for (const MeshRow& row : data.mesh_rows) {
        if (meshes.empty() || meshes.back() != row.mesh) {
            meshes.push_back(row.mesh);
        }
    }
    for (const LineRow& row : data.lines) {
        meshes.push_back(row.mesh);
    }
    return meshes;
}

bool share_a_mesh(const std::vector<Mesh>& first, const std::vector<Mesh>& second) {
    return std::ranges::any_of(
        first, [&second](Mesh mesh) { return std::ranges::binary_search(second, mesh); });
}

} // namespace kijun
