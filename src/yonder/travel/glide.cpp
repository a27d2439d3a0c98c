#include "yonder/travel/glide.hpp"

#include <cmath>

#include "yonder/terrain/ground/column_probe.hpp"

namespace yonder {
namespace {

constexpr double kHover = 2.5;  // The height that the eye tries to keep above a floor.

double lengthOf(Vector3 way) {
    return std::hypot(way[0], way[1], way[2]);
}

class Glider {
public:
    Glider(const Landscape& land, Pose& eye) : land_(land), eye_(eye) {}

    [[nodiscard]] bool isInRock(const Pose& place) { return probeAt(place).isSolid(static_cast<int>(place.block.y)); }

    /// Whether a place is so high that no slope could come up to meet it within `length`.
    [[nodiscard]] bool isWellAbove(const Pose& place, double length) {
        constexpr double kSteepest = 4;
        return place.altitude() > probeAt(place).top() + kHover + kSteepest * length;
    }

    void step(Vector3 way) {
        const double length = lengthOf(way), ahead = std::hypot(way[0], way[2]);
        const bool isLong = length > 1;
        if (way[1] < 0 && !isLong) way[1] = std::max(way[1], std::min(kHover - roomBelow(), 0.0));
        if (tryMove(way)) return hover(ahead);
        const bool inTheOpen = eye_.block.y >= probeAt(eye_).top();
        if (inTheOpen && isLong) {
            eye_.move(way);
            return eye_.rise(probeAt(eye_).top() + kHover - eye_.altitude());
        }
        // In a cave the eye climbs a step in the floor or ducks one in the roof, and outside it goes up any wall.
        if (tryMove({way[0], 0, way[2]})) return hover(ahead);
        for (const double over : {1.0, 2.0, -1.0}) {
            if (!isInRock(eye_.moved({way[0], over, way[2]})) && tryMove({0, std::copysign(ahead, over), 0})) return;
        }
        if (inTheOpen && tryMove({0, ahead, 0})) return;
        for (const Vector3 part : {Vector3{way[0], 0, 0}, {0, 0, way[2]}, {0, way[1], 0}}) tryMove(part);
    }

private:
    const ColumnProbe& probeAt(const Pose& place) {
        constexpr int kFurthestSunk = 16;
        if (!probe_ || probed_.column() != place.block.column() || place.block.y < probed_.y - kFurthestSunk) {
            probed_ = place.block;
            probe_.emplace(land_, probed_.column(), land_.columnUnder(probed_));
        }
        return *probe_;
    }

    bool tryMove(Vector3 way) {
        const Pose to = eye_.moved(way);
        if (isInRock(to)) return false;
        eye_ = to;
        return true;
    }

    /// The free height under the eye. It stops measuring a little past kHover.
    double roomBelow() {
        double room = eye_.fraction[1];
        while (room < kHover + 1 && !isInRock(eye_.moved({0, -room - 0.5, 0}))) ++room;
        return room;
    }

    /// Rises towards kHover. The eye rises only as it goes forward, so the steps of the ground do not jolt it.
    void hover(double ahead) {
        constexpr double kClimb = 1.5, kHeadroom = 1;
        const double rise = std::min(kHover - roomBelow(), kClimb * ahead);
        if (rise > 0 && !isInRock(eye_.moved({0, rise + kHeadroom, 0}))) tryMove({0, rise, 0});
    }

    const Landscape& land_;
    Pose& eye_;
    BlockPos probed_;
    std::optional<ColumnProbe> probe_;
};

}  // namespace

void glide(const Landscape& land, Pose& eye, Vector3 way) {
    constexpr double kShortStep = 0.7, kMostSteps = 48;  // The limit makes the steps longer at great speed.
    Glider glider(land, eye);
    const Pose end = eye.moved(way);
    const double length = lengthOf(way);
    if (glider.isInRock(eye) || (glider.isWellAbove(eye, length) && glider.isWellAbove(end, length))) {
        eye = end;
        return;
    }
    const double steps = std::min(std::ceil(length / kShortStep), kMostSteps);
    for (int i = 0; i < static_cast<int>(steps); ++i) glider.step({way[0] / steps, way[1] / steps, way[2] / steps});
}

}  // namespace yonder
