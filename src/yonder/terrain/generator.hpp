#pragma once

#include <memory>
#include <vector>

#include "yonder/terrain/chunk.hpp"
#include "yonder/terrain/settings.hpp"

namespace yonder {

/// The surface at each place of a grid, with X running fastest, in blocks and not rounded.
struct Heights {
    std::vector<float> ground;  ///< As `heightAt`, but without roads' cuttings and banks if the step is over 32.
    std::vector<float> water;   ///< The top of the sea, a river or a lake, or the same as `ground` where that is dry.
};

/// A chunk, and which one it is.
struct PlacedChunk {
    ChunkKey key;
    Chunk chunk;
};

/// Turns world settings into blocks. Immutable and cheap to copy, so any number of threads may share one.
class Generator {
public:
    /// Throws InputError if a setting is out of range.
    explicit Generator(WorldSettings settings);

    [[nodiscard]] const WorldSettings& settings() const;

    /// The chunk's blocks and a one-voxel border. Depends on the settings and `key` alone.
    /// Throws InputError if the level is not 0 to kMaxLevel, or the chunk lies outside the world.
    [[nodiscard]] Chunk generate(ChunkKey key) const;

    /// Chunks with the X, Z and level of `key`, lowest first, and among them all in which ground or water has a face.
    /// All below them is rock, and all above is air. They share most of their work. Throws as `generate` does.
    [[nodiscard]] std::vector<PlacedChunk> generateStack(ChunkKey key) const;

    /// Far quicker than `heightAt` for each place. Throws InputError if the grid leaves the world, or its step is not 1
    /// to 65,536, or a side is not 0 to 16,384.
    [[nodiscard]] Heights heights(const Grid<2>& grid) const;

    /// The top of the rock, in blocks and not rounded: the ground, the sea bed, an arch, a floating island, or,
    /// unless the land is drained, the floor of a cave that is open to the sky.
    /// Throws InputError if the place lies outside the world.
    [[nodiscard]] float heightAt(ColumnPos place) const;

private:
    struct Inside;
    std::shared_ptr<const Inside> inside_;
};

}  // namespace yonder
