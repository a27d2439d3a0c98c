#pragma once

#include "yonder/terrain/relief/land_samples.hpp"
#include "yonder/terrain/topography/drawn_settlements.hpp"
#include "yonder/terrain/topography/land_cache.hpp"
#include "yonder/terrain/topography/topography.hpp"

namespace yonder::country {

/// A drawn settlement makes room for itself: where its ground is too steep for streets, that becomes a shelf in the
/// hillside. This is part of the relief, so all that is planned or grown there follows. It moves no water.
class Levelling {
public:
    Levelling(const Sketch& sketch, const std::shared_ptr<CacheBudget>& budget);

    /// `shape` is a sample of `land`.
    void apply(const Topography& land, LandSamples& shape) const;
    /// Of the pins that may level some of an area.
    [[nodiscard]] Digest digestIn(const Area& area) const;

private:
    struct Shelf {
        float mean = 0;       ///< Of the ground as it was,
        float height = 0;     ///< and as it becomes.
        float steepness = 1;  ///< The share of its slopes that is left.
        float skirt = 0;      ///< How far past its edge it has met the land again.
    };

    [[nodiscard]] static Shelf planShelf(const Topography& land, const DrawnSettlement& pin);
    static void level(const DrawnSettlement& pin, const Shelf& shelf, const MapPoints& sites, LandSamples& shape);

    std::vector<DrawnSettlement> pins_;
    AreaIndex index_;
    LandCache<std::size_t, Shelf> shelves_;
};

}  // namespace yonder::country
