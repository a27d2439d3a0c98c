#include "viewer/explorer/autopilot.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "yonder/error.hpp"
#include "yonder/travel/river_course.hpp"
#include "yonder/travel/road_course.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

constexpr int kProbes = 96;

using Route = std::vector<std::array<double, 2>>;

/// Smooths the route, so that the camera follows the valley and not every meander. The two ends do not move.
void smoothRoute(Route& route, int passes) {
    for (int pass = 0; pass < passes; ++pass) {
        const Route before = route;
        for (std::size_t i = 1; i + 1 < route.size(); ++i) {
            for (const int axis : {0, 1})
                route[i][axis] = (before[i - 1][axis] + before[i][axis] + before[i + 1][axis]) / 3;
        }
    }
}

Route evenlySpaced(const Route& corners, double spacing) {
    Route route;
    double ahead = 0;
    for (std::size_t i = 0; i + 1 < corners.size(); ++i) {
        const double x = corners[i + 1][0] - corners[i][0], z = corners[i + 1][1] - corners[i][1];
        const double length = std::hypot(x, z);
        while (ahead < length) {
            route.push_back({corners[i][0] + x * ahead / length, corners[i][1] + z * ahead / length});
            ahead += spacing;
        }
        ahead -= length;
    }
    return route;
}

}  // namespace

Autopilot::Autopilot(const Landscape& land, ColumnPos start) : start_(start) {
    if (land.rivers() == nullptr)
        throw InputError("this world's rivers do not flow; open highlands, or switch on drainage under Layers");
    planRoute(riverCourse(land, start, 2 * kRouteSpacing));
    if (!hasRoute()) throw InputError("no river runs from here; fly inland first");
}

Autopilot Autopilot::alongRoad(const Landscape& land, const Pose& start) {
    constexpr int kMostParishes = 12;
    if (land.country() == nullptr)
        throw InputError("this world has no roads; open homelands, draw one, or switch on settlements under Layers");
    Autopilot autopilot;
    autopilot.followsRoad_ = true;
    autopilot.start_ = start.block.column();
    const Vector3 ahead = start.ahead();
    std::vector<ColumnPos> course;
    for (const BlockPos place : roadCourse(land, autopilot.start_, {ahead[0], ahead[2]}, kMostParishes))
        course.push_back(place.column());
    autopilot.planRoute(course);
    if (!autopilot.hasRoute()) throw InputError("no road runs near here; go to a village first");
    return autopilot;
}

void Autopilot::planRoute(std::span<const ColumnPos> course) {
    constexpr int kRiverSmoothing = 90, kRoadSmoothing = 30;
    route_ = {{0, 0}};
    for (const ColumnPos place : course)
        route_.push_back({static_cast<double>(place.x - start_.x), static_cast<double>(place.z - start_.z)});
    route_ = evenlySpaced(route_, kRouteSpacing);
    smoothRoute(route_, followsRoad_ ? kRoadSmoothing : kRiverSmoothing);
    route_ = evenlySpaced(route_, kRouteSpacing);
}

std::vector<ColumnPos> Autopilot::wander(Pose& pose, const Landscape& land, double stride) const {
    const Noise steeringNoise(seedFor(land.settings(), "autopilot"), {.octaves = 2, .wavelength = 1400});
    pose.yaw = std::remainder(pose.yaw + steeringNoise.at<1>({std::llround(flown_)}) * stride * 0.2, 360);
    const Vector3 ahead = pose.ahead();
    pose.move({ahead[0] * stride, 0, ahead[2] * stride});

    std::vector<ColumnPos> probes(kProbes);
    for (int i = 0; i < kProbes; ++i) {
        probes[i] = {pose.block.x + std::llround(ahead[0] * i * kRouteSpacing),
                     pose.block.z + std::llround(ahead[2] * i * kRouteSpacing)};
    }
    return probes;
}

std::vector<ColumnPos> Autopilot::keepToRoute(Pose& pose, double stride) const {
    constexpr std::size_t kLookAhead = 30;
    constexpr double kTurningLength = 90;
    const double steps = flown_ / kRouteSpacing;
    const auto ahead = [&](std::size_t more) {
        return route_[std::min(static_cast<std::size_t>(steps) + more, route_.size() - 1)];
    };
    const double x = std::lerp(ahead(0)[0], ahead(1)[0], steps - std::floor(steps));
    const double z = std::lerp(ahead(0)[1], ahead(1)[1], steps - std::floor(steps));
    const Vector3 toStart = pose.to({start_.x, 0, start_.z});
    pose.move({toStart[0] + x, 0, toStart[2] + z});
    const double wanted = std::atan2(ahead(kLookAhead)[0] - x, z - ahead(kLookAhead)[1]) * 180 / std::numbers::pi;
    pose.yaw = std::remainder(
        pose.yaw + std::remainder(wanted - pose.yaw, 360) * (1 - std::exp(-stride / kTurningLength)), 360);

    std::vector<ColumnPos> probes{pose.block.column()};
    for (std::size_t i = 1; i < kProbes; ++i)
        probes.push_back({start_.x + std::llround(ahead(i)[0]), start_.z + std::llround(ahead(i)[1])});
    return probes;
}

void Autopilot::fly(Pose& pose, const Landscape& land, double speed, double seconds) {
    constexpr double kCruiseHeight = 70, kHeightOverRoads = 58;  // The lower height still clears a tower.
    constexpr double kLeastClearance = 28;                       // This clears the tallest tree.
    constexpr double kClimb = 0.45;                              // The gradient that it plans to climb at.

    const double stride = speed * seconds;
    flown_ += stride;
    const std::vector<Surface> ground =
        surfacesAt(land.wild(), hasRoute() ? keepToRoute(pose, stride) : wander(pose, land, stride));
    double wanted = 0;
    // How far the camera must rise in this step to clear all the ground ahead in time.
    double needed = ground[0].standing() + kLeastClearance - pose.altitude();
    for (int i = 0; i < kProbes; ++i) {
        const double away = i * kRouteSpacing;
        wanted =
            std::max(wanted, ground[i].standing() + (followsRoad_ ? kHeightOverRoads : kCruiseHeight) - away * kClimb);
        const double shortfall = ground[i].standing() + kLeastClearance - pose.altitude();
        if (shortfall > 0)
            needed = std::max(needed, shortfall * stride / std::max(away - kRouteSpacing, stride + 1e-9));
    }
    const double ease = 1 - std::exp(-stride / 120);
    const double gap = wanted - pose.altitude();
    pose.rise(std::max(gap * ease, needed));
    pose.pitch += (std::clamp(gap * 0.2, -14.0, 14.0) - 7 - pose.pitch) * ease;
}

}  // namespace yonder
