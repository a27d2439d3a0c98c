#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "yonder/base/parallel.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

/// Makes a generator that has not been asked for anything yet.
using TerrainFactory = std::function<std::shared_ptr<const Terrain>()>;

struct OrderDifference {
    std::string pass;  ///< Such as "shuffled, 4 threads, avx2".
    ChunkKey chunk;
    std::optional<BlockPos> voxel;    ///< Nothing if the blocks agree and only the meshes differ.
    std::string expected{}, found{};  ///< The names of the voxel's block in the first pass, and in this one.

    [[nodiscard]] std::string describe() const;
};

struct OrderReport {
    std::size_t chunks = 0;
    std::size_t passes = 0;         ///< How many passes were run. The check stops at the first that differs.
    std::uint64_t fingerprint = 0;  ///< One fingerprint for the blocks of all the chunks.
    std::optional<OrderDifference> difference;
    bool sawGround = false;  ///< Some chunk held a solid block.

    /// A check of nothing, or of open sky, proves nothing, so it fails.
    [[nodiscard]] bool ok() const { return sawGround && !difference; }

    /// One line on what was found.
    [[nodiscard]] std::string summary() const;
};

/// The chunks within `radius` chunks of a block along each axis, then the one that holds it at each coarser level to 8.
std::vector<ChunkKey> regionAround(BlockPos centre, int radius);

/// Generates `keys` forward on one thread. Then does so again, from a new generator each time: reversed, shuffled and
/// each chunk alone, on 1 and on `threads` threads (at least 2), and on every SIMD target. Compares blocks and meshes.
OrderReport checkOrder(const TerrainFactory& factory, std::span<const ChunkKey> keys, int threads, Progress& progress);

}  // namespace yonder
