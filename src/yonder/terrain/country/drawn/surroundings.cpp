#include "yonder/terrain/country/drawn/surroundings.hpp"

namespace yonder::country {

void Surroundings::add(const Parish& parish) {
    const Point shift = Point::of(parish.site.origin(), origin);
    for (const Way& way : parish.ways) {
        if (way.points.empty() || way.kind == WayKind::Doorway) continue;
        for (WayPoint& point : ways.emplace_back(way).points) point.at = point.at + shift;
    }
    for (const Pad& pad : parish.pads) {
        if (!pad.isPaved) pads.push_back({pad.min + shift, pad.max + shift, pad.height});
    }
}

void Surroundings::add(const Village& village, const Topography& land) {
    constexpr float kHalfAStreet = 1.5F, kOnAnIsland = 10;
    // These houses have no pad, so they need a margin of ground that no cutting takes away.
    constexpr int kGarden = 2;
    for (const House& house : village.houses) {
        const Area lot = house.walls.grown(kGarden);
        pads.push_back({Point::of(lot.min, origin), Point::of(lot.max, origin), static_cast<float>(house.floor)});
    }
    for (const ColumnPos end : village.streetEnds()) {
        const std::vector<Point> line =
            resampled(std::array{Point::of(village.centre.column(), origin), Point::of(end, origin)}, kStride);
        const std::vector<GroundSample> under = sampleGround(land, origin, line);
        if (std::abs(under[0].height - static_cast<float>(village.centre.y)) > kOnAnIsland) return;
        Way& street = ways.emplace_back(Way{WayKind::Street, kHalfAStreet, {}});
        for (std::size_t i = 0; i < line.size(); ++i) street.points.push_back({line[i], under[i].height});
    }
}

Digest Surroundings::digest() const {
    Digest digest;
    for (const Way& way : ways) {
        digest.add(way.kind, way.start.way, way.points.size()).addFloats(way.halfWidth);
        for (const WayPoint& point : way.points) digest.add(digestOf(point));
    }
    for (const Pad& pad : pads) digest.addFloats(pad.min.x, pad.min.z).addFloats(pad.max.x, pad.max.z);
    for (const Point end : ends) digest.addFloats(end.x, end.z);
    return digest;
}

}  // namespace yonder::country
