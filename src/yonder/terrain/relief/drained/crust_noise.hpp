#pragma once

#include "yonder/terrain/drainage/basins.hpp"
#include "yonder/terrain/map_points.hpp"
#include "yonder/terrain/parameters/curve_table.hpp"
#include "yonder/terrain/relief/layers.hpp"

namespace yonder {

/// The low-frequency noises under drained land. The continents layer says where the sea is, and the ranges layer says
/// where the land rises.
class CrustNoise {
public:
    /// `world` must outlive this object.
    explicit CrustNoise(const WorldSettings& world);

    /// The crust at each point. If `shores` is given, it receives about how far inland of the true coast each point is.
    [[nodiscard]] std::vector<Crust> sample(const MapPoints& mapPoints, std::vector<float>* shores = nullptr) const;

private:
    [[nodiscard]] float baseOf(float curved) const;
    [[nodiscard]] std::vector<float> extraSteepness(const Points<2>& points) const;

    const WorldSettings& world_;
    CurveTable continentCurve_, rangeCurve_;
    Layer continents_, plainContinents_, ranges_, coasts_;
    std::vector<float> shorelines_;  ///< The values of the continents' noise that are at sea level.
};

}  // namespace yonder
