#pragma once

#include "yonder/travel/nearby_blocks.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

/// A body on foot, with gravity. It steps up a block by itself, and floats.
class Walker {
public:
    static constexpr double kEyeHeight = 1.62, kPace = 5;

    /// The walker drops from `eye` to the ground below, past any trees, or to the floor of the cave that the eye is in.
    Walker(std::shared_ptr<const Terrain> terrain, const Pose& eye);

    /// `push` is (right, up, forward), each -1 to 1, relative to `eye.yaw`. Up jumps or swims, and down dives. Moves
    /// `eye` to follow the body.
    void walk(Pose& eye, Vector3 push, bool running, double seconds);

    /// Moves the walker into an edited world. If it was in the open, it lands on the new ground.
    void enter(std::shared_ptr<const Terrain> terrain);

    /// Whether it would stay where it is if it were not pushed.
    [[nodiscard]] bool isAtRest() const { return atRest_; }
    [[nodiscard]] bool isSwimming() const { return swimming_; }

private:
    [[nodiscard]] bool fits(const Pose& feet);
    [[nodiscard]] bool isWaterAt(double height);
    [[nodiscard]] Pose roomNear(const Pose& feet);
    void landOnTheSurface();

    void step(Vector3 velocity, double seconds);
    void fall(double push, double seconds);
    void moveAlong(std::size_t axis, double blocks);

    NearbyBlocks blocks_;
    Pose feet_;
    double rising_ = 0;  ///< The upward speed, in blocks a second.
    double eyeLag_ = 0;  ///< How far the eye is above where it belongs. Catching up smooths steps and the drop.
    bool grounded_ = false, swimming_ = false, atRest_ = false;
};

}  // namespace yonder
