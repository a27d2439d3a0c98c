#include "yonder/terrain/country/parishes/plots.hpp"

#include <utility>

#include "yonder/terrain/country/parishes/draft.hpp"

namespace yonder::country {
namespace {

constexpr int kProbesOfAPad = 9;

/// A pad's corners, the middles of its sides, and its centre.
std::array<Point, kProbesOfAPad> probesOf(const Pad& pad) {
    std::array<Point, kProbesOfAPad> probes;
    for (int i = 0; i < kProbesOfAPad; ++i) {
        const int row = i / 3;
        probes[i] = {mix(pad.min.x, pad.max.x, static_cast<float>(i % 3) / 2),
                     mix(pad.min.z, pad.max.z, static_cast<float>(row) / 2)};
    }
    return probes;
}

/// The direction along X or Z that is nearest to one side of a way.
ColumnPos axisBeside(const Way& way, int point, int side) {
    const int next = std::min(point + 1, static_cast<int>(way.points.size()) - 1), before = std::max(point - 1, 0);
    const Point aside = (way.points[next].at - way.points[before].at).right() * static_cast<float>(side);
    if (std::abs(aside.x) > std::abs(aside.z)) return {aside.x > 0 ? 1 : -1, 0};
    return {0, aside.z > 0 ? 1 : -1};
}

}  // namespace

Pad Plots::padOf(const Area& lot, int floor) const {
    return {Point::of(lot.min, inputs_.origin()), Point::of(lot.max, inputs_.origin()), static_cast<float>(floor)};
}

bool Plots::isTaken(const Area& area) const {
    return std::any_of(plots_.rbegin(), plots_.rend(), [&](const Plot& plot) {
        return plot.lot.overlaps(area) && !parish_.ways[plot.way].points.empty();
    });
}

bool Plots::isSound(const DetailMap& map, const Pad& pad, float foundationDepth) {
    const std::array<Point, kProbesOfAPad> probes = probesOf(pad);
    return std::all_of(probes.begin(), probes.end(), [&](Point probe) {
        return map.at(probe).isOurs && !map.at(probe).isWet &&
               std::abs(map.heightAt(probe) - pad.height) < foundationDepth;
    });
}

/// The path from a way to a doorstep. The path is level, so it may pass only ways that are at about its height.
std::optional<Way> Plots::pathTo(Point doorstep, Point back, const WayPoint& from, int floor,
                                 std::span<const Nearby> nearby) {
    constexpr float kShoulder = 2.5F, kStep = 0.6F, kGradient = 0.25F;
    const float length = dot(doorstep - from.at, back), height = static_cast<float>(floor);
    Way path{WayKind::Doorway, 0, {{from.at, height}}};
    for (const Point place : resampled(std::array{doorstep - back * (length - 1), doorstep}, kStride)) {
        for (const auto& [point, halfWidth] : nearby) {
            if ((point.at - place).length() > halfWidth + kShoulder) continue;
            if (point.isBridge() || std::abs(point.height - height) > kStep + kGradient * (point.at - from.at).length())
                return std::nullopt;
        }
        path.points.push_back({place, height});
    }
    return path;
}

bool Plots::claim(const DetailMap& map, const Design& design, Junction at, int side, int gap) {
    constexpr float kVerge = 2.4F, kFurthestWay = 44;
    constexpr int kMostSetback = 7;
    const Way& way = parish_.ways[at.way];
    const WayPoint from = way.points[at.point];
    const ColumnPos back = axisBeside(way, at.point, side), start = from.at.from(inputs_.origin());
    const int floor = floorToInt(from.height + 0.5F), least = static_cast<int>(way.halfWidth + kVerge) + 1 + gap / 4;
    std::vector<Nearby> nearby;
    for (int setback = least; setback <= least + kMostSetback; ++setback) {
        const ColumnPos door{start.x + back.x * setback, start.z + back.z * setback};
        const Area lot = design.lot(door, back);
        if (isTaken(lot.grown(gap))) return false;
        for (std::size_t i = 0; i < parish_.ways.size() && setback == least; ++i) {
            const Way& other = parish_.ways[i];
            other.eachPointNear(from.at, kFurthestWay, [&](int point, float) {
                nearby.push_back({other.points[point], other.halfWidth});
            });
        }
        const Pad pad = padOf(lot, floor);
        if (way.kind == WayKind::Square && pad.distanceTo(way.points[0].at) < kSquareRadius) return false;
        if (std::any_of(nearby.begin(), nearby.end(),
                        [&](const Nearby& one) { return pad.distanceTo(one.point.at) < one.halfWidth + kVerge; }))
            continue;
        if (!isSound(map, pad, design.foundationDepth) || isTaken(Area{start, start}.joined({door, door}).grown(2)))
            return false;
        const Point inward = Point::of(back, {});
        std::optional<Way> path = pathTo(Point::of(door, inputs_.origin()) - inward, inward, from, floor, nearby);
        if (!path) return false;
        path->halfWidth = halfWidthOf(WayKind::Doorway, inputs_.world);
        path->start = at;
        plots_.push_back({design, door, back, lot, floor, static_cast<int>(parish_.ways.size())});
        parish_.ways.push_back(std::move(*path));
        return true;
    }
    return false;
}

std::vector<int> Plots::build(const DetailMap& map) {
    constexpr float kClearOfRivers = 4.5F;  // With this margin, no river can slip between the probes.
    const std::span<const Plot> claimed = std::span(plots_).subspan(std::exchange(built_, plots_.size()));
    std::vector<Point> probes;
    for (const Plot& plot : claimed) {
        for (const Point probe : probesOf(padOf(plot.lot.grown(1), 0))) probes.push_back(probe);
        for (const WayPoint& point : parish_.ways[plot.way].points) probes.push_back(point.at);
    }
    const std::vector<GroundSample> samples = map.groundUnder(inputs_, probes);
    std::vector<int> doors;
    auto next = samples.begin();
    for (const Plot& plot : claimed) {
        std::vector<WayPoint>& path = parish_.ways[plot.way].points;
        const auto first = std::exchange(next, next + kProbesOfAPad + std::ssize(path));
        if (std::any_of(first, next, [&](const GroundSample& ground) {
                return ground.shore < kClearOfRivers ||
                       std::abs(ground.height - static_cast<float>(plot.floor)) > 2 * plot.design.foundationDepth + 2;
            })) {
            path.clear();
            continue;
        }
        plot.design.place(plot.door, plot.back, plot.floor, parish_.buildings);
        parish_.pads.push_back(padOf(plot.lot.grown(1), plot.floor));
        doors.push_back(plot.way);
    }
    return doors;
}

}  // namespace yonder::country
