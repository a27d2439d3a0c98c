#pragma once

#include <mutex>

#include "yonder/terrain/country/drawn/leg_plan.hpp"
#include "yonder/terrain/topography/land_cache.hpp"

namespace yonder::country {

/// The way in to this folder: the roads of the Road brush. They are laid over the finished parishes and villages, so
/// they move nothing that is there. docs/settlements.md explains the steps. Any number of threads may share one.
class DrawnRoads {
public:
    /// `parishes` must outlive this object. It shares what caches it can with `earlier`, which need not.
    DrawnRoads(const Topography& land, const Parishes& parishes, std::shared_ptr<const OldVillages> villages,
               const DrawnRoads* earlier);

    /// The legs of each road in turn, from its start to its end.
    [[nodiscard]] const std::vector<Leg>& legs() const { return legs_; }
    /// The numbers of the legs that may build in an area, in rising order.
    [[nodiscard]] std::vector<std::size_t> legsIn(const Area& area) const { return index_.overlapping(area); }
    /// Builds a leg if that has not been done, after first building the legs that it must join.
    [[nodiscard]] std::shared_ptr<const BuiltLeg> built(std::size_t leg) const;

private:
    [[nodiscard]] std::shared_ptr<const BuiltLeg> known(std::size_t leg) const;
    [[nodiscard]] std::vector<std::size_t> legsBefore(std::size_t leg) const;
    void build(std::size_t leg, std::span<const std::size_t> before) const;

    Topography land_;
    const Parishes& parishes_;
    std::shared_ptr<const OldVillages> villages_;
    std::vector<Leg> legs_;
    AreaIndex index_;

    std::shared_ptr<const LandCache<Digest, BuiltLeg>> cache_;
    // Every built leg is kept, because a leg may depend on a long chain of others. The limit on the length of drawn
    // roads bounds their number.
    mutable std::mutex mutex_;
    mutable std::vector<std::shared_ptr<const BuiltLeg>> built_;
};

}  // namespace yonder::country
