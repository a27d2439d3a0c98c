#pragma once

#include <span>
#include <vector>

#include "yonder/terrain/drainage/lattice.hpp"

namespace yonder {

/// Bends the lattice over the map, so that none of its directions shows.
///
/// It is a chain of shears, from long waves to short. Each slides one coordinate by a 1D noise of another, which it
/// leaves alone. So however strong they are, the map never folds, as a sum of noises may, and a river never meets
/// itself. They can also be undone exactly.
class Bending {
public:
    explicit Bending(std::uint64_t seed);

    /// Turns straight spots into the lattice's own, without the waves that are too short for `level`.
    void bend(std::span<Spot> spots, int level) const;

    [[nodiscard]] Spot spotOf(ColumnPos place, int level = 0) const;
    [[nodiscard]] ColumnPos placeOf(Spot spot) const;

private:
    static constexpr int kTableShift = 12;

    struct Shear {
        std::uint32_t frequency, phase;
        std::int32_t amplitude;  ///< In substeps.
        int wavelength;
    };

    /// How far a shear slides the line at `coordinate`.
    [[nodiscard]] std::int32_t slide(const Shear& shear, std::uint32_t coordinate) const;

    std::vector<Shear> shears_;       ///< Along U, along V and along the third direction, in turn.
    std::vector<std::int16_t> wave_;  ///< One period of the noise that they all read, and its first value again.
};

}  // namespace yonder
