#pragma once

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {

/// The smooth surface under a stack's voxels, at every other column. Shading reads it for what blocks cannot say.
struct SurfaceMap {
    static constexpr int kSide = kChunkSize / 2 + 1;

    static constexpr float kDeepestOpening = 254;
    static constexpr int kTreeSize = 8;  ///< Voxels as large as this have no shape for a tree or a house.

    /// Each is a 16-bit float.
    struct Heights {
        std::uint16_t daylight;  ///< The height down to which sky light reaches. Under the sea, that of the bed.
        std::uint16_t around;    ///< See MeanHeight.

        bool operator==(const Heights&) const = default;
    };
    /// Each is 128 plus 127 times its value.
    struct Look {
        std::uint8_t normalX, normalZ;
        std::uint8_t tone;  ///< See foliageTone.
        /// Column::woods. No tree stands over a cave mouth, so below 0 it is how far one has lowered `daylight`, as a
        /// share of kDeepestOpening.
        std::uint8_t woods;
    };
    using AllHeights = std::array<Heights, kSide * kSide>;

    AllHeights heights;
    std::array<Look, kSide * kSide> looks;

    /// What is on top of each column of the survey, two by two: leaves, soil, or some kind of rock if it is bare. It is
    /// air under water, where the ground is no height field, and all over a stack that is fine enough to need none.
    std::array<std::array<Block, 4>, kSide * kSide> covers;
};

SurfaceMap mapSurface(const Landscape& land, const Survey& survey);

/// Sets `around` again. It is all that land outside a stack's ReadSet has a say in.
void mapSurroundings(const Landscape& land, StackKey key, SurfaceMap::AllHeights& heights);

}  // namespace yonder
