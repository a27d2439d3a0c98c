#include "yonder/terrain/country/grading.hpp"

#include <utility>

namespace yonder::country {
namespace {

constexpr float kUnbounded = 1e9F;

/// The land along a way, as the world's own blocks have it.
struct Section {
    float ground;      ///< Or water.
    float water = -1;  ///< The highest that is under the way or at its side, if any is.
    bool isWet;
    float headroom;  ///< That a bridge has over it. A wide river gets room for arches.
};

std::vector<Section> sectionsOf(const Site& site, const CloseMap& map, const Way& way) {
    constexpr float kPerHalfWidth = 0.35F, kMostRaised = 3, kRamp = 6;  // The last is in strides from either end.
    std::vector<Point> places;
    for (const WayPoint& point : way.points) places.push_back(point.at);
    const std::vector<Footing> middles = map.footingsUnder(site, places);
    std::vector<Section> sections;
    std::vector<Point> sides;
    std::vector<std::size_t> owners;
    for (std::size_t i = 0; i < places.size(); ++i) {
        const Footing& middle = middles[i];
        const float pastRamp = saturate(static_cast<float>(std::min(i, places.size() - i)) / kRamp - 1);
        const float raised = middle.isWet ? std::min(middle.river * kPerHalfWidth, kMostRaised) * pastRamp : 0;
        sections.push_back({middle.height, middle.isWet ? middle.height : -1, middle.isWet, kClearance + raised});
        if (!middle.mayMeetWater) continue;
        const Point ahead =
            (places[std::min(i + 1, places.size() - 1)] - places[std::max<std::size_t>(i, 1) - 1]).unit();
        const Point aside = ahead.right() * (way.halfWidth + 1.5F), half = ahead * (kStride / 2);
        for (const Point offset : {aside, aside * -1, half, half + aside, half - aside}) {
            sides.push_back(places[i] + offset);
            owners.push_back(i);
        }
    }
    const std::vector<Footing> beside = footingsAt(site.land, site.origin(), sides);
    for (std::size_t k = 0; k < beside.size(); ++k) {
        if (beside[k].isWet) sections[owners[k]].water = std::max(sections[owners[k]].water, beside[k].height);
    }
    return sections;
}

/// How much the heights of a way's points may differ.
class Slack {
public:
    Slack(const Way& way, float gradient) {
        const int count = static_cast<int>(way.points.size());
        for (int i = 1; i < count; ++i) {
            ties_.push_back({i - 1, i, (way.points[i].at - way.points[i - 1].at).length() * gradient});
            way.eachPointNear(way.points[i].at, 2 * way.halfWidth + kShoulders, [&](int other, float distance) {
                if (other < i - 1) ties_.push_back({other, i, distance * gradient});
            });
        }
    }

    /// The lowest heights that are gentle enough, and are nowhere under these. With a `sign` of -1, the other way up.
    [[nodiscard]] std::vector<float> envelope(std::vector<float> heights, float sign) const {
        constexpr float kSettled = 1e-3F;
        for (bool moved = true; std::exchange(moved, false);) {
            const auto pull = [&](int from, int to, float rise) {
                const float least = heights[from] * sign - rise;
                moved = moved || least > heights[to] * sign + kSettled;
                heights[to] = std::max(heights[to] * sign, least) * sign;
            };
            for (const Tie& tie : ties_) pull(tie.first, tie.second, tie.rise);
            for (auto tie = ties_.rbegin(); tie != ties_.rend(); ++tie) pull(tie->second, tie->first, tie->rise);
        }
        return heights;
    }

    /// Ways whose edges are nearer than this share their ground.
    static constexpr float kShoulders = 2.5F;

private:
    struct Tie {
        int first, second;
        float rise;
    };
    std::vector<Tie> ties_;
};

/// What water, junctions and the gate allow.
struct Leeway {
    std::vector<float> lowest, highest;

    Leeway(const Way& way, std::span<const Section> sections, const Ways& others, float gradient)
        : lowest(way.points.size()), highest(way.points.size(), kUnbounded) {
        constexpr float kDryFeet = 1.5F;
        for (std::size_t i = 0; i < sections.size(); ++i) {
            lowest[i] = sections[i].water >= 0 ? sections[i].water + sections[i].headroom : kDryFeet;
            for (const Way& other : others) {
                other.eachPointNear(
                    way.points[i].at, way.halfWidth + other.halfWidth + Slack::kShoulders,
                    [&](int point, float distance) { keepNear(i, other.points[point].height, distance * gradient); });
            }
        }
    }

    void keepNear(std::size_t i, float height, float rise) {
        lowest[i] = std::max(lowest[i], height - rise);
        highest[i] = std::min(highest[i], height + rise);
    }
};

/// The ground without its bumps.
std::vector<float> easedHeights(std::span<const Section> sections) {
    constexpr int kPasses = 6;
    std::vector<float> heights;
    for (const Section& section : sections) heights.push_back(section.ground);
    for (int pass = 0; pass < kPasses; ++pass) {
        for (std::size_t i = 1; i + 1 < heights.size(); ++i)
            heights[i] = (heights[i - 1] + heights[i] + heights[i + 1]) / 3;
    }
    return heights;
}

/// Halfway between the way that would only be banked and the one that would only be cut.
bool setHeights(Way& way, std::span<const Section> sections, const Leeway& leeway, float gradient) {
    constexpr float kRounding = 0.02F, kDeepestCut = 28, kHighestBridge = 40;
    const Slack slack(way, gradient);
    const std::vector<float> eased = easedHeights(sections), banked = slack.envelope(eased, 1),
                             cut = slack.envelope(eased, -1);
    const std::vector<float> lowest = slack.envelope(leeway.lowest, 1), highest = slack.envelope(leeway.highest, -1);
    for (std::size_t i = 0; i < sections.size(); ++i) {
        const float height = way.points[i].height = std::min(std::max((banked[i] + cut[i]) / 2, lowest[i]), highest[i]);
        if (lowest[i] > highest[i] + kRounding || height < sections[i].ground - kDeepestCut ||
            height > sections[i].ground + kHighestBridge)
            return false;
    }
    return true;
}

/// Over water, and wherever a bank would be too high.
bool spanGaps(Way& way, std::span<const Section> sections) {
    constexpr float kHighestBank = 7, kArch = 19;
    constexpr int kLongestBridge = 110, kWideWater = 8;  // In strides.
    const int count = static_cast<int>(sections.size());
    const auto isOverAGap = [&](int middle) {
        for (int i = std::max(middle - 1, 0); i <= std::min(middle + 1, count - 1); ++i) {
            if (sections[i].water >= 0 || way.points[i].height > sections[i].ground + kHighestBank) return true;
        }
        return false;
    };
    for (int first = 0; first < count; ++first) {
        if (!isOverAGap(first)) continue;
        int last = first, wet = 0;
        for (; last + 1 < count && isOverAGap(last + 1); ++last) wet += sections[last].isWet ? 1 : 0;
        if (last - first > kLongestBridge) return false;
        const auto strides = static_cast<float>(std::max(last - first, 1));
        const float arches = std::max(std::floor(strides * kStride / kArch + 0.3F), 1.0F);
        for (int i = first; i <= last; ++i) {
            WayPoint& point = way.points[i];
            point.span = strides * kStride / arches;
            point.arches = arches * static_cast<float>(i - first) / strides;
            point.wades = wet >= kWideWater;
            point.isOverWater = sections[i].isWet;
        }
        first = last;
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

bool addWay(const Site& site, const CloseMap& map, WayKind kind, const Destination& destination, Ways& ways) {
    const float gradient = site.world.roads.gradient;
    const std::optional<Route> route = findRoute(map, ways, destination, gradient);
    if (!route) return false;
    Way way{kind, halfWidthOf(kind, site.world), {}, route->start};
    for (const Point place : route->line) way.points.push_back({place});
    const std::vector<Section> sections = sectionsOf(site, map, way);
    Leeway leeway(way, sections, ways, gradient);
    if (destination.isGate()) leeway.keepNear(sections.size() - 1, destination.height, 0);
    if (destination.isLanding) leeway.highest.back() = std::min(leeway.highest.back(), destination.height);
    if (!setHeights(way, sections, leeway, gradient) || !spanGaps(way, sections)) return false;
    ways.push_back(std::move(way));
    return true;
}

}  // namespace yonder::country
