#pragma once

#include <vector>

#include "yonder/terrain/drainage/lattice.hpp"
#include "yonder/terrain/map_points.hpp"

namespace yonder {

/// Many spots with one anchor, each within 2^24 blocks of it.
struct Spots {
    NodeKey anchor;
    std::vector<std::int32_t> u, v;

    [[nodiscard]] Spot operator[](std::size_t i) const { return {anchor, u[i], v[i]}; }
};

/// Warps the lattice over the map, so that none of its directions shows.
///
/// The warp is a chain of shears, from long waves to short. Each shear slides one coordinate by a 1D noise of another,
/// which it leaves alone. So however strong the shears are, the map never folds, as it may under a sum of noises, and a
/// river never meets itself. They can also be undone exactly.
class LatticeWarp {
public:
    static constexpr int kMostStretch = 4;  ///< No edge is longer on the map than this many times its length.

    explicit LatticeWarp(std::uint64_t seed);

    /// Moves spots from the straight lattice to the warped one, without the waves that are too short for `level`.
    void bend(Spots& spots, int level) const;

    [[nodiscard]] Spot spotOf(ColumnPos place, int level = 0) const;
    [[nodiscard]] ColumnPos placeOf(Spot spot) const;

    /// The places on the map of many nodes, which must be within 2^23 blocks of each other. With `isWarped` false, it
    /// gives their places on the straight lattice.
    [[nodiscard]] MapPoints pointsOf(std::span<const NodeKey> nodes, bool isWarped = true) const;

private:
    /// One shear. It samples its noise at `u * fromU + v * fromV`, and moves a spot by the result times `toU` and
    /// `toV`.
    struct Shear {
        std::uint32_t fromU, fromV;
        std::int32_t toU, toV;
        std::uint32_t salt;
        float amplitude;  ///< In substeps.
        int wavelength;

        /// Moves a spot. A `sign` of -1 undoes the move.
        void apply(NodeKey anchor, std::int32_t sign, std::int32_t& u, std::int32_t& v) const;
    };

    [[nodiscard]] std::span<const Shear> shearsOf(int level) const;

    std::vector<Shear> shears_;
};

}  // namespace yonder
