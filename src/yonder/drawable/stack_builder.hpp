#pragma once

#include <atomic>
#include <optional>

#include "yonder/drawable/cave_plugs.hpp"
#include "yonder/drawable/sprigs.hpp"
#include "yonder/drawable/surface_map.hpp"
#include "yonder/drawable/water_map.hpp"
#include "yonder/drawable/waterfalls.hpp"
#include "yonder/terrain/world/terrain.hpp"

// Start reading this folder here. `buildStack` meshes the chunks of a survey, and each of this folder's other headers
// adds one thing to the result.
namespace yonder {

/// A stack is divided into a grid of squares. For each, row by row, this holds the height in blocks below which all is
/// solid. The renderer leaves out whatever those solid boxes hide.
struct Occluders {
    static constexpr int kSide = 6;

    /// The first column of a square. Given kSide, it is the end of the last square.
    static constexpr int edgeOf(int square) { return square * kChunkSize / kSide; }

    std::array<float, kSide * kSide> tops{};
};

struct BuiltChunk {
    std::int64_t y;
    std::uint64_t fingerprint;
    Mesh mesh;
    CavePlugs plugs{};
    std::vector<Sprig> sprigs{};  ///< Only chunks close to the eye have any: those at level 0, with all their caves.

    [[nodiscard]] std::size_t quadCount() const;
};

/// Everything that is kept of a stack once its blocks are thrown away.
struct BuiltStack {
    StackKey key;
    Caves caves = Caves::Mouths;
    /// In blocks. The voxels of the coarsest stacks are lower than they are wide.
    std::int64_t voxelHeight = key.voxelSize();
    std::uint64_t epoch = 0;         ///< Which world it belongs to. Later worlds have larger numbers.
    BlockTable blocks{};             ///< That world's, which says what the ids in the meshes stand for.
    std::vector<BuiltChunk> chunks;  ///< Lowest first, with solid rock below that. Chunks of open air are left out.
    SurfaceMap surface{};
    std::shared_ptr<const WaterMap> water{};  ///< Null if the stack has no river or lake.
    Pool pool{};
    std::vector<Waterfall> falls{};
    Occluders occluders{};
    std::int64_t lowestOpen = 0;   ///< No face is lower than this, in blocks.
    std::int64_t highestFace = 0;  ///< No face is higher than this.

    [[nodiscard]] std::int64_t bottomOf(const BuiltChunk& chunk) const { return chunk.y * kChunkSize * voxelHeight; }
    [[nodiscard]] std::size_t quadCount() const;
    [[nodiscard]] std::size_t bytes() const {
        return quadCount() * sizeof(Quad) + sizeof(SurfaceMap) + (water ? sizeof(WaterMap) : 0);
    }
};

using Fingerprinter = std::uint64_t (*)(const Chunk&);

struct BuildOptions {
    Fingerprinter fingerprint = nullptr;  ///< If this is null, every fingerprint is 0.
    /// If set, the meshes include what the viewer's shaders would otherwise add: water, and the green of distant woods.
    bool forEngine = false;
};

/// Generates and meshes every chunk of a stack that has a face. Gives up between chunks once `cancelled` is set.
std::optional<BuiltStack> buildStack(const Terrain& terrain, const Survey& survey, BuildOptions options,
                                     const std::atomic<bool>& cancelled, ReadSet* reads = nullptr);

}  // namespace yonder
