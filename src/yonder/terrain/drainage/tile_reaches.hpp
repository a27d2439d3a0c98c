#pragma once

#include <span>
#include <vector>

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/drainage/reach.hpp"

namespace yonder {

/// The reaches of a tile, listed by the triangles whose corners they touch. No other reach comes nearer to a triangle
/// than 0.86 times the length of a side.
class TileReaches {
public:
    TileReaches() = default;
    TileReaches(const Erosion& erosion, std::uint64_t seed, NodeKey corner, const NodeTile& tile);

    /// The numbers of the reaches around one half of cell `u`, `v` of the tile.
    [[nodiscard]] std::span<const std::uint16_t> around(int u, int v, bool upperHalf) const {
        const int triangle = (v * NodeTile::kCells + u) * 2 + (upperHalf ? 1 : 0);
        return {members_.data() + starts_[triangle],
                static_cast<std::size_t>(starts_[triangle + 1] - starts_[triangle])};
    }

    [[nodiscard]] const Reach& operator[](std::uint16_t number) const { return reaches_[number]; }

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(reaches_, starts_, members_); }

private:
    std::vector<Reach> reaches_;
    std::vector<std::uint16_t> starts_, members_;
};

}  // namespace yonder
