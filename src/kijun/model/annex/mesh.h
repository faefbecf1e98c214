// The standard 1 km mesh of JIS X 0410, by whose 8-digit codes the annexes name their cells.
#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

struct Mesh {
    /// The 8 digits as a number.
    int code = 0;

    auto operator<=>(const Mesh&) const = default;
};

/// In degrees. A cell has its south and west edges, and not the other two.
struct MeshBounds {
    double south = 0;
    double west = 0;
    double north = 0;
    double east = 0;
};

/// Eight digits, of which the fifth and sixth are 0 to 7.
bool is_valid(Mesh mesh);
/// Within the rectangle that the standard covers: 20 to 46°N and 122 to 154°E.
bool is_near_japan(Mesh mesh);
std::string to_string(Mesh mesh);
/// In either width, and with or without the hyphens of `5135-01-23`. Nothing unless it is valid.
std::optional<Mesh> parse_mesh(std::string_view text);

/// Cells counted north from the equator, and east from 100°E.
int row_of(Mesh mesh);
int column_of(Mesh mesh);
std::optional<Mesh> mesh_in(int row, int column);

MeshBounds bounds_of(Mesh mesh);
/// The cell that holds the point; nothing unless it is near Japan.
std::optional<Mesh> mesh_at(double latitude, double longitude);
/// The eight cells that touch this one at an edge or a corner.
std::vector<Mesh> neighbours(Mesh mesh);

} // namespace kijun
