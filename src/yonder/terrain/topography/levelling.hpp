#pragma once

#include "yonder/terrain/relief/land_samples.hpp"
#include "yonder/terrain/topography/drawn_settlements.hpp"
#include "yonder/terrain/topography/land_cache.hpp"
#include "yonder/terrain/topography/topography.hpp"

namespace yonder::country {

/// Levels the ground under drawn settlements. Where that is too steep for streets, it becomes a shelf in the hillside.
/// This is part of the topography, so all that is planned or grown there follows it. It moves no water.
class Levelling {
public:
    Levelling(const Sketch& sketch, const std::shared_ptr<CacheBudget>& budget);

    /// Levels `samples`, which must have been taken from `land`.
    void apply(const Topography& land, LandSamples& samples) const;
    /// A digest of the drawn settlements that may level some of an area.
    [[nodiscard]] Digest digestIn(const Area& area) const;

private:
    struct Shelf {
        float mean = 0;       ///< The mean height of the ground before levelling.
        float height = 0;     ///< The mean height after levelling.
        float steepness = 1;  ///< The share of the ground's slopes that is left.
        float skirt = 0;      ///< How far past the shelf's edge the ground blends back into the land.
    };

    [[nodiscard]] static Shelf planShelf(const Topography& land, const DrawnSettlement& settlement);
    static void level(const DrawnSettlement& settlement, const Shelf& shelf, const MapPoints& points,
                      LandSamples& samples);

    std::vector<DrawnSettlement> settlements_;
    AreaIndex index_;
    LandCache<std::size_t, Shelf> shelves_;
};

}  // namespace yonder::country
