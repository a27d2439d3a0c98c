#include "yonder/terrain/drainage/valley_reader.hpp"

namespace yonder {
namespace {

/// A cell is two triangles. These are the headings from its low corner to their first two corners, which they share.
constexpr Heading kAlongU = 0, kAlongV = 1;

constexpr float kEstuaryWidening = 2.2F, kEstuaryHeight = 7, kWidestHalfWidth = 70, kFallWidening = 3.5F;

/// How the lattice lies over the map at one place: blocks along U and V, for a block east and a block south.
struct Stretch {
    Stretch(const Bending& bending, int level, ColumnPos place, Spot spot) {
        const std::int64_t step = std::int64_t{2} << level;
        std::array ahead{straightSpot({place.x + step, place.z}), straightSpot({place.x, place.z + step})};
        bending.bend(ahead, level);
        const auto rate = [&](std::int64_t nodes, std::int32_t substeps) {
            return static_cast<float>(nodes * (1 << Spot::kShift) + substeps) / static_cast<float>(step * kSubsteps);
        };
        for (std::size_t i = 0; i < 2; ++i) {
            u[i] = rate(ahead[i].anchor.u - spot.anchor.u, ahead[i].u - spot.u);
            v[i] = rate(ahead[i].anchor.v - spot.anchor.v, ahead[i].v - spot.v);
        }
    }

    /// A direction of the lattice on the map. Shears keep areas, so its length is also how much narrower a river that
    /// runs that way has become.
    [[nodiscard]] std::array<float, 2> onMap(std::array<float, 2> way) const {
        return {(v[1] * way[0] - u[1] * way[1]) * kRowShare, (u[0] * way[1] - v[0] * way[0]) * kRowShare};
    }

    std::array<float, 2> u{}, v{};
};

}  // namespace

ValleyReader::ValleyReader(const Network& network, const Bending& bending, int level, float flood)
    : nodes_(network),
      bending_(bending),
      level_(level),
      depth_(depthForLevel(level)),
      reachDepth_(std::min(depth_, kReachDepth)),
      flood_(flood),
      bankReach_(std::max(22.0F, static_cast<float>(1 << level))) {}

Valley ValleyReader::read(ColumnPos place, Spot spot) {
    Valley valley;
    readGround(spot, valley);
    readRivers(place, spot, valley);
    return valley;
}

void ValleyReader::readGround(Spot spot, Valley& valley) {
    const auto [u, v] = spot.withinCell(depth_);
    const Node* low = nodes_.find(spot.cell(depth_));
    const bool upperHalf = u + v > 1;
    const Node &a = low[NodeTile::stride(kAlongU)], &b = low[NodeTile::stride(kAlongV)];
    const Node& c = upperHalf ? low[NodeTile::stride(kAlongU) + NodeTile::stride(kAlongV)] : *low;
    const float toA = upperHalf ? 1 - v : u, toB = upperHalf ? 1 - u : v;
    const auto blend = [&](auto value) { return value(c) + (value(a) - value(c)) * toA + (value(b) - value(c)) * toB; };

    valley.ground = blend([](const Node& node) { return node.ground(); }) - flood_;
    valley.base = std::max(blend([](const Node& node) { return std::max(node.floor, node.lake); }) - flood_, 0.0F);
    valley.uplift = blend([](const Node& node) { return node.uplift; });
    valley.hollow = blend([](const Node& node) { return node.hollow; });
    valley.above = blend([](const Node& node) { return node.above; });
    valley.basin = (toA > 0.5F ? a : toB > 0.5F ? b : c).basin;
    valley.amidLake = a.isInLake() && b.isInLake() && c.isInLake();
    for (const Node* corner : {&a, &b, &c}) {
        valley.lakeNearby = std::max(valley.lakeNearby, corner->lake - flood_);
        if (corner->isInLake()) valley.lake = std::max(valley.lake, corner->lake - flood_);
    }
}

void ValleyReader::gatherReaches(NodeKey cell, bool upperHalf) {
    if (cell == cell_ && upperHalf == upperHalf_) return;
    cell_ = cell;
    upperHalf_ = upperHalf;
    reaches_.clear();
    const std::array corners{cell.toward(kAlongU), cell.toward(kAlongV),
                             upperHalf ? cell.toward(kAlongU).toward(kAlongV) : cell};
    const Node* low = nodes_.find(cell);
    for (const NodeKey key : corners) {
        const Node* node = low + (key.v - cell.v) * NodeTile::kSide + (key.u - cell.u);
        if (!node->wet) continue;
        if (node->down != kNowhere) reaches_.emplace_back(nodes_.network(), key, node);
        for (Heading heading = 0; heading < kHeadings; ++heading) {
            const Node* other = node + NodeTile::stride(heading);
            const NodeKey from = key.toward(heading);
            if (other->wet && other->down == reversed(heading) &&
                std::find(corners.begin(), corners.end(), from) == corners.end())
                reaches_.emplace_back(nodes_.network(), from, other);
        }
    }
}

ValleyReader::Beside ValleyReader::beside(const Reach& reach, Reach::Offset offset, ColumnPos place, Spot spot,
                                          float estuary) {
    constexpr float kLeastHalfWidth = 1.4F, kMostAllowed = 4;
    constexpr int kLastLevelWithRipples = 2;  // Past it, no one can see which way the water runs.

    const float usual = nodes_.network().erosion().halfWidthOfRiver(reach.sizeAt(offset.along));
    Beside river{reach.distanceTo(offset), std::min(usual * estuary, kWidestHalfWidth)};
    if (river.shore() >= bankReach_) return river;
    const Reach::Level level = reach.levelAt(nodes_, depth_, offset.along);
    river.height = std::max(level.height - flood_, 0.0F);
    river.lowest = std::max(reach.lowest() - flood_, 0.0F);
    river.gradient = level.gradient;
    river.halfWidth += kFallWidening * level.plunge;

    if (river.shore() >= static_cast<float>(std::max(1 << level_, 4))) return river;
    const std::array<float, 2> way = reach.flowAt(offset.along);
    const auto [x, z] = level_ <= kLastLevelWithRipples ? Stretch(bending_, level_, place, spot).onMap(way) : way;
    const float length = std::sqrt(x * x + z * z) + 1e-6F;
    river.flow = {x / length, z / length};
    // However the lattice is squeezed, a stream stays wide enough to be unbroken.
    river.halfWidth = std::max(river.halfWidth, std::min(kLeastHalfWidth * std::max(length, 1.0F), kMostAllowed));
    return river;
}

void ValleyReader::shapeBanks(const Beside& river, Valley& valley) const {
    constexpr float kSteepestBank = 1.1F, kFreeboard = 0.7F, kBankTop = 2, kBackSlope = 0.45F;
    const float share = smoothStep(bankReach_, bankReach_ / 3, river.shore());
    const float highest = river.height + kFreeboard + std::max(river.shore(), 0.0F) * kSteepestBank;
    const float lowest = river.height + kFreeboard - std::max(river.shore() - kBankTop, 0.0F) * kBackSlope;
    valley.cut = std::max(valley.cut, (valley.ground - highest) * share);
    if (river.height > 0) valley.fill = std::max(valley.fill, (lowest - valley.ground) * share);
}

void ValleyReader::readRivers(ColumnPos place, Spot spot, Valley& valley) {
    constexpr float kOneBlock = 1.4F;
    const auto [u, v] = spot.withinCell(reachDepth_);
    gatherReaches(spot.cell(reachDepth_), u + v > 1);
    if (reaches_.empty()) return;
    const float estuary = 1 + kEstuaryWidening * smoothStep(kEstuaryHeight, 0, valley.base);
    Beside nearest{Valley::kFarFromWater, 0};  // By its edge,
    std::optional<Beside> central;             // and of those that cover the place, by its middle.
    float crossing = 1e9F;                     // The lowest of those whose middles run through this very block.
    for (const Reach& reach : reaches_) {
        const Reach::Offset offset = reach.offsetOf(u + static_cast<float>(cell_.u - reach.key().u),
                                                    v + static_cast<float>(cell_.v - reach.key().v));
        const float widest = std::min(reach.widest() * estuary, kWidestHalfWidth) + kFallWidening;
        if (!reach.mayBeWithin(offset, widest + std::max(nearest.shore(), bankReach_))) continue;
        const Beside river = beside(reach, offset, place, spot, estuary);
        if (river.shore() < bankReach_) shapeBanks(river, valley);
        if (river.distance < kOneBlock) crossing = std::min(crossing, river.height);
        if (river.shore() < nearest.shore()) nearest = river;
        if (river.shore() < 0 && (!central || river.distance < central->distance)) central = river;
    }
    valley.shore = nearest.shore();
    valley.halfWidth = nearest.halfWidth;
    valley.flowX = nearest.flow[0];
    valley.flowZ = nearest.flow[1];

    // Each river keeps its own level down its middle, so none climbs. But a tributary must not run on as a ridge of
    // water across a wider river, so there it drops at the bank.
    constexpr float kMuchWider = 1.6F;
    const Beside& own = central ? *central : nearest;
    valley.isConfluence = nearest.halfWidth > own.halfWidth * kMuchWider;
    valley.river = std::min(std::max(valley.isConfluence ? nearest.height : crossing, own.lowest), own.height);
    valley.riverEnd = own.lowest;
    valley.gradient = (valley.isConfluence ? nearest : own).gradient;
}

}  // namespace yonder
