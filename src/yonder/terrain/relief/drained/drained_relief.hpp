#pragma once

#include <functional>
#include "yonder/terrain/drainage/reach.hpp"
#include "yonder/terrain/parameters/curve_table.hpp"
#include "yonder/terrain/relief/drained/watershed.hpp"
#include "yonder/terrain/relief/shape.hpp"

namespace yonder {

/// Ground built up from a network of rivers.
class DrainedRelief {
public:
    /// `world` must outlive it.
    DrainedRelief(const WorldSettings& world, std::shared_ptr<const Watershed> watershed);
    DrainedRelief(const DrainedRelief&) = delete;
    DrainedRelief& operator=(const DrainedRelief&) = delete;

    /// Given the climate, sets `height`, `valleys`, `waters`, `crag`, `mesa` and `swamp`, and dampens the banks. A tape
    /// that plays gives only the basins of `valleys`. `reshape` may then change the dry ground, and goes on the tape
    /// too.
    void raise(Shape& shape, const std::function<void()>& reshape) const;

    [[nodiscard]] HeightRange range() const;

    [[nodiscard]] const std::shared_ptr<const Watershed>& watershed() const { return watershed_; }
    [[nodiscard]] const Network& network() const { return watershed_->network(); }
    [[nodiscard]] const Bending& bending() const { return watershed_->bending(); }

    /// The block of a node, or that in the middle of a river so far down a reach.
    [[nodiscard]] ColumnPos placeOf(NodeKey key) const { return bending().placeOf(Spot::of(key)); }
    [[nodiscard]] ColumnPos placeOn(const Reach& reach, float along) const {
        return bending().placeOf(reach.spotAt(along));
    }

    /// The one that starts at a node, which must be wet and drain somewhere.
    [[nodiscard]] Reach reachFrom(NodeReader& nodes, NodeKey key) const {
        return {network().erosion(), network().seed(), key, nodes.find(key)};
    }

    /// How far the sea stands above the network's own. Flooding drowns valleys, and moves no river.
    [[nodiscard]] float flood() const { return std::max(world_.sea.level, 0.0F); }

private:
    void roughen(Shape& shape) const;

    const WorldSettings& world_;
    CurveTable detailCurve_;
    std::shared_ptr<const Watershed> watershed_;
};

}  // namespace yonder
