#include "yonder/terrain/country/drawn/corridor.hpp"

#include "yonder/terrain/country/parishes/grading.hpp"

namespace yonder::country {
namespace {

constexpr float kHouseVerge = 3;

/// Every part of a step lies within this share of the spacing from a node at which the step is checked.
constexpr float kBetweenNodes = 0.75F;

}  // namespace

Corridor::Corridor(const Topography& land, const Surroundings& around, std::span<const Point> line, float brush,
                   float margin)
    : around_(around),
      halfWidth_(halfWidthOf(WayKind::Highway, land.settings())),
      spacing_(std::max(static_cast<int>(2 * halfWidth_) + 6, 12)) {
    layNodes(line, brush, margin);
    readLand(land);
    std::vector<int> ends;
    for (const Way& way : around.ways) {
        const auto first = static_cast<int>(stops_.size());
        addStops(way);
        if (first < std::ssize(stops_)) ends.insert(ends.end(), {first, static_cast<int>(stops_.size()) - 1});
    }
    for (const int end : ends) linkStops(end);
    for (const Pad& pad : around.pads) {
        const float clear = halfWidth_ + kHouseVerge + kBetweenNodes * spacing();
        eachNodeNear((pad.min + pad.max) * 0.5F, (pad.max - pad.min).length() / 2 + clear, [&](int node, float) {
            if (pad.distanceTo(nodes_[node].at) < clear) nodes_[node].isBuiltOn = true;
        });
    }
}

void Corridor::layNodes(std::span<const Point> line, float brush, float margin) {
    constexpr float kOffTheStroke = 2, kOffItsMiddle = 0.25F, kFade = 160;
    Point low = line[0], high = line[0];
    for (const Point place : line) {
        low = {std::min(low.x, place.x), std::min(low.z, place.z)};
        high = {std::max(high.x, place.x), std::max(high.z, place.z)};
    }
    first_ = {std::floor(low.x - margin), std::floor(low.z - margin)};
    width_ = static_cast<int>(high.x + margin - first_.x) / spacing_ + 2;
    depth_ = static_cast<int>(high.z + margin - first_.z) / spacing_ + 2;
    const auto placeOf = [&](int x, int z) {
        return first_ + Point{static_cast<float>(x), static_cast<float>(z)} * spacing();
    };
    std::vector<float> distances(static_cast<std::size_t>(width_) * depth_, margin);
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Point from = line[i - 1], to = line[i];
        const auto within = [&](float a, float b, int size) {
            return std::pair(std::max(static_cast<int>(std::min(a, b) - margin) / spacing_, 0),
                             std::min(static_cast<int>(std::max(a, b) + margin) / spacing_ + 1, size));
        };
        const auto [west, east] = within(from.x - first_.x, to.x - first_.x, width_);
        const auto [north, south] = within(from.z - first_.z, to.z - first_.z, depth_);
        for (int z = north; z < south; ++z) {
            for (int x = west; x < east; ++x) {
                const Point place = placeOf(x, z);
                float& least = distances[z * width_ + x];
                least = std::min(least, distanceToLine(place, from, to));
            }
        }
    }
    numbers_.assign(distances.size(), -1);
    for (int i = 0; i < std::ssize(distances); ++i) {
        if (distances[i] >= margin) continue;
        numbers_[i] = static_cast<int>(nodes_.size());
        const float astray =
            kOffItsMiddle * distances[i] / brush + kOffTheStroke * smoothStep(0, kFade, distances[i] - brush / 2);
        nodes_.push_back({placeOf(i % width_, i / width_), {}, 1 + astray, astray});
    }
}

void Corridor::readLand(const Topography& land) {
    constexpr int kRows = 16;
    constexpr float kCostNoise = 0.6F, kOnHillsides = 0.5F,
                    kSteepest = 3;  // Without some noise in the cost, a road over a plain would be dead straight.
    for (int north = 0; north < depth_; north += kRows) {
        const int rows = std::min(int{kRows}, depth_ - north);
        int west = width_, east = -1;
        for (int i = 0; i < rows * width_; ++i) {
            if (numbers_[north * width_ + i] >= 0)
                std::tie(west, east) = std::pair(std::min(west, i % width_), std::max(east, i % width_));
        }
        if (east < 0) continue;
        const ColumnPos corner = first_.from(around_.origin);
        const int stride = east - west + 2;
        const std::vector<GroundSample> samples = sampleGround(
            land, Grid<2>{{corner.x + west * spacing_, corner.z + north * spacing_}, {stride, rows + 1}, spacing_}, 0);
        for (int i = 0; i < rows * stride; ++i) {
            const int number =
                i % stride + 1 < stride ? numbers_[(north + i / stride) * width_ + west + i % stride] : -1;
            if (number < 0) continue;
            Node& node = nodes_[number];
            node.ground = samples[i];
            node.slope =
                Point{samples[i + 1].height - samples[i].height, samples[i + stride].height - samples[i].height}
                    .length() /
                spacing();
            node.toll += kCostNoise * samples[i].detail + kOnHillsides * std::min(node.slope, kSteepest);
        }
    }
}

void Corridor::addStops(const Way& way) {
    int last = -1;
    for (const WayPoint& point : way.points) {
        const int node = nodeAt(point.at), stop = node < 0 ? -1 : static_cast<int>(stops_.size());
        eachNodeNear(point.at, halfWidth_ + way.halfWidth + kBetweenNodes * spacing(), [&](int near, float) {
            if (point.isTunnel) nodes_[near].highestTunnel = std::max(nodes_[near].highestTunnel, point.height);
            if (!point.isTunnel) nodes_[near].lowestWay = std::min(nodes_[near].lowestWay, point.height);
        });
        if (stop >= 0) {
            const float toll = mix(nodes_[node].astray, nodes_[node].toll, kOnABuiltRoad);
            stops_.push_back({point, toll, way.isRoad() && !point.isBridge() && !point.isTunnel});
            nodes_[node].stops.push_back(stop);
        }
        if (stop >= 0 && last >= 0) {
            stops_[stop].next.push_back(last);
            stops_[last].next.push_back(stop);
        }
        last = stop;
    }
}

/// Links the stop at one end of a way to any other stop at the same place. A way that joins another always ends on one
/// of that way's points.
void Corridor::linkStops(int end) {
    constexpr float kSamePoint = 1;
    eachStopNear(stops_[end].point.at, kSamePoint, [&](int other, float) {
        if (other == end || std::abs(stops_[other].point.height - stops_[end].point.height) > kSamePoint) return;
        stops_[end].next.push_back(other);
        stops_[other].next.push_back(end);
    });
}

int Corridor::nodeAt(Point place) const {
    const Point nodes = (place - first_) * (1 / spacing());
    const int x = floorToInt(nodes.x + 0.5F), z = floorToInt(nodes.z + 0.5F);
    return x < 0 || z < 0 || x >= width_ || z >= depth_ ? -1 : numbers_[z * width_ + x];
}

bool Corridor::canBranch(int stop, Point to) const {
    constexpr float kLeastParting = 0.5F, kBesideARoad = 9;  // A branch leaves at 30 degrees or more.
    const Point from = stops_[stop].point.at;
    bool isClear = true;
    for (const Point place : resampled(std::array{from, to}, kStride)) {
        const float along = (place - from).length();
        eachStopNear(place, std::min(kLeastParting * along, kBesideARoad),
                     [&](int, float) { isClear = isClear && along == 0; });
        const auto isTouched = [&](const Pad& pad) { return pad.distanceTo(place) < halfWidth_ + kHouseVerge; };
        const int node = nodeAt(place);
        if (!isClear || node < 0 ||
            (nodes_[node].isBuiltOn && std::any_of(around_.pads.begin(), around_.pads.end(), isTouched)))
            return false;
    }
    return true;
}

void Corridor::avoid(Point place) {
    constexpr float kAround = 26, kPenalty = 25;
    eachNodeNear(place, kAround, [&](int node, float) { nodes_[node].toll += kPenalty; });
}

}  // namespace yonder::country
