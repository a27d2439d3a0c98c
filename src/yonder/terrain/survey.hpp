#pragma once

#include <vector>

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/chunk.hpp"
#include "yonder/terrain/column.hpp"
#include "yonder/terrain/map_points.hpp"
#include "yonder/terrain/placed_feature.hpp"

namespace yonder {

/// A stack is all the chunks of one level that share an X and a Z.
struct StackKey {
    std::int64_t x = 0;
    std::int64_t z = 0;
    int level = 0;

    [[nodiscard]] static constexpr StackKey of(ChunkKey key) { return {key.x, key.z, key.level}; }
    [[nodiscard]] constexpr ChunkKey chunk(std::int64_t y) const { return {x, y, z, level}; }
    [[nodiscard]] constexpr std::int64_t voxelSize() const { return chunk(0).voxelSize(); }
    [[nodiscard]] constexpr std::int64_t edge() const { return chunk(0).edge(); }
    /// The stack's corner at sea level.
    [[nodiscard]] constexpr BlockPos corner() const { return chunk(0).origin(); }
    [[nodiscard]] constexpr ColumnPos origin() const { return corner().column(); }
    [[nodiscard]] constexpr Area area() const { return {origin(), {origin().x + edge() - 1, origin().z + edge() - 1}}; }

    /// Bit 0 of `index` picks the X half, and bit 1 the Z half.
    [[nodiscard]] constexpr StackKey child(int index) const {
        return {2 * x + (index & 1), 2 * z + (index >> 1), level - 1};
    }

    friend constexpr std::strong_ordering operator<=>(const StackKey&, const StackKey&) = default;
};

struct Canopy {
    Block leaves = Block::Air;
    std::uint8_t height = 0;  ///< In blocks above the ground.
};

/// Columns `first` to `end`, not counting `end`, along one axis of a padded chunk.
struct IndexRange {
    int first, end;

    [[nodiscard]] constexpr bool contains(int index) const { return index >= first && index < end; }
};

/// Which caves a stack is made with. Only cave mouths can be seen from afar, and the other caves take most of the time.
enum class Caves : std::uint8_t { All, Mouths };

/// What the chunks of a stack share: its columns, and the features that reach into it.
struct Survey {
    static constexpr int kSide = Chunk::kPadded, kColumnCount = kSide * kSide;

    StackKey key;
    Caves caves = Caves::All;
    std::vector<Column> columns;  ///< kSide rows of kSide, the border included.
    std::vector<PlacedFeature> features;
    std::vector<Canopy> canopy;  ///< The leaves over each column, at levels too coarse for single trees.
    int lowestOpen = 0;          ///< Every voxel below this one is rock.
    int highestSolid = 0;        ///< Every voxel above this one is air or sea.
    bool hasCaves = false;       ///< The stack may have caves at this level.
    bool hasCliffs = false;
    bool hasWorks = false;  ///< Some column has a road, a bridge or a hedge.

    [[nodiscard]] std::size_t heapBytes() const {
        return heapBytesOf(columns, canopy) + features.capacity() * sizeof(PlacedFeature);
    }

    /// The block that voxel 0 of the padded grid stands for: the middle one, at coarse levels.
    [[nodiscard]] ColumnPos firstSample() const {
        const std::int64_t inset = key.voxelSize() / 2 - key.voxelSize();
        return {key.origin().x + inset, key.origin().z + inset};
    }

    /// Where column `index` of `columns` stands.
    [[nodiscard]] ColumnPos placeOf(int index) const {
        return {firstSample().x + index % kSide * key.voxelSize(), firstSample().z + index / kSide * key.voxelSize()};
    }

    /// Takes a chunk's own coordinates, in which the border is -1.
    [[nodiscard]] const Column& columnAt(int x, int z) const { return columns[(z + 1) * kSide + x + 1]; }

    /// The places of `columns`.
    [[nodiscard]] Grid<2> grid() const { return {{firstSample().x, firstSample().z}, {kSide, kSide}, key.voxelSize()}; }

    /// The lowest and highest chunks in which the ground has faces.
    [[nodiscard]] std::int64_t lowestChunk() const { return floorDiv(lowestOpen - 1, kChunkSize); }
    [[nodiscard]] std::int64_t highestChunk() const { return floorDiv(highestSolid, kChunkSize); }
    /// The highest chunk for a mesh that also shows the top of the sea, which is in chunk -1.
    [[nodiscard]] std::int64_t highestWithSea() const { return std::max<std::int64_t>(highestChunk(), -1); }

    /// The least `value(column)` within two columns of the one at `x`, `z`.
    template <class Value>
    [[nodiscard]] float leastAround(int x, int z, Value value) const {
        float least = value(columns[z * kSide + x]);
        for (int row = std::max(z - 2, 0); row < std::min(z + 3, int{kSide}); ++row) {
            for (int i = std::max(x - 2, 0); i < std::min(x + 3, int{kSide}); ++i)
                least = std::min(least, value(columns[row * kSide + i]));
        }
        return least;
    }

    /// The voxels along one axis whose blocks lie from `low` to `high`. `firstSample` is the block of voxel 0.
    [[nodiscard]] IndexRange voxelsWithin(std::int64_t firstSample, std::int64_t low, std::int64_t high) const {
        const auto clamped = [](std::int64_t index) {
            return static_cast<int>(std::clamp<std::int64_t>(index, 0, kSide));
        };
        return {clamped(-((firstSample - low) >> key.level)), clamped(((high - firstSample) >> key.level) + 1)};
    }

    /// Calls `visit(index, place)` for each of `columns` in an area.
    template <class Visit>
    void eachColumnIn(const Area& area, Visit visit) const {
        const ColumnPos first = firstSample();
        const IndexRange xs = voxelsWithin(first.x, area.min.x, area.max.x);
        const IndexRange zs = voxelsWithin(first.z, area.min.z, area.max.z);
        for (int z = zs.first; z < zs.end; ++z) {
            for (int x = xs.first; x < xs.end; ++x)
                visit(z * kSide + x, ColumnPos{first.x + (x << key.level), first.z + (z << key.level)});
        }
    }
};

/// A chunk while it is being filled. Heights here are in voxels of its level, counted from the sea.
struct ChunkCanvas {
    const Survey& survey;
    std::span<Block> voxels;
    int bottom;  ///< The height of the lower border.

    [[nodiscard]] int level() const { return survey.key.level; }
    [[nodiscard]] int top() const { return bottom + Survey::kSide; }
    [[nodiscard]] Block* column(int index) const { return &voxels[static_cast<std::size_t>(index) * Survey::kSide]; }

    /// The height, in blocks, that voxel `y` stands for.
    [[nodiscard]] std::int64_t blockHeight(int y) const {
        return y * survey.key.voxelSize() + survey.key.voxelSize() / 2;
    }

    /// Fills heights `from` to `to`, not counting `to`, as far as they are in the chunk.
    void fill(int index, int from, int to, Block block) const {
        from = std::max(from, bottom);
        to = std::min(to, top());
        if (from < to) std::fill(column(index) + (from - bottom), column(index) + (to - bottom), block);
    }
};

/// What an empty voxel holds. One water table serves the sea and caves, so water never stands in a wall.
constexpr Block emptyAt(int y) {
    return y < 0 ? Block::Water : Block::Air;
}

}  // namespace yonder
