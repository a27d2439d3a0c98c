#pragma once

#include "yonder/travel/pose.hpp"

namespace yonder {

/// What the pilot asks for in one frame.
struct Steering {
    Vector3 push{};  ///< Right, up and forward, each -1 to 1.
    bool boost = false;
    double turnRight = 0;  ///< In degrees.
    double turnUp = 0;
    double wheel = 0;  ///< Notches: each is a quarter faster.

    [[nodiscard]] bool isPushing() const { return push != Vector3{}; }

    /// Turns add up, and the later push holds.
    void add(const Steering& later) {
        *this = {later.push, later.boost, turnRight + later.turnRight, turnUp + later.turnUp, wheel + later.wheel};
    }
};

}  // namespace yonder
