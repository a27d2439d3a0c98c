#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "yonder/yonder.h"

// Pieces in the layouts that Godot keeps, so that its main thread has only to copy them.
namespace yonder::godot {

using Point = std::array<float, 3>;

/// The buffers of one surface of an ArrayMesh, in version 2 of its format.
struct Surface {
    /// With no more quads than this, indices fit in 16 bits, and each upload is quick.
    static constexpr std::size_t kMostQuads = 8192;

    bool isWater = false;
    std::vector<std::byte> vertices;    ///< All the positions, and then all the normals.
    std::vector<std::uint8_t> colours;  ///< sRGB, darkened by ambient occlusion, and then the block's id.
    std::vector<std::uint16_t> indices;
    Point low{}, high{};

    [[nodiscard]] std::size_t vertexCount() const { return colours.size() / 4; }
};

std::vector<Surface> surfacesOf(const YonderPiece& piece);

/// The corners of the piece's triangles, in batches that are each small enough to make a collision shape of quickly.
std::vector<std::vector<Point>> shapesOf(const YonderPiece& piece);

}  // namespace yonder::godot
