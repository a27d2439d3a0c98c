#pragma once

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/country/parishes/grading.hpp"

namespace yonder::country {

/// A parish's halves of its links, as far as they can be built. One is kept only if the other half can be too.
struct RoadDraft {
    Ways ways;  ///< The first is the square, or a single point. There are none if the seat has no dry ground.
    Digest digest;

    explicit RoadDraft(const ParishInputs& site);

    [[nodiscard]] bool leadsTo(CellKey seat) const;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(ways); }
};

/// From the middle of a town's square to the street around it.
inline constexpr int kSquareRadius = 12;

/// The most level dry node within `radius`, leaning to the nearest.
std::optional<Destination> levelGroundNear(const DetailMap& map, Point place, float radius, float room);

}  // namespace yonder::country
