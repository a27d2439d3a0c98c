// Which river, if any, runs through or beside each place.

#include "yonder/noise/wide.hpp"
#include "yonder/terrain/drainage/valleys.hpp"

namespace yonder {
namespace {

constexpr float kFallWidening = 3.5F;

/// One river, as seen from one place. Beyond its banks, only `distance` and `halfWidth` are set.
struct NearbyRiver {
    float distance, halfWidth;
    float height = 0, gradient = 0;
    float lowest = 0;  ///< The level at the end of its reach.
    std::array<float, 2> flow{};

    [[nodiscard]] float shore() const { return distance - halfWidth; }
};

class RiverReader {
public:
    RiverReader(NodeReader& nodes, const LatticeWarp& warp, const ValleyQuery& query, const Spots& spots,
                Valleys& valleys)
        : nodes_(nodes),
          warp_(warp),
          query_(query),
          spots_(spots),
          valleys_(valleys),
          depth_(depthForLevel(query.level)),
          reachDepth_(std::min(depth_, kReachDepth)),
          bankReach_(std::max(kLeastBankReach, static_cast<float>(1 << query.level))),
          rowLength_(std::find_if(query.south.begin(), query.south.end(), [&](auto z) { return z != query.south[0]; }) -
                     query.south.begin()) {}

    void read(std::size_t i) {
        if (run_.entersCellAt(i)) enter(spots_[i].cell(reachDepth_));
        const auto [u, v] = spots_[i].withinCell(reachDepth_);
        const auto numbers = halves_[u + v > 1 ? 1 : 0];
        if (numbers.empty()) return;

        const float estuary = Erosion::estuaryWidening(valleys_.base[i]);
        NearbyRiver nearest{Valleys::kFarFromWater, 0};
        banks_.clear();
        for (const std::uint16_t number : numbers) {
            const Reach& reach = (*reaches_)[number];
            const Reach::Offset offset = reach.offsetOf(u + static_cast<float>(cell_.u - reach.key().u),
                                                        v + static_cast<float>(cell_.v - reach.key().v));
            const float widest = std::min(reach.widest() * estuary, Erosion::kWidestHalfWidth) + kFallWidening;
            if (!reach.mayBeWithin(offset, widest + std::max(nearest.shore(), bankReach_))) continue;
            NearbyRiver river{
                reach.distanceTo(offset),
                std::min(nodes_.network().erosion().halfWidthOfRiver(reach.sizeAt(offset.along)) * estuary,
                         Erosion::kWidestHalfWidth)};
            if (river.shore() < bankReach_) banks_.push_back(river = withWater(river, reach, offset, i));
            if (river.shore() < nearest.shore()) nearest = river;
        }
        valleys_.shore[i] = nearest.shore();
        valleys_.halfWidth[i] = nearest.halfWidth;
        if (!banks_.empty()) valleys_.riversides.push_back(riverside(nearest, i));
    }

private:
    static constexpr float kLeastBankReach = 22;

    void enter(NodeKey cell) {
        cell_ = cell;
        reaches_ = &nodes_.reachesOf(cell);
        for (const bool upperHalf : {false, true})
            halves_[upperHalf ? 1 : 0] =
                reaches_->around(NodeTile::within(cell.u), NodeTile::within(cell.v), upperHalf);
    }

    /// The spot that is `east` and `south` blocks from place `i`. In a grid that is usually another of the places,
    /// which saves the slow warp.
    [[nodiscard]] Spot spotBeside(std::size_t i, std::int32_t east, std::int32_t south) const {
        const std::size_t other = i + (east != 0 ? 2 : 2 * rowLength_);
        const ColumnPos place{query_[i].x + east, query_[i].z + south};
        return other < query_.size() && query_[other] == place ? spots_[other] : warp_.spotOf(place, query_.level);
    }

    /// A direction of the lattice, as it lies on the map at one place. Shears keep areas, so the result's length also
    /// says how much narrower a river that runs that way has become.
    [[nodiscard]] std::array<float, 2> onMap(std::size_t i, std::array<float, 2> way) const {
        const std::int32_t step = 2 << query_.level;
        // How far, in blocks, a move of one block over the map goes across `way`.
        const auto across = [&, spot = spots_[i]](Spot to) {
            const auto u = static_cast<float>((to.anchor.u - spot.anchor.u) * (1 << Spot::kShift) + to.u - spot.u);
            const auto v = static_cast<float>((to.anchor.v - spot.anchor.v) * (1 << Spot::kShift) + to.v - spot.v);
            return (v * way[0] - u * way[1]) * kRowShare / static_cast<float>(step * kSubsteps);
        };
        return {across(spotBeside(i, 0, step)), -across(spotBeside(i, step, 0))};
    }

    NearbyRiver withWater(NearbyRiver river, const Reach& reach, Reach::Offset offset, std::size_t i) {
        constexpr float kMostAllowed = 4;
        constexpr int kLastLevelWithRipples = 1;  // At coarser levels, no one can see which way the water runs.
        const Reach::Level level = reach.levelAt(nodes_, depth_, offset);
        river.height = std::max(level.height - query_.flood, 0.0F);
        river.lowest = std::max(reach.lowest() - query_.flood, 0.0F);
        river.gradient = level.gradient;
        river.halfWidth += kFallWidening * level.plunge;
        if (river.shore() >= static_cast<float>(std::max(1 << query_.level, 4))) return river;

        std::array<float, 2> way = reach.flowAt(offset.along);
        if (query_.level <= kLastLevelWithRipples) way = onMap(i, way);
        const float length = std::sqrt(way[0] * way[0] + way[1] * way[1]) + 1e-6F;
        river.flow = {way[0] / length, way[1] / length};
        // However the lattice is squeezed, a stream stays wide enough to be unbroken.
        river.halfWidth =
            std::max(river.halfWidth, std::min(Erosion::kLeastHalfWidth * std::max(length, 1.0F), kMostAllowed));
        return river;
    }

    void shapeBanks(const NearbyRiver& river, float ground, Riverside& side) const {
        constexpr float kSteepestBank = 1.1F, kFreeboard = 0.7F, kBankTop = 2, kBackSlope = 0.45F;
        const float share = smoothStep(bankReach_, bankReach_ / 3, river.shore());
        const float highest = river.height + kFreeboard + std::max(river.shore(), 0.0F) * kSteepestBank;
        const float lowest = river.height + kFreeboard - std::max(river.shore() - kBankTop, 0.0F) * kBackSlope;
        side.cut = std::max(side.cut, (ground - highest) * share);
        if (river.height > 0) side.fill = std::max(side.fill, (lowest - ground) * share);
    }

    /// The water and banks at place `i`. Each river keeps its own level down its middle, so none climbs. But a
    /// tributary must not run on as a ridge of water across a wider river, so there it drops at the bank.
    [[nodiscard]] Riverside riverside(const NearbyRiver& nearest, std::size_t i) const {
        constexpr float kOneBlock = 1.4F, kMuchWider = 1.6F;
        Riverside side{.index = i, .flowX = nearest.flow[0], .flowZ = nearest.flow[1]};
        // Among the rivers that cover the place, the one whose middle is nearest.
        const NearbyRiver* own = &nearest;
        float crossing = 1e9F;  // The lowest level of the rivers whose middles run through this very block.
        for (const NearbyRiver& river : banks_) {
            shapeBanks(river, valleys_.ground[i], side);
            if (river.distance < kOneBlock) crossing = std::min(crossing, river.height);
            if (river.shore() < 0 && river.distance < own->distance) own = &river;
        }
        side.isConfluence = nearest.halfWidth > own->halfWidth * kMuchWider;
        side.level = std::min(std::max(side.isConfluence ? nearest.height : crossing, own->lowest), own->height);
        side.end = own->lowest;
        side.gradient = (side.isConfluence ? nearest : *own).gradient;
        return side;
    }

    NodeReader& nodes_;
    const LatticeWarp& warp_;
    const ValleyQuery& query_;
    const Spots& spots_;
    Valleys& valleys_;
    int depth_, reachDepth_;
    float bankReach_;  ///< How far from its edge a river shapes the ground.

    std::size_t rowLength_;  ///< The length of a row, if the places are a grid.

    CellRun run_{spots_, reachDepth_};
    NodeKey cell_;
    const TileReaches* reaches_ = nullptr;
    /// The numbers of the reaches around each half of `cell_`.
    std::array<std::span<const std::uint16_t>, 2> halves_;
    std::vector<NearbyRiver> banks_;  ///< The rivers whose banks the place is on.
};

}  // namespace

void readRivers(NodeReader& nodes, const LatticeWarp& warp, const ValleyQuery& query, const Spots& spots,
                std::span<const std::uint32_t> order, Valleys& valleys) {
    valleys.shore.assign(spots.u.size(), Valleys::kFarFromWater);
    valleys.halfWidth.resize(spots.u.size());
    RiverReader reader(nodes, warp, query, spots, valleys);
    runWide([&] {
        for (const std::uint32_t i : order) reader.read(i);
    });
}

}  // namespace yonder
