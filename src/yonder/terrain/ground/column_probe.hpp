#pragma once

#include <bitset>

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {

/// The ground of one column, voxel for voxel as chunks have it, for a small part of the cost of a chunk. Cliffs, caves,
/// islands and tunnels count; plants and houses do not.
class ColumnProbe {
public:
    /// `column` is the column of `land` at `place` and `level`. Heights are counted in voxels of that level. `land`
    /// must outlive the probe.
    ColumnProbe(const ColumnSampler& land, ColumnPos place, const Column& column, int level = 0,
                Caves caves = Caves::All);
    ColumnProbe(const ColumnSampler& land, ColumnPos place) : ColumnProbe(land, place, land.column(place)) {}

    [[nodiscard]] bool isSolid(int y) const {
        return column_.tunnel.holds(y) ? !column_.tunnel.isOpenAt(y) : isCarvedSolid(y) && !isScrap(y);
    }

    /// The first block above all that is solid.
    [[nodiscard]] int top() const;

    /// The surface, ground or island, that a solid block belongs to.
    [[nodiscard]] const LandSurface& surfaceAtHeight(int y) const {
        return island_.contains(y) ? column_.island : column_.ground;
    }

    /// Carving can leave scraps of rock in mid-air, which are removed under GenerationRules::removesFloatingRock. A
    /// scrap is a piece, joined by faces, that is nowhere kScrapHeight tall and has at most kScrapRuns upright runs of
    /// voxels. Rock in a column that the solid layer affects is meant to be there, and is never a scrap.
    static constexpr int kScrapHeight = 24, kScrapRuns = 400;

    /// Whether voxel `y` is part of a scrap. It must be a voxel that carving leaves solid.
    [[nodiscard]] bool isScrap(int y) const;

private:
    static constexpr int kRun = 16;

    [[nodiscard]] bool isFilled(int y) const { return y < filled_ || island_.contains(y); }
    [[nodiscard]] bool mayBeCarved(int y) const { return cliffs_.contains(y) || caves_.contains(y); }
    [[nodiscard]] bool isCarvedSolid(int y) const;

    /// Which voxels carving leaves solid, from `first` up.
    [[nodiscard]] std::bitset<kRun> sampleRun(int first) const;

    /// The solid voxels that join `y` from above and below, or enough of them to be too tall for a scrap.
    [[nodiscard]] IndexRange runThrough(int y) const;

    const ColumnSampler& land_;
    ColumnPos place_;
    Column column_;
    int level_;
    Caves shown_;
    IndexRange cliffs_, caves_, island_{0, 0};
    int filled_;  ///< The ground before it is carved ends here.

    mutable int lastRunFirst_ = INT32_MAX;  ///< The first voxel of the last run that was sampled.
    mutable std::bitset<kRun> lastRun_;
};

}  // namespace yonder
