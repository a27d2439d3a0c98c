#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "yonder/terrain/chunk.hpp"

// Start reading this folder here. It turns a chunk's blocks into rectangles, and of the terrain it needs only Chunk and
// Block. Read the sources in this order:
//
//   this file           what comes out. quad.cpp and triangles.hpp unpack it
//   masks-inl.hpp       each column of blocks becomes 64-bit masks, which show the faces and which of them may join
//   greedy_mesher.cpp   faces merge into quads. Start at `Mesher::run`
namespace yonder {

/// The way a face looks. `face / 2` is its axis, and the odd ones are positive.
enum class Face : std::uint8_t { NegX, PosX, NegY, PosY, NegZ, PosZ };
inline constexpr int kFaceCount = 6;

/// A rectangle of equal faces, in 8 bytes. It starts on one voxel and extends along U and V.
class Quad {
public:
    static constexpr int kUsedBits = 49;

    Quad() = default;

    /// `voxel` is a Chunk::index. `occlusion` has two bits for each corner.
    constexpr Quad(std::size_t voxel, int width, int height, Face face, Block block, std::uint32_t occlusion)
        : bits_(voxel | static_cast<std::uint64_t>(width | height << 6) << 18 | static_cast<std::uint64_t>(face) << 30 |
                static_cast<std::uint64_t>(block) << 33 | std::uint64_t{occlusion} << 41) {}

    /// The X, Y and Z of its first voxel, 0 to kChunkSize - 1.
    [[nodiscard]] constexpr std::array<int, 3> voxel() const {
        return {field(6, 6) - 1, field(0, 6) - 1, field(12, 6) - 1};
    }
    [[nodiscard]] constexpr int width() const { return field(18, 6); }   ///< Along U.
    [[nodiscard]] constexpr int height() const { return field(24, 6); }  ///< Along V.
    [[nodiscard]] constexpr Face face() const { return static_cast<Face>(field(30, 3)); }
    [[nodiscard]] constexpr Block block() const { return static_cast<Block>(field(33, 8)); }

    /// Axes are 0 for X, 1 for Y and 2 for Z.
    [[nodiscard]] constexpr int normalAxis() const { return field(31, 2); }
    [[nodiscard]] constexpr int uAxis() const { return normalAxis() == 1 ? 0 : 1; }
    [[nodiscard]] constexpr int vAxis() const { return normalAxis() == 2 ? 0 : 2; }

    struct Corner {
        std::array<int, 3> position;  ///< In voxels from the chunk's origin.
        int occlusion;                ///< Ambient occlusion, from 0 in the open to 3 in an inside corner.
    };

    /// The corners run counter-clockwise, seen from outside.
    [[nodiscard]] std::array<Corner, 4> corners() const;

    /// The quad packed for a vertex shader. From the lowest bit: the Chunk::index of the first voxel (18), width (6),
    /// height (6), face (3), block (8), and occlusion at (U, V) = (0, 0), (1, 0), (0, 1) and (1, 1) (2 each). The bits
    /// after kUsedBits are 0.
    [[nodiscard]] constexpr std::uint64_t bits() const { return bits_; }
    bool operator==(const Quad&) const = default;

private:
    [[nodiscard]] constexpr int field(int first, int count) const {
        return static_cast<int>((bits_ >> first) & ((1U << count) - 1));
    }

    std::uint64_t bits_ = 0;
};
static_assert(sizeof(Quad) == 8);

struct MeshOptions {
    bool occlusion = true;  ///< Work out ambient occlusion. Faces then merge only where it stays the same.
    bool water = true;      ///< Also mesh water where it meets air.
    /// Also mesh the chunk's four upright sides where the ground goes on past them. These caps close the gap beside a
    /// chunk of another level of detail.
    bool caps = false;
};

/// Quads in groups, so that a renderer can skip a whole group at once.
struct Mesh {
    static constexpr int kFirstCapGroup = kFaceCount;
    static constexpr int kWaterGroup = 2 * kFaceCount;

    std::vector<Quad> quads;
    /// Where each group starts: opaque faces by Face, caps by Face, water; and last, where they end.
    std::array<std::uint32_t, kWaterGroup + 2> groupStart{};

    [[nodiscard]] std::span<const Quad> group(int index) const& {
        return std::span(quads).subspan(groupStart[index], groupStart[index + 1] - groupStart[index]);
    }
    void group(int) const&& = delete;  ///< The span would outlive the mesh.
    bool operator==(const Mesh&) const = default;
};

/// The visible faces of a chunk's inner voxels, greedily merged. Any thread may call it.
[[nodiscard]] Mesh meshChunk(const Chunk& chunk, MeshOptions options = {});

}  // namespace yonder
