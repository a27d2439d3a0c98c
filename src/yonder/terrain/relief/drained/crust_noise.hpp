#pragma once

#include "yonder/terrain/drainage/basins.hpp"
#include "yonder/terrain/map_points.hpp"
#include "yonder/terrain/parameters/curve_table.hpp"
#include "yonder/terrain/relief/layers.hpp"

namespace yonder {

/// The slow noises under drained land. The continents say where the sea is, and the ranges where the land rises.
class CrustNoise {
public:
    /// `world` must outlive it.
    explicit CrustNoise(const WorldSettings& world);

    /// With `shores`, also says about how far inland of the continents' true coast each site is.
    [[nodiscard]] std::vector<Crust> sample(const MapPoints& sites, std::vector<float>* shores = nullptr) const;

private:
    [[nodiscard]] float baseOf(float curved) const;
    [[nodiscard]] std::vector<float> extraSteepness(const Points<2>& points) const;

    const WorldSettings& world_;
    CurveTable continentCurve_, rangeCurve_;
    Layer continents_, plainContinents_, ranges_, coasts_;
    std::vector<float> shorelines_;  ///< The values of the continents' noise that are at sea level.
};

}  // namespace yonder
