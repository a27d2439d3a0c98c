#include "yonder/exports/masks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "yonder/error.hpp"
#include "yonder/terrain/country/groundwork/far_country.hpp"
#include "yonder/terrain/ground/rock_top.hpp"
#include "yonder/terrain/landscape/grids.hpp"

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

/// The columns of a grid, with the marks that features leave on the ground, such as the paths of old villages.
std::vector<Column> markedColumns(const Terrain& terrain, const Grid<2>& grid) {
    std::vector<Column> columns = sampleColumns(terrain.land(), grid);
    if (grid.step <= kWidestBuiltStep) terrain.features().markGround(terrain.land(), grid, 0, columns);
    return columns;
}

/// Draws the centre lines of roads, since a road that is narrower than the step would slip between the samples.
void traceRoads(const country::Country& all, const Grid<2>& grid, std::span<std::uint8_t> values) {
    for (const auto& works : all.earthworksIn(areaOf(grid).grown(grid.step)))
        eachPlaceOnRoads(
            works->parish(), grid, [](const country::Way&, bool isTunnel) { return !isTunnel; },
            [&](std::size_t i) { values[i] = UINT8_MAX; });
}

/// Draws the streets of old villages, for steps at which the columns do not show them.
void traceStreets(const Landscape& land, const Grid<2>& grid, std::span<std::uint8_t> values) {
    for (const Village& village : land.villagesIn(areaOf(grid).grown(grid.step))) {
        const ColumnPos centre = village.centre.column();
        for (const ColumnPos end : village.streetEnds())
            country::eachPlaceAlong(grid, centre, {}, country::Point::of(end, centre),
                                    0.5F * static_cast<float>(grid.step),
                                    [&](std::size_t i) { values[i] = UINT8_MAX; });
    }
}

FieldKind fieldKindOf(const Column& column) {
    switch (column.works.use) {
        case LandUse::Hedge: return FieldKind::Hedge;
        case LandUse::Pasture: return FieldKind::Pasture;
        case LandUse::Orchard: return FieldKind::Orchard;
        case LandUse::Arable: break;
        default: return FieldKind::None;
    }
    switch (column.ground.top) {
        case Block::Wheat: return FieldKind::Wheat;
        case Block::Hay: return FieldKind::Hay;
        case Block::Crops: return FieldKind::Crops;
        case Block::Furrows: return FieldKind::Furrows;
        default: return FieldKind::Pasture;
    }
}

/// An index into kSplatChannels. Air is bare rock.
std::size_t splatChannelOf(Block top) {
    constexpr std::size_t kGrassy = 0, kRocky = 1, kSandy = 2, kSnowy = 3;
    switch (top) {
        case Block::Grass:
        case Block::Podzol:
        case Block::Wheat:
        case Block::Hay:
        case Block::Crops: return kGrassy;
        case Block::Sand:
        case Block::RedSand:
        case Block::Dirt:
        case Block::Mud:
        case Block::Path:
        case Block::Furrows: return kSandy;
        case Block::Snow: return kSnowy;
        default: return kRocky;
    }
}

}  // namespace

void requireMaskStep(Mask mask, std::int64_t step) {
    if ((mask != Mask::Roads && mask != Mask::Fields) || step <= kWidestPaintedStep) return;
    throw InputError(fmt::format("the step is {}; the {} mask needs one of at most {}", step,
                                 kMaskNames[static_cast<std::size_t>(mask)], kWidestPaintedStep));
}

std::vector<std::uint16_t> waterMask(const Terrain& terrain, const Grid<2>& grid) {
    const Surfaces heights = rockHeights(terrain.land(), grid);
    std::vector<std::uint16_t> values(heights.ground.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = inSteps(heights.water[i] - heights.ground[i], kWaterMaskScale);
    return values;
}

std::vector<std::uint16_t> flowMask(const Terrain& terrain, const Grid<2>& grid) {
    std::vector<std::uint16_t> values;
    for (const float width : sampleRiverWidths(terrain.land(), grid)) values.push_back(inSteps(width, kFlowMaskScale));
    return values;
}

std::vector<std::uint16_t> slopeMask(const Terrain& terrain, const Grid<2>& grid) {
    const std::vector<float> heights = rockHeights(terrain.land(), withBorder(grid)).ground;
    return withinBorder(grid, [&](int i, int stride) {
        const double east = heights[i + 1] - heights[i - 1], south = heights[i + stride] - heights[i - stride];
        const double rise = std::sqrt(east * east + south * south) / static_cast<double>(2 * grid.step);
        return inSteps(std::atan(rise) * 180 / std::numbers::pi, kSlopeMaskScale);
    });
}

std::vector<std::uint8_t> treeMask(const Terrain& terrain, const Grid<2>& grid) {
    std::vector<std::uint8_t> values;
    for (const float cover : terrain.features().treeCover(terrain.land(), grid))
        values.push_back(static_cast<std::uint8_t>(std::lround(cover * UINT8_MAX)));
    return values;
}

std::vector<std::uint8_t> roadMask(const Terrain& terrain, const Grid<2>& grid) {
    std::vector<std::uint8_t> values(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    requireMaskStep(Mask::Roads, grid.step);
    if (grid.step <= kWidestBuiltStep) {
        const std::vector<Column> columns = markedColumns(terrain, grid);
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = columns[i].works.use == LandUse::Road || columns[i].upper().top == Block::Path ? UINT8_MAX : 0;
    } else {
        traceStreets(terrain.land(), grid, values);
    }
    const country::Country* all = terrain.land().country();
    if (all != nullptr && grid.step > 1) traceRoads(*all, grid, values);
    return values;
}

std::vector<FieldKind> fieldMask(const Terrain& terrain, const Grid<2>& grid) {
    requireMaskStep(Mask::Fields, grid.step);
    std::vector<FieldKind> values;
    for (const Column& column : sampleColumns(terrain.land(), grid)) values.push_back(fieldKindOf(column));
    return values;
}

std::vector<Biome> biomeMask(const Terrain& terrain, const Grid<2>& grid) {
    return sampleBiomes(terrain.land(), grid);
}

std::vector<SplatWeights> splatMask(const Terrain& terrain, const Grid<2>& grid) {
    const std::vector<Column> columns = markedColumns(terrain, withBorder(grid));
    return withinBorder(grid, [&](int i, int stride) {
        // The weights are in 255ths, indexed by the number of axes along which a neighbour is offset: 63 + 4 * 32 + 4 *
        // 16.
        constexpr std::array<std::uint8_t, 3> kWeights{63, 32, 16};
        SplatWeights splat{};
        for (const int z : {-1, 0, 1}) {
            for (const int x : {-1, 0, 1})
                splat[splatChannelOf(terrain.blocks()[columns[i + z * stride + x].upper().top].like)] +=
                    kWeights[std::abs(x) + std::abs(z)];
        }
        return splat;
    });
}

}  // namespace yonder
