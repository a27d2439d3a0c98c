#include "yonder/terrain/ground/rock_top.hpp"

#include "yonder/terrain/ground/carving_rules.hpp"
#include "yonder/terrain/ground/column_probe.hpp"
#include "yonder/terrain/landscape/grids.hpp"

namespace yonder {
namespace {

/// Whether the mouths of caves lower the heights.
bool hasMouths(const ColumnSampler& land) {
    return !land.rules().heightsIgnoreCaveMouths;
}

/// Finds where the cliffs and solid layers leave the top of a column, by interpolating between the middles of two
/// voxels.
class CliffProbe {
public:
    CliffProbe(const ColumnSampler& land, int level) : layers_(land.layers(level)), level_(level) {}

    float topOf(ColumnPos place, const Column& column) {
        constexpr float kMostShare = 0.999F;  // Keeps the top from rounding to the next voxel.
        const IndexRange band = cliffBand(column, level_);
        const auto step = static_cast<float>(1 << level_);
        float gapAbove = step;  // How far the last voxel was from being solid.
        for (int end = band.end; end > band.first; end -= kRun) {
            sample(layers_.cliffs, column.cliffs > 0, place, column, end - kRun, push_);
            sample(layers_.solid, column.solid > 0, place, column, end - kRun, built_);
            for (int i = kRun - 1; i >= 0; --i) {
                const float height = (static_cast<float>(end - kRun + i) + 0.5F) * step;
                const float gap = height - pushedHeight(column, push_[i], built_[i]);
                if (gap < 0) return height + step * std::min(gap / (gap - gapAbove), kMostShare);
                gapAbove = gap;
            }
        }
        return static_cast<float>(band.first) * step;
    }

private:
    static constexpr int kRun = 32;

    void sample(const Layer& layer, bool matters, ColumnPos place, const Column& column, int first,
                std::vector<float>& values) const {
        if (!matters) return values.assign(kRun, 0);
        const std::int64_t step = std::int64_t{1} << level_;
        const float slope = column.ground.slope();
        const std::array<std::span<const float>, 2> inputs{{{&column.ground.height, 1}, {&slope, 1}}};
        layer.sampleBox({place.x, first * step + step / 2, place.z}, {1, kRun, 1}, step, values, inputs);
    }

    const Layers& layers_;
    int level_;
    std::vector<float> push_, built_;
};

/// Gathers the top voxels of columns, and asks the cave noises about them all at once.
class CaveProbe {
public:
    CaveProbe(const ColumnSampler& land, int level) : land_(land), level_(level) {}

    void add(std::size_t index, ColumnPos place, float top) {
        const std::int64_t step = std::int64_t{1} << level_;
        indices_.push_back(index);
        blocks_.push_back({place.x, (voxelAbove(top, level_) - 1) * step + step / 2, place.z});
    }

    /// The indices of the columns whose top voxel a cave may have removed.
    [[nodiscard]] std::vector<std::size_t> possiblyCarved() const {
        const Layers& layers = land_.layers(level_);
        const CaveRule rule(land_.settings(), level_);
        std::vector<std::size_t> found;
        if (!rule.tunnels && !rule.caverns) return found;
        const std::vector<float> along = layers.tunnels.sampleBlocks(blocks_),
                                 across = layers.tunnelsAcross.sampleBlocks(blocks_),
                                 halls = layers.caverns.sampleBlocks(blocks_);
        for (std::size_t i = 0; i < blocks_.size(); ++i) {
            if (rule.mayOpen(along[i], across[i], halls[i])) found.push_back(indices_[i]);
        }
        return found;
    }

private:
    const ColumnSampler& land_;
    int level_;
    std::vector<std::size_t> indices_;
    std::vector<BlockPos> blocks_;
};

/// The top of each column's ground, ignoring any island over it. `placeOf(index)` is where a column stands.
template <class PlaceOf>
std::vector<float> topsOfRock(const ColumnSampler& land, std::span<const Column> columns, int level,
                              const PlaceOf& placeOf) {
    CliffProbe cliffs(land, level);
    CaveProbe caves(land, level);
    std::vector<float> tops(columns.size());
    std::vector<std::size_t> mayBeScraps;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const Column& column = columns[i];
        tops[i] = column.maxDisplacement() > 0 ? cliffs.topOf(placeOf(i), column) : column.ground.height;
        if (land.rules().removesFloatingRock && column.cliffs > 0) {
            mayBeScraps.push_back(i);
        } else if ((column.opening > 0 && hasMouths(land)) || tops[i] < column.ground.height) {
            caves.add(i, placeOf(i), tops[i]);
        }
    }
    for (const std::vector<std::size_t>& indices : {caves.possiblyCarved(), mayBeScraps}) {
        for (const std::size_t i : indices) {
            Column bare = columns[i];
            bare.underside = bare.island.height;
            bare.tunnel = {};
            if (!hasMouths(land)) bare.opening = 0;
            const int top = ColumnProbe(land, placeOf(i), bare, level).top();
            if (top != voxelAbove(tops[i], level)) tops[i] = static_cast<float>(top * (1 << level));
        }
    }
    return tops;
}

/// The height of the relief one block east (axis 0) or south (axis 1) of each place of a grid, whose own are `here`.
std::vector<float> heightsBeside(const Topography& land, const Grid<2>& grid, std::size_t axis,
                                 std::span<const float> here) {
    Grid<2> moved = grid;
    if (grid.step > 1) {
        ++moved.origin[axis];
        return land.sample(moved, 0).height;
    }
    // Side by side, only the last row or column has neighbours that are not in the grid.
    moved.origin[axis] += grid.size[axis];
    moved.size[axis] = 1;
    const std::vector<float> edge = land.sample(moved, 0).height;
    const auto width = static_cast<std::size_t>(grid.size[0]);
    std::vector<float> beside(here.size());
    std::copy(here.begin() + (axis == 0 ? 1 : grid.size[0]), here.end(), beside.begin());
    for (std::size_t k = 0; k < edge.size(); ++k)
        beside[axis == 0 ? (k + 1) * width - 1 : here.size() - width + k] = edge[k];
    return beside;
}

/// Marks the places that are steep enough for the cliffs that may stand there.
void markCliffs(const Landscape& land, const Grid<2>& grid, const Surfaces& surfaces, std::vector<bool>& marks) {
    const auto mayStand = [&](std::size_t i) { return surfaces.cliffs[i] > 0 && surfaces.ground[i] > 0; };
    std::size_t first = 0;
    while (first < marks.size() && !mayStand(first)) ++first;
    if (first == marks.size()) return;

    const bool isBare =
        land.country() == nullptr && !land.topography().relief().hasValleys() && land.settings().islands.thickness == 0;
    const std::vector<float> here = isBare ? surfaces.ground : land.topography().sample(grid, 0).height;
    const std::vector<float> east = heightsBeside(land.topography(), grid, 0, here),
                             south = heightsBeside(land.topography(), grid, 1, here);
    for (std::size_t i = first; i < marks.size(); ++i) {
        const float slopeX = east[i] - here[i], slopeZ = south[i] - here[i];
        if (mayStand(i) && slopeX * slopeX + slopeZ * slopeZ > Column::kLeastCliffSlopeSquared) marks[i] = true;
    }
}

/// The places of a grid whose top may not be the height of their ground.
std::vector<std::size_t> placesToProbe(const Landscape& land, const Grid<2>& grid, const Surfaces& surfaces) {
    std::vector<bool> marks(surfaces.ground.size());
    CaveProbe caves(land, 0);
    for (std::size_t i = 0; i < marks.size(); ++i) {
        if (surfaces.opening[i] > 0 && hasMouths(land)) caves.add(i, placeInGrid(grid, i), surfaces.ground[i]);
    }
    for (const std::size_t i : caves.possiblyCarved()) marks[i] = true;
    if (land.settings().cliffs.amplitude > 0) markCliffs(land, grid, surfaces, marks);
    const bool hasSolid = land.settings().solid.amplitude > 0;
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        if (marks[i] || (hasSolid && surfaces.ground[i] > 0)) indices.push_back(i);
    }
    return indices;
}

}  // namespace

Surfaces rockHeights(const Landscape& land, const Grid<2>& grid) {
    Surfaces surfaces = sampleSurfaces(land, grid);
    const WorldSettings& world = land.settings();
    if (!hasMouths(land) && world.cliffs.amplitude == 0 && world.solid.amplitude == 0) return surfaces;
    const std::vector<std::size_t> indices = placesToProbe(land, grid, surfaces);
    const std::vector<Column> columns = sampleColumns(land, grid, indices);
    const std::vector<float> tops =
        topsOfRock(land, columns, 0, [&](std::size_t k) { return placeInGrid(grid, indices[k]); });
    for (std::size_t k = 0; k < indices.size(); ++k) {
        const Column& column = columns[k];
        if (tops[k] == column.ground.height) continue;
        const float top = surfaces.ground[indices[k]] =
            holdsABlock(column.underside, column.island.height) ? std::max(tops[k], column.island.height) : tops[k];
        surfaces.water[indices[k]] = std::max(top, column.water.stands ? column.water.level : 0);
    }
    return surfaces;
}

std::vector<Column> rockColumns(const ColumnSampler& land, const Grid<2>& grid, int level) {
    // A slope is measured to the east and the south.
    const Grid<2> wider{grid.origin, {grid.size[0] + 1, grid.size[1] + 1}, grid.step};
    std::vector<Column> columns = land.columns(wider, level);
    const std::vector<float> tops =
        topsOfRock(land, columns, level, [&](std::size_t i) { return placeInGrid(wider, i); });
    const auto riseAt = [&](std::size_t i) {
        return (tops[i] - columns[i].ground.height) / static_cast<float>(grid.step);
    };
    const auto stride = static_cast<std::size_t>(wider.size[0]);
    std::size_t count = 0;
    for (std::size_t i = 0; i + stride < columns.size(); ++i) {
        if ((i + 1) % stride == 0) continue;
        Column column = columns[i];
        column.ground.slopeX += riseAt(i + 1) - riseAt(i);
        column.ground.slopeZ += riseAt(i + stride) - riseAt(i);
        column.ground.height = tops[i];
        columns[count++] = column;
    }
    columns.resize(count);
    return columns;
}

}  // namespace yonder
