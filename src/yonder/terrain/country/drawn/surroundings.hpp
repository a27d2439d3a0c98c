#pragma once

#include "yonder/terrain/country/parishes/parish.hpp"
#include "yonder/terrain/country/villages/villages.hpp"

namespace yonder::country {

/// What already exists when a leg is built. The leg joins these roads, and keeps off these buildings.
struct Surroundings {
    ColumnPos origin;  ///< The origin of all the Points here.
    Ways ways{};
    std::vector<Pad> pads{};
    std::vector<Point> ends{};  ///< The ends of the previous and next legs of the same road, if they are built.

    /// Adds a parish, or an earlier leg.
    void add(const Parish& parish);
    /// Adds an old village, from a world without `settlements`.
    void add(const Village& village, const Topography& land);

    [[nodiscard]] Digest digest() const;
};

}  // namespace yonder::country
