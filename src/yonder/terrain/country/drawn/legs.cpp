#include "yonder/terrain/country/drawn/legs.hpp"

namespace yonder::country {
namespace {

// How far from its line a leg can reach, with its joints and its banks.
constexpr int kLegReach = static_cast<int>(kRoadMargins.back()) + 100;

/// The points at which a line is cut, including both its ends. Cuts are chosen in order from the start, so those of a
/// stroke that is still growing stay where they are.
std::vector<std::size_t> cutsOf(std::span<const ColumnPos> line, std::span<const float> steps) {
    // The line is also cut at a sharp bend, or the road could take a short cut across the bend.
    constexpr float kLeg = 2400, kShortestLast = 800, kShortestBent = 300, kStraightEnough = 0.62F;
    std::vector<float> left(line.size());
    for (std::size_t i = line.size() - 1; i > 0; --i) left[i - 1] = std::min(left[i] + steps[i], kLeg);
    std::vector<std::size_t> cuts{0};
    float length = 0;
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
        length += steps[i];
        const bool isBent =
            length > kShortestBent && Point::of(line[i], line[cuts.back()]).length() < kStraightEnough * length;
        if (isBent ? left[i] > kShortestBent / 3 : length > kLeg && left[i] > kShortestLast) {
            cuts.push_back(i);
            length = 0;
        }
    }
    cuts.push_back(line.size() - 1);
    return cuts;
}

/// The joint around one cut. It may move some way along the line, but never halfway to the next cut.
Joint jointAt(std::span<const std::size_t> cuts, std::size_t number, std::span<const float> steps) {
    constexpr float kFurthest = 400;
    Joint joint{cuts[number], cuts[number], number == 0 || number + 1 == cuts.size()};
    if (joint.isEnd) return joint;
    const std::size_t back = (cuts[number] - cuts[number - 1]) / 4, ahead = (cuts[number + 1] - cuts[number]) / 4;
    for (float moved = 0; moved < kFurthest && joint.first + back > cuts[number];) moved += steps[joint.first--];
    for (float moved = 0; moved < kFurthest && joint.last < cuts[number] + ahead;) moved += steps[++joint.last];
    return joint;
}

/// If legs are built in bit-reversed order, the chain of legs that one must wait for is no longer than the number of
/// bits in its index.
std::uint32_t withBitsReversed(std::size_t number) {
    std::uint32_t reversed = 0;
    for (int bit = 0; bit < 32; ++bit, number /= 2) reversed = reversed << 1 | static_cast<std::uint32_t>(number % 2);
    return reversed;
}

}  // namespace

bool Leg::mayMeet(const Leg& other) const {
    return std::any_of(line().begin(), line().end(), [&](ColumnPos ours) {
        const Area near = Area{ours, ours}.grown(2 * kLegReach);
        return near.overlaps(other.bounds) &&
               std::any_of(other.line().begin(), other.line().end(), [&](ColumnPos theirs) {
                   return near.contains(theirs) && Point::of(theirs, ours).length() < 2 * kLegReach;
               });
    });
}

Digest Leg::digest() const {
    Digest digest = Digest().add(road->size, from.last - from.first, from.isEnd, to.last - to.first, to.isEnd);
    for (const ColumnPos point : line()) digest.add(point.x, point.z);
    return digest;
}

std::vector<Leg> legsOf(const Sketch& sketch) {
    std::vector<Leg> legs;
    std::size_t roads = 0;
    for (Stroke& stroke : sketch.linesOf(Brush::Road)) {
        stroke.points.erase(std::unique(stroke.points.begin(), stroke.points.end()), stroke.points.end());
        if (stroke.points.size() < 2) continue;
        const auto road = std::make_shared<const Stroke>(std::move(stroke));
        std::vector<float> steps(road->points.size());  // The distance to each point from the one before.
        for (std::size_t i = 1; i < steps.size(); ++i)
            steps[i] = Point::of(road->points[i], road->points[i - 1]).length();
        const std::vector<std::size_t> cuts = cutsOf(road->points, steps);
        for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
            Leg leg{road, jointAt(cuts, i, steps), jointAt(cuts, i + 1, steps), {}, {roads, withBitsReversed(i)}};
            Area around{leg.line()[0], leg.line()[0]};
            for (const ColumnPos point : leg.line()) around = around.joined({point, point});
            leg.bounds = around.grown(kLegReach);
            legs.push_back(std::move(leg));
        }
        ++roads;
    }
    return legs;
}

Meeting placeJoint(const Topography& land, const Stroke& road, Joint joint) {
    constexpr float kPerBlockUp = 0.3F, kForSlope = 80, kForABank = 60, kPerBlockAside = 0.3F, kProbe = 12, kBank = 25;
    constexpr int kMostAside = 48;
    const ColumnPos origin = road.points[joint.first];
    Meeting best{(joint.first + joint.last) / 2, road.points[(joint.first + joint.last) / 2]};
    if (joint.isEnd) return best;
    const auto aside = static_cast<float>(std::min(road.size / 2, kMostAside));
    const std::array<Point, 5> offsets{{{0, 0}, {aside, 0}, {-aside, 0}, {0, aside}, {0, -aside}}};
    std::vector<Point> probes;
    for (std::size_t i = joint.first; i <= joint.last; ++i) {
        for (const Point offset : offsets) {
            const Point place = Point::of(road.points[i], origin) + offset;
            probes.insert(probes.end(), {place, place + Point{kProbe, 0}, place + Point{0, kProbe}});
        }
    }
    const std::vector<GroundSample> samples = sampleGround(land, origin, probes);
    std::optional<float> least;
    for (std::size_t k = 0; k < probes.size() / 3; ++k) {
        const GroundSample* here = &samples[3 * k];
        const float slope = Point{here[1].height - here->height, here[2].height - here->height}.length() / kProbe;
        const float cost = kPerBlockUp * here->height + kForSlope * slope + (here->shore < kBank ? kForABank : 0) +
                           kPerBlockAside * offsets[k % offsets.size()].length();
        if (here->isWet || (least && cost >= *least)) continue;
        least = cost;
        best = {joint.first + k / offsets.size(), probes[3 * k].from(origin)};
    }
    return best;
}

}  // namespace yonder::country
