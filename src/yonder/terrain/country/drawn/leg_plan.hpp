#pragma once

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/country/drawn/legs.hpp"
#include "yonder/terrain/country/drawn/surroundings.hpp"
#include "yonder/terrain/country/drawn/unbuilt.hpp"
#include "yonder/terrain/country/parishes/earthworks.hpp"

namespace yonder::country {

/// One leg of a drawn road, as it is built.
struct BuiltLeg {
    /// Its new ways, as a parish that has nothing else.
    std::shared_ptr<const Earthworks> works;
    /// The first block of air over all of it, from start to end, with the roads that it shares.
    std::vector<BlockPos> course;
    std::vector<Unbuilt> gaps;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(*works, course, gaps); }
};

/// The origin of `around` must be the middle of a cell.
BuiltLeg buildLeg(const Topography& land, const Leg& leg, Surroundings around);

}  // namespace yonder::country
