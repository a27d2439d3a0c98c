#pragma once

#include "yonder/terrain/coordinates.hpp"

namespace yonder {

/// Blocks on the map from `min` to `max`, both included.
struct Area {
    ColumnPos min, max;

    [[nodiscard]] Area grown(std::int64_t by) const { return {{min.x - by, min.z - by}, {max.x + by, max.z + by}}; }
    [[nodiscard]] bool overlaps(const Area& other) const {
        return min.x <= other.max.x && other.min.x <= max.x && min.z <= other.max.z && other.min.z <= max.z;
    }
    [[nodiscard]] bool contains(ColumnPos place) const { return overlaps({place, place}); }
};

}  // namespace yonder
