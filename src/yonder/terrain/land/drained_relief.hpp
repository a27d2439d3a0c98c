#pragma once

#include "yonder/terrain/land/shape.hpp"
#include "yonder/terrain/land/watershed.hpp"
#include "yonder/terrain/parameters/curve_table.hpp"

namespace yonder {

/// Ground built up from a network of rivers.
class DrainedRelief {
public:
    /// `world` must outlive it.
    DrainedRelief(const WorldSettings& world, std::shared_ptr<const Watershed> watershed);
    DrainedRelief(const DrainedRelief&) = delete;
    DrainedRelief& operator=(const DrainedRelief&) = delete;

    /// Given the climate, sets `height`, `valleys`, `waters`, `crag`, `mesa` and `swamp`, and dampens the banks. A tape
    /// that plays gives only the basins of `valleys`.
    void raise(Shape& shape) const;

    [[nodiscard]] HeightRange range() const;

    [[nodiscard]] const std::shared_ptr<const Watershed>& watershed() const { return watershed_; }
    [[nodiscard]] const Network& network() const { return watershed_->network(); }
    [[nodiscard]] const Bending& bending() const { return watershed_->bending(); }

    /// How far the sea stands above the network's own. Flooding drowns valleys, and moves no river.
    [[nodiscard]] float flood() const { return std::max(world_.sea.level, 0.0F); }

private:
    void roughen(Shape& shape) const;

    const WorldSettings& world_;
    CurveTable detailCurve_;
    std::shared_ptr<const Watershed> watershed_;
};

}  // namespace yonder
