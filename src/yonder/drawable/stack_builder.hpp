#pragma once

#include <atomic>
#include <optional>

#include "yonder/drawable/cave_plugs.hpp"
#include "yonder/drawable/sprigs.hpp"
#include "yonder/drawable/surface_map.hpp"
#include "yonder/drawable/water_map.hpp"
#include "yonder/drawable/waterfalls.hpp"
#include "yonder/terrain/world/terrain.hpp"

// The way in to this folder: `buildStack` meshes the chunks of a survey, and each header above adds one thing to that.
namespace yonder {

/// For each of some squares of a stack, in rows, the height in blocks below which all is solid. They hide what is
/// behind.
struct Bedrock {
    static constexpr int kSide = 6;

    /// The first column of a square, or with kSide the end of the last.
    static constexpr int edgeOf(int square) { return square * kChunkSize / kSide; }

    std::array<float, kSide * kSide> tops{};
};

struct BuiltChunk {
    std::int64_t y;
    std::uint64_t fingerprint;
    Mesh mesh;
    CavePlugs plugs{};
    std::vector<Sprig> sprigs{};  ///< Only close to the eye: at level 0, with all caves.

    [[nodiscard]] std::size_t quadCount() const;
};

/// Everything that is kept of a stack once its blocks are thrown away.
struct BuiltStack {
    StackKey key;
    Caves caves = Caves::Mouths;
    std::int64_t voxelHeight = key.voxelSize();  ///< Less than their width, in the coarsest stacks.
    std::uint64_t epoch = 0;                     ///< Which world it belongs to. Later worlds have larger numbers.
    BlockTable blocks{};                         ///< That world's, which says what the ids in the meshes stand for.
    std::vector<BuiltChunk> chunks;  ///< Lowest first, with solid rock below that. Chunks of open air are left out.
    SurfaceMap surface{};
    std::shared_ptr<const WaterMap> water{};  ///< If it has any above the sea.
    Pool pool{};
    std::vector<Waterfall> falls{};
    Bedrock bedrock{};
    std::int64_t lowestOpen = 0;   ///< In blocks: no face is lower than this,
    std::int64_t highestFace = 0;  ///< or higher than this.

    [[nodiscard]] std::int64_t bottomOf(const BuiltChunk& chunk) const { return chunk.y * kChunkSize * voxelHeight; }
    [[nodiscard]] std::size_t quadCount() const;
    [[nodiscard]] std::size_t bytes() const {
        return quadCount() * sizeof(Quad) + sizeof(SurfaceMap) + (water ? sizeof(WaterMap) : 0);
    }
};

using Fingerprinter = std::uint64_t (*)(const Chunk&);

struct BuildOptions {
    Fingerprinter fingerprint = nullptr;  ///< Without one, fingerprints are 0.
    bool forEngine = false;  ///< The meshes have what only our shaders can add: water, and the green of far woods.
};

/// Generates and meshes every chunk of a stack that has a face. Gives up between chunks once `cancelled` is set.
std::optional<BuiltStack> buildStack(const Terrain& terrain, const Survey& survey, BuildOptions options,
                                     const std::atomic<bool>& cancelled);

}  // namespace yonder
