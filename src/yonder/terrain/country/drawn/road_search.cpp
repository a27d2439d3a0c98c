// An A* search in which a path carries its own height. At each step, that height moves towards the ground as fast as
// the gradient allows. Where the ground is steeper, the path cannot keep up: it goes into a cutting and then a tunnel,
// or onto a bank and then a viaduct. Those cost more, so hairpins arise as a way to stay on the ground. A node keeps
// the cheapest path in each of a few bands of height, so that a cheap tunnel under it does not hide the road over it.

#include "yonder/terrain/country/drawn/road_search.hpp"

#include <queue>

#include "yonder/terrain/country/parishes/profile.hpp"
#include "yonder/terrain/country/parishes/routing.hpp"

namespace yonder::country {
namespace {

constexpr float kNotReached = 1e30F;
constexpr float kAtGrade = 6;         // A road can end if it is this near to the ground.
constexpr float kUnderWater = 20;     // How far a tunnel keeps under a river.
constexpr float kUnderARoad = 13;     // How far a tunnel keeps under another road.
constexpr float kLongestBranch = 34;  // The longest step between an existing road and a node.
constexpr float kNearAnEnd = 40;

/// The bands of height, by how far a path is over the ground.
constexpr std::array kBandTops{-30.0F, -kAtGrade, kAtGrade, 24.0F};
constexpr int kBands = kBandTops.size() + 1, kBandAtGrade = 2;

int bandOf(float overGround) {
    return static_cast<int>(std::lower_bound(kBandTops.begin(), kBandTops.end(), overGround) - kBandTops.begin());
}

/// What a block of road at some height costs at a node, or nothing if it cannot be there.
std::optional<float> tollAt(const Corridor::Node& node, float height) {
    constexpr float kTunnel = 6, kViaduct = 3, kPerBlockOfEarth = 0.12F, kPerBlockOfPier = 0.1F, kHighestBank = 7;
    constexpr float kOverWater = 8, kOnABank = 3, kBank = 10, kShallowCut = 2, kLowest = 2;
    const GroundSample& ground = node.ground;
    const float over = height - ground.height;
    if (node.isBuiltOn || height < kLowest || over > kHighestViaduct) return std::nullopt;
    const bool isDeep = over < -kUnderWater, isTunnel = over < -kDeepestCutting;
    if (node.lowestWay < Corridor::kNoWay && (!isTunnel || height > node.lowestWay - kUnderARoad)) return std::nullopt;
    if (node.highestTunnel > -Corridor::kNoWay && (isTunnel || height < node.highestTunnel + kUnderARoad))
        return std::nullopt;
    if (ground.isWet ? over < kClearance && (!isDeep || ground.isOpenWater)
                     : ground.shore < kBank && over < -kShallowCut && !isDeep)
        return std::nullopt;
    if (isTunnel) return node.toll + kTunnel;
    const float works = over > kHighestBank ? kViaduct + kPerBlockOfPier * over : kPerBlockOfEarth * std::abs(over);
    return node.toll + works + (ground.isWet ? kOverWater : ground.shore < kBank ? kOnABank : 0);
}

float distanceBetweenSteps(Point a, Point b, Point c, Point d) {
    const auto side = [](Point from, Point to, Point place) { return dot((to - from).right(), place - from) > 0; };
    if (side(a, b, c) != side(a, b, d) && side(c, d, a) != side(c, d, b)) return 0;
    return std::min(
        {distanceToLine(a, c, d), distanceToLine(b, c, d), distanceToLine(c, a, b), distanceToLine(d, a, b)});
}

class RoadSearch {
public:
    RoadSearch(const Corridor& corridor, Terminus to, float gradient)
        : corridor_(corridor),
          gradient_(gradient),
          firstStop_(static_cast<int>(corridor.nodes().size()) * kBands),
          paths_(firstStop_ + corridor.stops().size()),
          goal_(to.at),
          lastStop_(stopAt(to)) {
        const int node = corridor.nodeAt(goal_);
        goalHeight_ = lastStop_ >= 0 ? corridor.stops()[lastStop_].point.height
                      : node >= 0    ? corridor.nodes()[node].ground.height
                                     : 0;
    }

    std::vector<Waymark> run(Terminus from) && {
        startSearch(from);
        int last = -1;
        float cheapest = kNotReached;
        for (; !waiting_.empty() && waiting_.top().first < cheapest;) {
            const int index = waiting_.top().second;
            waiting_.pop();
            if (!settle(index)) continue;
            if (const float cost = paths_[index].cost + costOfEnding(index); cost < cheapest)
                std::tie(cheapest, last) = std::tie(cost, index);
            isStop(index) ? expandStop(index) : expandNode(index);
        }
        std::vector<Waymark> marks;
        for (; last >= 0; last = paths_[last].before)
            marks.push_back({placeOf(last), paths_[last].height, isStop(last)});
        std::reverse(marks.begin(), marks.end());
        return marks;
    }

private:
    static constexpr int kLeap = 8;

    /// The cheapest known path to one band of a node, or to a stop.
    struct Path {
        float cost = kNotReached, height = 0;
        float overWater = 0;  ///< How far it has come since it was last on land.
        int before = -1;
        int leap = -1;  ///< The path kLeap steps earlier, for skipping back quickly.
        bool isSettled = false;
    };

    [[nodiscard]] bool isStop(int index) const { return index >= firstStop_; }
    [[nodiscard]] Point placeOf(int index) const {
        return isStop(index) ? corridor_.stops()[index - firstStop_].point.at : corridor_.nodes()[index / kBands].at;
    }
    /// The direction of a path's last step. It is zero at the start, and on an existing road.
    [[nodiscard]] Point headingOf(int index) const {
        return isStop(index) || paths_[index].before < 0 ? Point()
                                                         : (placeOf(index) - placeOf(paths_[index].before)).unit();
    }

    /// The nearest stop at which the road may end, or -1. In a town any street will do, since there is no room for a
    /// new road.
    [[nodiscard]] int stopAt(Terminus end) const {
        constexpr float kAcrossATown = 120;
        const int node = corridor_.nodeAt(end.at);
        float least = node >= 0 && corridor_.nodes()[node].isBuiltOn ? kAcrossATown : end.snap;
        int nearest = -1;
        corridor_.eachStopNear(end.at, least, [&](int stop, float away) {
            if (away < least && !corridor_.stops()[stop].point.isTunnel)
                std::tie(nearest, least) = std::tie(stop, away);
        });
        return nearest;
    }

    static float costOfMissing(float away) {
        constexpr float kPerBlock = 8;
        return kPerBlock * away;
    }

    void startSearch(Terminus from) {
        if (const int stop = stopAt(from); stop >= 0)
            return relax(firstStop_ + stop, {0, corridor_.stops()[stop].point.height});
        corridor_.eachNodeNear(from.at, kNearAnEnd, [&](int node, float away) {
            const float height = std::max(corridor_.nodes()[node].ground.height, 2.0F);
            if (tollAt(corridor_.nodes()[node], height))
                relax(node * kBands + kBandAtGrade, {costOfMissing(away), height});
        });
    }

    [[nodiscard]] float costOfEnding(int index) const {
        if (lastStop_ >= 0 || isStop(index)) return index == firstStop_ + lastStop_ && lastStop_ >= 0 ? 0 : kNotReached;
        const float away = (placeOf(index) - goal_).length();
        const GroundSample& ground = corridor_.nodes()[index / kBands].ground;
        if (index % kBands != kBandAtGrade || away > kNearAnEnd || ground.isWet) return kNotReached;
        return costOfMissing(away + std::abs(paths_[index].height - ground.height));
    }

    void relax(int index, const Path& path) {
        if (paths_[index].isSettled || path.cost >= paths_[index].cost) return;
        paths_[index] = path;
        const float left = std::max((goal_ - placeOf(index)).length(), std::abs(goalHeight_ - path.height) / gradient_);
        waiting_.emplace(path.cost + left * Corridor::kOnABuiltRoad, index);
    }

    /// Marks a path as final. Returns false if it has been expanded already, or runs into itself.
    bool settle(int index) {
        Path& path = paths_[index];
        if (path.isSettled || path.cost == kNotReached) return false;
        if (runsIntoItself(index)) {
            path = {};
            return false;
        }
        path.leap = index;
        for (int i = 0; i < kLeap && path.leap >= 0; ++i) path.leap = paths_[path.leap].before;
        return path.isSettled = true;
    }

    /// Whether a path's last step comes too near an earlier one. The two steps just before it are skipped, since no
    /// turn is sharp enough to meet them.
    [[nodiscard]] bool runsIntoItself(int index) const {
        const int before = paths_[index].before;
        if (before < 0 || (isStop(index) && isStop(before))) return false;
        const Point from = placeOf(before), to = placeOf(index);
        const float room = corridor_.spacing() - 1, longestStep = std::max(kLongestBranch, 2.3F * corridor_.spacing());
        int steps = 0;
        for (int end = before; end >= 0 && paths_[end].before >= 0;) {
            const float away = (placeOf(end) - to).length();
            const int start = paths_[end].before;
            if (away > (kLeap + 2) * longestStep) {
                std::tie(end, steps) = std::pair(paths_[end].leap, steps + kLeap);
                continue;
            }
            const bool isNew = !isStop(end) || !isStop(start);
            if (isNew && ++steps > 2 && away < 2 * longestStep + room &&
                distanceBetweenSteps(from, to, placeOf(start), placeOf(end)) < room)
                return true;
            end = start;
        }
        return false;
    }

    static float costOfTurning(Point from, Point to) {
        constexpr float kForARightAngle = 70;
        return kForARightAngle * (dot(from, from) - dot(from, to));
    }

    /// Tries a straight step to the node `to`. `passed` holds the nodes that the step goes close by.
    void stepTo(int index, int to, std::span<const int> passed, float turning) {
        constexpr float kPerBlockClimbed = 1.5F;
        const Path& path = paths_[index];
        const Corridor::Node& node = corridor_.nodes()[to];
        const float length = (node.at - placeOf(index)).length(), rise = length * gradient_;
        // Deep in a hill there is no reason to make for the surface.
        const float ground = node.ground.height + (node.ground.isWet ? kClearance + 1 : 0);
        const float wanted =
            ground - path.height > kUnderWater ? std::min(goalHeight_, ground) : std::max(ground, 2.0F);
        const float height = std::clamp(wanted, path.height - rise, path.height + rise);
        const float overWater = node.ground.isOpenWater ? path.overWater + length : 0;
        std::optional<float> toll = tollAt(node, height);
        for (const int beside : passed) {
            const std::optional<float> more =
                beside >= 0 && toll ? tollAt(corridor_.nodes()[beside], (height + path.height) / 2) : std::nullopt;
            toll = more ? std::optional(mix(*toll, *more, 0.25F)) : std::nullopt;
        }
        if (!toll || overWater > kLongestCrossing) return;
        const float cost = path.cost + turning + length * *toll + kPerBlockClimbed * std::abs(height - path.height);
        relax(to * kBands + bandOf(height - node.ground.height), {cost, height, overWater, index});
    }

    void expandNode(int index) {
        const Point at = placeOf(index), heading = headingOf(index);
        const auto nodeOff = [&](int x, int z) {
            return corridor_.nodeAt(at + Point{static_cast<float>(x), static_cast<float>(z)} * corridor_.spacing());
        };
        for (int way = 0; way < kWays; ++way) {
            const int x = kNodesEast[way], z = kNodesSouth[way];
            const Point ahead = Point{static_cast<float>(x), static_cast<float>(z)}.unit();
            const int to = dot(heading, ahead) < -0.01F ? -1 : nodeOff(x, z);
            if (to < 0) continue;
            const std::array passed{nodeOff(x / 2, z / 2), nodeOff(x - x / 2, z - z / 2)};
            stepTo(index, to, std::span(passed).first(x / 2 != 0 || z / 2 != 0 ? 2 : 0), costOfTurning(heading, ahead));
        }
        if (!corridor_.stops().empty()) joinRoads(index);
    }

    void joinRoads(int index) {
        const Path& path = paths_[index];
        const Corridor::Node& node = corridor_.nodes()[index / kBands];
        if (std::abs(path.height - node.ground.height) > kDeepestCutting) return;
        corridor_.eachStopNear(node.at, kLongestBranch, [&](int number, float length) {
            const Corridor::Stop& stop = corridor_.stops()[number];
            const Point heading = headingOf(index), ahead = (stop.point.at - node.at).unit();
            const float cost = path.cost + costOfTurning(heading, ahead) + costOfBranch(length, node.toll);
            if (stop.canBeJoined && cost < paths_[firstStop_ + number].cost && dot(heading, ahead) >= 0 &&
                std::abs(stop.point.height - path.height) <= length * gradient_ && corridor_.canBranch(number, node.at))
                relax(firstStop_ + number, {cost, stop.point.height, 0, index});
        });
    }

    /// A junction has a price, or a road would leave and join another at every bend.
    static float costOfBranch(float length, float toll) {
        constexpr float kForAJunction = 40;
        return kForAJunction + length * toll;
    }

    void expandStop(int index) {
        const Corridor::Stop& stop = corridor_.stops()[index - firstStop_];
        for (const int next : stop.next) {
            const WayPoint& point = corridor_.stops()[next].point;
            const float cost = (point.at - stop.point.at).length() * stop.toll;
            relax(firstStop_ + next, {paths_[index].cost + cost, point.height, 0, index});
        }
        if (!stop.canBeJoined) return;
        corridor_.eachNodeNear(stop.point.at, kLongestBranch, [&](int number, float) {
            const Corridor::Node& node = corridor_.nodes()[number];
            const bool isFree = !node.isBuiltOn && node.lowestWay == Corridor::kNoWay &&
                                !paths_[number * kBands + kBandAtGrade].isSettled;
            if (isFree && corridor_.canBranch(index - firstStop_, node.at))
                stepTo(index, number, {}, costOfBranch(0, 0));
        });
    }

    const Corridor& corridor_;
    float gradient_;
    int firstStop_;  ///< The index in `paths_` of the first stop, after the bands of all the nodes.
    std::vector<Path> paths_;
    Point goal_;
    int lastStop_;  ///< The stop at which the road must end, or -1.
    float goalHeight_ = 0;
    /// The open set, ordered by the least that a whole path through each entry could cost. The index breaks ties, so
    /// the order is the same in every standard library.
    std::priority_queue<std::pair<float, int>, std::vector<std::pair<float, int>>, std::greater<>> waiting_;
};

}  // namespace

std::vector<Waymark> searchRoad(const Corridor& corridor, Terminus from, Terminus to, float gradient) {
    return RoadSearch(corridor, to, gradient).run(from);
}

}  // namespace yonder::country
