#include "viewer/explorer/pilot.hpp"

#include <cmath>
#include <numbers>

#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/outlook.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

/// A waterfall is seen from downstream, and anything else from the way that the camera faces already.
Pose viewOf(const Landscape& land, Sought what, BlockPos place, double yaw) {
    constexpr int kDownTheFall = 4;
    if (what == Sought{Landmark::Waterfall}) {
        const Water water = land.column(place.column()).water;
        yaw = std::atan2(-water.flowX, water.flowZ) * 180 / std::numbers::pi;
        place.y -= kDownTheFall;
    } else {
        place.y = surfaceAt(land, place.column()).standing();
    }
    Pose pose = lookingAt(land, place, yaw);
    if (what != Sought{Landmark::Town}) return pose;
    constexpr double kToSeeItAll = -130;
    const Vector3 ahead = pose.forward();
    pose.move({ahead[0] * kToSeeItAll, ahead[1] * kToSeeItAll, ahead[2] * kToSeeItAll});
    return turnedTo(raisedToSee(land, pose), place);
}

/// One who has gone far from the origin means to be there, whatever it holds.
bool isLeftAtSea(const Landscape& before, const Landscape& after, const Pose& pose) {
    constexpr std::int64_t kNearTheOrigin = 200'000;
    return before.settings().seed != after.settings().seed &&
           std::max(std::abs(pose.block.x), std::abs(pose.block.z)) < kNearTheOrigin && facesOpenSea(after, pose) &&
           !facesOpenSea(before, pose);
}

}  // namespace

void Pilot::fly(const Steering& steering, double seconds) {
    if (chosen_ && chosen_->movedTo != flown_) chosen_.reset();  // It holds a whole world, with its drainage.
    if (walker_) {
        Pose& pose = scene_.view.pose;
        if (pose.block != flown_.block) walker_.emplace(world_.terrain(), pose);  // It has been put somewhere else.
        FlyCamera::turn(pose, steering);
        walker_->walk(pose, steering.push, steering.boost, seconds);
        flown_ = pose;
        return;
    }
    if (steering.isPushing()) autopilot_.reset();
    // A route would pull the camera back from wherever it has been put.
    if (autopilot_ && autopilot_->hasRoute() && scene_.view.pose.block.column() != flown_.block.column())
        autopilot_.reset();
    camera.fly(world_.land(), scene_.view.pose, steering, seconds);
    if (autopilot_) autopilot_->fly(scene_.view.pose, world_.land(), camera.speed, seconds);
    flown_ = scene_.view.pose;
}

void Pilot::toggleWalking() {
    autopilot_.reset();
    flown_ = scene_.view.pose;
    walker_ = walker_ ? std::nullopt : std::optional(Walker(world_.terrain(), flown_));
}

void Pilot::toggleAutopilot() {
    walker_.reset();
    autopilot_ = autopilot_ ? std::nullopt : std::optional(Autopilot());
}

void Pilot::follow(bool road) {
    flown_ = scene_.view.pose;
    notice_.attempt([&] {
        autopilot_ =
            road ? Autopilot::alongRoad(world_.land(), flown_) : Autopilot(world_.land(), flown_.block.column());
        walker_.reset();
    });
}

void Pilot::teleport(const Pose& pose) {
    scene_.cullingPose.reset();
    scene_.view.pose = pose;
}

void Pilot::flyFrom(const Pose& pose) {
    walker_.reset();
    autopilot_.reset();
    teleport(pose);
}

bool Pilot::teleport(std::string_view typedPlace) {
    return notice_.accept([&] {
        Pose pose = scene_.view.pose;
        parsePlace(typedPlace, world_.land(), pose);
        teleport(pose);
    });
}

void Pilot::travelTo(ColumnPos place) {
    constexpr double kStandBack = 90, kHeight = 50, kPitch = -22;
    Pose pose{{place.x, 0, place.z}, {}, scene_.view.pose.yaw, 0};
    const Vector3 ahead = pose.forward();
    pose.move({ahead[0] * -kStandBack, 0, ahead[2] * -kStandBack});
    const Landscape& land = world_.land();
    const BlockPos target{place.x, surfaceAt(land, place).standing(), place.z};
    pose.rise(std::max(static_cast<int>(target.y), surfaceAt(land, pose.block.column()).standing()) + kHeight);
    pose.pitch = kPitch;
    teleport(turnedTo(raisedToSee(land, pose, kStandBack), target));
}

void Pilot::goToNearest(Sought what) {
    tour_ = {what, scene_.view.pose.block.column(), 0};
    goToNext();
}

void Pilot::goToNext() {
    if (!tour_) return;
    searching_.start([terrain = world_.terrain(), tour = *tour_, yaw = scene_.view.pose.yaw](Progress& progress) {
        const auto places = findPlaces(terrain->land(), tour.what, tour.from, tour.seen + 1, [&] { progress.step(); });
        return places.size() > tour.seen ? std::optional(viewOf(terrain->land(), tour.what, places.back(), yaw))
                                         : std::nullopt;
    });
}

void Pilot::collect() {
    const auto found = searching_.take();
    if (!found || !tour_) return;
    if (!*found) return notice_.complain(describeShortfall(tour_->what, tour_->from, tour_->seen));
    ++tour_->seen;
    flyFrom(**found);
}

void Pilot::followEdit(const std::shared_ptr<const Terrain>& before) {
    searching_.discard();
    tour_.reset();
    if (walker_) return walker_->enter(world_.terrain());
    if (autopilot_ && autopilot_->hasRoute()) {
        const bool road = autopilot_->followsRoad();
        autopilot_.reset();
        if (scene_.view.pose == flown_) follow(road);  // It may run elsewhere now.
    }
    Pose& pose = scene_.view.pose;
    if (pose != flown_) return;  // It was put here along with the edit, as when an Open is undone.
    if (!chosen_ || chosen_->movedTo != pose) chosen_ = {before, pose, pose};
    const Landscape &chosenLand = chosen_->terrain->land(), &land = world_.land();
    const bool newSeed = before->settings().seed != land.settings().seed;
    if (chosenLand.settings() == land.settings()) {
        pose = chosen_->pose;
    } else if (newSeed && isLeftAtSea(chosenLand, land, chosen_->pose)) {
        pose = openingView(land);
        notice_.say("This seed has only sea there, so here is its land.");
    } else if (!newSeed && pose.block.column() != chosen_->pose.block.column()) {
        pose = afterEdit(before->land(), land, pose);  // It stays on the land that it was moved to.
    } else {
        pose = afterEdit(chosenLand, land, chosen_->pose);
    }
    flown_ = chosen_->movedTo = pose;
}

}  // namespace yonder
