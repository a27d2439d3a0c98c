#include "yonder/terrain/country/parishes/settling.hpp"

#include "yonder/terrain/country/parishes/plots.hpp"

namespace yonder::country {
namespace {

/// How a rank of settlement is laid out.
struct LayoutRules {
    int streets;
    int fewest, most;  ///< The number of buildings. A settlement with fewer drops to the rank below.
    int gap;           ///< The least distance between houses.
    float barns;
    float urban;  ///< The value that `designHouse` is given at the settlement's centre.
};
constexpr std::array<LayoutRules, 5> kLayoutRules{{{0, 0, 0, 0, 0, 0},
                                                   {0, 1, 3, 4, 1, 0},
                                                   {1, 3, 9, 5, 0.3F, 0},
                                                   {3, 10, 40, 4, 0.12F, 0.25F},
                                                   {16, 20, 170, 2, 0, 1}}};

const LayoutRules& layoutRulesOf(Rank rank) {
    return kLayoutRules[static_cast<std::size_t>(rank)];
}

/// A point of a road, and how far it is from the middle of a settlement.
struct Frontage {
    Junction place;
    float away;
};

class SettlementBuilder {
public:
    SettlementBuilder(const ParishInputs& inputs, Parish& parish)
        : inputs_(inputs),
          parish_(parish),
          ways_(parish.ways),
          plots_(inputs, parish),
          rng_(parish.site.rngFor(SettlementSite::Choice::Layout)) {}

    void buildSettlement(std::size_t links) {
        constexpr float kToTheWater = 20, kAnywhere = 1e6F;
        const Rank rank = std::clamp(parish_.site.rank, links == 1 ? Rank::Farmstead : Rank::Wayside,
                                     ways_[0].kind == WayKind::Square ? Rank::Town : Rank::Village);
        if (rank == Rank::Wayside) return;
        const DetailMap map(inputs_, inputs_.outline.homeCells());
        const WayPoint centre = ways_[0].points[0];
        if (ways_[0].kind == WayKind::Square) {
            const Point corner{kSquareRadius, kSquareRadius};
            parish_.pads.push_back({centre.at - corner, centre.at + corner, centre.height, true});
        }
        if (rank >= Rank::Hamlet) addJetty(map, centre.at, radiusOf(rank) + kToTheWater);
        addStreets(map, centre.at, rank, layoutRulesOf(rank).streets + (links == 0 ? 1 : 0));
        buildHouses(map, rank, frontages(centre.at, radiusOf(rank) + kStride * 3, 0));
        // A road must end at something.
        if (links != 1 || !parish_.settlements.empty()) return;
        for (const Link& link : inputs_.outline.links) {
            if (const int way = parish_.wayTo(link.gate.beyond.cell); way >= 0)
                buildHouses(DetailMap(inputs_, inputs_.outline.corridorOf(link.path)), Rank::Farmstead,
                            frontages(centre.at, kAnywhere, 0));
        }
    }

    void buildFarm(std::span<const CellKey> path) {
        constexpr float kFromItsFields = 70, kYard = 13, kClearOfRoads = 30;
        const DetailMap map(inputs_, inputs_.outline.corridorOf(path));
        const auto yard = levelGroundNear(map, Point::of(path[0].middle(), inputs_.origin()), kFromItsFields, kYard);
        if (!yard) return;
        const std::size_t first = isNearAWay(yard->at, kClearOfRoads) ? 0 : ways_.size();
        if (first == 0 || addWayClearOfHouses(map, WayKind::Track, *yard))
            buildHouses(map, Rank::Farmstead, frontages(yard->at, kClearOfRoads + kStride * 3, first));
    }

private:
    [[nodiscard]] bool isNearAWay(Point place, float radius) const {
        bool isNear = false;
        for (const Way& way : ways_) way.eachPointNear(place, radius, [&](int, float) { isNear = true; });
        return isNear;
    }

    bool addWayClearOfHouses(const DetailMap& map, WayKind kind, const Destination& destination) {
        constexpr float kVerge = 3;
        if (!addWay(inputs_, map, kind, destination, ways_)) return false;
        for (const WayPoint& point : ways_.back().points) {
            for (const Pad& pad : parish_.pads) {
                if (pad.isPaved || pad.distanceTo(point.at) > ways_.back().halfWidth + kVerge) continue;
                ways_.pop_back();
                return false;
            }
        }
        return true;
    }

    /// Each street leads from the existing ways to open ground. A village's streets prefer to end by the water.
    void addStreets(const DetailMap& map, Point centre, Rank rank, int wanted) {
        constexpr float kApart = 33, kSteepest = 0.4F, kDry = 12, kWaterside = 30;
        constexpr int kTries = 7;
        const WayKind kind = rank == Rank::Town ? WayKind::Street : WayKind::Lane;
        for (int i = 0, built = 0; i < kTries * wanted && built < wanted; ++i) {
            const Point way = Point{toSigned(rng_()), toSigned(rng_())}.unit();
            const float away = std::max(radiusOf(rank) * mix(0.5F, 0.95F, rng_.unit()), kApart + DetailMap::kApart);
            const int node = map.indexOf(centre + way * away);
            const bool wantsWater = rank == Rank::Village && 3 * i < 2 * kTries * wanted;
            if (!map[node].isOurs || map[node].slope > kSteepest || map[node].shore < kDry ||
                (wantsWater && map[node].shore > kWaterside) || isNearAWay(map.placeOf(node), kApart))
                continue;
            if (addWay(inputs_, map, kind, {map.placeOf(node)}, ways_)) ++built;
        }
    }

    /// Adds a lane down to the nearest low shore, and a jetty out from it.
    void addJetty(const DetailMap& map, Point centre, float radius) {
        constexpr float kLowShore = 4, kHighestEnd = 3, kHighestLanding = 5;
        std::optional<std::pair<int, int>> best;  // A node, and the step from it to the water.
        float nearest = radius;
        map.eachNodeNear(centre, radius, [&](int node, float away) {
            for (const int step : {1, -1, map.width(), -map.width()}) {
                const DetailMap::Node &shore = map[node], &water = map[node + step], &further = map[node + 2 * step];
                if (away < nearest && !shore.isWet && water.isOpenWater && further.isOpenWater && further.isOurs &&
                    shore.height < water.height + kLowShore)
                    std::tie(best, nearest) = std::pair(std::pair(node, step), away);
            }
        });
        if (!best) return;
        const auto [node, step] = *best;
        if (isNearAWay(map.placeOf(node + step), 2 * DetailMap::kApart) ||
            !addWay(inputs_, map, WayKind::Lane, {map.placeOf(node)}, ways_))
            return;
        const float water = map[node + 2 * step].height;
        std::optional<Way> jetty = jettyFromLastWay(map.placeOf(node), map.placeOf(node + 2 * step));
        const auto endsHigh = [&] { return jetty && jetty->points.back().height > water + kHighestEnd; };
        if (endsHigh() && !parish_.site.isOld) {
            // The lane has stayed up on the slope. It must cut its way down, or there is no jetty.
            ways_.pop_back();
            if (!addWay(inputs_, map, WayKind::Lane, {map.placeOf(node), water + kHighestLanding, {}, true}, ways_))
                return;
            jetty = jettyFromLastWay(map.placeOf(node), map.placeOf(node + 2 * step));
            if (endsHigh()) return;
        }
        if (jetty) ways_.push_back(std::move(*jetty));
    }

    /// A jetty that slopes down towards the water. Returns nothing if it would dip into the water, or end on land.
    [[nodiscard]] std::optional<Way> jettyFromLastWay(Point from, Point to) const {
        constexpr float kShareOfGradient = 0.8F, kOverTheWater = 1.6F;
        const Junction start = endOf(ways_, static_cast<int>(ways_.size()) - 1);
        Way jetty{WayKind::Jetty, halfWidthOf(WayKind::Jetty, inputs_.world), {}, start};
        const std::vector<Point> line = resampled(std::array{from, to}, kStride);
        float height = parish_.pointAt(start).height;
        const std::vector<GroundSample> under = sampleGround(inputs_.land, inputs_.origin(), line);
        for (std::size_t i = 0; i < line.size(); ++i) {
            if (under[i].isWet && height < under[i].height + 1) return std::nullopt;
            jetty.points.push_back({line[i], height, 2 * kStride, static_cast<float>(i) / 2, true});
            const float sloped = height - kStride * inputs_.world.roads.gradient * kShareOfGradient;
            height = std::min(height, std::max(sloped, under.back().height + kOverTheWater));
        }
        return under.back().isWet ? std::optional(jetty) : std::nullopt;
    }

    /// The points of roads within `radius`, from way `first` on, sorted into rings with the nearest first. Within a
    /// ring, the points of one way stay in order, so that its houses stand close together.
    [[nodiscard]] std::vector<Frontage> frontages(Point centre, float radius, std::size_t first) const {
        constexpr float kRing = 24;
        std::vector<Frontage> places;
        for (auto way = static_cast<int>(first); way < std::ssize(ways_); ++way) {
            if (!ways_[way].isRoad() || ways_[way].points.size() < 2) continue;
            ways_[way].eachPointNear(centre, radius, [&](int point, float away) {
                if (!ways_[way].points[point].isBridge()) places.push_back({{way, point}, away});
            });
        }
        std::stable_sort(places.begin(), places.end(), [](const Frontage& a, const Frontage& b) {
            return static_cast<int>(a.away / kRing) < static_cast<int>(b.away / kRing);
        });
        return places;
    }

    void buildHouses(const DetailMap& map, Rank rank, const std::vector<Frontage>& places) {
        constexpr float kVillagesWithTowers = 0.6F;
        const LayoutRules& rules = layoutRulesOf(rank);
        const SettlementSite& site = parish_.site;
        const int most = rng_.between((rules.fewest + rules.most + 1) / 2, rules.most);
        const bool hasTower = rank == Rank::Town || (rank == Rank::Village && rng_.unit() < kVillagesWithTowers);
        std::vector<int> doors;
        // The first building is tried at every place, and then as a hut, since a road may have to end at it.
        for (const Design& first : {hasTower ? designTower(site) : designHouse(site, 0, rng_), designHut(site)}) {
            for (std::size_t i = 0; doors.empty() && i < 2 * places.size(); ++i) {
                if (plots_.claim(map, first, places[i / 2].place, i % 2 == 0 ? -1 : 1, rules.gap))
                    doors = plots_.build(map);
            }
        }
        auto count = static_cast<int>(doors.size());
        for (const auto& [place, away] : places) {
            const float outward = saturate(away / radiusOf(rank)), urban = rules.urban * (1 - outward);
            for (int side = -1; side <= 1 && count < most; side += 2) {
                const bool isBarn = count > 0 && rng_.unit() < rules.barns;
                const Design design = isBarn ? designBarn(site, rng_) : designHouse(site, urban, rng_);
                const int gap =
                    rules.gap + static_cast<int>(outward * outward * rng_.unit() * static_cast<float>(3 * rules.gap));
                count += plots_.claim(map, design, place, side, gap) ? 1 : 0;
            }
        }
        for (const int door : plots_.build(map)) doors.push_back(door);
        if (doors.empty()) return;
        while (std::ssize(doors) < layoutRulesOf(rank).fewest) rank = static_cast<Rank>(static_cast<int>(rank) - 1);
        parish_.settlements.push_back({rank, {}, std::move(doors)});
    }

    const ParishInputs& inputs_;
    Parish& parish_;
    Ways& ways_;
    Plots plots_;
    NoiseRng rng_;
};

}  // namespace

Parish settle(const ParishInputs& inputs, const RoadDraft& draft, std::span<const CellKey> neighbours) {
    Parish parish{inputs.outline.site, draft.ways, {}, {}, {}};
    if (draft.ways.empty()) return parish;
    for (Way& way : parish.ways) {
        if (way.leadsTo && std::find(neighbours.begin(), neighbours.end(), *way.leadsTo) == neighbours.end())
            way.leadsTo.reset();
    }
    // Nothing is to be built along a road that leads nowhere. The first way, at the settlement's centre, stays.
    trimBranches(parish.ways);
    if (parish.ways[0].points.empty()) parish.ways[0] = draft.ways[0];

    SettlementBuilder builder(inputs, parish);
    builder.buildSettlement(neighbours.size());
    const bool hasSquare = draft.ways[0].kind == WayKind::Square && !parish.settlements.empty();
    if (parish.settlements.empty() && neighbours.empty()) return {parish.site, {}, {}, {}, {}};
    for (const std::vector<CellKey>& path : inputs.outline.farms) builder.buildFarm(path);
    trimBranches(parish.ways);
    trimRoot(parish.ways);
    for (Settlement& settlement : parish.settlements) settlement.middle = parish.ways[settlement.doors[0]].start;
    if (hasSquare) parish.settlements[0].middle = {0, 0};
    return parish;
}

}  // namespace yonder::country
