#pragma once

#include "yonder/terrain/land/land_guide.hpp"
#include "yonder/terrain/land/shape.hpp"
#include "yonder/terrain/parameters/curve_table.hpp"

namespace yonder {

/// Ground built up from a network of rivers.
class DrainedRelief {
public:
    /// `world` and `sketch` must outlive it.
    DrainedRelief(const WorldSettings& world, const Sketch& sketch, NetworkBudget budget);
    DrainedRelief(const DrainedRelief&) = delete;
    DrainedRelief& operator=(const DrainedRelief&) = delete;

    /// Given the climate, sets `height`, `valleys`, `waters`, `mesa` and `swamp`, and dampens the banks.
    void raise(Shape& shape) const;

    [[nodiscard]] HeightRange range() const;

    [[nodiscard]] const Network& network() const { return guided_ ? *guided_ : unguided_; }
    [[nodiscard]] const Bending& bending() const { return bending_; }

    /// How far the sea stands above the network's own. Flooding drowns valleys, and moves no river.
    [[nodiscard]] float flood() const { return std::max(world_.sea.level, 0.0F); }

private:
    void roughen(Shape& shape) const;

    const WorldSettings& world_;
    CurveTable detailCurve_;
    CrustNoise crust_;
    Bending bending_;
    Network unguided_;
    std::optional<LandGuide> guide_;
    std::optional<Network> guided_;  ///< In its place, in a world with true coasts or a sketch.
};

}  // namespace yonder
