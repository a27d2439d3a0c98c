#include "viewer/explorer/pilot.hpp"

#include "yonder/travel/surface.hpp"

namespace yonder {

void Pilot::fly(const Steering& steering, double seconds) {
    if (steering.isPushing()) autopilot_.reset();
    camera.fly(scene_.view.pose, steering, seconds);
    if (autopilot_) autopilot_->fly(scene_.view.pose, world_.land(), camera.speed, seconds);
}

void Pilot::teleport(const Pose& pose) {
    scene_.cullingPose.reset();
    scene_.view.pose = pose;
}

bool Pilot::teleport(std::string_view typedPlace) {
    return notice_.attempt([&] {
        Pose pose = scene_.view.pose;
        parsePlace(typedPlace, world_.land(), pose);
        teleport(pose);
    });
}

void Pilot::travelTo(ColumnPos place) {
    Pose pose{{place.x, 0, place.z}, {}, scene_.view.pose.yaw, 0};
    const Vector3 ahead = pose.forward();
    pose.move({ahead[0] * -90, 0, ahead[2] * -90});
    const Landscape& land = world_.land();
    pose.rise(std::max(surfaceAt(land, place).standing(), surfaceAt(land, pose.block.column()).standing()) + 50);
    pose.pitch = -22;
    teleport(pose);
}

void Pilot::goToNearest(Sought what) {
    const ColumnPos from = scene_.view.pose.block.column();
    noneFound_ = describeNoneFound(what, from);
    searching_.start([terrain = world_.terrain(), what, from](Progress& progress) {
        return findNearest(terrain->land(), what, from, [&] { progress.step(); });
    });
}

void Pilot::collect() {
    if (const auto found = searching_.take()) *found ? travelTo((*found)->column()) : notice_.complain(noneFound_);
}

void Pilot::followEdit(const Landscape& before) {
    searching_.discard();
    // Ground that rises past the camera carries it up.
    constexpr double kClearance = 60;
    Pose& pose = scene_.view.pose;
    const auto heightOver = [&](const Landscape& land) {
        return pose.altitude() - land.column(pose.block.column()).ground.height;
    };
    if (heightOver(before) > 0 && heightOver(world_.land()) < 1)
        pose.move({0, kClearance - heightOver(world_.land()), 0});
}

}  // namespace yonder
