#pragma once

#include "yonder/terrain/country/parishes/parish.hpp"
#include "yonder/terrain/country/villages/villages.hpp"

namespace yonder::country {

/// What is there already when a leg is built. The leg joins its roads, and keeps off its buildings.
struct Surroundings {
    ColumnPos origin;  ///< Of all its Points.
    Ways ways{};
    std::vector<Pad> pads{};
    std::vector<Point> ends{};  ///< Of the legs before and after it in its road, if those are built.

    /// A parish, or an earlier leg.
    void add(const Parish& parish);
    /// One of those in a world without settlements.
    void add(const Village& village, const Topography& land);

    [[nodiscard]] Digest digest() const;
};

}  // namespace yonder::country
