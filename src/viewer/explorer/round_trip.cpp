#include "viewer/explorer/round_trip.hpp"

#include <algorithm>
#include <cmath>

namespace yonder {
namespace {

void comparePictures(RoundTripResult& result) {
    result.difference = Image(result.before.width, result.before.height);
    for (std::size_t i = 0; i < result.before.pixels.size(); ++i) {
        int gap = 0;
        for (std::size_t channel = 0; channel < 3; ++channel)
            gap += std::abs(result.before.pixels[i][channel] - result.after.pixels[i][channel]);
        if (gap == 0) continue;
        ++result.changedPixels;
        result.difference.pixels[i] = {static_cast<std::uint8_t>(std::min(60 + gap * 3, 255)),
                                       static_cast<std::uint8_t>(std::min(gap, 200)), 20};
    }
}

}  // namespace

RoundTrip::RoundTrip(const Scene& home) : home_(home.view.pose), scene_(home) {
    scene_.overlay = Overlay::None;  // Overlays that show the history of chunks would rightly differ after the trip.
    scene_.cullingPose.reset();
}

/// The route is a triangle: out along X, across along Z, and straight home. It leads away from the edge of the world.
Pose RoundTrip::poseAt(int frame) const {
    if (frame == kFrames) return home_;
    const double reach = 3 * scene_.view.distance + 60000;  // This is beyond the distance at which any stack is kept.
    const double legs = static_cast<double>(frame) / kFramesPerLeg;
    const double out = std::pow(std::min({legs, 1.0, 3 - legs}), 3);
    const double across = std::pow(std::max(std::min(legs - 1, 3 - legs), 0.0), 3);
    Pose pose = home_;
    pose.move({out * (home_.block.x > 0 ? -reach : reach), std::min(out * reach, 2000.0),
               across * (home_.block.z > 0 ? -reach : reach)});
    return pose;
}

std::optional<RoundTripResult> RoundTrip::advance(const LiveWorld& world) {
    const StreamStatus& status = world.chunks().status();
    const bool atHome = frame_ == 0 || frame_ == kFrames;
    if (atHome ? !status.settled || !world.renderer().isFinal() : !status.covered) return std::nullopt;
    const RevisitLedger& ledger = world.ledger();
    if (frame_ == 0) result_ = {world.renderer().picture().read(), {}, {}, 0, ledger.revisits(), ledger.mismatches()};
    if (frame_ < kFrames) {
        scene_.view.pose = poseAt(++frame_);
        return std::nullopt;
    }
    result_.after = world.renderer().picture().read();
    result_.revisits = ledger.revisits() - result_.revisits;
    result_.mismatches = ledger.mismatches() - result_.mismatches;
    comparePictures(result_);
    return std::move(result_);
}

}  // namespace yonder
