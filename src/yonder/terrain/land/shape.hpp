#pragma once

#include <vector>

#include "yonder/terrain/drainage/valley.hpp"
#include "yonder/terrain/land/column.hpp"
#include "yonder/terrain/land/layers.hpp"

namespace yonder {

/// The land at many places, as the steps of `Landscape::shape` build it up. Each quantity has a vector of its own, so
/// that the steps' loops vectorise.
struct Shape {
    /// Samples the noise that several steps share.
    Shape(const Layers& noise, const Places& where, int coarseness)
        : layers(noise),
          level(coarseness),
          places(where),
          ranges(sample(noise.ranges)),
          hills(sample(noise.hills)),
          detail(sample(noise.detail)) {}

    [[nodiscard]] std::vector<float> sample(const Layer& layer) const {
        return std::visit([&](const auto& where) { return layer.sample(where); }, places);
    }
    [[nodiscard]] std::size_t size() const { return detail.size(); }
    [[nodiscard]] bool hasIsland(std::size_t i) const { return !underside.empty() && underside[i] < islandTop[i]; }

    const Layers& layers;
    int level;
    Places places;
    std::vector<float> ranges, hills, detail;

    std::vector<float> temperature, moisture;  ///< At sea level.
    std::vector<float> height;                 ///< Of the ground.
    std::vector<float> upland;                 ///< The same without its peaks and gullies, and never below the sea.
    std::vector<float> uncut;                  ///< The height before rivers. Empty if there are none.
    std::vector<float> mesa, swamp, opening;   ///< As in Column.
    std::vector<float> crags;                  ///< How far cliffs may move the ground, if it is steep.
    std::vector<float> islandTop, underside;   ///< Empty in a world without islands.
    std::vector<Valley> valleys;               ///< Empty unless the land is drained,
    std::vector<Water> water;                  ///< as this is.
};

/// Which samples of a Shape are one column and its neighbours. Only drained land has, or reads, the last two.
struct Cross {
    std::size_t here, east, south, west, north;
};

/// Heights that a surface cannot pass, anywhere in a world.
struct HeightRange {
    float low, high;
};

}  // namespace yonder
