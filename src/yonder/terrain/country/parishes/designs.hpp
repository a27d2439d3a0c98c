#pragma once

#include "yonder/terrain/country/parishes/building.hpp"
#include "yonder/terrain/country/parishes/settlement_sites.hpp"

namespace yonder::country {

/// A building that has no place yet. Its width and depth are its size in blocks, walls included, minus one.
struct Design {
    Purpose purpose = Purpose::House;
    int width = 0, depth = 0;  ///< Along the front, and back from the front.
    int storeys = 1;
    Roof roof = Roof::Gable;
    bool showsGable = false;  ///< Whether a gable faces the street.
    Materials materials{};
    /// How far a wing extends behind the house: on the right if positive, and on the left if negative.
    int wing = 0;
    bool hasChimney = false;
    float foundationDepth = 6;  ///< How far above or below the floor the ground may be.

    /// Adds the building to `buildings`, with its door at `door`. `back` is the unit step along X or Z from the door
    /// into the building.
    void place(ColumnPos door, ColumnPos back, int floor, std::vector<Building>& buildings) const;

    /// The ground that the building would stand on, with its wing.
    [[nodiscard]] Area lot(ColumnPos door, ColumnPos back) const;
};

/// `urban` is 1 in the middle of a town, and 0 in the country.
Design designHouse(const SettlementSite& site, float urban, NoiseRng& rng);
Design designBarn(const SettlementSite& site, NoiseRng& rng);

/// A small building, for places where nothing else fits.
Design designHut(const SettlementSite& site);

/// A town's tower comes out the same on every call, so distant terrain can show it. A village's tower is smaller.
Design designTower(const SettlementSite& site);

}  // namespace yonder::country
