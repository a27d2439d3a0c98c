#include "viewer/explorer/pilot.hpp"

#include <cmath>
#include <numbers>

#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/outlook.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

/// Returns a pose that looks at a place that was found. A waterfall is seen from downstream, and anything else in the
/// direction that the camera already faces.
Pose viewOf(const Landscape& land, const SearchTarget& what, BlockPos place, double yaw) {
    constexpr int kDownTheFall = 4;
    if (what == SearchTarget{Landmark::Waterfall}) {
        const Water water = land.column(place.column()).water;
        yaw = std::atan2(-water.flowX, water.flowZ) * 180 / std::numbers::pi;
        place.y -= kDownTheFall;
    } else {
        place.y = surfaceAt(land, place.column()).standing();
    }
    Pose pose = lookingAt(land, place, yaw);
    if (what != SearchTarget{Landmark::Town}) return pose;
    constexpr double kToSeeItAll = -130;
    const Vector3 ahead = pose.forward();
    pose.move({ahead[0] * kToSeeItAll, ahead[1] * kToSeeItAll, ahead[2] * kToSeeItAll});
    return turnedTo(raisedToSee(land, pose), place);
}

/// Whether a new seed has left the camera looking at open sea. It is false far from the origin, where the user
/// presumably wants to stay.
bool isLeftAtSea(const Landscape& before, const Landscape& after, const Pose& pose) {
    constexpr std::int64_t kNearTheOrigin = 200'000;
    return before.settings().seed != after.settings().seed &&
           std::max(std::abs(pose.block.x), std::abs(pose.block.z)) < kNearTheOrigin && facesOpenSea(after, pose) &&
           !facesOpenSea(before, pose);
}

}  // namespace

void Pilot::fly(const Steering& steering, double seconds) {
    // Release it early, as it keeps a whole world and its drainage alive.
    if (chosen_ && chosen_->movedTo != lastPose_) chosen_.reset();
    if (walker_) {
        Pose& pose = scene_.view.pose;
        if (pose.block != lastPose_.block) walker_.emplace(world_.terrain(), pose);  // The camera was moved.
        FlyCamera::turn(pose, steering);
        walker_->walk(pose, steering.push, steering.boost, seconds);
        lastPose_ = pose;
        return;
    }
    if (steering.isPushing()) autopilot_.reset();
    // If the camera has been teleported, the autopilot stops, or its route would pull the camera back.
    if (autopilot_ && autopilot_->hasRoute() && scene_.view.pose.block.column() != lastPose_.block.column())
        autopilot_.reset();
    camera.fly(world_.land(), scene_.view.pose, steering, seconds);
    if (autopilot_) autopilot_->fly(scene_.view.pose, world_.land(), camera.speed, seconds);
    lastPose_ = scene_.view.pose;
}

void Pilot::toggleWalking() {
    autopilot_.reset();
    lastPose_ = scene_.view.pose;
    walker_ = walker_ ? std::nullopt : std::optional(Walker(world_.terrain(), lastPose_));
}

void Pilot::toggleAutopilot() {
    walker_.reset();
    autopilot_ = autopilot_ ? std::nullopt : std::optional(Autopilot());
}

void Pilot::follow(bool road) {
    lastPose_ = scene_.view.pose;
    notice_.attempt([&] {
        autopilot_ =
            road ? Autopilot::alongRoad(world_.land(), lastPose_) : Autopilot(world_.land(), lastPose_.block.column());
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

void Pilot::goToNearest(const SearchTarget& what) {
    search_ = {what, scene_.view.pose.block.column(), 0};
    goToNext();
}

void Pilot::goToNext() {
    if (!search_) return;
    searching_.start([terrain = world_.terrain(), search = *search_, yaw = scene_.view.pose.yaw](Progress& progress) {
        const auto places = findPlaces(*terrain, search.what, search.from, search.seen + 1, [&] { progress.step(); });
        return places.size() > search.seen ? std::optional(viewOf(terrain->land(), search.what, places.back(), yaw))
                                           : std::nullopt;
    });
}

void Pilot::collect() {
    const auto found = searching_.take();
    if (!found || !search_) return;
    if (!*found) return notice_.complain(describeShortfall(search_->what, search_->from, search_->seen));
    ++search_->seen;
    flyFrom(**found);
}

void Pilot::followEdit(const std::shared_ptr<const Terrain>& before) {
    searching_.discard();
    search_.reset();
    if (walker_) return walker_->enter(world_.terrain());
    if (autopilot_ && autopilot_->hasRoute()) {
        const bool road = autopilot_->followsRoad();
        autopilot_.reset();
        if (scene_.view.pose == lastPose_) follow(road);  // The edit may have moved the river or road.
    }
    Pose& pose = scene_.view.pose;
    if (pose != lastPose_) return;  // The edit itself moved the camera, as undoing an Open does.
    if (!chosen_ || chosen_->movedTo != pose) chosen_ = {before, pose, pose};
    const Landscape &chosenLand = chosen_->terrain->land(), &land = world_.land();
    const bool newSeed = before->settings().seed != land.settings().seed;
    if (chosenLand.settings() == land.settings()) {
        pose = chosen_->pose;
    } else if (newSeed && isLeftAtSea(chosenLand, land, chosen_->pose)) {
        pose = openingView(land);
        notice_.say("This seed has only sea there, so here is its land.");
    } else if (!newSeed && pose.block.column() != chosen_->pose.block.column()) {
        // An earlier edit moved the camera to other land. It stays there.
        pose = afterEdit(before->land(), land, pose);
    } else {
        pose = afterEdit(chosenLand, land, chosen_->pose);
    }
    lastPose_ = chosen_->movedTo = pose;
}

}  // namespace yonder
