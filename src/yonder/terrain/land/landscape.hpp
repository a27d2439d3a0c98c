#pragma once

#include <span>
#include <vector>

#include "yonder/terrain/land/column.hpp"
#include "yonder/terrain/land/relief.hpp"

namespace yonder {

/// A world seen from above: heights, climate and biomes. Immutable, so any number of threads may share one.
/// A `level` leaves out what is too fine for samples 2^level blocks apart; level 0 is the world itself.
class Landscape {
public:
    /// Throws InputError if a setting is out of range.
    explicit Landscape(WorldSettings settings);
    Landscape(const Landscape&) = delete;
    Landscape& operator=(const Landscape&) = delete;

    [[nodiscard]] const WorldSettings& settings() const { return settings_; }
    [[nodiscard]] const Layers& layers(int level) const { return layers_.at(level); }

    /// Rows along +Z. Slopes are measured over one step of the grid.
    [[nodiscard]] std::vector<Column> columns(const Grid<2>& grid, int level) const;

    /// Scattered places at level 0, each within 2^22 blocks of the first.
    [[nodiscard]] std::vector<Column> columns(std::span<const ColumnPos> places) const;

    [[nodiscard]] Column column(ColumnPos place) const { return columns({&place, 1})[0]; }

    /// The height of the upper deck alone, at level 0.
    [[nodiscard]] std::vector<float> heights(const Grid<2>& grid) const;

    /// Heights that no deck can pass, anywhere in this world.
    [[nodiscard]] HeightRange heightRange() const;

private:
    [[nodiscard]] Shape shape(const Places& places, int level) const;

    /// Finishes sample `i`, given those `step` blocks east and south of it.
    [[nodiscard]] Column describe(const Shape& shape, std::size_t i, std::size_t east, std::size_t south,
                                  float step) const;

    WorldSettings settings_;
    NoiseRelief relief_;
    std::vector<Layers> layers_;
};

/// The level that suits samples `step` blocks apart.
int levelForStep(std::int64_t step);

}  // namespace yonder
