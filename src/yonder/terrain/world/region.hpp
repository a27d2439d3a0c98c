#pragma once

#include <span>
#include <vector>

#include "yonder/terrain/block.hpp"
#include "yonder/terrain/coordinates.hpp"

namespace yonder {

/// The most blocks between the samples of a grid that a user asks for.
inline constexpr std::int64_t kLongestGridStep = 65536;

class BlockTable;
class Chunk;
class Terrain;

/// A box of blocks.
struct Region {
    BlockPos min;
    BlockPos size;

    [[nodiscard]] BlockPos last() const { return {min.x + size.x - 1, min.y + size.y - 1, min.z + size.z - 1}; }
    [[nodiscard]] std::int64_t volume() const { return size.x * size.y * size.z; }
    bool operator==(const Region&) const = default;
};

/// The parts of a region that each lie in one row of chunks along X, in order of Y and then Z.
std::vector<Region> rowsOfChunks(const Region& region);

bool isAllAir(std::span<const Block> blocks);

/// Changes a chunk, whose border it may read, before its blocks are taken.
using ChunkFilter = void (*)(const BlockTable&, Chunk&);

/// The blocks of a region, indexed [y][z][x].
std::vector<Block> readBlocks(const Terrain& terrain, const Region& region, ChunkFilter amend = nullptr);

/// Writes the blocks of a region into `blocks`, which must have room for them.
void readBlocks(const Terrain& terrain, const Region& region, int threads, std::span<Block> blocks,
                ChunkFilter amend = nullptr);

}  // namespace yonder
