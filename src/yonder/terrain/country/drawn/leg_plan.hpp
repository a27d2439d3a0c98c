#pragma once

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/country/drawn/legs.hpp"
#include "yonder/terrain/country/drawn/surroundings.hpp"
#include "yonder/terrain/country/drawn/unbuilt.hpp"
#include "yonder/terrain/country/parishes/earthworks.hpp"

namespace yonder::country {

/// One leg of a drawn road, as it is built.
struct BuiltLeg {
    /// The leg's new ways, held as a parish that has nothing else.
    std::shared_ptr<const Earthworks> works;
    /// The first block of air over each point of the leg, from start to end, including the existing roads that it uses.
    std::vector<BlockPos> course;
    std::vector<Unbuilt> gaps;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(*works, course, gaps); }
};

/// The origin of `around` must be the middle of a cell.
BuiltLeg buildLeg(const Topography& land, const Leg& leg, Surroundings around);

}  // namespace yonder::country
