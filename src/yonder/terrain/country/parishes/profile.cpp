#include "yonder/terrain/country/parishes/profile.hpp"

namespace yonder::country {

std::vector<Section> sectionsOf(const Topography& land, ColumnPos origin, const Way& way,
                                std::span<const GroundSample> middles) {
    constexpr float kPerHalfWidth = 0.35F, kMostRaised = 3, kRamp = 6;  // kRamp is in strides from either end.
    std::vector<Point> places;
    for (const WayPoint& point : way.points) places.push_back(point.at);
    std::vector<Section> sections;
    std::vector<Point> sides;
    std::vector<std::size_t> owners;
    for (std::size_t i = 0; i < places.size(); ++i) {
        const GroundSample& middle = middles[i];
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
    const std::vector<GroundSample> beside = sampleGround(land, origin, sides);
    for (std::size_t k = 0; k < beside.size(); ++k) {
        if (beside[k].isWet) sections[owners[k]].water = std::max(sections[owners[k]].water, beside[k].height);
    }
    return sections;
}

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

bool spanGaps(Way& way, std::span<const Section> sections, int longest) {
    constexpr float kHighestBank = 7, kArch = 19;
    constexpr int kWideWater = 8;  // In strides.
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
        if (last - first > longest) return false;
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

}  // namespace yonder::country
