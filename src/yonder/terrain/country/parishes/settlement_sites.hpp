#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "yonder/noise/rng.hpp"
#include "yonder/terrain/country/parishes/ground_samples.hpp"
#include "yonder/terrain/topography/drawn_settlements.hpp"

namespace yonder::country {

/// How far from its centre a settlement of this rank has houses.
constexpr float radiusOf(Rank rank) {
    constexpr std::array kRadii{0.0F, 24.0F, 62.0F, 150.0F, 135.0F};
    return kRadii[static_cast<std::size_t>(rank)];
}

/// The place that is chosen for a settlement. No two sites share a cell. The middle of that cell is the origin of all
/// the Points in the site's parish.
struct SettlementSite {
    /// Each choice has its own stream of random numbers. Changing these values would change every world.
    enum class Choice : std::uint8_t { Rows = 1, Farms = 2, Tower = 3, Layout = 4, Hut = 5 };

    CellKey cell;
    Rank rank = Rank::Wayside;
    std::optional<ColumnPos> drawnAt{};  ///< The exact place, if the site was drawn.
    bool isOld = false;  ///< The site is from a world of format 3, and is laid out by that format's rules.
    float height = 0, temperature = 0, moisture = 0;
    std::uint64_t seed = 0;

    [[nodiscard]] ColumnPos origin() const { return cell.middle(); }
    [[nodiscard]] ColumnPos place() const { return drawnAt.value_or(origin()); }
    [[nodiscard]] Point point() const { return Point::of(place(), origin()); }  ///< `place()` as a Point.
    [[nodiscard]] NoiseRng rngFor(Choice choice) const {
        return NoiseRng(deriveSeed(seed, static_cast<std::uint64_t>(choice)));
    }

    /// Sets the site's height and climate from its cell, and its seed from the world's.
    void settleOn(const Cell& ground, const WorldSettings& world);
};

/// The side of a region, in cells. Each region chooses at most one site. A parish can reach this far from its site.
inline int regionSide(const WorldSettings& world) {
    return (world.settlements.spacing + kCell / 2) / kCell;
}

/// The best place to live in the region that starts at `first`, if there is any. `cells` must cover the region.
std::optional<SettlementSite> chooseSite(const WorldSettings& world, CellKey first, const CellGrid<Cell>& cells);

/// Whether anyone would build there.
inline bool isHabitable(const Cell& cell) {
    constexpr float kSteepest = 0.5F, kColdest = -0.6F;
    return !cell.isWet && cell.slope < kSteepest && cell.temperature > kColdest;
}

}  // namespace yonder::country
