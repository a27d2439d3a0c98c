#include "yonder/terrain/wild/mean_height.hpp"

#include "yonder/terrain/relief/read_set.hpp"

namespace yonder {

/// Each node is the mean of the four samples around it.
MeanHeight::Tile MeanHeight::measure(Position<2> tile) const {
    constexpr int kSpacing = 1 << kSpacingShift, kWide = kTileSide + 1;

    const std::vector<Column> columns =
        land_.columns({{tile[0] * kTileSide * kSpacing, tile[1] * kTileSide * kSpacing}, {kWide, kWide}, kSpacing},
                      kSpacingShift - 1);
    Tile means{};
    for (int i = 0; i < kTileSide * kTileSide; ++i) {
        for (const int corner : {0, 1, kWide, kWide + 1})
            means[i] += columns[i / kTileSide * kWide + i % kTileSide + corner].waterOrGround() / 4;
    }
    return means;
}

std::vector<float> MeanHeight::over(const Grid<2>& grid) const {
    // The nodes from one before the first sample's to one after the last's.
    Position<2> first{};
    std::array<int, 2> count{};
    for (std::size_t axis = 0; axis < 2; ++axis) {
        first[axis] = (grid.origin[axis] >> kSpacingShift) - 1;
        count[axis] =
            static_cast<int>(((grid.origin[axis] + (grid.size[axis] - 1) * grid.step) >> kSpacingShift) - first[axis]) +
            2;
    }
    std::vector<float> nodes;
    std::shared_ptr<const Tile> tile;
    Position<2> held{};
    for (std::int64_t z = first[1]; z < first[1] + count[1]; ++z) {
        for (std::int64_t x = first[0]; x < first[0] + count[0]; ++x) {
            if (const Position<2> key{x >> kTileShift, z >> kTileShift}; !tile || key != held)
                tile = tiles_.getOrMake(held = key, [&] { return std::make_shared<const Tile>(measure(key)); });
            nodes.push_back((*tile)[(z & (kTileSide - 1)) * kTileSide + (x & (kTileSide - 1))]);
        }
    }

    // A quadratic B-spline, along Z and then along X.
    const auto blend = [&](std::size_t axis, int sample, const float* line, std::ptrdiff_t stride) {
        const std::int64_t place = grid.origin[axis] + sample * grid.step;
        const float t = static_cast<float>(place & ((1 << kSpacingShift) - 1)) / (1 << kSpacingShift);
        const float* middle = line + ((place >> kSpacingShift) - first[axis]) * stride;
        return *middle + (middle[-stride] - *middle) * 0.5F * (1 - t) * (1 - t) +
               (middle[stride] - *middle) * 0.5F * t * t;
    };
    std::vector<float> means, row(count[0]);
    means.reserve(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    for (int z = 0; z < grid.size[1]; ++z) {
        for (int x = 0; x < count[0]; ++x) row[x] = blend(1, z, &nodes[x], count[0]);
        for (int x = 0; x < grid.size[0]; ++x) means.push_back(blend(0, x, row.data(), 1));
    }
    return means;
}

}  // namespace yonder
