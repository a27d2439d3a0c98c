#pragma once

#include "yonder/terrain/country/parishes/building.hpp"
#include "yonder/terrain/country/parishes/settlement_sites.hpp"

namespace yonder::country {

/// A building that has no place yet. Its measures are from wall to wall, less one.
struct Design {
    Purpose purpose = Purpose::House;
    int width = 0, depth = 0;  ///< Along its front, and back from it.
    int storeys = 1;
    Roof roof = Roof::Gable;
    bool showsGable = false;  ///< To the street.
    Materials materials{};
    int wing = 0;  ///< How far one goes back from it, on the right, or if negative on the left.
    bool hasChimney = false;
    float footing = 6;  ///< How far from its floor the ground may be.

    /// Adds it, with its door at `door`. `back` is along an axis.
    void place(ColumnPos door, ColumnPos back, int floor, std::vector<Building>& buildings) const;

    /// All that it would stand on.
    [[nodiscard]] Area lot(ColumnPos door, ColumnPos back) const;
};

/// `urban` is 1 in the middle of a town, and 0 in the country.
Design designHouse(const SettlementSite& seat, float urban, NoiseRng& rng);
Design designBarn(const SettlementSite& seat, NoiseRng& rng);

/// For where nothing else fits.
Design designHut(const SettlementSite& seat);

/// A town's is the same each time, so far land can show it. A village's is smaller.
Design designTower(const SettlementSite& seat);

}  // namespace yonder::country
