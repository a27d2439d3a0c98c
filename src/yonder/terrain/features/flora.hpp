#pragma once

#include "yonder/terrain/column.hpp"
#include "yonder/terrain/features/plant_shapes.hpp"
#include "yonder/terrain/settings.hpp"

// Which plants grow on which ground. wild_plants.hpp and forest.hpp decide where each plant stands.
namespace yonder {

/// A plant that has been given its place.
struct Plant {
    ColumnPos place;
    Column column;
    const PlantShape* shape;
};

/// The leaves that cover a column seen from afar, or Air. `chance` is uniform in [0, 1) and picks among them.
/// `peakDensity` is the result of `treePeakDensity`.
Block canopyOver(const Column& column, float peakDensity, const WorldSettings& settings, float chance);

/// The share of the ground around a column that lies under trees. It does not allow for old villages, which have no
/// trees.
float treeCover(const Column& column, float peakDensity, const WorldSettings& settings);

/// What grows on a column, if anything. `hash` picks the species and form.
const PlantShape* choosePlant(const Column& column, const WorldSettings& settings, std::uint32_t hash);

/// The tree that would stand on a column in a wood. `hash` picks the species and form.
const PlantShape& treeOfTheWood(const Column& column, const WorldSettings& settings, std::uint32_t hash,
                                bool giant = false);

}  // namespace yonder
