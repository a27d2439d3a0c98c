#pragma once

#include <functional>
#include <vector>

#include "yonder/mesh/mesh.hpp"
#include "yonder/terrain/blocks/block_table.hpp"

namespace yonder {

enum class Winding { CounterClockwise, Clockwise };

/// A mesh as a game engine takes it. YonderPiece, in yonder.h, describes the arrays.
struct Piece {
    BlockPos corner;
    int level = 0;
    std::size_t solidQuads = 0;
    std::vector<float> positions{}, normals{};
    std::vector<std::uint8_t> colours{}, blocks{};
    std::vector<std::uint32_t> indices{};

    [[nodiscard]] std::size_t quadCount() const { return blocks.size() / 4; }
};

/// What the land is like where a vertex stands, as far as that affects its colour and normal.
struct GroundShading {
    float tone = 0;                        ///< See foliageTone.
    std::array<float, 3> normal{0, 1, 0};  ///< The normal of the smooth land.
    float smoothness = 0;                  ///< How far the vertex's normal leans to that one.
};

/// Where some quads of a chunk go in a piece.
struct Placement {
    std::int64_t bottom = 0;       ///< The chunk's bottom, in blocks above the piece's corner.
    std::int64_t voxelHeight = 1;  ///< In blocks.
    std::int64_t footing = 0;      ///< Corners on the chunk's floor go this many blocks further down.
};

/// Unpacks quads into a piece. Quads of water must be added last.
class PieceWriter {
public:
    /// Gives the shading at a corner's X and Z, each 0 to kChunkSize.
    using ShadingAt = std::function<GroundShading(int x, int z)>;

    PieceWriter(BlockTable blocks, BlockPos corner, int level, Winding winding, ShadingAt shadingAt)
        : blocks_(std::move(blocks)), piece_{corner, level}, winding_(winding), shadingAt_(std::move(shadingAt)) {}

    void add(std::span<const Quad> quads, Placement placement);

    [[nodiscard]] Piece finish() && { return std::move(piece_); }

private:
    void write(std::size_t index, Quad quad, Placement placement);

    Pixel tintedColour(Block block, float tone);

    BlockTable blocks_;
    /// For each block that has been met, its colour at each step of the climate that has been asked for.
    std::array<std::vector<std::optional<Pixel>>, BlockTable::kIdCount> tinted_{};
    Piece piece_;
    Winding winding_;
    ShadingAt shadingAt_;
};

}  // namespace yonder
