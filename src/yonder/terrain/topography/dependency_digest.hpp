#pragma once

#include "yonder/terrain/topography/topography.hpp"

namespace yonder {

/// A ReadSet, and a digest of what the land was at those places. With it, a later world that has the same parameters
/// and other strokes can tell whether it has the same land there, long after the first world is gone.
class DependencyDigest {
public:
    DependencyDigest() = default;
    DependencyDigest(const Topography& land, ReadSet reads)
        : reads_(std::move(reads)), strokes_(digestOfStrokes(land)), ground_(land.relief().digestOf(reads_)) {}

    /// Whether `land` is the same at those places. It must have the same StageHashes::relief. After this has returned
    /// true, asking again is quick.
    [[nodiscard]] bool holdsIn(const Topography& land) {
        return digestOfStrokes(land) == strokes_ && land.relief().matches(reads_, ground_);
    }

    [[nodiscard]] const ReadSet& reads() const { return reads_; }
    [[nodiscard]] std::size_t heapBytes() const { return reads_.heapBytes(); }

private:
    [[nodiscard]] Digest digestOfStrokes(const Topography& land) const {
        Digest digest;
        for (const Area& area : reads_.areas) digest.add(land.digestOfStrokes(area));
        return digest;
    }

    ReadSet reads_;
    Digest strokes_;
    ReliefDigest ground_{};
};

}  // namespace yonder
