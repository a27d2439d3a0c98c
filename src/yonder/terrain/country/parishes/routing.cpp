// The costs are after Galin, Peytavie, Marechal and Guerin, "Procedural Generation of Roads" (2010): steps in sixteen
// directions, each priced by its slope and the water that it crosses. On a steep hill, those prices lead to hairpins.
#include "yonder/terrain/country/parishes/routing.hpp"

#include "yonder/terrain/country/parishes/frontier.hpp"

namespace yonder::country {
namespace {

constexpr float kUnreached = 1e30F, kGateStub = 9;
constexpr float kLeastShare = 0.9F;  // A step is likely to cost at least this share of the lower toll at its ends.

struct NodeStep {
    /// Offsets of a node's index: to the end of the step, and to the first of the two nodes that a knight's move passes
    /// between.
    int move, half;
    float length;
    Point heading;
};

class Router {
public:
    Router(const DetailMap& map, const Ways& ways, float gradient)
        : map_(map), ways_(ways), perGradient_(1 / gradient), costs_(map.size(), kUnreached), states_(map.size()) {
        markJunctions();
        for (int way = 0; way < kWays; ++way) {
            const int x = kNodesEast[way], z = kNodesSouth[way];
            const Point step{static_cast<float>(x), static_cast<float>(z)};
            steps_.push_back(
                {z * map.width() + x, z / 2 * map.width() + x / 2, step.length() * DetailMap::kApart, step.unit()});
        }
    }

    /// The cheapest route along the nodes from a junction to a destination, if there is one.
    std::optional<Route> search(const Destination& destination) {
        startSearch(destination);
        float cheapest = kUnreached;
        int last = -1;
        for (int node = 0; (node = frontier_.next(costs_)) >= 0 && costs_[node] < cheapest;) {
            if (states_[node].junction.way < 0) {
                expand(node);
            } else if (const float cost = costs_[node] + costOfJoining(node); cost < cheapest) {
                cheapest = cost;
                last = node;
            }
        }
        if (last < 0) return std::nullopt;
        constexpr float kOnTheRoad = 7;
        Route route{states_[last].junction, {pointAt(states_[last].junction).at}};
        for (int node = states_[last].toJunction < kOnTheRoad ? states_[last].from : last; node >= 0;
             node = states_[node].from)
            route.line.push_back(map_.placeOf(node));
        if (destination.isGate()) route.line.push_back(destination.at + destination.inward * kGateStub);
        route.line.push_back(destination.at);
        return route;
    }

private:
    struct State {
        int from = -1;
        Point heading;
        Junction junction;  ///< The nearest point of a way that the node is beside, if any.
        float toJunction = kUnreached;
        int step = -1;  ///< The direction of the step that reached the node.
    };

    [[nodiscard]] const WayPoint& pointAt(Junction place) const { return ways_[place.way].points[place.point]; }

    void markJunctions() {
        constexpr float kBeside = 14;
        for (int way = 0; way < std::ssize(ways_); ++way) {
            for (int point = 0; point < std::ssize(ways_[way].points) && ways_[way].isRoad(); ++point) {
                map_.eachNodeNear(pointAt({way, point}).at, kBeside, [&](int node, float distance) {
                    if (distance < states_[node].toJunction) states_[node] = {-1, {}, {way, point}, distance};
                });
            }
        }
    }

    [[nodiscard]] float costOfClimb(float length, float rise) const {
        constexpr float kComfortable = 0.8F, kForSlope = 1.6F, kForExcess = 16;
        const float run = std::abs(rise) * perGradient_;  // The length that the climb needs at the steepest gradient.
        return kForSlope * run * run / length + kForExcess * std::max(run - kComfortable * length, 0.0F);
    }

    [[nodiscard]] static float costOfTurn(Point from, Point to) {
        constexpr float kForARightAngle = 85;
        return kForARightAngle * std::max(dot(from, from) - dot(from, to), 0.0F);
    }

    /// The cost of joining a way at a node. The rest of the journey to the site is cheap, as it is built already, but
    /// not free.
    [[nodiscard]] float costOfJoining(int node) const {
        constexpr float kPerBuiltBlock = 0.75F, kShortest = 10;
        const State& state = states_[node];
        const WayPoint& point = pointAt(state.junction);
        if (point.isBridge()) return kUnreached;
        float built = 0;
        for (Junction at = state.junction; at.way >= 0 && ways_[at.way].kind != WayKind::Square;
             at = ways_[at.way].start)
            built += static_cast<float>(at.point) * kStride;
        return state.toJunction * map_[node].toll + built * kPerBuiltBlock +
               costOfClimb(std::max(state.toJunction, kShortest), point.height - map_[node].height);
    }

    void relax(int node, float cost, int from, Point heading, int step = -1) {
        if (cost >= costs_[node]) return;
        states_[node].from = from;
        states_[node].heading = heading;
        states_[node].step = step;
        frontier_.add(costs_[node] = cost, node);
    }

    void startSearch(const Destination& destination) {
        constexpr float kFirstStep = 27;
        if (!destination.isGate()) return relax(map_.indexOf(destination.at), 0, -1, {});
        const Point start = destination.at + destination.inward * kGateStub;
        map_.eachNodeNear(start, kFirstStep, [&](int node, float length) {
            const Point heading = (map_.placeOf(node) - start).unit();
            relax(node,
                  length * map_[node].toll + 2 * costOfTurn(destination.inward, heading) +
                      costOfClimb(length + kGateStub, map_[node].height - destination.height),
                  -1, heading);
        });
    }

    void expand(int from) {
        const DetailMap::Node& here = map_[from];
        // Only a hillside is a reason to turn sharply.
        constexpr float kHillside = 0.7F;
        const int ahead = states_[from].step,
                  spread = ahead >= 0 && here.slope * perGradient_ < kHillside ? 2 : kWays / 2;
        for (int turn = -spread; turn < std::min(spread + 1, kWays / 2); ++turn) {
            const int step = (ahead + turn) & (kWays - 1);
            const auto& [move, half, length, heading] = steps_[step];
            const int to = from + move;
            const DetailMap::Node& there = map_[to];
            const float turned = costs_[from] + costOfTurn(states_[from].heading, heading);
            if (!there.isOurs || costs_[to] <= turned + length * std::min(here.toll, there.toll) * kLeastShare)
                continue;
            float toll = (here.toll + there.toll) / 2, bump = 0;
            if (half != 0) {  // A knight's move also pays for the two nodes that it passes between.
                const DetailMap::Node &left = map_[from + half], &right = map_[to - half];
                if (!left.isOurs || !right.isOurs) continue;
                toll = toll / 2 + (left.toll + right.toll) / 4;
                bump = std::abs(left.height + right.height - here.height - there.height) * 2;
            }
            relax(to, turned + length * toll + bump + costOfClimb(length, there.height - here.height), from, heading,
                  step);
        }
    }

    const DetailMap& map_;
    const Ways& ways_;
    float perGradient_;
    std::vector<NodeStep> steps_;
    std::vector<float> costs_;
    std::vector<State> states_;
    Frontier frontier_{DetailMap::kApart};
};

/// The two arms of a sharp turn would lie on each other, so this spreads them apart.
std::vector<Point> withRoomToTurn(const std::vector<Point>& line) {
    constexpr float kSharp = -0.2F, kSpread = 6.5F, kOvershoot = 3;
    std::vector<Point> spread{line.front()};
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
        const Point in = (line[i] - line[i - 1]).unit(), out = (line[i + 1] - line[i]).unit();
        if (dot(in, out) < kSharp) {
            const Point across = (in + out).unit() * kSpread, apex = line[i] + (in - out).unit() * kOvershoot;
            spread.insert(spread.end(), {apex - across, apex + across});
        } else {
            spread.push_back(line[i]);
        }
    }
    spread.push_back(line.back());
    return spread;
}

/// Corners are rounded everywhere. On open, level ground, where it costs nothing, they become long curves.
std::vector<Point> smoothed(const DetailMap& map, const std::vector<Point>& corners) {
    constexpr int kPasses = 40, kPassesEverywhere = 2;
    constexpr float kMostMoved = 7;
    constexpr Ramp kLevel{0.38F, 0.14F}, kDry{6, 22};
    const std::vector<Point> rough = resampled(withRoomToTurn(corners), 1.5F * kStride);
    std::vector<float> freedom;
    freedom.reserve(rough.size());
    for (const Point place : rough) freedom.push_back(kLevel(map.at(place).slope) * kDry(map.at(place).shore));
    std::vector<Point> line = rough;
    for (int pass = 0; pass < kPasses; ++pass) {
        for (std::size_t i = 1; i + 1 < line.size(); ++i) {
            const float share = pass >= kPasses - kPassesEverywhere ? 1 : freedom[i];
            const Point moved = line[i] + ((line[i - 1] + line[i + 1]) * 0.5F - line[i]) * (0.5F * share) - rough[i];
            line[i] = rough[i] + (dot(moved, moved) > kMostMoved * kMostMoved ? moved.unit() * kMostMoved : moved);
        }
    }
    return resampled(line, kStride);
}

}  // namespace

std::optional<Route> findRoute(const DetailMap& map, const Ways& ways, const Destination& destination, float gradient) {
    std::optional<Route> route = Router(map, ways, gradient).search(destination);
    if (route) route->line = smoothed(map, route->line);
    return route;
}

}  // namespace yonder::country
