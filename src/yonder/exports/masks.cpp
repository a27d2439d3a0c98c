#include "yonder/exports/masks.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "yonder/terrain/features/flora.hpp"

namespace yonder {
namespace {

std::uint16_t inSteps(double value, double scale) {
    return static_cast<std::uint16_t>(std::clamp(value / scale + 0.5, value > 0 ? 1.0 : 0.0, double{UINT16_MAX}));
}

Grid<2> withBorder(const Grid<2>& grid) {
    return {{grid.origin[0] - grid.step, grid.origin[1] - grid.step}, {grid.size[0] + 2, grid.size[1] + 2}, grid.step};
}

/// Gathers `value(index, stride)` for each pixel of a grid, by its index in that grid with a border.
template <class Value>
auto withinBorder(const Grid<2>& grid, Value value) {
    std::vector<decltype(value(0, 0))> values;
    const int stride = grid.size[0] + 2;
    for (int z = 1; z <= grid.size[1]; ++z) {
        for (int x = 1; x <= grid.size[0]; ++x) values.push_back(value(z * stride + x, stride));
    }
    return values;
}

/// An index into kSplatChannels. Air is bare rock.
std::size_t splatChannelOf(Block top) {
    switch (top) {
        case Block::Grass:
        case Block::Podzol: return 0;
        case Block::Sand:
        case Block::RedSand:
        case Block::Dirt:
        case Block::Mud: return 2;
        case Block::Snow: return 3;
        default: return 1;
    }
}

}  // namespace

std::vector<std::uint16_t> waterMask(const Terrain& terrain, const Grid<2>& grid) {
    const Heights heights = terrain.land().surfaces(grid);
    std::vector<std::uint16_t> values(heights.ground.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = inSteps(heights.water[i] - heights.ground[i], kWaterMaskScale);
    return values;
}

std::vector<std::uint16_t> flowMask(const Terrain& terrain, const Grid<2>& grid) {
    std::vector<std::uint16_t> values;
    for (const float width : terrain.land().riverWidths(grid)) values.push_back(inSteps(width, kFlowMaskScale));
    return values;
}

std::vector<std::uint16_t> slopeMask(const Terrain& terrain, const Grid<2>& grid) {
    const std::vector<float> heights = terrain.land().heights(withBorder(grid));
    return withinBorder(grid, [&](int i, int stride) {
        const double east = heights[i + 1] - heights[i - 1], south = heights[i + stride] - heights[i - stride];
        const double rise = std::sqrt(east * east + south * south) / static_cast<double>(2 * grid.step);
        return inSteps(std::atan(rise) * 180 / std::numbers::pi, kSlopeMaskScale);
    });
}

std::vector<std::uint8_t> treeMask(const Terrain& terrain, const Grid<2>& grid) {
    std::vector<std::uint8_t> values;
    for (const Column& column : terrain.land().columnsAt(grid)) {
        const float cover = treeCover(column, terrain.peakDensity(), terrain.settings());
        values.push_back(static_cast<std::uint8_t>(std::lround(cover * UINT8_MAX)));
    }
    return values;
}

std::vector<Biome> biomeMask(const Terrain& terrain, const Grid<2>& grid) {
    return terrain.land().biomes(grid);
}

std::vector<Splat> splatMask(const Terrain& terrain, const Grid<2>& grid) {
    const std::vector<Column> columns = terrain.land().columnsAt(withBorder(grid));
    return withinBorder(grid, [&](int i, int stride) {
        // In 255ths, by how many of the two axes a neighbour is off: 63 + 4 * 32 + 4 * 16.
        constexpr std::array<std::uint8_t, 3> kWeights{63, 32, 16};
        Splat splat{};
        for (const int z : {-1, 0, 1}) {
            for (const int x : {-1, 0, 1})
                splat[splatChannelOf(columns[i + z * stride + x].upper().top)] += kWeights[std::abs(x) + std::abs(z)];
        }
        return splat;
    });
}

}  // namespace yonder
