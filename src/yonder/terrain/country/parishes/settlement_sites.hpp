#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "yonder/noise/rng.hpp"
#include "yonder/terrain/country/parishes/ground_samples.hpp"
#include "yonder/terrain/topography/drawn_settlements.hpp"

namespace yonder::country {

/// How far from its middle such a settlement has houses.
constexpr float radiusOf(Rank rank) {
    constexpr std::array kRadii{0.0F, 24.0F, 62.0F, 150.0F, 135.0F};
    return kRadii[static_cast<std::size_t>(rank)];
}

/// Where a settlement means to stand. No two share a cell. The middle of that is the origin of all its Points.
struct SettlementSite {
    /// Each has random numbers of its own. The values are part of every world.
    enum class Choice : std::uint8_t { Rows = 1, Farms = 2, Tower = 3, Layout = 4, Hut = 5 };

    CellKey cell;
    Rank rank = Rank::Wayside;
    std::optional<ColumnPos> pin{};  ///< If it is drawn.
    bool isOld = false;              ///< It is from a world of format 3, and is laid out as it was then.
    float height = 0, temperature = 0, moisture = 0;
    std::uint64_t dice = 0;

    [[nodiscard]] ColumnPos origin() const { return cell.middle(); }
    [[nodiscard]] ColumnPos place() const { return pin.value_or(origin()); }
    [[nodiscard]] Point point() const { return Point::of(place(), origin()); }  ///< Of that place.
    [[nodiscard]] NoiseRng rngFor(Choice choice) const {
        return NoiseRng(deriveSeed(dice, static_cast<std::uint64_t>(choice)));
    }

    /// Takes its height and climate from its cell, and its dice from the world.
    void settleOn(const Cell& ground, const WorldSettings& world);
};

/// The side of a region, in cells. It is also how far from its seat a parish can reach.
inline int regionSide(const WorldSettings& world) {
    return (world.settlements.spacing + kCell / 2) / kCell;
}

/// The best place to live in the region that starts at `first`, if there is any. `cells` must cover the region.
std::optional<SettlementSite> chooseSeat(const WorldSettings& world, CellKey first, const CellGrid<Cell>& cells);

/// Whether anyone would build there.
inline bool isHabitable(const Cell& cell) {
    constexpr float kSteepest = 0.5F, kColdest = -0.6F;
    return !cell.isWet && cell.slope < kSteepest && cell.temperature > kColdest;
}

}  // namespace yonder::country
