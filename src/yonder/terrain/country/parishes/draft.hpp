#pragma once

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/country/parishes/grading.hpp"

namespace yonder::country {

/// A parish's own halves of the roads to its neighbours, where they can be built. A half is kept in the end only if the
/// neighbour could build the other half.
struct RoadDraft {
    Ways ways;  ///< The first way is the square, or a single point. There are no ways if the site has no dry ground.
    Digest digest;

    explicit RoadDraft(const ParishInputs& inputs);

    [[nodiscard]] bool leadsTo(CellKey site) const;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(ways); }
};

/// The distance from the middle of a town's square to the street around it.
inline constexpr int kSquareRadius = 12;

/// The most level node within `radius` that has dry ground for `room` blocks around it. Nearer nodes are preferred.
std::optional<Destination> levelGroundNear(const DetailMap& map, Point place, float radius, float room);

}  // namespace yonder::country
