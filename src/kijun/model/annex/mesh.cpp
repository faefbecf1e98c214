#include "kijun/model/annex/mesh.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"

#include <cmath>

namespace kijun {
namespace {

constexpr double rows_per_degree = 120;
constexpr double columns_per_degree = 80;
constexpr double first_longitude = 100;
/// A primary mesh has 8 secondary ones to a side, and each of those 10 meshes.
constexpr int meshes_per_primary = 80;

/// Binary arithmetic must not put a point that is on an edge into the mesh before it.
int meshes_within(double degrees, double meshes_per_degree) {
    return static_cast<int>(std::floor(degrees * meshes_per_degree + 1e-9));
}

} // namespace

bool is_valid(Mesh mesh) {
    return mesh.code >= 10'000'000 && mesh.code <= 99'999'999 && mesh.code / 1000 % 10 < 8 &&
           mesh.code / 100 % 10 < 8;
}

bool is_near_japan(Mesh mesh) {
    const int latitude = mesh.code / 1'000'000;
    const int longitude = mesh.code / 10'000 % 100;
    return latitude >= 30 && latitude <= 68 && longitude >= 22 && longitude <= 53;
}

std::string to_string(Mesh mesh) {
    return std::to_string(mesh.code);
}

std::optional<Mesh> parse_mesh(std::string_view text) {
    std::string digits = without_spaces(normalize(text));
    if (digits.size() == 10 && digits[4] == '-' && digits[7] == '-') {
        digits = replace_all(digits, "-", "");
    }
    const Mesh mesh{digits.size() == 8 ? parse_count(digits).value_or(0) : 0};
    return is_valid(mesh) ? std::optional(mesh) : std::nullopt;
}

int row_of(Mesh mesh) {
    return mesh.code / 1'000'000 * meshes_per_primary + mesh.code / 1000 % 10 * 10 +
           mesh.code / 10 % 10;
}

int column_of(Mesh mesh) {
    return mesh.code / 10'000 % 100 * meshes_per_primary + mesh.code / 100 % 10 * 10 +
           mesh.code % 10;
}

std::optional<Mesh> mesh_in(int row, int column) {
    if (row < 10 * meshes_per_primary || row >= 100 * meshes_per_primary || column < 0 ||
        column >= 100 * meshes_per_primary) {
        return std::nullopt;
    }
    return Mesh{row / meshes_per_primary * 1'000'000 + column / meshes_per_primary * 10'000 +
                row % meshes_per_primary / 10 * 1000 + column % meshes_per_primary / 10 * 100 +
                row % 10 * 10 + column % 10};
}

MeshBounds bounds_of(Mesh mesh) {
    const int row = row_of(mesh);
    const int column = column_of(mesh);
    return {row / rows_per_degree, first_longitude + column / columns_per_degree,
            (row + 1) / rows_per_degree, first_longitude + (column + 1) / columns_per_degree};
}

std::optional<Mesh> mesh_at(double latitude, double longitude) {
    if (!(std::abs(latitude) <= 90 && std::abs(longitude) <= 180)) {
        return std::nullopt;
    }
    const auto mesh = mesh_in(meshes_within(latitude, rows_per_degree),
                              meshes_within(longitude - first_longitude, columns_per_degree));
    return mesh && is_near_japan(*mesh) ? mesh : std::nullopt;
}

std::vector<Mesh> neighbours(Mesh mesh) {
    std::vector<Mesh> meshes;
    for (int north = -1; north <= 1; ++north) {
        for (int east = -1; east <= 1; ++east) {
            const auto other = mesh_in(row_of(mesh) + north, column_of(mesh) + east);
            if (other && *other != mesh) {
                meshes.push_back(*other);
            }
        }
    }
    return meshes;
}

} // namespace kijun
