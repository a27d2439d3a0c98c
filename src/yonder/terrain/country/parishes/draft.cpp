#include "yonder/terrain/country/parishes/draft.hpp"

namespace yonder::country {
namespace {

/// How far a road through a gate goes along the border, for each block across it. On level ground that is `direct`, the
/// slant of the line from site to site. On a hillside the road follows the contour. `slope` gives the ground's slope
/// across the border and along it.
float slantAtGate(float direct, Point slope) {
    constexpr float kMostSlant = 1.5F;
    constexpr Ramp kHillside{0.1F, 0.3F};
    const float level = -slope.x * slope.z / (slope.z * slope.z + 0.002F);
    return mix(direct, std::clamp(level, -kMostSlant, kMostSlant), kHillside(slope.length()));
}

/// Chooses where a road crosses the side between a gate's two cells, and in which direction. Both parishes work out the
/// same answer.
Destination placeGate(const ParishInputs& inputs, const Gate& gate) {
    constexpr int kPlaces = 8, kProbesAtEach = 5;
    constexpr float kProbe = 8, kForSlope = 40, kForWater = 60, kForADrawnRoad = 80, kForDistance = 0.2F;
    constexpr Ramp kAtTheBank{20, 6};
    const auto [low, high] = std::minmax(gate.inside, gate.outside);
    const Point across = Point::of(high.middle(), low.middle()).unit(), along = across.right();
    const float outward = gate.inside == low ? 1.0F : -1.0F;
    const Point between = Point::of(gate.beyond.origin(), inputs.origin()).unit() * outward;
    std::vector<Point> places;
    for (int i = 0; i < kPlaces; ++i) {
        const Point place =
            across * (kCell / 2.0F) + along * (DetailMap::kApart * (static_cast<float>(i) - (kPlaces - 1) / 2.0F));
        places.insert(places.end(), {place, place + across * kProbe, place - across * kProbe, place + along * kProbe,
                                     place - along * kProbe});
    }
    const std::vector<GroundSample> samples = sampleGround(inputs.land, low.middle(), places, DetailMap::kLevel);
    Destination best;
    float least = 0;
    for (std::size_t i = 0; i < places.size(); i += kProbesAtEach) {
        const GroundSample* here = &samples[i];
        const Point slope = Point{here[1].height - here[2].height, here[3].height - here[4].height} * (0.5F / kProbe);
        const ColumnPos place = places[i].from(low.middle());
        float shore = here->shore, height = std::max(here->height, 2.0F);
        for (int k = 0; k < kProbesAtEach; ++k) {
            if (here[k].isWet)
                std::tie(shore, height) = std::pair(0.0F, std::max(height, here[k].height + kClearance + 1));
        }
        const float cost = std::abs(here->height - gate.height) + kForSlope * slope.length() +
                           kForWater * kAtTheBank(shore) + places[i].length() * kForDistance -
                           kForADrawnRoad * inputs.drawnSites.favourAt(place);
        if (i > 0 && cost >= least) continue;
        least = cost;
        const Point heading = (across + along * slantAtGate(dot(between, along), slope)).unit();
        best = {Point::of(place, inputs.origin()), height, heading * -outward};
    }
    return best;
}

/// The way of a town's square, which runs from the middle out to one side and then all the way round.
Way squareAt(const Destination& middle, const WorldSettings& world) {
    constexpr float kOut = kSquareRadius;
    Way square{WayKind::Square, halfWidthOf(WayKind::Square, world), {{middle.at, middle.height}}};
    for (const Point corner : {Point{kOut, 0}, {kOut, kOut}, {-kOut, kOut}, {-kOut, -kOut}, {kOut, -kOut}, {kOut, 0}}) {
        const std::vector<Point> side =
            resampled(std::array{square.points.back().at, middle.at + corner}, kStride + 0.01F);
        for (const Point place : std::span(side).subspan(1)) square.points.push_back({place, middle.height});
    }
    return square;
}

std::optional<Way> centreOf(const ParishInputs& inputs) {
    constexpr float kFromADrawnPlace = 40, kRoomForASquare = 2.3F * kSquareRadius, kRoomForAYard = 13;
    const SettlementSite& site = inputs.outline.site;
    const DetailMap map(inputs, inputs.outline.corridorOf({&site.cell, 1}));
    const float near = site.drawnAt ? kFromADrawnPlace : kCell * 0.7F;
    const std::array<std::array<float, 2>, 4> tries{{{near, kRoomForASquare},
                                                     {1.6F * near, kRoomForASquare},
                                                     {near, kRoomForAYard},
                                                     {1.4F * kCell, kRoomForAYard}}};
    for (const auto [radius, room] : std::span(tries).subspan(site.rank == Rank::Town ? 0 : 2)) {
        const bool hasSquare = room == kRoomForASquare;
        std::optional<Destination> centre = levelGroundNear(map, site.point(), radius, room);
        if (!centre) continue;
        centre->height = std::max(std::floor(centre->height + 0.5F), 3.0F);
        return hasSquare
                   ? squareAt(*centre, inputs.world)
                   : Way{WayKind::Track, halfWidthOf(WayKind::Track, inputs.world), {{centre->at, centre->height}}};
    }
    return std::nullopt;
}

}  // namespace

std::optional<Destination> levelGroundNear(const DetailMap& map, Point place, float radius, float room) {
    constexpr float kPerBlockAway = 0.002F;
    std::optional<Destination> best;
    float least = 1e9F;
    map.eachNodeNear(place, radius, [&](int node, float away) {
        if (map[node].shore < room || map[node].slope + away * kPerBlockAway >= least) return;
        float slopes = 0, count = 0;
        bool isDry = true;
        map.eachNodeNear(map.placeOf(node), room, [&](int other, float) {
            slopes += map[other].slope;
            isDry = isDry && !map[other].isWet;
            ++count;
        });
        const float cost = std::max(slopes / count, map[node].slope) + away * kPerBlockAway;
        if (!isDry || cost >= least) return;
        least = cost;
        best = {map.placeOf(node), map[node].height};
    });
    return best;
}

RoadDraft::RoadDraft(const ParishInputs& inputs) {
    const std::optional<Way> centre = centreOf(inputs);
    if (!centre) return;
    ways.push_back(*centre);
    for (const Link& link : inputs.outline.links) {
        const DetailMap map(inputs, inputs.outline.corridorOf(link.path));
        if (addWay(inputs, map, link.isHighway ? WayKind::Highway : WayKind::Lane, placeGate(inputs, link.gate), ways))
            ways.back().leadsTo = link.gate.beyond.cell;
    }
    for (const Way& way : ways) {
        digest.add(way.kind, way.start.way, way.start.point);
        for (const WayPoint& point : way.points) digest.add(digestOf(point));
    }
}

bool RoadDraft::leadsTo(CellKey site) const {
    return std::any_of(ways.begin(), ways.end(), [&](const Way& way) { return way.leadsTo == site; });
}

}  // namespace yonder::country
