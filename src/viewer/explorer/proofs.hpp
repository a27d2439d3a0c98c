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
    /// Ends any round trip that is under way, and forgets the result of the last one.
    void closeRoundTrip();
    [[nodiscard]] const std::optional<RoundTrip>& roundTrip() const { return roundTrip_; }
    [[nodiscard]] const std::optional<RoundTripResult>& roundTripResult() const { return roundTripResult_; }

    void verifyHere();
    [[nodiscard]] BackgroundTask<OrderReport>& verifying() { return verifying_; }
    [[nodiscard]] const std::optional<OrderReport>& verified() const { return verified_; }

    /// Returns the scene to draw in this frame: the user's, or that of a round trip. It ends the trip if the user has
    /// moved.
    const Scene& sceneToShow(const Steering& steering);
    /// Collects finished results. Call it after the scene has been drawn.
    void collect();
    /// Stops all experiments. Call it when the world has changed.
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
