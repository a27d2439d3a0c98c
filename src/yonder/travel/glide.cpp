#include "yonder/travel/glide.hpp"

#include <cmath>

#include "yonder/terrain/ground/column_probe.hpp"

namespace yonder {
namespace {

constexpr double kHover = 2.5;  // How far over a floor it likes to be.

double lengthOf(Vector3 way) {
    return std::hypot(way[0], way[1], way[2]);
}

class Glider {
public:
    Glider(const Landscape& land, Pose& eye) : land_(land), eye_(eye) {}

    [[nodiscard]] bool isInRock(const Pose& place) { return holeAt(place).isSolid(static_cast<int>(place.block.y)); }

    /// Whether no slope could come up to meet it.
    [[nodiscard]] bool isWellAbove(const Pose& place, double length) {
        constexpr double kSteepest = 4;
        return place.altitude() > holeAt(place).top() + kHover + kSteepest * length;
    }

    void step(Vector3 way) {
        const double length = lengthOf(way), ahead = std::hypot(way[0], way[2]);
        const bool isLong = length > 1;
        if (way[1] < 0 && !isLong) way[1] = std::max(way[1], std::min(kHover - roomBelow(), 0.0));
        if (tryMove(way)) return hover(ahead);
        const bool inTheOpen = eye_.block.y >= holeAt(eye_).top();
        if (inTheOpen && isLong) {
            eye_.move(way);
            return eye_.rise(holeAt(eye_).top() + kHover - eye_.altitude());
        }
        // In a cave it takes a step in the floor or ducks one in the roof, and outside it goes up any wall.
        if (tryMove({way[0], 0, way[2]})) return hover(ahead);
        for (const double over : {1.0, 2.0, -1.0}) {
            if (!isInRock(eye_.moved({way[0], over, way[2]})) && tryMove({0, std::copysign(ahead, over), 0})) return;
        }
        if (inTheOpen && tryMove({0, ahead, 0})) return;
        for (const Vector3 part : {Vector3{way[0], 0, 0}, {0, 0, way[2]}, {0, way[1], 0}}) tryMove(part);
    }

private:
    const ColumnProbe& holeAt(const Pose& place) {
        constexpr int kFurthestSunk = 16;
        if (!hole_ || drilled_.column() != place.block.column() || place.block.y < drilled_.y - kFurthestSunk) {
            drilled_ = place.block;
            hole_.emplace(land_, drilled_.column(), land_.columnUnder(drilled_));
        }
        return *hole_;
    }

    bool tryMove(Vector3 way) {
        const Pose to = eye_.moved(way);
        if (isInRock(to)) return false;
        eye_ = to;
        return true;
    }

    /// Or some distance past kHover, if there is more.
    double roomBelow() {
        double room = eye_.fraction[1];
        while (room < kHover + 1 && !isInRock(eye_.moved({0, -room - 0.5, 0}))) ++room;
        return room;
    }

    /// It rises only as it goes forward, so the steps of the ground do not jolt it.
    void hover(double ahead) {
        constexpr double kClimb = 1.5, kHeadroom = 1;
        const double rise = std::min(kHover - roomBelow(), kClimb * ahead);
        if (rise > 0 && !isInRock(eye_.moved({0, rise + kHeadroom, 0}))) tryMove({0, rise, 0});
    }

    const Landscape& land_;
    Pose& eye_;
    BlockPos drilled_;
    std::optional<ColumnProbe> hole_;
};

}  // namespace

void glide(const Landscape& land, Pose& eye, Vector3 way) {
    constexpr double kShortStep = 0.7, kMostSteps = 48;  // So at great speed the steps are longer.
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
