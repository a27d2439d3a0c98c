#pragma once

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/relief/read_set.hpp"
#include "yonder/terrain/relief/relief.hpp"
#include "yonder/terrain/topography/topography.hpp"

namespace yonder {

/// What was drawn, and what the network held, along a ReadSet. With it, a world of the same parameters can tell whether
/// it has the same land there, with no need of the world that the trail was left in.
class DependencyDigest {
public:
    DependencyDigest() = default;
    DependencyDigest(const Topography& land, ReadSet trail);

    /// Requires that `land` has the same StageHashes::network. If it returns true, it goes by `land` from then on, so
    /// that asking again is quick.
    [[nodiscard]] bool holdsIn(const Topography& land);

    [[nodiscard]] const ReadSet& trail() const { return trail_; }

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(trail_); }

private:
    ReadSet trail_;
    Digest drawn_;  ///< The strokes that columns read for themselves.

    ReliefDigest ground_;
};

}  // namespace yonder
