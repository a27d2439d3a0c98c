#include "yonder/terrain/country/parishes/grading.hpp"

#include <utility>

namespace yonder::country {
namespace {

constexpr float kUnbounded = 1e9F;

/// The range of heights that water, junctions and the gate allow each point of a way.
struct HeightLimits {
    std::vector<float> lowest, highest;

    HeightLimits(const Way& way, std::span<const Section> sections, const Ways& others, float gradient)
        : lowest(way.points.size()), highest(way.points.size(), kUnbounded) {
        for (std::size_t i = 0; i < sections.size(); ++i) {
            lowest[i] = sections[i].lowestWay();
            for (const Way& other : others) {
                other.eachPointNear(
                    way.points[i].at, way.halfWidth + other.halfWidth + GradeLimits::kShoulders,
                    [&](int point, float distance) { keepNear(i, other.points[point].height, distance * gradient); });
            }
        }
    }

    void keepNear(std::size_t i, float height, float rise) {
        lowest[i] = std::max(lowest[i], height - rise);
        highest[i] = std::min(highest[i], height + rise);
    }
};

/// Sets the heights halfway between those of a way that is only ever banked and one that is only ever cut. Returns
/// false if the result cannot be built.
bool setHeights(Way& way, std::span<const Section> sections, const HeightLimits& limits, float gradient) {
    constexpr float kRounding = 0.02F, kDeepestCut = 28, kHighestBridge = 40;
    const GradeLimits grades(way, gradient);
    const std::vector<float> eased = easedHeights(sections), banked = grades.envelope(eased, 1),
                             cut = grades.envelope(eased, -1);
    const std::vector<float> lowest = grades.envelope(limits.lowest, 1), highest = grades.envelope(limits.highest, -1);
    for (std::size_t i = 0; i < sections.size(); ++i) {
        const float height = way.points[i].height = std::min(std::max((banked[i] + cut[i]) / 2, lowest[i]), highest[i]);
        if (lowest[i] > highest[i] + kRounding || height < sections[i].ground - kDeepestCut ||
            height > sections[i].ground + kHighestBridge)
            return false;
    }
    return true;
}

}  // namespace

float halfWidthOf(WayKind kind, const WorldSettings& world) {
    constexpr std::array kShares{1.0F, 0.7F, 0.75F, 0.75F, 0.5F, 0.5F};
    constexpr float kNarrowest = 1.2F, kOneBlock = 0.6F;
    if (kind == WayKind::Doorway) return kOneBlock;
    return std::max(world.roads.width / 2 * kShares[static_cast<std::size_t>(kind)], kNarrowest);
}

bool addWay(const ParishInputs& inputs, const DetailMap& map, WayKind kind, const Destination& destination,
            Ways& ways) {
    constexpr int kLongestBridge = 110;  // In strides.
    const float gradient = inputs.world.roads.gradient;
    const std::optional<Route> route = findRoute(map, ways, destination, gradient);
    if (!route) return false;
    Way way{kind, halfWidthOf(kind, inputs.world), {}, route->start};
    for (const Point place : route->line) way.points.push_back({place});
    const std::vector<Section> sections =
        sectionsOf(inputs.land, inputs.origin(), way, map.groundUnder(inputs, route->line));
    HeightLimits limits(way, sections, ways, gradient);
    if (destination.isGate()) limits.keepNear(sections.size() - 1, destination.height, 0);
    if (destination.isLanding) limits.highest.back() = std::min(limits.highest.back(), destination.height);
    if (!setHeights(way, sections, limits, gradient) || !spanGaps(way, sections, kLongestBridge)) return false;
    ways.push_back(std::move(way));
    return true;
}

}  // namespace yonder::country
