#pragma once

#include "yonder/terrain/drainage/bending.hpp"
#include "yonder/terrain/drainage/network.hpp"
#include "yonder/terrain/land/shape.hpp"
#include "yonder/terrain/parameters/curve_table.hpp"

namespace yonder {

/// Ground built up from a network of rivers. The continents say where the sea is, and the ranges where the land rises.
class DrainedRelief {
public:
    /// `world` must outlive it.
    DrainedRelief(const WorldSettings& world, NetworkBudget budget);
    DrainedRelief(const DrainedRelief&) = delete;
    DrainedRelief& operator=(const DrainedRelief&) = delete;

    /// Given the climate, sets `height`, `valleys`, `waters`, `mesa` and `swamp`, and dampens the banks.
    void raise(Shape& shape) const;

    [[nodiscard]] HeightRange range() const;

    [[nodiscard]] const Network& network() const { return network_; }
    [[nodiscard]] const Bending& bending() const { return bending_; }

    /// How far the sea stands above the network's own. Flooding drowns valleys, and moves no river.
    [[nodiscard]] float flood() const { return std::max(world_.sea.level, 0.0F); }

private:
    [[nodiscard]] std::vector<Crust> crustAt(const Points<2>& points) const;
    void roughen(Shape& shape) const;

    const WorldSettings& world_;
    CurveTable continentCurve_, rangeCurve_, detailCurve_;
    Layer continents_, ranges_;
    Bending bending_;
    Network network_;
};

}  // namespace yonder
