#include "yonder/terrain/country/parishes/settlement_sites.hpp"

#include "yonder/terrain/relief/climate.hpp"

namespace yonder::country {
namespace {

/// What a place has to offer. Each is 0 to 1.
struct SiteQualities {
    float room = 0;     ///< How much level land is around it.
    float harbour = 0;  ///< Whether a lake or the sea is beside it.
    float river = 0;    ///< Whether it has a river wide enough to need a bridge.
    float stream = 0;
    float hardship = 0;

    SiteQualities(const CellGrid<Cell>& cells, CellKey key) {
        constexpr Ramp kLevel{0.42F, 0.1F}, kClose{100, 60}, kWide{2, 7}, kCold{-0.2F, -0.6F};
        const Cell& cell = cells[key];
        int dry = 0;
        eachCellAround(key, 1, [&](CellKey beside) {
            room += cells[beside].isWet ? 0 : kLevel(cells[beside].slope);
            dry += cells[beside].isWet ? 0 : 1;
            if (cells[beside].isOpenWater && (beside.x == key.x || beside.z == key.z)) harbour = 1;
        });
        room /= static_cast<float>(std::max(dry, 6));
        stream = kClose(cell.shore);
        river = stream * kWide(cell.river);
        hardship = std::max(kCold(cell.temperature), aridity(cell.temperature, cell.moisture));
    }

    [[nodiscard]] float worth() const {
        constexpr float kForRoom = 1.6F, kForAHarbour = 0.6F, kForAStream = 0.35F, kForARiver = 0.4F;
        return kForRoom * room + std::max(kForAHarbour * harbour, kForAStream * stream + kForARiver * river) - hardship;
    }

    [[nodiscard]] Rank rank(float towns, float roll) const {
        constexpr float kRoomForATown = 0.45F, kAtAStream = 0.3F, kLeastVillage = 0.55F, kLeastHamlet = 0.2F;
        constexpr float kByRoom = 0.55F, kByWater = 0.3F, kByHardship = 0.4F, kByLuck = 0.6F;
        const float trade = std::max({harbour, river, kAtAStream * stream});
        if (room > kRoomForATown && roll < towns * trade * (1 - hardship)) return Rank::Town;
        const float size =
            kByRoom * room + kByWater * std::max(harbour, stream) - kByHardship * hardship + kByLuck * (0.5F - roll);
        return size > kLeastVillage ? Rank::Village : size > kLeastHamlet ? Rank::Hamlet : Rank::Farmstead;
    }
};

}  // namespace

void SettlementSite::settleOn(const Cell& ground, const WorldSettings& world) {
    height = ground.height;
    temperature = ground.temperature;
    moisture = ground.moisture;
    seed = deriveSeed(deriveSeed(seedFor(world, "seats"), cell.x), cell.z);
}

std::optional<SettlementSite> chooseSite(const WorldSettings& world, CellKey first, const CellGrid<Cell>& cells) {
    constexpr float kCostNoise = 0.45F, kSteepness = 2, kPerBlockUp = 0.0008F, kDeterred = 0.6F;
    const std::uint64_t seed = seedFor(world, "settlements");
    NoiseRng rng(deriveSeed(deriveSeed(seed, first.x), first.z));
    if (rng.unit() >= world.settlements.chance) return std::nullopt;
    const int side = regionSide(world), margin = side < 10 ? 1 : 2;
    std::optional<CellKey> best;
    float most = 0;
    for (int z = margin; z < side - margin; ++z) {
        for (int x = margin; x < side - margin; ++x) {
            const CellKey key = first.moved(x, z);
            if (!isHabitable(cells[key])) continue;
            const float worth = SiteQualities(cells, key).worth() - kSteepness * cells[key].slope -
                                kPerBlockUp * cells[key].height +
                                kCostNoise * toUnit(worldHash<2>(seed, {key.x, key.z}));
            if (!best || worth > most) std::tie(best, most) = std::tie(key, worth);
        }
    }
    if (!best) return std::nullopt;
    const SiteQualities qualities(cells, *best);
    if (rng.unit() < qualities.hardship * kDeterred * (1 - qualities.stream)) return std::nullopt;
    SettlementSite site{*best, qualities.rank(world.settlements.towns, rng.unit())};
    site.isOld = world.settlements.oldJetties;
    site.settleOn(cells[*best], world);
    return site;
}

}  // namespace yonder::country
