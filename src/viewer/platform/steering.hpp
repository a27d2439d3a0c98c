#pragma once

#include "yonder/travel/pose.hpp"

namespace yonder {

/// How the user asks the camera to move in one frame.
struct Steering {
    Vector3 push{};  ///< Right, up and forward, each -1 to 1.
    bool boost = false;
    double turnRight = 0;  ///< In degrees.
    double turnUp = 0;
    double wheel = 0;  ///< Notches of the mouse wheel. Each makes the camera a quarter faster.

    [[nodiscard]] bool isPushing() const { return push != Vector3{}; }

    /// Merges in later input. Turns and notches add up, and the later push and boost replace the earlier.
    void add(const Steering& later) {
        *this = {later.push, later.boost, turnRight + later.turnRight, turnUp + later.turnUp, wheel + later.wheel};
    }
};

}  // namespace yonder
