#include "yonder/travel/walker.hpp"

#include <cmath>

#include "yonder/travel/eye.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

constexpr double kHalfWidth = 0.3, kHeight = 1.8;
constexpr double kChest = 1.1;  // The walker floats with the water this far above its feet.

}  // namespace

Walker::Walker(std::shared_ptr<const Terrain> terrain, const Pose& eye)
    : blocks_(std::move(terrain)), feet_(eye.moved({0, -kEyeHeight, 0})) {
    const bool inCave = eye.block.y < surfaceAt(blocks_.land(), eye.block.column()).standing() &&
                        !eyePlaceAt(blocks_.land(), eye).inRock;
    if (inCave) {
        feet_ = roomNear(feet_);
    } else {
        landOnTheSurface();
    }
    eyeLag_ = std::max(eye.altitude() - kEyeHeight - feet_.altitude(), 0.0);
}

void Walker::landOnTheSurface() {
    const Surface surface = surfaceAt(blocks_.land(), feet_.block.column());
    feet_.block.y = surface.bridge > 0 ? surface.bridge : std::max(surface.y, surface.water - 1);
    feet_.fraction[1] = 0;
    feet_ = roomNear(feet_);
    rising_ = 0;
}

void Walker::enter(std::shared_ptr<const Terrain> terrain) {
    const Surface before = surfaceAt(blocks_.land(), feet_.block.column());
    blocks_ = NearbyBlocks(std::move(terrain));
    const bool wasInCave = feet_.block.y < before.y - 2;
    const bool stays = fits(feet_) && (wasInCave ? eyePlaceAt(blocks_.land(), feet_).depth > 0
                                                 : surfaceAt(blocks_.land(), feet_.block.column()).y == before.y);
    if (!stays) landOnTheSurface();
    atRest_ = false;
}

bool Walker::fits(const Pose& feet) {
    const auto cell = [&](std::size_t axis, double offset) {
        return static_cast<int>(std::floor(feet.fraction[axis] + offset));
    };
    for (int z = cell(2, -kHalfWidth); z <= cell(2, kHalfWidth); ++z) {
        for (int x = cell(0, -kHalfWidth); x <= cell(0, kHalfWidth); ++x) {
            for (int y = 0; y <= cell(1, kHeight); ++y) {
                if (isOpaque(blocks_.at({feet.block.x + x, feet.block.y + y, feet.block.z + z}))) return false;
            }
        }
    }
    return true;
}

bool Walker::isWaterAt(double height) {
    return blocks_.at(feet_.moved({0, height, 0}).block) == Block::Water;
}

/// The nearest place where the body fits: beside a trunk or a wall if there is room, and otherwise on top. There is
/// always room in the sky.
Pose Walker::roomNear(const Pose& feet) {
    constexpr int kAside = 4;
    if (fits(feet)) return feet;
    const Pose middle{feet.block, {0.5, 0, 0.5}};
    for (int up = 0;; ++up) {
        for (int ring = 0; ring <= (up <= kAside ? kAside : 0); ++ring) {
            for (int z = -ring; z <= ring; ++z) {
                for (int x = -ring; x <= ring; x += std::abs(z) == ring ? 1 : 2 * ring) {
                    const Pose tried =
                        middle.moved({static_cast<double>(x), static_cast<double>(up), static_cast<double>(z)});
                    if (fits(tried)) return tried;
                }
            }
        }
    }
}

/// A swimming walker can step up higher, or it could never get out of the water.
void Walker::moveAlong(std::size_t axis, double blocks) {
    Vector3 way{};
    way[axis] = blocks;
    const int highestStep = swimming_ ? 3 : grounded_ ? 1 : 0;
    Pose from = feet_;
    for (int up = 0; up <= highestStep && fits(from); ++up) {
        if (const Pose to = from.moved(way); fits(to)) {
            eyeLag_ -= to.altitude() - feet_.altitude();
            feet_ = to;
            return;
        }
        ++from.block.y;
        from.fraction[1] = 0;
    }
}

void Walker::fall(double push, double seconds) {
    constexpr double kGravity = 28, kJump = 8.6, kFastestFall = 60;
    constexpr double kStroke = 3.5, kBuoyancy = 1.2, kDrag = 6, kAfloat = 0.15;
    swimming_ = isWaterAt(kChest - kAfloat);
    if (swimming_) {
        const double wanted =
            isWaterAt(kChest) ? (push != 0 ? push * kStroke : kBuoyancy) : std::min(push, 0.0) * kStroke;
        rising_ = wanted == 0 && rising_ > -1 ? 0 : rising_ + (wanted - rising_) * kDrag * seconds;
    } else {
        rising_ = grounded_ && push > 0 ? kJump : std::max(rising_ - kGravity * seconds, -kFastestFall);
    }
    const Pose to = feet_.moved({0, rising_ * seconds, 0});
    const bool free = fits(to);
    grounded_ = !free && rising_ < 0;
    if (free) feet_ = to;
    if (grounded_) feet_.fraction[1] = 0;
    if (!free) rising_ = 0;
}

void Walker::step(Vector3 velocity, double seconds) {
    constexpr double kInWater = 0.6, kCatchingUp = 14, kDropping = 4, kSlowestCatchUp = 2;
    fall(velocity[1], seconds);
    for (const std::size_t axis : {0, 2}) moveAlong(axis, velocity[axis] * seconds * (swimming_ ? kInWater : 1));
    const double caughtUp = (std::abs(eyeLag_) * (eyeLag_ > 0 ? kDropping : kCatchingUp) + kSlowestCatchUp) * seconds;
    eyeLag_ -= std::clamp(eyeLag_, -caughtUp, caughtUp);
}

void Walker::walk(Pose& eye, Vector3 push, bool running, double seconds) {
    constexpr double kLongestStep = 1.0 / 120;  // The fastest fall then passes through no block.
    constexpr double kRunning = 2.2;
    const Vector3 ahead = eye.ahead();
    const double pace = kPace * (running ? kRunning : 1) / std::max(std::hypot(push[0], push[2]), 1.0);
    const Vector3 velocity{(ahead[0] * push[2] - ahead[2] * push[0]) * pace, push[1],
                           (ahead[2] * push[2] + ahead[0] * push[0]) * pace};
    const Pose before = feet_;
    const auto steps = static_cast<int>(std::ceil(seconds / kLongestStep));
    for (int i = 0; i < steps; ++i) step(velocity, seconds / steps);
    if (steps > 0) atRest_ = feet_ == before && eyeLag_ == 0 && rising_ == 0;
    const Pose at = feet_.moved({0, kEyeHeight + eyeLag_, 0});
    eye = {at.block, at.fraction, eye.yaw, eye.pitch};
}

}  // namespace yonder
