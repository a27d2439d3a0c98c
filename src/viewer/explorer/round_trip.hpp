#pragma once

#include <optional>

#include "viewer/explorer/live_world.hpp"

namespace yonder {

struct RoundTripResult {
    Image before, after;
    Image difference;  ///< Black where the two pictures agree.
    std::size_t changedPixels = 0;
    std::size_t revisits = 0;  ///< Chunks generated again on the way, and compared by fingerprint.
    std::size_t mismatches = 0;
};

/// Takes a picture, flies away until all the terrain in it has been evicted, comes back by another route, and takes a
/// second picture.
class RoundTrip {
public:
    explicit RoundTrip(const Scene& home);

    /// What to load and draw in this frame.
    [[nodiscard]] const Scene& scene() const { return scene_; }
    [[nodiscard]] const Pose& home() const { return home_; }
    [[nodiscard]] float share() const { return static_cast<float>(frame_) / kFrames; }

    /// Call it after `scene` has been drawn. Returns the result when the trip is over.
    std::optional<RoundTripResult> advance(const LiveWorld& world);

private:
    static constexpr int kFramesPerLeg = 16;
    static constexpr int kFrames = 3 * kFramesPerLeg;

    [[nodiscard]] Pose poseAt(int frame) const;

    Pose home_;
    Scene scene_;
    int frame_ = 0;
    RoundTripResult result_;
};

}  // namespace yonder
