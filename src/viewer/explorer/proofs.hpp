#pragma once

#include "viewer/explorer/background_task.hpp"
#include "viewer/explorer/fly_camera.hpp"
#include "viewer/explorer/round_trip.hpp"
#include "yonder/verify/order_check.hpp"

namespace yonder {

/// The experiments that show whether order changes the world, and the switch that makes them fail.
class Proofs {
public:
    Proofs(const Scene& scene, const LiveWorld& world) : scene_(scene), world_(world) {}

    void toggleSequential() { randomness_ = isSequential() ? Randomness::Pure : Randomness::Sequential; }
    [[nodiscard]] bool isSequential() const { return randomness_ == Randomness::Sequential; }
    [[nodiscard]] Randomness randomness() const { return randomness_; }

    void startRoundTrip() { roundTrip_.emplace(scene_); }
    /// Ends a trip that is under way, and forgets the last one's result.
    void closeRoundTrip();
    [[nodiscard]] const std::optional<RoundTrip>& roundTrip() const { return roundTrip_; }
    [[nodiscard]] const std::optional<RoundTripResult>& roundTripResult() const { return roundTripResult_; }

    void verifyHere();
    [[nodiscard]] BackgroundTask<OrderReport>& verifying() { return verifying_; }
    [[nodiscard]] const std::optional<OrderReport>& verified() const { return verified_; }

    /// What to draw in this frame: the user's scene, or a round trip's. A trip ends here if the user has moved.
    const Scene& sceneToShow(const Steering& steering);
    /// Call it once that is drawn.
    void collect();
    /// Call it when the world has changed.
    void discard();
    [[nodiscard]] bool isBusy() const { return roundTrip_ || verifying_.isRunning(); }

private:
    const Scene& scene_;
    const LiveWorld& world_;
    Randomness randomness_ = Randomness::Pure;
    std::optional<RoundTrip> roundTrip_;
    std::optional<RoundTripResult> roundTripResult_;
    BackgroundTask<OrderReport> verifying_;
    std::optional<OrderReport> verified_;
};

}  // namespace yonder
