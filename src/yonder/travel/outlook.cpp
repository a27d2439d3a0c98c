#include "yonder/travel/outlook.hpp"

#include <cmath>
#include <numbers>

#include "yonder/terrain/ground/rock_top.hpp"
#include "yonder/travel/eye.hpp"

namespace yonder {
namespace {

constexpr double kAboveTrees = 30;

ColumnPos placeAlong(BlockPos from, Vector3 way, double distance) {
    return {from.x + std::llround(way[0] * distance), from.z + std::llround(way[2] * distance)};
}

/// How far an altitude is above the nearest surface below it. It is negative within or under the ground, and in an
/// island.
double clearanceOver(const Column& column, double altitude) {
    const double overGround = altitude - std::max(column.ground.height + column.maxDisplacement(), column.water.level);
    if (!column.hasIsland() || altitude < column.underside) return overGround;
    return std::min(overGround, altitude - column.island.height);
}

/// The land along a fan of lines in front of a camera, to be looked over from any altitude.
class Outlook {
public:
    Outlook(const Landscape& land, const Pose& pose) : pitch_(std::clamp(pose.pitch, kSteepestGaze, 0.0)) {
        std::vector<ColumnPos> places;
        for (const double turn : kTurns) {
            const Vector3 way = pose.ahead(turn);
            for (int i = 0; i < kSteps; ++i) places.push_back(placeAlong(pose.block, way, distanceOf(i)));
        }
        columns_ = land.wild().columns(places);
    }

    [[nodiscard]] double clearance(double altitude) const { return clearanceOver(columns_.front(), altitude); }

    /// The horizontal distance that both the middle ray and two thirds of all the rays reach.
    [[nodiscard]] double sight(double altitude) const {
        std::vector<double> reaches;
        for (std::size_t line = 0; line < kTurns.size(); ++line) {
            for (const double tilt : kTilts) reaches.push_back(reach(line, altitude, pitch_ + tilt));
        }
        std::sort(reaches.begin(), reaches.end());
        return std::min(reaches[reaches.size() / 3], reach(kTurns.size() / 2, altitude, pitch_));
    }

private:
    static constexpr std::array<double, 5> kTurns{-28, -14, 0, 14, 28};
    static constexpr std::array<double, 3> kTilts{-6, 0, 6};
    /// A steeper pitch is clamped, since a user who looks down means to see the ground.
    static constexpr double kSteepestGaze = -10;
    static constexpr int kSteps = 41;

    static double distanceOf(int step) { return step * step / 4.0; }

    [[nodiscard]] double reach(std::size_t line, double altitude, double pitch) const {
        const double gradient = std::tan(pitch * std::numbers::pi / 180);
        int step = 0;
        for (; step + 1 < kSteps; ++step) {
            const Column& column = columns_[line * kSteps + step];
            const double height = altitude + gradient * distanceOf(step);
            const bool inIsland = column.hasIsland() && height > column.underside && height < column.island.height;
            if (height < column.ground.height + column.maxDisplacement() || inIsland) break;
        }
        return distanceOf(step);
    }

    double pitch_;
    std::vector<Column> columns_;
};

/// The least gradient of a line from `target` to a camera `range` blocks off that clears everything in between.
double gradientToClear(const Landscape& land, BlockPos target, Vector3 way, double range) {
    constexpr int kSteps = 30;
    constexpr double kWithinTheTarget = 9, kCanopy = 24, kHeadroom = 2;
    const auto distanceOf = [&](int step) { return kWithinTheTarget + (range - kWithinTheTarget) * step / kSteps; };
    std::vector<ColumnPos> places;
    for (int step = 0; step <= kSteps; ++step) places.push_back(placeAlong(target, way, distanceOf(step)));
    const std::vector<Column> columns = land.wild().columns(places);
    double gradient = 0;
    for (int step = 0; step <= kSteps; ++step) {
        const Column& column = columns[step];
        const double trees = column.water.stands ? 0 : column.woods * kCanopy;
        const double top = std::max(column.upper().height + column.maxDisplacement(), column.waterOrGround()) +
                           (step == kSteps ? kAboveTrees : trees + kHeadroom);
        gradient = std::max(gradient, (top - static_cast<double>(target.y)) / distanceOf(step));
    }
    return gradient;
}

struct Sighting {
    ColumnPos place;
    bool isDry;
};

/// The first ground or water that a ray meets. Steps and detail grow coarser with distance, as the picture's do.
std::optional<Sighting> firstSurfaceAlong(const Landscape& land, const Pose& ray, double distance) {
    constexpr int kStepsToDouble = 32;
    const Vector3 way = ray.forward();
    for (std::int64_t along = 2, step = 1; static_cast<double>(along) < distance; along += step) {
        step = std::max<std::int64_t>(along / kStepsToDouble, 1);
        const auto blocks = static_cast<double>(along);
        const Pose at = ray.moved({way[0] * blocks, way[1] * blocks, way[2] * blocks});
        const Column column = rockColumns(land.wild(), {{at.block.x, at.block.z}, {1, 1}, step}, levelForStep(step))[0];
        const bool isInIsland =
            column.hasIsland() && at.altitude() > column.underside && at.altitude() < column.island.height;
        if (isInIsland || at.altitude() < column.waterOrGround())
            return Sighting{at.block.column(), isInIsland || (column.ground.height > 0 && !column.water.stands)};
    }
    return std::nullopt;
}

}  // namespace

Pose lookingAt(const Landscape& land, BlockPos target, double yaw) {
    constexpr double kRange = 80, kFlattest = 0.3, kSteepest = 3, kCostOfADegree = 0.004;
    Pose best;
    double leastCost = INFINITY;
    for (const double turn : {0, 15, -15, 30, -30, 50, -50, 75, -75, 110, -110, 145, -145, 180}) {
        Pose pose{target, {}, std::remainder(yaw + turn, 360), 0};
        const Vector3 ahead = pose.forward(), back{-ahead[0], 0, -ahead[2]};
        const double gradient = std::max(gradientToClear(land, target, back, kRange), kFlattest);
        const double cost = gradient + std::abs(turn) * kCostOfADegree;
        if (cost >= leastCost) continue;
        leastCost = cost;
        pose.move({back[0] * kRange, std::min(gradient, kSteepest) * kRange, back[2] * kRange});
        pose.pitch = -std::atan(std::min(gradient, kSteepest)) * 180 / std::numbers::pi;
        best = pose;
    }
    return eyePlaceAt(land, best).inRock ? turnedTo(raisedToSee(land, best), target) : best;
}

Pose turnedTo(Pose pose, BlockPos target) {
    const Vector3 way = pose.to(target);
    pose.yaw = std::atan2(way[0], -way[2]) * 180 / std::numbers::pi;
    pose.pitch = std::atan2(way[1], std::hypot(way[0], way[2])) * 180 / std::numbers::pi;
    return pose;
}

std::optional<ColumnPos> placeInSight(const Landscape& land, const Pose& pose, double distance) {
    // The directions to try, in degrees to the right and up, from the middle outwards.
    constexpr std::array<double, 2> kAims[] = {{0, 0},   {0, -5},   {-9, 0},  {9, 0},  {0, 7},   {-9, -10},  {9, -10},
                                               {0, -14}, {-20, -4}, {20, -4}, {0, 16}, {0, -24}, {-22, -18}, {22, -18}};
    std::optional<ColumnPos> water;
    for (const auto [turn, tilt] : kAims) {
        Pose ray = pose;
        ray.yaw += turn;
        ray.pitch += tilt;
        const std::optional<Sighting> seen = firstSurfaceAlong(land, ray, distance);
        if (seen && seen->isDry) return seen->place;
        if (seen && !water) water = seen->place;
    }
    return water;
}

bool facesOpenSea(const Landscape& land, const Pose& pose) {
    constexpr int kLevel = 7, kHalf = 8;
    constexpr double kAhead = 1000;
    const Grid<2> grid = gridAround(placeAlong(pose.block, pose.ahead(), kAhead), kHalf, 1 << kLevel);
    const std::vector<Column> columns = land.wild().columns(grid, kLevel);
    return std::none_of(columns.begin(), columns.end(), [](const Column& column) { return column.upper().height > 0; });
}

Pose raisedToSee(const Landscape& land, Pose pose, double sight) {
    const Outlook outlook(land, pose);
    pose.rise(std::max(-pose.altitude(), 0.0));
    while (outlook.clearance(pose.altitude()) < kAboveTrees || outlook.sight(pose.altitude()) < sight) pose.rise(2);
    return pose;
}

Pose afterEdit(const Landscape& before, const Landscape& after, const Pose& pose) {
    if (before.settings().seed != after.settings().seed) return raisedToSee(after, pose);
    const Outlook was(before, pose), now(after, pose);
    const double altitude = pose.altitude();
    const double room = was.clearance(altitude);
    const bool cramped = room >= 0 && now.clearance(altitude) < std::min(room / 2, kAboveTrees);
    const bool blocked = now.sight(altitude) < std::min(was.sight(altitude), kGoodSight) / 2;
    return cramped || blocked || eyePlaceAt(after, pose).inRock ? raisedToSee(after, pose) : pose;
}

}  // namespace yonder
