#include "yonder/terrain/country/drawn/road_building.hpp"

#include "yonder/terrain/country/parishes/grading.hpp"

namespace yonder::country {
namespace {

/// The least height from the floor of a tunnel to another road, or the surface of a stream, above it.
constexpr float kOverATunnel = 10;

/// Points along the marks, with the heights that the search gave them.
std::vector<WayPoint> pointsAlong(std::span<const Waymark> marks) {
    constexpr float kApart = 0.9F * kStride;  // Rounding the corners may stretch this.
    std::vector<WayPoint> points{{marks[0].at, marks[0].height}};
    for (std::size_t i = 1; i < marks.size(); ++i) {
        const Waymark &from = marks[i - 1], &to = marks[i];
        const int steps = static_cast<int>((to.at - from.at).length() / kApart) + 1;
        for (int step = 1; step <= steps; ++step) {
            const float share = static_cast<float>(step) / static_cast<float>(steps);
            points.push_back(
                {step == steps ? to.at : from.at + (to.at - from.at) * share, mix(from.height, to.height, share)});
        }
    }
    return points;
}

/// Smooths the line. A hairpin needs its whole length to climb, so only level ground gets long curves.
void roundCorners(const Corridor& corridor, std::vector<WayPoint>& points) {
    constexpr int kPasses = 40, kPassesEverywhere = 5;
    constexpr float kMostMoved = 3;
    constexpr Ramp kLevel{0.38F, 0.14F};
    const std::vector<WayPoint> rough = points;
    std::vector<float> freedom;
    for (const WayPoint& point : rough) {
        const int node = corridor.nodeAt(point.at);
        freedom.push_back(node < 0 ? 0 : kLevel(corridor.nodes()[node].slope));
    }
    for (int pass = 0; pass < kPasses; ++pass) {
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            const float share = pass >= kPasses - kPassesEverywhere ? 1 : freedom[i];
            const Point at = points[i].at,
                        moved = at + ((points[i - 1].at + points[i + 1].at) * 0.5F - at) * (0.5F * share) - rough[i].at;
            points[i].at = rough[i].at + (moved.length() > kMostMoved ? moved.unit() * kMostMoved : moved);
        }
    }
}

/// The heights between which each point must lie.
struct Bounds {
    std::vector<float> lowest, highest;
    std::vector<bool> mustTunnel;

    explicit Bounds(std::size_t count)
        : lowest(count, Section{0, -1, false, 0}.lowestWay()), highest(count, Corridor::kNoWay), mustTunnel(count) {}

    void keepWithin(std::size_t i, float low, float high) {
        lowest[i] = std::max(lowest[i], low);
        highest[i] = std::min(highest[i], high);
    }
    void keepUnder(std::size_t i, float height) {
        highest[i] = std::min(highest[i], height - kOverATunnel);
        mustTunnel[i] = true;
    }

    /// Keeps the way clear above or below any water. Where it passes under, the water is removed from the section, so
    /// that no bridge is built there.
    void clearWater(const Way& way, std::span<Section> sections) {
        for (std::size_t i = 0; i < sections.size(); ++i) {
            if (sections[i].water < 0) continue;
            if (way.points[i].height > sections[i].water - kOverATunnel) {
                keepWithin(i, sections[i].lowestWay(), Corridor::kNoWay);
            } else {
                keepUnder(i, std::exchange(sections[i].water, -1) - kClearance);
            }
        }
    }

    /// Makes the way meet each other road at that road's height, unless one of them passes under the other in a tunnel.
    void meetRoads(const Way& way, const Ways& others, float gradient) {
        for (std::size_t i = 0; i < way.points.size(); ++i) {
            const WayPoint& ours = way.points[i];
            for (const Way& other : others) {
                other.eachPointNear(
                    ours.at, way.halfWidth + other.halfWidth + GradeLimits::kShoulders, [&](int point, float away) {
                        const WayPoint& theirs = other.points[point];
                        // The streets of an old village follow the ground, however it slopes.
                        const float give = away * (other.start.way < 0 && other.kind == WayKind::Street ? 1 : gradient);
                        if (ours.height < theirs.height - kOverATunnel && !theirs.isTunnel)
                            return keepUnder(i, theirs.height);
                        if (ours.height > theirs.height + kOverATunnel && theirs.isTunnel)
                            return keepWithin(i, theirs.height + kOverATunnel, Corridor::kNoWay);
                        keepWithin(i, theirs.height - give, theirs.height + give);
                    });
            }
        }
    }
};

/// Sets the heights to those of the search, or to the ground's where the search was near the ground. If some points
/// have no height within their bounds, it returns the worst of them.
std::optional<std::size_t> fitHeights(Way& way, std::span<const Section> sections, const Bounds& bounds,
                                      float gradient) {
    constexpr Ramp kOnTheGround{4, 2};
    std::vector<float> wanted = easedHeights(sections);
    for (std::size_t i = 0; i < wanted.size(); ++i)
        wanted[i] = mix(way.points[i].height, wanted[i], kOnTheGround(std::abs(wanted[i] - way.points[i].height)));
    const GradeLimits grades(way, gradient);
    const std::vector<float> banked = grades.envelope(wanted, 1), cut = grades.envelope(wanted, -1);
    const std::vector<float> lowest = grades.envelope(bounds.lowest, 1), highest = grades.envelope(bounds.highest, -1);
    std::optional<std::size_t> worst;
    float most = 0.02F;  // A smaller excess is only rounding error.
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        const float height = way.points[i].height = std::min(std::max((banked[i] + cut[i]) / 2, lowest[i]), highest[i]);
        const float excess = std::max({bounds.lowest[i] - highest[i], lowest[i] - bounds.highest[i],
                                       height - sections[i].ground - Column::kHighestWorks + 2});
        if (excess > most) std::tie(most, worst) = std::tie(excess, i);
    }
    return worst;
}

/// Makes a tunnel wherever a cutting would be too deep. A short gap between two tunnels is roofed over, and a short rib
/// of rock is cut through instead.
void boreTunnels(Way& way, std::span<const Section> sections, const std::vector<bool>& mustTunnel) {
    constexpr int kShortest = 4;  // In strides.
    constexpr float kDeepestShortCut = 20, kBetweenLamps = 16;
    const int count = static_cast<int>(sections.size());
    const auto depthAt = [&](int i) { return sections[i].ground - way.points[i].height; };
    const auto isDeep = [&](int i) { return i < count && (mustTunnel[i] || depthAt(i) > kDeepestCutting); };
    for (int first = 0; first < count; ++first) {
        if (!isDeep(first)) continue;
        int last = first;
        for (int next = first + 1; next <= last + kShortest && next < count && !way.points[next].isBridge(); ++next)
            last = isDeep(next) ? next : last;
        bool isNeeded = last - first >= kShortest;
        for (int i = first; i <= last; ++i) isNeeded = isNeeded || mustTunnel[i] || depthAt(i) > kDeepestShortCut;
        // A stretch is in a tunnel if both its ends are.
        for (int i = std::max(first - 1, 0); isNeeded && i <= std::min(last + 1, count - 1); ++i) {
            way.points[i].isTunnel = true;
            if (!way.points[i].isBridge()) way.points[i].arches = static_cast<float>(i) * kStride / kBetweenLamps;
        }
        first = last;
    }
}

}  // namespace

std::variant<Way, Point> buildWay(const Topography& land, const Corridor& corridor, const Surroundings& around,
                                  std::span<const Waymark> marks) {
    constexpr float kAtAnEnd = 7;  // How far from the ground a free end of the way may be.
    const float gradient = land.settings().roads.gradient;
    Way way{WayKind::Highway, halfWidthOf(WayKind::Highway, land.settings()), pointsAlong(marks)};
    roundCorners(corridor, way.points);
    std::vector<Point> places;
    for (const WayPoint& point : way.points) places.push_back(point.at);
    std::vector<Section> sections = sectionsOf(land, around.origin, way, sampleGround(land, around.origin, places));

    Bounds bounds(places.size());
    bounds.clearWater(way, sections);
    bounds.meetRoads(way, around.ways, gradient);
    for (const auto& [mark, i] :
         {std::pair(marks.front(), std::size_t{0}), std::pair(marks.back(), places.size() - 1)}) {
        if (!mark.isOnARoad) bounds.keepWithin(i, sections[i].ground - kAtAnEnd, sections[i].ground + kAtAnEnd);
    }
    if (const std::optional<std::size_t> failed = fitHeights(way, sections, bounds, gradient)) return places[*failed];
    spanGaps(way, sections, INT32_MAX);
    boreTunnels(way, sections, bounds.mustTunnel);
    return way;
}

}  // namespace yonder::country
