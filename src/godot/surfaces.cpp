#include "godot/surfaces.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace yonder::godot {
namespace {

using PackedNormal = std::array<std::uint16_t, 2>;

Point pointAt(const float* values, std::size_t vertex) {
    return {values[3 * vertex], values[3 * vertex + 1], values[3 * vertex + 2]};
}

/// Octahedral encoding: the normal is projected onto an octahedron, whose lower half is folded out around the upper.
PackedNormal pack(Point normal) {
    const float size = std::abs(normal[0]) + std::abs(normal[1]) + std::abs(normal[2]);
    const float x = normal[0] / size, y = normal[1] / size;
    const auto folded = [&](float own, float other) {
        const float value = normal[2] >= 0 ? own : (1 - std::abs(other)) * (own >= 0 ? 1.0F : -1.0F);
        return static_cast<std::uint16_t>((value * 0.5F + 0.5F) * UINT16_MAX);
    };
    return {folded(x, y), folded(y, x)};
}

/// A vertex, moved a little outwards. Where one quad's corner lies on another's edge, rounding would otherwise leave a
/// pixel of sky between them.
Point overlapping(const YonderPiece& piece, std::size_t vertex) {
    const float margin = std::ldexp(1.0F, piece.level - 9);
    const Point across = pointAt(piece.positions, vertex ^ 2);
    Point position = pointAt(piece.positions, vertex);
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (position[axis] != across[axis]) position[axis] += std::copysign(margin, position[axis] - across[axis]);
    }
    return position;
}

Surface surfaceOf(const YonderPiece& piece, std::size_t firstQuad, std::size_t endQuad) {
    constexpr int kDarkestOcclusion = 165;  // Of 255.
    const std::size_t first = 4 * firstQuad, count = 4 * (endQuad - firstQuad);
    Surface surface;
    surface.isWater = firstQuad >= piece.solid_quads;
    surface.vertices.resize(count * (sizeof(Point) + sizeof(PackedNormal)));
    surface.colours.resize(4 * count);
    surface.low = surface.high = pointAt(piece.positions, first);
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t vertex = first + i;
        // Clear water would show where it overlaps.
        const Point position = surface.isWater ? pointAt(piece.positions, vertex) : overlapping(piece, vertex);
        const PackedNormal normal = pack(pointAt(piece.normals, vertex));
        std::memcpy(&surface.vertices[i * sizeof(Point)], &position, sizeof(Point));
        std::memcpy(&surface.vertices[count * sizeof(Point) + i * sizeof(normal)], &normal, sizeof(normal));
        const int light = kDarkestOcclusion + (255 - kDarkestOcclusion) * piece.colours[4 * vertex + 3] / 255;
        for (std::size_t k = 0; k < 3; ++k) {
            surface.colours[4 * i + k] = static_cast<std::uint8_t>(piece.colours[4 * vertex + k] * light / 255);
            surface.low[k] = std::min(surface.low[k], position[k]);
            surface.high[k] = std::max(surface.high[k], position[k]);
        }
        surface.colours[4 * i + 3] = piece.blocks[vertex];
    }
    for (std::size_t i = 6 * firstQuad; i < 6 * endQuad; ++i)
        surface.indices.push_back(static_cast<std::uint16_t>(piece.indices[i] - first));
    return surface;
}

}  // namespace

std::vector<Surface> surfacesOf(const YonderPiece& piece) {
    std::vector<Surface> surfaces;
    for (std::size_t first = 0; first < piece.quads;) {
        const std::size_t end =
            std::min(first + Surface::kMostQuads, first < piece.solid_quads ? piece.solid_quads : piece.quads);
        surfaces.push_back(surfaceOf(piece, first, end));
        first = end;
    }
    return surfaces;
}

std::vector<std::vector<Point>> shapesOf(const YonderPiece& piece) {
    constexpr std::size_t kCornersInABatch = 6 * 256;
    std::vector<std::vector<Point>> batches;
    for (std::size_t i = 0; i < 6 * piece.quads; ++i) {
        if (i % kCornersInABatch == 0) batches.emplace_back();
        batches.back().push_back(pointAt(piece.positions, piece.indices[i]));
    }
    return batches;
}

}  // namespace yonder::godot
