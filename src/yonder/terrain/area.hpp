#pragma once

#include <algorithm>

#include "yonder/terrain/coordinates.hpp"

namespace yonder {

/// Blocks on the map from `min` to `max`, both included.
struct Area {
    ColumnPos min, max;

    [[nodiscard]] ColumnPos middle() const { return {min.x + (max.x - min.x) / 2, min.z + (max.z - min.z) / 2}; }
    [[nodiscard]] Area grown(std::int64_t by) const { return {{min.x - by, min.z - by}, {max.x + by, max.z + by}}; }
    [[nodiscard]] Area joined(const Area& other) const {
        return {{std::min(min.x, other.min.x), std::min(min.z, other.min.z)},
                {std::max(max.x, other.max.x), std::max(max.z, other.max.z)}};
    }
    /// The part of this area that lies in `other`. The two must overlap.
    [[nodiscard]] Area within(const Area& other) const {
        return {{std::max(min.x, other.min.x), std::max(min.z, other.min.z)},
                {std::min(max.x, other.max.x), std::min(max.z, other.max.z)}};
    }
    [[nodiscard]] bool overlaps(const Area& other) const {
        return min.x <= other.max.x && other.min.x <= max.x && min.z <= other.max.z && other.min.z <= max.z;
    }
    [[nodiscard]] bool contains(ColumnPos place) const { return overlaps({place, place}); }
};

}  // namespace yonder
